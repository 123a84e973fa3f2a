// Values at z = 0, at infinity and at infinite order: the limit where there is one, else NaN.

import { assign, ComplexRegister } from '../arithmetic/registers.js';
import type { Evaluator } from '../bessel/evaluator.js';
import type { Kind } from '../bessel/kinds.js';
import { Order, prepareSinCos, setOrder } from '../bessel/order.js';

/** Sets `out` from the limits of the real functions J (or I), Y and K. */
export function setFromRealLimits(out: ComplexRegister, kind: Kind, regular: number, y: number, k: number): void {
  if (kind.isRegular) assign(out, regular, 0);
  else if (kind.name === 'Y') assign(out, y, 0);
  else if (kind.name === 'K') assign(out, k, 0);
  else assign(out, regular, kind.name === 'H1' ? y : 0 - y);
}

/** Along the positive axis, from J_ν ~ (z/2)^ν/Γ(ν + 1), Y_ν → −∞ and the reflection formulas, DLMF 10.4.7–8. */
function setLimitAtZero(kind: Kind, order: Order, isDerivative: boolean, out: ComplexRegister): void {
  const power = kind.isSpherical ? order.shift : order.value;
  const singular = isDerivative ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  let regular = power === 0 ? 1 : 0;
  if (isDerivative) {
    if (power === 1) regular = kind.isSpherical ? 1 / 3 : 1 / 2;
    else regular = power > 0 && power < 1 ? Number.POSITIVE_INFINITY : 0;
  }
  if (order.sign > 0) {
    setFromRealLimits(out, kind, regular, -singular, singular);
    return;
  }
  prepareSinCos(order);
  const { sinPi, cosPi } = order;
  const parity = kind.name === 'I' ? 1 : cosPi;
  setFromRealLimits(
    out,
    kind,
    sinPi === 0 ? parity * regular + 0 : sinPi * singular,
    cosPi === 0 ? sinPi * regular + 0 : -cosPi * singular,
    singular,
  );
}

/** Stands for infinity: a function that grows has overflowed there. */
const FAR_AWAY = 1e300;

const smallOrder = /* @__PURE__ */ new Order();
const farPoint = /* @__PURE__ */ new ComplexRegister();

/** Evaluates at a far point in the direction of an infinite z, and at a small order of the same phase and sign. */
export function evaluateFarAway(
  evaluator: Evaluator,
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): void {
  const moved = (part: number): number => (Number.isFinite(part) ? part : Math.sign(part) * FAR_AWAY);
  setOrder(smallOrder, (order.nu % 4) + 4 * Math.sign(order.nu), order.shift % 4);
  assign(farPoint, moved(z.re), moved(z.im));
  evaluator(kind, smallOrder, farPoint, scaled, out);
}

/** A function decays or grows there. One that grows has a limit only if its phase settles, with one part of z finite. */
function takeLimitAtInfinity(out: ComplexRegister, { re, im }: ComplexRegister): void {
  const limitOf = (part: number): number => (Number.isFinite(part) ? 0 : part);
  assign(out, limitOf(out.re), limitOf(out.im));
  const grows = out.re !== 0 || out.im !== 0;
  if (grows && !Number.isFinite(re) && !Number.isFinite(im)) assign(out, Number.NaN, Number.NaN);
}

/** As ν → +∞, J and I vanish everywhere. Y and K keep one sign only on the positive axis, and K is even in ν. */
function setLimitAtInfiniteOrder(
  kind: Kind,
  { nu }: Order,
  { re, im }: ComplexRegister,
  scaled: boolean,
  isDerivative: boolean,
  out: ComplexRegister,
): void {
  const singular = isDerivative ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  const isPositiveAxis = im === 0 && re >= 0;
  const keepsPhase = !scaled || kind.name === 'Y' || kind.name === 'K' || re === 0;
  const hasLimit = (nu > 0 || kind.name === 'K') && (kind.isRegular || (isPositiveAxis && keepsPhase));
  if (hasLimit) setFromRealLimits(out, kind, 0, -singular, singular);
  else assign(out, Number.NaN, Number.NaN);
}

/** Whether z is finite and not zero and the order is finite. Anything else is a limit, or NaN. @inline */
export function isOrdinary(order: Order, z: ComplexRegister): boolean {
  return 0 * z.re + 0 * z.im + 0 * order.nu === 0 && (z.re !== 0 || z.im !== 0);
}

/** For an order and a point that are not ordinary. `evaluator` serves those that are. */
export function setLimit(
  evaluator: Evaluator,
  isDerivative: boolean,
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): void {
  const { nu } = order;
  const { re, im } = z;
  const isFiniteArgument = Number.isFinite(re) && Number.isFinite(im);
  if (Number.isNaN(nu) || Number.isNaN(re) || Number.isNaN(im) || !(isFiniteArgument || Number.isFinite(nu))) {
    assign(out, Number.NaN, Number.NaN);
  } else if (!isFiniteArgument) {
    evaluateFarAway(evaluator, kind, order, z, scaled, out);
    takeLimitAtInfinity(out, z);
  } else if (Number.isFinite(nu)) setLimitAtZero(kind, order, isDerivative, out);
  else setLimitAtInfiniteOrder(kind, order, z, scaled, isDerivative, out);
}
