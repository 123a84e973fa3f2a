// Which real method serves where, at any order ν ≥ 0. Around the turning point of J and Y the methods are complex by nature,
// and none of these serves.

import { applyPhase, exponential } from '../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import { Term } from '../arithmetic/term.js';
import type { Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';
import { RealTerm } from '../bessel/real-term.js';
import { sumDebyeWave, sumRealDebye } from '../methods/debye/real.js';
import { HANKEL_RADIUS, hankelBorder } from '../methods/hankel/complex.js';
import { sumRealHankel } from '../methods/hankel/real.js';
import { ARGUMENT, MEMBERS_LENGTH, OFFSET, recur } from '../methods/recurrence/real.js';
import { sumRealSeries } from '../methods/series/real.js';
import { solveRealTau } from '../methods/tau/real.js';
import { TEMME_BORDER } from '../methods/temme/complex.js';
import { sumRealTemme } from '../methods/temme/real.js';

/** Within these no intermediate result of the real methods leaves the range. */
const SMALLEST_ARGUMENT = 2 ** -30;
const LARGEST_SIZE = 2 ** 20;

/** K's recurrence is accurate enough up to this order, and Debye's expansion converges beyond it. */
const LONGEST_RECURRENCE = 21;

const sums = /* @__PURE__ */ new ComplexRegister();
const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

/** @inline */
function isInRange(order: Order, x: number): boolean {
  return order.sign > 0 && order.value < LARGEST_SIZE && x > SMALLEST_ARGUMENT && x < LARGEST_SIZE;
}

/** out ← I or K. Returns false where the complex methods must serve. */
export function computeModified(out: RealTerm, kind: Kind, order: Order, at: Point): boolean {
  const { x } = at;
  if (!isInRange(order, x)) return false;
  const sign = kind.isRegular ? 1 : -1;
  out.exponentLow = 0;
  out.next = Number.NaN;
  if (x >= HANKEL_RADIUS + 1 && hankelBorder(order.value) < 0.5 * x) {
    sumRealHankel(sums, order, at, 1);
    const root = Math.sqrt((kind.isRegular ? 0.5 / Math.PI : 0.5 * Math.PI) / x);
    out.value = root + root * (sums.re - sign * sums.im);
    out.exponent = sign * x;
  } else if (order.value > LONGEST_RECURRENCE || x > LONGEST_RECURRENCE) return sumRealDebye(out, order, at, sign, 1);
  else if (kind.isRegular) sumRealSeries(out, order, at, 1);
  else {
    const isNear = 2 * x <= TEMME_BORDER;
    if (isNear) sumRealTemme(members, order, at);
    else solveRealTau(members, order, at);
    members[ARGUMENT] = x;
    members[OFFSET] = order.fraction;
    const n = order.whole | 0;
    recur(members, kind, 1, n + 1, 1);
    out.value = members[n];
    out.next = members[n + 1];
    out.exponent = isNear ? 0 : -x;
  }
  return true;
}

const wave = /* @__PURE__ */ new Term();
const series = /* @__PURE__ */ new RealTerm();

/** Within this an exponential times any mantissa of the real methods is a normal number. */
export const PLAIN_EXPONENT = 560;

/** The same as `computeOscillating`, before the first zero. */
function computeMonotonic(out: ComplexRegister, needsY: boolean, order: Order, at: Point): boolean {
  if (order.value <= LONGEST_RECURRENCE) {
    if (needsY || at.x * at.x > 4 * order.value + 4) return false;
    sumRealSeries(series, order, at, -1);
  } else if (!(at.x < order.value && sumRealDebye(series, order, at, 1, -1) && series.exponent > -PLAIN_EXPONENT)) {
    return false;
  }
  out.re = series.value * exponential(series.exponent, series.exponentLow);
  if (!needsY) return true;
  sumRealDebye(series, order, at, -1, -1);
  out.im = (-2 / Math.PI) * series.value * exponential(series.exponent, series.exponentLow);
  return true;
}

/** out ← J + iY, or J alone if `needsY` is false. Returns false where the complex methods must serve. */
export function computeOscillating(out: ComplexRegister, needsY: boolean, order: Order, at: Point): boolean {
  const { x } = at;
  if (!isInRange(order, x)) return false;
  if (x >= HANKEL_RADIUS && hankelBorder(order.value) < x) {
    sumRealHankel(sums, order, at, -1);
    const root = Math.sqrt(2 / Math.PI / x);
    assign(wave, root + root * sums.re, root * sums.im);
    wave.phase = x;
    wave.phaseLow = 0;
    wave.turns = -0.5 - order.wholeMod8;
    wave.fractionalTurns = -order.fraction;
  } else if (!(order.value > LONGEST_RECURRENCE && x > order.value && sumDebyeWave(wave, order, at))) {
    return computeMonotonic(out, needsY, order, at);
  }
  applyPhase(wave);
  assign(out, wave.re, wave.im);
  return true;
}
