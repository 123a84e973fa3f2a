// Sequences at a real argument.

import type { Family } from '../../bessel/family.js';
import { imaginarySign, type Kind } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { ARGUMENT, computeMembers, MEMBERS_LENGTH } from '../../methods/recurrence/real.js';
import { isWholeAndPositive, slopeAt } from '../../real-line/evaluate.js';
import type { SequenceTarget } from './complex.js';

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);

function copyMembers(
  kind: Kind,
  from: number,
  count: number,
  sign: number,
  { values, primes, width }: SequenceTarget,
  start: number,
): void {
  for (let k = 0; k < count; k++) values[start + width * k] = sign * members[from + k];
  if (primes === undefined) return;
  for (let k = 0; k < count; k++) primes[start + width * k] = sign * slopeAt(members, kind, from + k);
}

/** Fills `count` members from the order at.nu on by real arithmetic, or returns false where that does not serve. */
export function fillRealSequence(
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
  members[ARGUMENT] = at.x;
  if (!(isWholeAndPositive(kind, at.nu, at.x, scaled) && computeMembers(members, family, scaled, from, to)))
    return false;
  copyMembers(kind, from, count, 1, target, target.width * first);
  if (imaginary === undefined) return true;
  computeMembers(members, imaginary, false, from, to);
  copyMembers(kind, from, count, imaginarySign(kind), target, 2 * first + 1);
  return true;
}
