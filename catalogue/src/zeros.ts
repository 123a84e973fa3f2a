import type { Entry, Section } from './entry.js';

const OF_AIRY: Entry = { point: 'k', options: [] };
const OF_BESSEL: Entry = { ...OF_AIRY, order: 'nu' };

export const ZEROS = {
  besselJZero: OF_BESSEL,
  besselYZero: OF_BESSEL,
  besselJPrimeZero: OF_BESSEL,
  besselYPrimeZero: OF_BESSEL,
  airyAiZero: OF_AIRY,
  airyBiZero: OF_AIRY,
  airyAiPrimeZero: OF_AIRY,
  airyBiPrimeZero: OF_AIRY,
} satisfies Section;
