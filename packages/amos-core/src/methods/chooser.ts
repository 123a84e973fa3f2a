// Which method serves where: figures 1 and 2 of the paper, as code.

import type { Changes } from '../bessel/changes.js';
import type { Order } from '../bessel/order.js';
import type { Pair, QuadrantPoint, Slopes } from '../bessel/pair.js';
import { differentiateSeries } from './ascending/by-order.js';
import { ascendingSeries } from './ascending/complex.js';
import { differentiateDebye } from './debye/by-order.js';
import { debyeExpansion, debyeExpansionConverges } from './debye/complex.js';
import { differentiateHankel } from './hankel/by-order.js';
import { hankelExpansion, hankelExpansionConverges } from './hankel/complex.js';
import { differentiateMiddle } from './middle/by-order.js';
import { middleMethods } from './middle/complex.js';
import { differentiateOlver } from './olver/by-order.js';
import { OLVER_LEAST_ORDER } from './olver/coefficients.generated.js';
import { isNearTurningPoint, olverExpansion } from './olver/complex.js';
import { powerSeriesIsStable } from './series/complex.js';
import { temmeSeriesIsStable } from './temme/complex.js';

/**
 * series: Temme's series for K, the power series for I.
 * inner middle: the τ method for K, the power series for I.
 * outer middle: the τ method for K, the Wronskian for I.
 */
export type Region = 'series' | 'inner middle' | 'outer middle' | 'Hankel' | 'Debye' | 'Olver';

/** From here K's recurrence is long enough for its rounding to show, and Debye's expansion converges near w = 0. */
const LEAST_LONG_RECURRENCE = 18;

/** The terms of I's series then add up to 4 times its size or more. Where K is at hand, the Wronskian does better. @inline */
function alternatesStrongly(order: Order, w: QuadrantPoint): boolean {
  return (w.im - w.re) * (w.im + w.re) > 2.8 * (order.value + 1);
}

/** Outside Debye's and Hankel's regions, ν and |w| or ν − w/i are bounded. */
export function chooseRegion(order: Order, w: QuadrantPoint, needsK: number, needsI = 1): Region {
  const isLargeOrder = order.value >= OLVER_LEAST_ORDER;
  if (!isLargeOrder && powerSeriesIsStable(order, w)) {
    if (order.value >= LEAST_LONG_RECURRENCE && needsK && debyeExpansionConverges(order, w)) return 'Debye';
    if (temmeSeriesIsStable(order, w)) return 'series';
    return needsK && alternatesStrongly(order, w) ? 'outer middle' : 'inner middle';
  }
  if (hankelExpansionConverges(order, w)) return 'Hankel';
  if (isLargeOrder) return isNearTurningPoint(order, w) ? 'Olver' : 'Debye';
  // Without Miller's recurrence for I, the τ method and a short recurrence are quicker than Debye's expansion.
  if (!needsI && order.value < LEAST_LONG_RECURRENCE) return 'outer middle';
  return debyeExpansionConverges(order, w) ? 'Debye' : 'outer middle';
}

/** Whether I comes from its power series. @inline */
export function takesSeries(region: Region): boolean {
  return region === 'series' || region === 'inner middle';
}

/** One form of every method. Each fills what the pair needs, and beside it the derivatives in w or in the order. */
interface Methods<Beside> {
  series(order: Order, w: QuadrantPoint, givesK: boolean, pair: Pair, beside: Beside): void;
  middle(order: Order, w: QuadrantPoint, givesI: boolean, pair: Pair, beside: Beside): void;
  hankel(order: Order, w: QuadrantPoint, pair: Pair, beside: Beside): void;
  debye(order: Order, w: QuadrantPoint, pair: Pair, beside: Beside): void;
  olver(order: Order, w: QuadrantPoint, pair: Pair, beside: Beside): void;
}

const COMPLEX: Methods<Slopes | undefined> = {
  series: ascendingSeries,
  middle: middleMethods,
  hankel: hankelExpansion,
  debye: debyeExpansion,
  olver: olverExpansion,
};

const BY_ORDER: Methods<Changes> = {
  series: differentiateSeries,
  middle: differentiateMiddle,
  hankel: differentiateHankel,
  debye: differentiateDebye,
  olver: differentiateOlver,
};

/** It is expanded where it is used, so that each call sees one function. @inline */
function run<B>(methods: Methods<B>, region: Region, order: Order, w: QuadrantPoint, pair: Pair, beside: B): void {
  pair.split = 0;
  if (region === 'series') methods.series(order, w, true, pair, beside);
  else if (region === 'Hankel') methods.hankel(order, w, pair, beside);
  else if (region === 'Debye') methods.debye(order, w, pair, beside);
  else if (region === 'Olver') methods.olver(order, w, pair, beside);
  else if (region === 'outer middle') methods.middle(order, w, true, pair, beside);
  else {
    if (pair.needsI) methods.series(order, w, false, pair, beside);
    if (pair.needsK) methods.middle(order, w, false, pair, beside);
  }
}

export function computePair(region: Region, order: Order, w: QuadrantPoint, pair: Pair, slopes?: Slopes): void {
  run(COMPLEX, region, order, w, pair, slopes);
}

/** At a small order ∂K/∂ν is far below the terms of Temme's series. From this Re w on the τ method does better. */
const LARGEST_TEMME_CHANGE = 0.5;

export function computeChanges(region: Region, order: Order, w: QuadrantPoint, pair: Pair, changes: Changes): void {
  const cancels = region === 'series' && w.re > LARGEST_TEMME_CHANGE && order.value < 1;
  run(BY_ORDER, cancels ? 'inner middle' : region, order, w, pair, changes);
}
