// A value and its slope by real arithmetic: from the recurrence at a small whole order, or else from the real methods.

import { WHOLES } from '../arithmetic/counting.js';
import { sumError } from '../arithmetic/exact.js';
import { exponential } from '../arithmetic/exponential.js';
import { assign, ComplexRegister, scale } from '../arithmetic/registers.js';
import type { Family } from '../bessel/family.js';
import { imaginarySign, type Kind } from '../bessel/kinds.js';
import { Order, setOrder } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';
import { RealTerm } from '../bessel/real-term.js';
import { ARGUMENT, computeMembers, MEMBERS_LENGTH } from '../methods/recurrence/real.js';
import { computeModified, computeOscillating, PLAIN_EXPONENT } from './any-order.js';

const order = /* @__PURE__ */ new Order();

/** Around the turning point, a recurrence past this order errs by more than a Bessel function's value may. */
const LARGEST_TURNING_ORDER = 24;

/** Elsewhere it does so past this one. */
const LARGEST_VALUE_ORDER = 40;

/** @inline */
function isAccurateEnough(kind: Kind, n: number, x: number): boolean {
  return (
    n <= LARGEST_TURNING_ORDER ||
    kind.isSpherical === 1 ||
    (n <= LARGEST_VALUE_ORDER && (kind.isModified === 1 || x > 2 * n || 2 * x < n))
  );
}

/** Whether real arithmetic may serve. A scaled Hankel function has a complex factor. @inline */
export function isWholeAndPositive(kind: Kind, nu: number, x: number, scaled: boolean): boolean {
  return nu === (nu | 0) && nu >= 0 && x > 0 && x < Number.POSITIVE_INFINITY && !(scaled && kind.isHankel);
}

/** f′ = (n/x)·f_n ∓ f_(n+1), DLMF 10.6.2, 10.29.2, 10.51.2 and 10.51.5. @inline */
export function slopeAt(members: Float64Array, kind: Kind, n: number): number {
  return (WHOLES[n] / members[ARGUMENT]) * members[n] - kind.upward * members[n + 1];
}

/** @inline */
function memberOrSlope(members: Float64Array, kind: Kind, n: number, derivative: number): number {
  return derivative === 0 ? members[n] : n === 0 ? -kind.upward * members[1] : slopeAt(members, kind, n);
}

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

/** Sets out.re, and for a Hankel function out.im, to the value, or the derivative if `derivative` is 1, at a small whole order. */
export function recurToValue(
  family: Family,
  { nu, x }: Point,
  scaled: boolean,
  derivative: number,
  out: ComplexRegister,
): boolean {
  const { kind, imaginary } = family;
  const n = Math.abs(nu) | 0;
  const size = kind.isRegular ? Math.abs(x) : x;
  if (!(isWholeAndPositive(kind, Math.abs(nu), size, scaled) && isAccurateEnough(kind, n, size))) return false;

  // The derivative at order 0 needs only the next one.
  const from = n === 0 ? derivative : n;
  members[ARGUMENT] = size;
  if (!computeMembers(members, family, scaled, from, n + derivative)) return false;
  out.re = memberOrSlope(members, kind, n, derivative);
  if (imaginary !== undefined) {
    computeMembers(members, imaginary, false, from, n + derivative);
    out.im = imaginarySign(kind) * memberOrSlope(members, kind, n, derivative);
  }

  // At odd orders J and I are odd in x, and J, Y and H in the order.
  if ((x < 0 || nu < 0) && ((+(x < 0) ^ +(nu < 0 && !kind.isModified)) & n) ^ (+(x < 0) & derivative)) scale(out, -1);
  return true;
}

const realTerm = /* @__PURE__ */ new RealTerm();

/**
 * The value at the order at.nu + shift, by the real methods for any order. For I and K, out.im is the value at the next order,
 * or NaN.
 */
export function sumToValue(kind: Kind, at: Point, shift: number, scaled: boolean, out: ComplexRegister): boolean {
  if (kind.isSpherical || (scaled && kind.isHankel)) return false;
  setOrder(order, at.nu, shift);
  if (!kind.isModified) {
    if (!computeOscillating(out, !kind.isRegular, order, at)) return false;
    if (kind.name === 'Y') out.re = out.im;
    else if (kind.name === 'H2') out.im = -out.im;
    return true;
  }
  if (!computeModified(realTerm, kind, order, at)) return false;
  const factor = scaled ? kind.upward * at.x : 0;
  const exponent = realTerm.exponent + factor;
  const low = sumError(realTerm.exponent, factor, exponent) + realTerm.exponentLow;
  if (!(Math.abs(exponent) < PLAIN_EXPONENT)) return false;
  assign(out, realTerm.value, realTerm.next);
  if (exponent !== 0 || low !== 0) scale(out, exponential(exponent, low));
  return true;
}

const next = /* @__PURE__ */ new ComplexRegister();

/** Sets the value and the derivative by real arithmetic, or returns false. */
export function computeValueAndSlope(
  family: Family,
  at: Point,
  scaled: boolean,
  outValue: ComplexRegister,
  outSlope: ComplexRegister,
): boolean {
  if (recurToValue(family, at, scaled, 1, outSlope)) return recurToValue(family, at, scaled, 0, outValue);
  const { kind } = family;
  if (!(at.nu >= 0 && sumToValue(kind, at, 0, scaled, outValue))) return false;
  if (kind.isModified && !Number.isNaN(outValue.im)) next.re = outValue.im;
  else if (!sumToValue(kind, at, 1, scaled, next)) return false;
  const factor = at.nu / at.x;
  assign(outSlope, factor * outValue.re - kind.upward * next.re, factor * outValue.im - kind.upward * next.im);
  return true;
}

/** Below this the kernels at orders 0 and 1 may leave the range, or lose bits as subnormal numbers. */
export const SMALLEST_PLAIN_ARGUMENT = 1e-150;

/** @inline */
export function computeAnyOrder(out: RealTerm, kind: Kind, at: Point, shift: number): boolean {
  setOrder(order, at.nu, shift);
  return computeModified(out, kind, order, at);
}
