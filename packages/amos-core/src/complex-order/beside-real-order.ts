// At a positive x and an order just off the real axis, f_(σ+iτ)(x) = f_σ(x) + iτ·∂f/∂ν. From the real order, each part has
// all its digits, so that a complex step in the order differentiates.

import { assign, ComplexRegister, roughSize } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import { Order, setOrder } from '../bessel/order.js';
import { complexOrderDerivative } from '../quantities/order-derivative/complex.js';
import { complexValue } from '../quantities/value/complex.js';
import type { Request } from './evaluate.js';

/** |∂ log f/∂ν| is under 2^10 away from the zeros of f, so each term of the series in τ is under 2^−28 of the one before. */
const LONGEST_STEP = 2 ** -38;

/** Where the second term is more than this part of the first, f is near a zero, and the third term may count. */
const LARGEST_CHANGE = 2 ** -28;

const order = /* @__PURE__ */ new Order();
const change = /* @__PURE__ */ new ComplexRegister();

/** Sets `out` to the value and returns true, if the step serves. */
export function stepFromRealOrder(out: ComplexRegister, kind: Kind, { nu, z, derivative, scaled }: Request): boolean {
  if (!(Math.abs(nu.im) < LONGEST_STEP && z.im === 0 && z.re > 0 && derivative === 0)) return false;
  setOrder(order, nu.re, 0);
  complexValue(kind, order, z, scaled, out);
  complexOrderDerivative(kind, order, z, scaled, change);
  const isShort = Math.abs(nu.im) * roughSize(change.re, change.im) < LARGEST_CHANGE * roughSize(out.re, out.im);
  assign(out, out.re - nu.im * change.im, out.im + nu.im * change.re + 0);
  return isShort;
}
