// Hankel's expansion in real arithmetic, for x > 0. The formula is in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import type { RealTerm } from '../../bessel/real-term.js';
import { RealSums, realCorrection, setWaveRatio } from '../asymptotic/real.js';
import { hankelRatio, MOST_HANKEL_TERMS } from './complex.js';

/** The even terms alternate if `sign` is −1, and so do the odd ones. */
function sumHankelTerms(out: RealSums, { value: nu }: Order, { x }: Point, sign: number): void {
  const step = 0.5 / x;
  let size = 1;
  let even = 0;
  let odd = 0;
  let evenSlope = 0;
  let oddSlope = 0;
  for (let k = 1; k < MOST_HANKEL_TERMS; k += 2) {
    const oddSize = size * hankelRatio(nu, k, step);
    size = oddSize * hankelRatio(nu, k + 1, sign * step);
    odd += oddSize;
    even += size;
    oddSlope += WHOLES[k] * oddSize;
    evenSlope += WHOLES[k + 1] * size;
    if (Math.abs(size) < 2 * NEGLIGIBLE) break;
  }
  out.even = even;
  out.odd = odd;
  out.evenSlope = evenSlope;
  out.oddSlope = oddSlope;
}

const sums = /* @__PURE__ */ new RealSums();

/** out ← I, or K if `sign` is −1. */
export function sumRealHankel(out: RealTerm, order: Order, at: Point, sign: number): void {
  const { x } = at;
  sumHankelTerms(sums, order, at, 1);
  const root = Math.sqrt((sign > 0 ? 0.5 / Math.PI : 0.5 * Math.PI) / x);
  out.value = root + root * (sums.even - sign * sums.odd);
  out.next = out.value - (out.value * sign * (order.value + realCorrection(sums, -sign))) / x;
  out.exponent = sign * x;
  out.exponentLow = 0;
}

/** out ← J + iY, DLMF 10.17.5, and ratio ← the same at the next order, over that. */
export function sumHankelWave(out: Term, order: Order, at: Point, ratio?: ComplexRegister): void {
  const { x } = at;
  sumHankelTerms(sums, order, at, -1);
  const root = Math.sqrt(2 / Math.PI / x);
  assign(out, root + root * sums.even, root * sums.odd);
  out.phase = x;
  out.phaseLow = 0;
  out.turns = -0.5 - order.wholeMod8;
  out.fractionalTurns = -order.fraction;
  if (ratio !== undefined) setWaveRatio(ratio, sums, 1, 1 / x, order.value / x, -1);
}
