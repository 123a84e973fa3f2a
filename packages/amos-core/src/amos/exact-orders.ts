// A sequence that the everyday functions could give only by rounding an order ν + k to a double.

import type { Complex } from '@amos644/complex';
import { assign } from '../arithmetic/registers.js';
import { Order, setOrder } from '../bessel/order.js';
import { Run } from '../quantities/sequence/blocks.js';
import { fillSequence } from '../quantities/sequence/complex.js';

/** J_(ν−k)(z) for k = n, …, 1, interleaved. At a small ν they are nearly proportional to it, so every bit counts. */
export function lowerOrdersOfJ(nu: number, z: Complex, n: number): Float64Array {
  const [run, order, values] = [new Run(), new Order(), new Float64Array(2 * n)];
  assign(run.z, z.re, z.im);
  setOrder(order, nu, -n);
  fillSequence(run, order, n, { values, primes: undefined, width: 2 }, 0);
  return values;
}
