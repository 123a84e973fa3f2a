// f_(j+step) = (2(μ + j)/w)·f_j + f_(j−step), DLMF 10.29.1: upward for K and downward for I, the ways in which they grow.

import { WHOLES } from '../../arithmetic/counting.js';
import { assign, ComplexRegister, type WideRegister } from '../../arithmetic/registers.js';
import type { Order } from '../../bessel/order.js';
import { NEAR_TURNING_POINT, type QuadrantPoint, type Slope, setSlope } from '../../bessel/pair.js';
import { recurrenceFactor } from './factor.js';

/** Where a recurrence stands. */
export class Members {
  readonly value = new ComplexRegister();
  readonly previous = new ComplexRegister();
  /** value + i·previous, which is small near the turning point. Only `recurByDifferences` sets it. */
  readonly difference = new ComplexRegister();
}

/** Takes the members from the order μ + from to μ + to. */
function recurPlainly(
  { value, previous }: Members,
  order: Order,
  twoOverW: WideRegister,
  from: number,
  to: number,
  step: number,
): void {
  const { re: highRe, reLow, im: highIm, imLow } = twoOverW;
  const offsetRe = order.fraction * (highRe + reLow);
  const offsetIm = order.fraction * (highIm + imLow);
  let { re, im } = value;
  let { re: previousRe, im: previousIm } = previous;
  for (let j = from; j !== to; j += step) {
    const factorRe = recurrenceFactor(WHOLES[j], highRe, reLow, offsetRe);
    const factorIm = recurrenceFactor(WHOLES[j], highIm, imLow, offsetIm);
    const nextRe = previousRe + factorRe * re - factorIm * im;
    const nextIm = previousIm + factorIm * re + factorRe * im;
    previousRe = re;
    previousIm = im;
    re = nextRe;
    im = nextIm;
  }
  assign(value, re, im);
  assign(previous, previousRe, previousIm);
}

/**
 * The same in Reinsch's form. Near the turning point both solutions turn by about −i at each step, and the plain form
 * magnifies its rounding errors. Here only what a step adds to that turn is rounded.
 */
function recurByDifferences(
  { value, previous, difference }: Members,
  order: Order,
  twoOverW: WideRegister,
  from: number,
  to: number,
  step: number,
): void {
  const { re: highRe, reLow, im: highIm, imLow } = twoOverW;
  const offsetRe = order.fraction * (highRe + reLow);
  const offsetIm = order.fraction * (highIm + imLow);
  let { re, im } = value;
  let { re: previousRe, im: previousIm } = previous;
  let differenceRe = re - previousIm;
  let differenceIm = im + previousRe;
  for (let j = from; j !== to; j += step) {
    const factorRe = recurrenceFactor(WHOLES[j], highRe, reLow, offsetRe);
    const factorIm = WHOLES[j] * highIm + 2 + (WHOLES[j] * imLow + offsetIm);
    const nextRe = differenceIm + (factorRe * re - factorIm * im);
    differenceIm = factorIm * re + factorRe * im - differenceRe;
    differenceRe = nextRe;
    previousRe = re;
    previousIm = im;
    re = differenceRe + previousIm;
    im = differenceIm - previousRe;
  }
  assign(value, re, im);
  assign(previous, previousRe, previousIm);
  assign(difference, differenceRe, differenceIm);
}

/** Below this order the steps are too few for the magnification to matter. */
const LEAST_TURNING_ORDER = 5;

/** Up to this share of the way to the turning point a step turns the solutions little, and the plain form rounds less. */
const PLAIN_SHARE = 0.5;

/** Whether a recurrence between the order and 0, or infinity, passes close to the turning point. @inline */
function passesTurningPoint(order: Order, w: QuadrantPoint): boolean {
  return order.value > LEAST_TURNING_ORDER && w.im > 2 * w.re && w.im < 2 * order.value && 4 * w.im > order.value;
}

/** Takes the members from the order μ + from to the order itself, and sets their slope: as K's if step is 1, else as I's. */
export function recurToOrder(
  members: Members,
  slope: Slope,
  order: Order,
  w: QuadrantPoint,
  twoOverW: WideRegister,
  from: number,
  step: number,
): void {
  const { value, previous, difference } = members;
  const isTurning = passesTurningPoint(order, w);
  const to = order.whole | 0;
  const change = !isTurning ? to : step < 0 ? from : Math.max(from, Math.min(to, (PLAIN_SHARE * w.im) | 0));
  recurPlainly(members, order, twoOverW, from, change, step);
  if (isTurning) recurByDifferences(members, order, twoOverW, change, to, step);
  if (isTurning && w.im > NEAR_TURNING_POINT * order.value) {
    // ±f′ = previous + (ν/w)·f = (ν/w + i)·f − i·difference
    const { re: highRe, reLow, im: highIm, imLow } = twoOverW;
    const factorRe = 0.5 * order.value * (highRe + reLow);
    const factorIm = 0.5 * (order.whole * highIm + 2 + (order.whole * imLow + order.fraction * (highIm + imLow)));
    const re = factorRe * value.re - factorIm * value.im + difference.im;
    const im = factorRe * value.im + factorIm * value.re - difference.re;
    setSlope(slope, 0, -step * re, -step * im, 0);
  } else setSlope(slope, -step * order.value, -step * previous.re, -step * previous.im, 0);
}
