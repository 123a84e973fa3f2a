// The τ method in real arithmetic, for x > 0. The formulas are in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import type { Order } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { chebyshevDegree } from './complex.js';

/** The τ method in Chebyshev's polynomials: the same two, times eˣ. */
export function solveRealTau(members: Float64Array, { fraction: mu }: Order, { x }: Point): void {
  const a = (0.5 - mu) * (0.5 + mu);
  let c = 1;
  let e = 0;
  let s = 0;
  let d = 0;
  let odd = 0;
  let even = 0;
  let slope = 0;
  for (let i = chebyshevDegree(x, x); i > 0; i--) {
    const n = WHOLES[i];
    const sum = even + c;
    even = odd;
    odd = sum;
    const next = e + (n + n) * c;
    s += n * (e + next);
    e = next;
    d = e - d;
    slope += e;
    c = (i > 1 ? -1 / (n * (n - 1) + a) : -1) * (n * e + s + 4 * x * d);
  }
  const root = Math.sqrt((0.5 * Math.PI) / x);
  const weight = (root * a) / (0.5 * c + a * (even - odd));
  members[0] = root + 2 * odd * weight;
  members[1] = members[0] + (slope * weight + (0.5 + mu) * members[0]) / x;
}
