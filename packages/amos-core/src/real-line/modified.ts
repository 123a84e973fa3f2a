// Which real method serves where, for I and K.

import { sumError } from '../arithmetic/exact.js';
import { exponential } from '../arithmetic/exponential.js';
import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';
import { RealTerm } from '../bessel/real-term.js';
import { sumRealDebye } from '../methods/debye/real.js';
import { HANKEL_RADIUS, hankelBorder } from '../methods/hankel/complex.js';
import { sumRealHankel } from '../methods/hankel/real.js';
import { MEMBERS_LENGTH, recurToNext } from '../methods/recurrence/real.js';
import { sumRealSeries } from '../methods/series/real.js';
import { solveRealTau } from '../methods/tau/real.js';
import { TEMME_BORDER } from '../methods/temme/complex.js';
import { sumRealTemme } from '../methods/temme/real.js';
import { isInRealReach, LARGEST_SERIES_ORDER, LONGEST_RECURRENCE, PLAIN_EXPONENT } from './any-order.js';

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

/** out ← I or K. Returns false where the complex methods must serve. */
export function computeModified(out: RealTerm, kind: Kind, order: Order, at: Point, needsNext = false): boolean {
  const { x } = at;
  if (!isInRealReach(order, x)) return false;
  const sign = kind.isRegular ? 1 : -1;
  if (x >= HANKEL_RADIUS + 1 && hankelBorder(order.value) < 0.5 * x) sumRealHankel(out, order, at, sign);
  else if (kind.isRegular) {
    if (order.value > LARGEST_SERIES_ORDER || x > LONGEST_RECURRENCE)
      return sumRealDebye(out, order, at, 1, 1, needsNext);
    sumRealSeries(out, order, at, 1);
  } else if (order.value > LONGEST_RECURRENCE) return sumRealDebye(out, order, at, -1, 1, needsNext);
  else {
    const isNear = 2 * x <= TEMME_BORDER;
    if (isNear) sumRealTemme(members, order, at, 1);
    else solveRealTau(members, order, at);
    recurToNext(out, members, kind, order, x);
    if (!isNear) out.exponent = -x;
  }
  return true;
}

const term = /* @__PURE__ */ new RealTerm();

/** The same, rounded: the `anyOrder` of their families. */
export function sumModified(
  out: ComplexRegister,
  kind: Kind,
  order: Order,
  at: Point,
  scaled: boolean,
  next?: ComplexRegister,
): boolean {
  if (!computeModified(term, kind, order, at, next !== undefined)) return false;
  const scaling = scaled ? kind.upward * at.x : 0;
  const exponent = term.exponent + scaling;
  const low = sumError(term.exponent, scaling, exponent) + term.exponentLow;
  if (!(Math.abs(exponent) < PLAIN_EXPONENT)) return false;
  const factor = exponent === 0 && low === 0 ? 1 : exponential(exponent, low);
  out.re = factor * term.value;
  if (next !== undefined) next.re = factor * term.next;
  return true;
}
