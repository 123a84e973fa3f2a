// Temme's series in real arithmetic, for x > 0. The formulas are in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { productError } from '../../arithmetic/exact.js';
import { expMinusOne, exponential } from '../../arithmetic/exponential.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import { reducedSine } from '../../arithmetic/straight-line.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { NEGLIGIBLE_FRACTION } from './complex.js';

const log = /* @__PURE__ */ new Logarithm();

/**
 * members[0] ← K_μ(x) and members[1] ← K_(μ+1)(x). If `sign` is −1 they are −πY/2, whose series (Temme, J. Comput. Phys. 21,
 * 1976) alternates and has f_k + (2/μ)·sin²(πμ/2)·q_k for f_k.
 */
export function sumRealTemme(members: Float64Array, order: Order, { x }: Point, sign: number): void {
  prepareGamma(order);
  const { fraction: mu, gammaEven, gammaOdd } = order;
  setRealLogarithm(log, x, -1);
  const logHalf = log.re + log.reLow;
  const powerSlope = Math.abs(mu) < NEGLIGIBLE_FRACTION ? 2 * logHalf : expMinusOne(2 * mu * logHalf) / mu;
  let p = 0.5 / (gammaEven + mu * gammaOdd);
  const halfGamma = 0.5 / (gammaEven - mu * gammaOdd);
  let q = halfGamma + halfGamma * mu * powerSlope;
  let f = -halfGamma * (4 * p * gammaOdd + powerSlope);
  const sine = sign > 0 ? 0 : reducedSine(0, (Math.PI / 2) * mu);
  const share = sine === 0 ? 0 : 2 * sine * (sine / mu);
  const firstF = f + share * q;
  const firstP = p;
  const square = 0.25 * sign * x * x;
  let lower = 0;
  let upper = 0;
  for (let i = 1; Math.abs(f) + Math.abs(p) > NEGLIGIBLE; i++) {
    const k = WHOLES[i];
    const factor = square / (k * (k - mu) * (k + mu));
    f = (k * f + (p + q)) * factor;
    p *= (k + mu) * factor;
    q *= (k - mu) * factor;
    const term = f + share * q;
    lower += term;
    upper += p - k * term;
  }
  const head = -mu * log.re;
  const power = exponential(head, productError(-mu, log.re, head) - mu * log.reLow);
  members[0] = (firstF + lower) * power;
  members[1] = ((firstP + upper) * power) / (0.5 * x);
}
