// The power series of H and L, DLMF 11.2.1–2: A·x/(ν + ½)·Σ (∓x²/4)^k / ((1½)_k·(ν + 1½)_k).
// Its large terms are kept in two doubles, so they may cancel by a factor 1/ε. The asymptotic series converges by then.

import { highHalf, productError, sumError } from '../../arithmetic/exact.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { HOPELESS_EXPONENT, setFactor } from './factor.js';

/** A term this far below the sum, and those after it, need one double only. */
const SMALL_TERM = 1 / 8;

/** At a negative order the terms rise again, where ν + k passes 0. From this far down they never come to count. */
const NEGLIGIBLE_BEFORE_POLE = 2 ** -300;

/** Only at an order below −1000, where the functions overflow, are more needed. */
const MOST_TERMS = 1500;

/** The sum alone. `sign` is −1 for H and 1 for L. */
function sumSeries(nu: number, x: number, sign: number): number {
  const q = 0.25 * sign * (x * x);
  const qLow = 0.25 * sign * productError(x, x, x * x);
  let term = 1;
  let termLow = 0;
  let sum = 1;
  let sumLow = 0;
  let k = 1.5;
  while (!(Math.abs(term) < (k + nu > 0.5 ? SMALL_TERM : NEGLIGIBLE_BEFORE_POLE) * Math.abs(sum))) {
    if (!(k < MOST_TERMS)) return Number.NaN;
    // k has so few bits that its product with either half of ν + k is exact.
    const shifted = nu + k;
    const shiftedHigh = highHalf(shifted);
    const divisor = k * shifted;
    const divisorLow = k * shiftedHigh - divisor + k * (shifted - shiftedHigh) + k * sumError(nu, k, shifted);
    const inverse = 1 / divisor;
    const ratio = q * inverse;
    const back = ratio * divisor;
    const ratioLow = (q - back - productError(ratio, divisor, back) + (qLow - ratio * divisorLow)) * inverse;
    const next = term * ratio;
    termLow = termLow * ratio + (productError(term, ratio, next) + term * ratioLow);
    term = next;
    const total = sum + term;
    sumLow += sumError(sum, term, total) + termLow;
    sum = total;
    k++;
  }
  sum += sumLow;
  term += termLow;
  let tail = 0;
  for (; Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
    term *= q / (k * (nu + k));
    tail += term;
  }
  return sum + tail;
}

const factor = /* @__PURE__ */ new RealTerm();

/** H if `sign` is −1 and L if it is 1, times e^exponent. ν is not a negative half. */
export function powerSeries(nu: number, x: number, sign: number, exponent: number): number {
  setFactor(factor, nu, x, 1, exponent);
  if (factor.exponent < -HOPELESS_EXPONENT && nu > 0) return 0;
  return timesTerm(sumSeries(nu, x, sign) * (2 / (nu + 0.5)), factor);
}
