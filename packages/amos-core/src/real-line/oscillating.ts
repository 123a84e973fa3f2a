// Which real method serves where, for J, Y and the Hankel functions J ± iY.

import { powerOfTwo } from '../arithmetic/binary.js';
import { applyPhase, exponential } from '../arithmetic/exponential.js';
import { assign, type ComplexRegister, multiply } from '../arithmetic/registers.js';
import { Term } from '../arithmetic/term.js';
import { BESSEL_Y, type Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import { Pair, QuadrantPoint, type Slope, Slopes } from '../bessel/pair.js';
import type { Point } from '../bessel/point.js';
import { RealTerm } from '../bessel/real-term.js';
import { computeOnAxis } from '../connection/axis.js';
import { sumDebyeWave, sumRealDebye } from '../methods/debye/real.js';
import { HANKEL_RADIUS, hankelBorder } from '../methods/hankel/complex.js';
import { sumHankelWave } from '../methods/hankel/real.js';
import { MEMBERS_LENGTH, recurToNext } from '../methods/recurrence/real.js';
import { sumRealSeries } from '../methods/series/real.js';
import { TEMME_BORDER } from '../methods/temme/complex.js';
import { sumRealTemme } from '../methods/temme/real.js';
import { isInRealReach, LARGEST_SERIES_ORDER, LONGEST_RECURRENCE, PLAIN_EXPONENT } from './any-order.js';

const wave = /* @__PURE__ */ new Term();

/** Far beyond the turning point: out ← J + iY. Returns false where neither expansion converges. */
function sumWave(out: ComplexRegister, order: Order, at: Point, next?: ComplexRegister): boolean {
  const { x } = at;
  if (x >= HANKEL_RADIUS && hankelBorder(order.value) < x) sumHankelWave(wave, order, at, next);
  else if (!(order.value > LONGEST_RECURRENCE && x > order.value && sumDebyeWave(wave, order, at, next))) return false;
  applyPhase(wave);
  assign(out, wave.re, wave.im);
  if (next !== undefined) multiply(next, wave.re, wave.im);
  return true;
}

/** Near 0, or well before the turning point: out ← J, or false. */
function computeMonotonicJ(out: RealTerm, order: Order, at: Point, needsNext: boolean): boolean {
  const { value: nu } = order;
  if (nu <= LARGEST_SERIES_ORDER && at.x * at.x <= 4 * nu + 4) sumRealSeries(out, order, at, -1);
  else if (!(nu > LONGEST_RECURRENCE && at.x < nu && sumRealDebye(out, order, at, 1, -1, needsNext))) return false;
  return true;
}

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

/** The same for Y. */
function computeMonotonicY(out: RealTerm, order: Order, at: Point, needsNext: boolean): boolean {
  if (order.value > LONGEST_RECURRENCE) {
    if (!(at.x < order.value && sumRealDebye(out, order, at, -1, -1, needsNext))) return false;
  } else if (at.x <= TEMME_BORDER) {
    sumRealTemme(members, order, at, -1);
    recurToNext(out, members, BESSEL_Y, order, at.x);
  } else return false;
  out.value *= -2 / Math.PI;
  out.next *= -2 / Math.PI;
  return true;
}

/** out ← the real part of a term, and from its slope the next order: f_(ν+1) = (ν/x)·f − f′. */
function takeFromAxis(out: RealTerm, term: Term, order: Order, { x }: Point, slope?: Slope): void {
  out.value = term.re;
  out.exponent = term.exponent;
  out.exponentLow = term.exponentLow;
  if (slope !== undefined) out.next = ((order.value - slope.lead) / x) * term.re - slope.re * powerOfTwo(slope.power);
}

const foot = /* @__PURE__ */ new QuadrantPoint();
const pair = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();

/** In between, the methods are complex by nature. They run on the axis itself, with none of the connection. */
function computeBetween(j: RealTerm, y: RealTerm, kind: Kind, order: Order, at: Point, needsNext: boolean): void {
  const needsJ = kind.name !== 'Y';
  const wanted = needsNext ? slopes : undefined;
  assign(foot, 0, at.x);
  foot.modulus = at.x;
  computeOnAxis(order, foot, needsJ, !kind.isRegular, pair, wanted);
  if (needsJ) takeFromAxis(j, pair.i, order, at, wanted?.i);
  if (!kind.isRegular) takeFromAxis(y, pair.k, order, at, wanted?.k);
}

/** Moves the exponent into the mantissas, or returns false if they might leave the range. */
function applyRealExponent(term: RealTerm): boolean {
  if (term.exponent === 0 && term.exponentLow === 0) return true;
  if (!(Math.abs(term.exponent) < PLAIN_EXPONENT)) return false;
  const factor = exponential(term.exponent, term.exponentLow);
  term.value *= factor;
  term.next *= factor;
  return true;
}

/** Turns J + iY into the function. @inline */
function selectParts(out: ComplexRegister, kind: Kind): void {
  if (kind.name === 'Y') out.re = out.im;
  else if (kind.name === 'H2') out.im = -out.im;
}

const j = /* @__PURE__ */ new RealTerm();
const y = /* @__PURE__ */ new RealTerm();

/** J's `anyOrder`. */
export function sumFirstKind(
  out: ComplexRegister,
  kind: Kind,
  order: Order,
  at: Point,
  _scaled: boolean,
  next?: ComplexRegister,
): boolean {
  if (!isInRealReach(order, at.x)) return false;
  if (sumWave(out, order, at, next)) return true;
  const needsNext = next !== undefined;
  if (!computeMonotonicJ(j, order, at, needsNext)) computeBetween(j, y, kind, order, at, needsNext);
  if (!applyRealExponent(j)) return false;
  out.re = j.value;
  if (needsNext) next.re = j.next;
  return true;
}

/** That of Y and of the Hankel functions, unless those are scaled by their complex factor. */
export function sumSecondKind(
  out: ComplexRegister,
  kind: Kind,
  order: Order,
  at: Point,
  scaled: boolean,
  next?: ComplexRegister,
): boolean {
  if (!isInRealReach(order, at.x) || (scaled && kind.isHankel)) return false;
  if (!sumWave(out, order, at, next)) {
    const needsNext = next !== undefined;
    if (!(computeMonotonicY(y, order, at, needsNext) && (!kind.isHankel || computeMonotonicJ(j, order, at, needsNext))))
      computeBetween(j, y, kind, order, at, needsNext);
    if (!(applyRealExponent(y) && (!kind.isHankel || applyRealExponent(j)))) return false;
    assign(out, j.value, y.value);
    if (needsNext) assign(next, j.next, y.next);
  }
  selectParts(out, kind);
  if (next !== undefined) selectParts(next, kind);
  return true;
}
