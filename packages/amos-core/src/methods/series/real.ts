// The power series in real arithmetic, for x > 0. The formula is in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { productError } from '../../arithmetic/exact.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { type RealTerm, setRealPower } from '../../bessel/real-term.js';

const log = /* @__PURE__ */ new Logarithm();

/** I's power series, or J's if `sign` is −1. */
export function sumRealSeries(out: RealTerm, order: Order, { x }: Point, sign: number): void {
  const nu = order.value;
  const square = x * x;
  const q = 0.25 * sign * square;
  let term = q / (nu + 1);
  let sum = term;
  let slope = term;
  for (let k = 2; Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
    term *= q / (WHOLES[k] * (nu + WHOLES[k]));
    sum += term;
    slope += WHOLES[k] * term;
  }
  prepareGamma(order);
  setRealLogarithm(log, x, -1);
  // The slope puts back the rounding of x², which a long series would magnify.
  const whole = 1 + (sum + (slope * productError(x, x, square)) / square);
  setRealPower(out, order.reciprocalFactorial * whole, log, nu, order.low);
  out.next = (2 * sign * order.reciprocalFactorial * slope) / x;
}
