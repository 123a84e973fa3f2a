// The asymptotic series of K and of −M, DLMF 11.6.1–2:
//   (2A/x)·Σ t_k,      t_0 = 1,      t_k = ±t_(k−1)·(2k − 1)(2ν + 1 − 2k)/x².
// For x < ν the terms of K's series rise again to a hump, which sums to −Y. Stopped before it, the series is that of H.

import { NEGLIGIBLE } from '../../bessel/pair.js';
import { timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { setFactor } from './factor.js';

/**
 * The x from which the smallest term is under ε. It is about e^−x at a small order, and e^(−x²/4|ν|) at a large one.
 */
export function asymptoticBorder(nu: number): number {
  return 12.25 * Math.sqrt(nu >= 0 ? Math.max(9.3, nu - 10) : 10 - nu + 1.7 * Math.sqrt(-nu));
}

/** t_(k+½)/t_(k−½), where `inverse` is 1/x. @inline */
export function termRatio(nu: number, inverse: number, sign: number, k: number): number {
  return (nu - k) * inverse * (4 * sign * k * inverse);
}

/**
 * Σ t_k from k = 1, until a term is under `tolerance` or the smallest, of which half is taken. `sign` is 1 for K and −1
 * for M.
 */
export function asymptoticTail(nu: number, x: number, sign: number, tolerance: number): number {
  const inverse = 1 / x;
  let term = 1;
  let tail = 0;
  for (let k = 0.5; Math.abs(term) > tolerance; k++) {
    const ratio = termRatio(nu, inverse, sign, k);
    if (!(Math.abs(ratio) < 1)) return ratio < 0 ? tail - 0.5 * term : tail;
    term *= ratio;
    tail += term;
  }
  return tail;
}

const factor = /* @__PURE__ */ new RealTerm();

/** The series times e^exponent. */
export function asymptoticSeries(nu: number, x: number, sign: number, exponent: number): number {
  setFactor(factor, nu, x, -1, exponent);
  return timesTerm(1 + asymptoticTail(nu, x, sign, NEGLIGIBLE), factor);
}
