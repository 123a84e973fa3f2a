// The power series in real arithmetic, for x > 0. The formula is in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { productError } from '../../arithmetic/exact.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { type RealTerm, setRealPower } from '../../bessel/real-term.js';

/** out.re ← the terms after the first, of I's series or of J's if `sign` is −1, and out.im ← the same, each times its k. */
export function sumRealTail(out: ComplexRegister, nu: number, { x }: Point, sign: number): void {
  const q = 0.25 * sign * (x * x);
  let term = q / (nu + 1);
  let sum = term;
  let slope = term;
  for (let k = 2; Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
    term *= q / (WHOLES[k] * (nu + WHOLES[k]));
    sum += term;
    slope += WHOLES[k] * term;
  }
  assign(out, sum, slope);
}

const tail = /* @__PURE__ */ new ComplexRegister();
const log = /* @__PURE__ */ new Logarithm();

/** out ← I, or J if `sign` is −1. */
export function sumRealSeries(out: RealTerm, order: Order, at: Point, sign: number): void {
  const { x } = at;
  const nu = order.value;
  const square = x * x;
  sumRealTail(tail, nu, at, sign);
  const { re: sum, im: slope } = tail;
  prepareGamma(order);
  setRealLogarithm(log, x, -1);
  // The slope puts back the rounding of x², which a long series would magnify.
  const whole = 1 + (sum + (slope * productError(x, x, square)) / square);
  setRealPower(out, order.reciprocalFactorial * whole, log, nu, order.low);
  out.next = (2 * sign * order.reciprocalFactorial * slope) / x;
}
