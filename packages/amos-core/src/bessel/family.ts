// A function, with what real arithmetic needs of it.

import type { Kind } from './kinds.js';

/** Replaces x > 0, in members[0] and members[1], by the function at those orders, or at least at those from `from` to `to`. */
export type LowOrders = (members: Float64Array, scaled: boolean, from: number, to: number) => void;

/** Holding the kernels here lets a bundler drop the tables of the other functions. */
export interface Family {
  readonly kind: Kind;
  readonly lowOrders: LowOrders;
  /** A Hankel function is J ± iY. The rest describes J, and this Y. */
  readonly imaginary: Family | undefined;
}
