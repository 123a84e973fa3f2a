// The sine and cosine of πν, as the reflection formulas need them. The reduction is exact at any order.

import { nearestWhole } from '../../arithmetic/exact.js';
import { reducedSine } from '../../arithmetic/straight-line.js';

/** cos πν, with a small relative error near its zeros. */
export function cosPi(nu: number): number {
  const reduced = nu % 2;
  const n = nearestWhole(reduced + 0.5);
  return reducedSine(n, Math.PI * (reduced - (n - 0.5)));
}

/** sin πν, likewise. */
export function sinPi(nu: number): number {
  const reduced = nu % 2;
  const n = nearestWhole(reduced);
  return reducedSine(n, Math.PI * (reduced - n));
}
