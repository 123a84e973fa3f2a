// The Matérn correlation at the orders n + ½, which most models use. By DLMF 10.49.12 it is e^−x times a polynomial of
// degree n, whose coefficients are positive and have the ratios c_k/c_(k−1) = 2(n − k + 1)/(k(2n − k + 1)).

import { WHOLES } from '../../../arithmetic/counting.js';
import { exponential, ORDINARY_EXPONENT } from '../../../arithmetic/exponential.js';
import type { ComplexRegister } from '../../../arithmetic/registers.js';
import type { Point } from '../../../bessel/point.js';

/** A longer polynomial rounds more than K does. */
const LARGEST_DEGREE = 8;

/** Sets out.re to M, or returns false. */
export function sumAtHalfOrder(out: ComplexRegister, { nu, x }: Point): boolean {
  const n = nu | 0;
  if (!(nu === n + 0.5 && n <= LARGEST_DEGREE && x >= 0 && x < ORDINARY_EXPONENT)) return false;
  let sum = 1;
  for (let k = n; k > 0; k--) sum = 1 + sum * ((x * WHOLES[2 * (n - k + 1)]) / WHOLES[k * (2 * n - k + 1)]);
  out.re = Math.min(1, sum * exponential(-x, 0));
  return true;
}
