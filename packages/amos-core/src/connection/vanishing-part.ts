// A point whose smaller part h is so small that a mantissa times h may underflow, though the result times h does not.
//
// Such a point is on the axis to first order: f(x + ih) = f(x) + ih·f′(x). The second term is that at an offset 2^lift times as
// large, scaled back before it is rounded. So it serves any quantity, and overflows or underflows only if the result does.

import { binaryExponent, powerOfTwo } from '../arithmetic/binary.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import { HANKEL_1, HANKEL_2, type Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';

/** Above this part of 1, or of the larger part, an offset times any mantissa of the methods is a normal number. */
const VANISHING_OFFSET = 2 ** -500;

/** The offset is lifted to this part of the shortest length on which the function can change. */
const LIFTED_OFFSET = 2 ** -100;

/** Sets `out` to 2^power times some quantity, at an ordinary order and point. */
export type ShiftedEvaluator = (
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
  power: number,
) => void;

/** Whether a part of z is that small, but not zero. @inline */
export function hasVanishingPart(z: ComplexRegister): boolean {
  const x = Math.abs(z.re);
  const y = Math.abs(z.im);
  return (
    (x < VANISHING_OFFSET || y < VANISHING_OFFSET) &&
    x > 0 &&
    y > 0 &&
    (x < VANISHING_OFFSET * y || y < VANISHING_OFFSET * x)
  );
}

const point = /* @__PURE__ */ new ComplexRegister();
const onAxis = /* @__PURE__ */ new ComplexRegister();
const lifted = /* @__PURE__ */ new ComplexRegister();

/** out ← the quantity at such a point. Returns the sign of its imaginary part at the lifted offset. */
export function evaluateAtVanishingPart(
  evaluator: ShiftedEvaluator,
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): number {
  const { re, im } = z;
  const isRealAxis = Math.abs(im) < Math.abs(re);
  const length = Math.min(1, Math.abs(isRealAxis ? re : im) / (1 + order.value));
  const lift = Math.max(0, binaryExponent(LIFTED_OFFSET * length) - binaryExponent(Math.abs(isRealAxis ? im : re)));

  // The cut belongs to the upper side, so a point below it is mirrored.
  const mirror = isRealAxis && re < 0 && im < 0 && !kind.isSpherical ? -1 : 1;
  const mirroredKind = mirror < 0 && kind.isHankel ? (kind === HANKEL_1 ? HANKEL_2 : HANKEL_1) : kind;
  const evaluateAt = (result: ComplexRegister, factor: number, power: number): void => {
    assign(point, isRealAxis ? re : re * factor, mirror * (isRealAxis ? im * factor : im));
    evaluator(mirroredKind, order, point, scaled, result, power);
    result.im = mirror * result.im + 0;
  };
  evaluateAt(onAxis, 0, 0);
  evaluateAt(lifted, powerOfTwo(lift), -lift);

  // A part that overflows on the axis has no small term to lose, and is taken at z itself.
  if (!Number.isFinite(onAxis.re + onAxis.im)) evaluateAt(out, 1, 0);
  const combine = (first: number, second: number, direct: number): number =>
    Number.isFinite(first) ? first + (second - first * powerOfTwo(-lift)) : direct;
  assign(out, combine(onAxis.re, lifted.re, out.re), combine(onAxis.im, lifted.im, out.im));
  return Math.sign(lifted.im);
}
