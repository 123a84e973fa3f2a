// Sequences at a real argument. Each filler returns false where it does not serve.

import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { imaginarySign, type Kind } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { computeMembers, continueMembers, MEMBERS_LENGTH, placeMembers } from '../../methods/recurrence/real.js';
import { isWholeAndPositive, slopeFrom, sumToValue } from '../../real-line/evaluate.js';
import { isOneRealBlock } from './blocks.js';
import type { SequenceTarget } from './complex.js';

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

/** Copies `count` members from members[from] on, to the target's numbers from `start` on. */
function copyMembers(
  kind: Kind,
  { nu, x }: Point,
  from: number,
  count: number,
  sign: number,
  { values, primes, width }: SequenceTarget,
  start: number,
): void {
  for (let k = 0; k < count; k++) values[start + width * k] = sign * members[from + k];
  if (primes === undefined) return;
  for (let k = 0; k < count; k++)
    primes[start + width * k] = sign * slopeFrom(kind, nu + k, x, members[from + k], members[from + k + 1]);
}

/** At small whole orders, from the kernels. */
export function fillFromKernels(
  family: Family,
  at: Point,
  scaled: boolean,
  count: number,
  target: SequenceTarget,
  first: number,
): boolean {
  const { kind, imaginary } = family;
  const from = at.nu | 0;
  // One member more gives the last derivative. With at least three, x is in the range of the recurrence.
  const to = Math.max(2, from + count);
  if (!(isWholeAndPositive(kind, at.nu, at.x, scaled) && computeMembers(members, family, at, scaled, from, to)))
    return false;
  copyMembers(kind, at, from, count, 1, target, target.width * first);
  if (imaginary === undefined) return true;
  computeMembers(members, imaginary, at, false, from, to);
  copyMembers(kind, at, from, count, imaginarySign(kind), target, 2 * first + 1);
  return true;
}

/** A subnormal member has too few bits for its derivative, which may be larger. */
const SMALLEST_MEMBER = 2 ** -1022;

const order = /* @__PURE__ */ new Order();
const value = /* @__PURE__ */ new ComplexRegister();
const next = /* @__PURE__ */ new ComplexRegister();

/** At any order, as one block, from the first two members. */
export function fillFromFirst(
  family: Family,
  at: Point,
  scaled: boolean,
  count: number,
  target: SequenceTarget,
  first: number,
): boolean {
  const { kind, imaginary } = family;
  if (!(isOneRealBlock(kind, at, count) && sumToValue(family, at, scaled, value, next))) return false;
  setOrderOf(order, kind, at.nu);
  placeMembers(members, at.x, order.whole, order.fraction);
  for (let part = 0; part <= kind.isHankel; part++) {
    members[0] = part === 0 ? value.re : value.im;
    members[1] = part === 0 ? next.re : next.im;
    if (!continueMembers(members, part === 1 && imaginary ? imaginary.kind : kind, 0, count)) return false;
    if (Math.abs(members[count]) < SMALLEST_MEMBER) return false;
    copyMembers(kind, at, 0, count, 1, target, target.width * first + part);
  }
  return true;
}
