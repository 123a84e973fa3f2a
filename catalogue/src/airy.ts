import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

function airy(symbol: string, exponent: string, kind: core.AiryKind, real: typeof core.KERNEL_OF_AI): Entry {
  return {
    point: 'z',
    options: ['scaled'],
    twins: { real: planned(core.REAL_AIRY, real), complex: planned(core.COMPLEX_AIRY, kind) },
    display: { group: 'Airy', notation: `${symbol}(z)`, exponent, interval: [-15, 5] },
  };
}

const OF_AI = '⅔z^{3/2}';
const OF_BI = '−|Re ⅔z^{3/2}|';

export const AIRY = {
  airyAi: airy('Ai', OF_AI, core.AI, core.KERNEL_OF_AI),
  airyBi: airy('Bi', OF_BI, core.BI, core.KERNEL_OF_BI),
  airyAiPrime: airy('Ai′', OF_AI, core.AI_PRIME, core.KERNEL_OF_AI_PRIME),
  airyBiPrime: airy('Bi′', OF_BI, core.BI_PRIME, core.KERNEL_OF_BI_PRIME),
  airy: { point: 'z', options: ['scaled'] },
} satisfies Section;
