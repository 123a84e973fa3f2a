import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

function struve(symbol: string, kind: core.StruveKind, to: number, exponent?: string): Entry {
  return {
    order: 'nu',
    point: 'x',
    options: exponent ? ['scaled'] : [],
    twins: { real: planned(core.REAL_STRUVE, kind) },
    display: { group: 'Struve', notation: `${symbol}_{ν}(x)`, exponent, interval: [0, to] },
  };
}

export const STRUVE = {
  struveH: struve('𝐇', core.STRUVE_H, 20),
  struveL: struve('𝐋', core.STRUVE_L, 5, '−|x|'),
  struveK: struve('𝐊', core.STRUVE_K, 16),
  struveM: struve('𝐌', core.STRUVE_M, 16),
} satisfies Section;
