// f_(ν+1)/f_ν at a real argument.

import { sumError } from '../../arithmetic/exact.js';
import { exponential } from '../../arithmetic/exponential.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { RealTerm } from '../../bessel/real-term.js';
import { ARGUMENT, computeMembers, MEMBERS_LENGTH } from '../../methods/recurrence/real.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { computeAnyOrder, isWholeAndPositive, SMALLEST_PLAIN_ARGUMENT } from '../../real-line/evaluate.js';
import { complexRatio } from './complex.js';

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);
const realTerm = /* @__PURE__ */ new RealTerm();
const nextTerm = /* @__PURE__ */ new RealTerm();

/** Sets out.re to the ratio of I or of K, or returns false. */
function divideAnyOrders(out: ComplexRegister, kind: Kind, at: Point): boolean {
  if (!computeAnyOrder(realTerm, kind, at, 0)) return false;
  out.re = realTerm.next / realTerm.value;
  if (!Number.isNaN(out.re)) return true;
  if (!computeAnyOrder(nextTerm, kind, at, 1)) return false;
  const exponent = nextTerm.exponent - realTerm.exponent;
  const low = sumError(nextTerm.exponent, -realTerm.exponent, exponent) + (nextTerm.exponentLow - realTerm.exponentLow);
  out.re = (nextTerm.value / realTerm.value) * exponential(exponent, low);
  return true;
}

/** A ratio of J or of I is real on the cut too, where the two orders share their phase. */
export function realRatio(family: Family, at: Point, _scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  const { nu, x } = at;
  const n = nu | 0;
  members[ARGUMENT] = x;
  if (
    isWholeAndPositive(kind, nu, x, true) &&
    x > SMALLEST_PLAIN_ARGUMENT &&
    computeMembers(members, family, true, n, n + 1)
  ) {
    out.re = members[n + 1] / members[n];
  } else if (kind.isModified && nu >= 0 && divideAnyOrders(out, kind, at)) return;
  else if (kind.isRegular || !(x < 0)) evaluateAsComplex(complexRatio, kind, at, false, out);
  else out.re = Number.NaN;
}
