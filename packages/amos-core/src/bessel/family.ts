// A function, with what real arithmetic needs of it.

import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Kind } from './kinds.js';
import type { Order } from './order.js';
import type { Point } from './point.js';

/** Replaces x > 0, in members[0] and members[1], by the function at those orders, or at least at those from `from` to `to`. */
export type LowOrders = (members: Float64Array, scaled: boolean, from: number, to: number) => void;

/**
 * Sets out.re, or for a Hankel function both parts, to the function at x > 0 and ν ≥ 0, and `next` to it at the next order.
 * A spherical function lacks its factor. Returns false where the complex methods must serve.
 */
export type AnyOrder = (
  out: ComplexRegister,
  kind: Kind,
  order: Order,
  at: Point,
  scaled: boolean,
  next?: ComplexRegister,
) => boolean;

/** Holding the kernels here lets a bundler drop the tables and methods of the other functions. */
export interface Family {
  readonly kind: Kind;
  readonly lowOrders: LowOrders;
  readonly anyOrder: AnyOrder;
  /** A Hankel function is J ± iY. The rest describes J, and this Y. */
  readonly imaginary: Family | undefined;
}
