// f_(ν+1)/f_ν at a real argument.

import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { Order, setOrder } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { RealTerm } from '../../bessel/real-term.js';
import { NEAR_ZERO } from '../../connection/at-zero.js';
import { computeMembers, MEMBERS_LENGTH, placeMembers, recurDownward } from '../../methods/recurrence/real.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { SMALLEST_PLAIN_ARGUMENT } from '../../real-line/evaluate.js';
import { computeModified } from '../../real-line/modified.js';
import { sumFirstKind } from '../../real-line/oscillating.js';
import { complexRatio } from './complex.js';

const members = /* @__PURE__ */ new Float64Array(MEMBERS_LENGTH);
const order = /* @__PURE__ */ new Order();
const term = /* @__PURE__ */ new RealTerm();
const next = /* @__PURE__ */ new ComplexRegister();

/** Beyond this many steps Miller's recurrence is slower than the function and its slope, and J's rounds too much. */
const MOST_STEPS = 40;

/** Up to here the whole numbers of the recurrence are integers to V8, and their products with 2/x exact. */
const LARGEST_MILLER_SIZE = 2 ** 20;

/** For x > 0 and ν ≥ 0. It is NaN where real arithmetic does not serve. */
function divideReal(out: ComplexRegister, family: Family, at: Point): void {
  const { kind } = family;
  const { nu, x } = at;
  const n = nu | 0;
  if (nu === n && computeMembers(members, family, at, true, n, n + 1)) {
    out.re = members[n + 1] / members[n];
    return;
  }
  setOrder(order, nu, 0);
  placeMembers(members, x, order.whole, order.fraction);
  if (kind.isRegular && nu + x < LARGEST_MILLER_SIZE && recurDownward(members, kind, 1, MOST_STEPS))
    out.re = members[1] / members[0] + 0 * members[0]; // NaN if that overflows
  else if (kind.isModified) out.re = computeModified(term, kind, order, at, true) ? term.next / term.value : Number.NaN;
  else out.re = sumFirstKind(out, kind, order, at, false, next) ? next.re / out.re : Number.NaN;
}

/** A ratio of J or of I is real on the cut too, where the two orders share their phase. */
export function realRatio(family: Family, at: Point, _scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  const { nu, x } = at;
  out.re = Number.NaN;
  if (nu >= 0 && x > SMALLEST_PLAIN_ARGUMENT && nu + x < Number.POSITIVE_INFINITY) divideReal(out, family, at);
  // At a zero of J the quotient has no digits.
  const largest = kind.isModified ? Number.POSITIVE_INFINITY : 1 / NEAR_ZERO;
  if (!(Math.abs(out.re) < largest) && (kind.isRegular || !(x < 0)))
    evaluateAsComplex(complexRatio, kind, at, false, out);
}
