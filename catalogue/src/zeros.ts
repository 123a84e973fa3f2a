import type { Entry, Section } from './entry.js';

const OF_AIRY: Entry = { point: 'k', options: [] };
const OF_BESSEL: Entry = { ...OF_AIRY, order: 'nu' };
const OF_CROSS_PRODUCT: Entry = { ...OF_BESSEL, parameter: 'ratio' };

export const ZEROS = {
  besselJZero: OF_BESSEL,
  besselYZero: OF_BESSEL,
  besselJPrimeZero: OF_BESSEL,
  besselYPrimeZero: OF_BESSEL,
  airyAiZero: OF_AIRY,
  airyBiZero: OF_AIRY,
  airyAiPrimeZero: OF_AIRY,
  airyBiPrimeZero: OF_AIRY,
  besselCrossZero: OF_CROSS_PRODUCT,
  besselCrossPrimeZero: OF_CROSS_PRODUCT,
  besselCrossMixedZero: OF_CROSS_PRODUCT,
  besselKZeros: { order: 'nu', options: [] },
} satisfies Section;
