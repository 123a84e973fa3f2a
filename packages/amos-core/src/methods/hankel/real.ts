// Hankel's expansion in real arithmetic, for x > 0. The formula is in complex.ts.

import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { hankelRatio, MOST_HANKEL_TERMS } from './complex.js';

/** Hankel's sums: out.re has the even terms but the first, and out.im the odd ones. They alternate if `sign` is −1. */
export function sumRealHankel(out: ComplexRegister, { value: nu }: Order, { x }: Point, sign: number): void {
  const step = 0.5 / x;
  let size = 1;
  let even = 0;
  let odd = 0;
  for (let k = 1; k < MOST_HANKEL_TERMS; k += 2) {
    const oddSize = size * hankelRatio(nu, k, step);
    size = oddSize * hankelRatio(nu, k + 1, sign * step);
    odd += oddSize;
    even += size;
    if (Math.abs(size) < 2 * NEGLIGIBLE) break;
  }
  assign(out, even, odd);
}
