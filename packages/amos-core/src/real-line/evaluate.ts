// A value and its slope by real arithmetic: from the recurrence at a small whole order, or else from the real methods.

import { WHOLES } from '../arithmetic/counting.js';
import { assign, ComplexRegister, scale } from '../arithmetic/registers.js';
import type { Family } from '../bessel/family.js';
import { imaginarySign, type Kind } from '../bessel/kinds.js';
import { Order, setOrder, setOrderOf } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';
import type { RealTerm } from '../bessel/real-term.js';
import { computeMembers, MEMBERS_LENGTH } from '../methods/recurrence/real.js';
import { computeModified } from './modified.js';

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
export function slopeFrom(kind: Kind, n: number, x: number, value: number, next: number): number {
  return (n / x) * value - kind.upward * next;
}

/** @inline */
function memberOrSlope(members: Float64Array, kind: Kind, n: number, x: number, derivative: number): number {
  return derivative === 0 ? members[n] : slopeFrom(kind, WHOLES[n], x, n === 0 ? 0 : members[n], members[n + 1]);
}

/** Whether the recurrence from the orders 0 and 1 may serve. J and I are symmetric in x, and all are in the order. @inline */
export function isSmallWhole(kind: Kind, at: Point, scaled: boolean): boolean {
  const size = kind.isRegular ? Math.abs(at.x) : at.x;
  return isWholeAndPositive(kind, Math.abs(at.nu), size, scaled) && isAccurateEnough(kind, Math.abs(at.nu), size);
}

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);
const unwanted = /* @__PURE__ */ new ComplexRegister();

/**
 * Sets out.re, and for a Hankel function out.im, to the value, or the derivative if `derivative` is 1, or returns false. It is
 * too long for V8 to inline, so the public functions stay short enough to be inlined in a caller's loop.
 */
export function computeReal(
  family: Family,
  at: Point,
  scaled: boolean,
  derivative: number,
  out: ComplexRegister,
): boolean {
  const { kind, imaginary } = family;
  const { nu, x } = at;
  const n = Math.abs(nu) | 0;
  const size = Math.abs(x);

  // The derivative at order 0 needs only the next one.
  const from = n === 0 ? derivative : n;
  if (!(isSmallWhole(kind, at, scaled) && computeMembers(members, family, at, scaled, from, n + derivative)))
    return derivative === 0 ? sumToValue(family, at, scaled, out) : sumToSlope(family, at, scaled, unwanted, out);
  out.re = memberOrSlope(members, kind, n, size, derivative);
  if (imaginary !== undefined) {
    computeMembers(members, imaginary, at, false, from, n + derivative);
    out.im = imaginarySign(kind) * memberOrSlope(members, kind, n, size, derivative);
  }

  // At odd orders J and I are odd in x, and J, Y and H in the order.
  if ((x < 0 || nu < 0) && ((+(x < 0) ^ +(nu < 0 && !kind.isModified)) & n) ^ (+(x < 0) & derivative)) scale(out, -1);
  return true;
}

/** The value by the real methods for any order, and if `next` is given, that at the next order. Returns false if none serves. */
export function sumToValue(
  { kind, anyOrder }: Family,
  at: Point,
  scaled: boolean,
  out: ComplexRegister,
  next?: ComplexRegister,
): boolean {
  setOrderOf(order, kind, at.nu);
  if (!anyOrder(out, kind, order, at, scaled, next)) return false;
  if (!kind.isSpherical) return true;
  const factor = Math.sqrt(Math.PI / 2 / at.x);
  scale(out, factor);
  if (next !== undefined) scale(next, factor);
  return true;
}

function sumToSlope(
  family: Family,
  at: Point,
  scaled: boolean,
  outValue: ComplexRegister,
  outSlope: ComplexRegister,
): boolean {
  if (!sumToValue(family, at, scaled, outValue, outSlope)) return false;
  const { kind } = family;
  assign(
    outSlope,
    slopeFrom(kind, at.nu, at.x, outValue.re, outSlope.re),
    slopeFrom(kind, at.nu, at.x, outValue.im, outSlope.im),
  );
  return true;
}

/** Sets the value and the derivative by real arithmetic, or returns false. */
export function computeValueAndSlope(
  family: Family,
  at: Point,
  scaled: boolean,
  outValue: ComplexRegister,
  outSlope: ComplexRegister,
): boolean {
  if (!isSmallWhole(family.kind, at, scaled)) return sumToSlope(family, at, scaled, outValue, outSlope);
  return computeReal(family, at, scaled, 1, outSlope) && computeReal(family, at, scaled, 0, outValue);
}

/** Below this the kernels at orders 0 and 1 may leave the range, or lose bits as subnormal numbers. */
export const SMALLEST_PLAIN_ARGUMENT = 1e-150;

/** I or K with its exponent apart, or false. */
export function computeAnyOrder(out: RealTerm, kind: Kind, at: Point, needsNext: boolean): boolean {
  setOrder(order, at.nu, 0);
  return computeModified(out, kind, order, at, needsNext);
}
