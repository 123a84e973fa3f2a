import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

function kelvin(symbol: string, kind: core.KelvinKind): Entry {
  return {
    order: 'nu',
    point: 'x',
    options: [],
    twins: { real: planned(core.REAL_KELVIN, kind) },
    display: { group: 'Kelvin', notation: `${symbol}_{ν}(x)`, interval: [0, 8] },
  };
}

export const KELVIN = {
  kelvinBer: kelvin('ber', core.BER),
  kelvinBei: kelvin('bei', core.BEI),
  kelvinKer: kelvin('ker', core.KER),
  kelvinKei: kelvin('kei', core.KEI),
  kelvinBerPrime: kelvin('ber′', core.BER_PRIME),
  kelvinBeiPrime: kelvin('bei′', core.BEI_PRIME),
  kelvinKerPrime: kelvin('ker′', core.KER_PRIME),
  kelvinKeiPrime: kelvin('kei′', core.KEI_PRIME),
} satisfies Section;
