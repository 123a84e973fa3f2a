// What the real forms of Hankel's and Debye's expansions share. Their k-th term goes like a power of r = x or √|ν² ± x²|, so
// a derivative needs a second sum, of each term times that power. The derivative gives the function at the next order.

import { assign, assignQuotient, type ComplexRegister } from '../../arithmetic/registers.js';

/** The even terms but the first, and the odd ones; and the same, each times its power of 1/r. */
export class RealSums {
  even = Number.NaN;
  odd = Number.NaN;
  evenSlope = Number.NaN;
  oddSlope = Number.NaN;
}

/** What the root and the sum take from a logarithmic derivative in r, times r. The odd terms have this weight. @inline */
export function realCorrection(sums: RealSums, weight: number): number {
  return 0.5 + (sums.evenSlope + weight * sums.oddSlope) / (1 + sums.even + weight * sums.odd);
}

/** out ← lead + factor times the same for a wave, whose odd terms have the weight i·weight. @inline */
export function setWaveRatio(
  out: ComplexRegister,
  sums: RealSums,
  weight: number,
  factor: number,
  leadRe: number,
  leadIm: number,
): void {
  assignQuotient(out, sums.evenSlope, weight * sums.oddSlope, 1 + sums.even, weight * sums.odd);
  assign(out, leadRe + factor * (0.5 + out.re), leadIm + factor * out.im);
}
