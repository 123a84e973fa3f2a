import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

function integral(family: core.Family, to: number, exponent?: string): Entry {
  const { name, isRegular } = family.kind;
  const notation = `∫${isRegular ? '_{0}^{x}' : '_{x}^{∞}'} ${name}_{ν}(t) dt`;
  return {
    order: 'nu',
    point: 'x',
    options: exponent ? ['scaled'] : [],
    twins: { real: planned(core.REAL_INTEGRAL, family) },
    display: { group: 'Integrals', notation, exponent, interval: [0, to] },
  };
}

export const INTEGRALS = {
  besselJIntegral: integral(core.FAMILY_J, 20),
  besselYIntegral: integral(core.FAMILY_Y, 20),
  besselIIntegral: integral(core.FAMILY_I, 5, '−x'),
  besselKIntegral: integral(core.FAMILY_K, 5, 'x'),
} satisfies Section;
