// Temme's series in real arithmetic, for x > 0. The formulas are in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { productError } from '../../arithmetic/exact.js';
import { expMinusOne, exponential } from '../../arithmetic/exponential.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { NEGLIGIBLE_FRACTION } from './complex.js';

const log = /* @__PURE__ */ new Logarithm();

/** Temme's series: members[0] ← K_μ(x) and members[1] ← K_(μ+1)(x). */
export function sumRealTemme(members: Float64Array, order: Order, { x }: Point): void {
  prepareGamma(order);
  const { fraction: mu, gammaEven, gammaOdd } = order;
  setRealLogarithm(log, x, -1);
  const logHalf = log.re + log.reLow;
  const powerSlope = Math.abs(mu) < NEGLIGIBLE_FRACTION ? 2 * logHalf : expMinusOne(2 * mu * logHalf) / mu;
  let p = 0.5 / (gammaEven + mu * gammaOdd);
  const halfGamma = 0.5 / (gammaEven - mu * gammaOdd);
  let q = halfGamma + halfGamma * mu * powerSlope;
  let f = -halfGamma * (4 * p * gammaOdd + powerSlope);
  const firstF = f;
  const firstP = p;
  const square = 0.25 * x * x;
  let lower = 0;
  let upper = 0;
  for (let i = 1; Math.abs(f) + p > NEGLIGIBLE; i++) {
    const k = WHOLES[i];
    const factor = square / (k * (k - mu) * (k + mu));
    f = (k * f + (p + q)) * factor;
    p *= (k + mu) * factor;
    q *= (k - mu) * factor;
    lower += f;
    upper += p - k * f;
  }
  const head = -mu * log.re;
  const power = exponential(head, productError(-mu, log.re, head) - mu * log.reLow);
  members[0] = (firstF + lower) * power;
  members[1] = ((firstP + upper) * power) / (0.5 * x);
}
