// Where the real methods serve, at any order ν ≥ 0.

import type { Order } from '../bessel/order.js';

/** Within these no intermediate result of the real methods leaves the range. */
const SMALLEST_ARGUMENT = 2 ** -30;
const LARGEST_SIZE = 2 ** 20;

/** @inline */
export function isInRealReach(order: Order, x: number): boolean {
  return order.sign > 0 && order.value < LARGEST_SIZE && x > SMALLEST_ARGUMENT && x < LARGEST_SIZE;
}

/** The recurrence of K or Y is accurate enough up to this order, and Debye's expansion converges beyond it. */
export const LONGEST_RECURRENCE = 21;

/** Up to this order Γ(ν + 1) is accurate as a product, and the power series is quicker than Debye's expansion. */
export const LARGEST_SERIES_ORDER = 40;

/** Within this an exponential times any mantissa of the real methods is a normal number. */
export const PLAIN_EXPONENT = 560;
