import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

const GROUP = 'Statistics';

function ratio(notation: string, kind: core.RatioKind, point: 'x' | 'r'): Entry {
  return {
    order: 'nu',
    point,
    options: [],
    twins: { real: planned(core.REAL_RATIO_RELATIVE, kind) },
    display: { group: GROUP, notation, interval: [0, point === 'r' ? 1 : 10] },
  };
}

function matern(notation: string, kind: core.MaternKind): Entry {
  return {
    order: 'nu',
    point: 'x',
    options: [],
    twins: { real: planned(core.REAL_MATERN, kind) },
    display: { group: GROUP, notation, interval: [0, 8], order: 1.5 },
  };
}

function marcum(symbol: string, kind: core.MarcumKind): Entry {
  return {
    order: 'nu',
    parameter: 'a',
    point: 'b',
    options: [],
    twins: { real: planned(core.REAL_MARCUM, kind) },
    display: { group: GROUP, notation: `${symbol}_{ν}(a, b)`, interval: [0, 10], order: 1 },
  };
}

export const STATISTICS = {
  besselIRatioComplement: ratio('1 − I_{ν+1}(x)/I_{ν}(x)', core.RATIO_COMPLEMENT, 'x'),
  besselIRatioPrime: ratio('(I_{ν+1}/I_{ν})′(x)', core.RATIO_PRIME, 'x'),
  besselIRatioInverse: ratio('(I_{ν+1}/I_{ν})^{−1}(r)', core.RATIO_INVERSE, 'r'),
  maternCorrelation: matern('Matérn M_{ν}(x)', core.MATERN),
  maternCorrelationPrime: matern('Matérn M′_{ν}(x)', core.MATERN_PRIME),
  maternCorrelationOrderDerivative: matern('Matérn ∂M_{ν}(x)/∂ν', core.MATERN_ORDER_DERIVATIVE),
  marcumQ: marcum('Q', core.MARCUM_Q),
  marcumP: marcum('P', core.MARCUM_P),
  logMarcumQ: marcum('log Q', core.LOG_MARCUM_Q),
  logMarcumP: marcum('log P', core.LOG_MARCUM_P),
} satisfies Section;
