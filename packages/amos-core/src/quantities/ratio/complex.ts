// f_(ν+1)/f_ν for J, I and K: its limits, and the symmetries and sums that keep a small part beside an axis.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { assign, assignQuotient, ComplexRegister, multiply, roughSize, scale } from '../../arithmetic/registers.js';
import { accumulate, Term } from '../../arithmetic/term.js';
import { BESSEL_I, BESSEL_J, BESSEL_K, HANKEL_1, type Kind } from '../../bessel/kinds.js';
import { hasNegativePower, Order, setOrder } from '../../bessel/order.js';
import { copyPair, dropI, dropK, Pair, Slopes } from '../../bessel/pair.js';
import { NEAR_ZERO, setQuotientAtZero, typicalQuotient } from '../../connection/at-zero.js';
import { evaluate } from '../../connection/evaluate.js';
import { isOrdinary } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { divideSumsOfTerms, isILarger } from '../../connection/quotient.js';
import { evaluateAtVanishingPart, hasVanishingPart } from '../../connection/vanishing-part.js';
import { isInRealStrip, ratioOfTerms } from './terms.js';

/** Along the positive axis: J and I go like z^ν, or z^|ν| at whole orders, and K like z^−|ν|. */
function limitAtZero(kind: Kind, nu: number): number {
  if (kind === BESSEL_K) return nu === -0.5 ? 1 : nu > -0.5 ? Number.POSITIVE_INFINITY : 0;
  if (nu >= 0 || !Number.isInteger(nu)) return 0;
  return kind === BESSEL_J ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
}

/** A ratio has a limit where one exponential dominates, and as ν → ∞, where it goes like z/2ν or, for K, 2ν/z. */
function setRatioLimit(kind: Kind, order: Order, { re, im }: ComplexRegister, out: ComplexRegister): void {
  const nu = order.sign * order.value;
  const isFiniteArgument = Number.isFinite(re) && Number.isFinite(im);
  assign(out, Number.NaN, Number.NaN);
  if (Number.isNaN(nu) || Number.isNaN(re) || Number.isNaN(im)) return;
  if (!Number.isFinite(nu)) {
    if (!isFiniteArgument) return;
    if (kind === BESSEL_K ? nu < 0 : nu > 0) assign(out, 0, 0);
    else if (kind === BESSEL_K && im === 0 && re >= 0) assign(out, Number.POSITIVE_INFINITY, 0);
  } else if (isFiniteArgument) assign(out, limitAtZero(kind, nu), 0);
  else if (kind === BESSEL_K) assign(out, 1, 0);
  else if (kind === BESSEL_I && !Number.isFinite(re)) assign(out, Math.sign(re), 0);
  else if (kind === BESSEL_J && !Number.isFinite(im)) assign(out, 0, Math.sign(im));
}

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();
const smaller = /* @__PURE__ */ new Pair();
const share = /* @__PURE__ */ new Term();
const right = /* @__PURE__ */ new ComplexRegister();
const ofI = /* @__PURE__ */ new ComplexRegister();
const ofK = /* @__PURE__ */ new ComplexRegister();
const weight = /* @__PURE__ */ new ComplexRegister();
const termOrder = /* @__PURE__ */ new Order();

/** Between these, 2ν/z and the square of a ratio are in range. */
const SMALLEST_MIXED = 2 ** -200;
const LARGEST_MIXED = 2 ** 200;

/**
 * Beside the real axis, I of a negative order and K on the left are sums of two terms, multiples of I and K at ±z. A small
 * part of the quotient of two such sums is a difference of larger ones. So the terms' own ratios are mixed, each by its
 * share of the function. Returns false where that does not apply.
 */
function mixRatiosOfTerms(out: ComplexRegister, kind: Kind, order: Order, z: ComplexRegister): boolean {
  const x = Math.abs(z.re);
  const isNegative = order.sign < 0;
  if (!(kind === BESSEL_K ? z.re < 0 : kind === BESSEL_I && hasNegativePower(order) && z.im !== 0)) return false;
  if (!(isInRealStrip(z) && x > SMALLEST_MIXED && x + order.value < LARGEST_MIXED)) return false;
  if (isNegative && order.value < 1 && x < 1) return false; // across order 0 the two neighbours cancel
  evaluate(kind, order, z, false, BOTH_PARTS, terms, slopes); // with slopes, a term is kept that counts at the next order
  if (terms.split || Number.isNaN(terms.i.re + terms.k.re)) return false;

  assign(right, x, Math.sign(z.re) * z.im);
  setOrder(termOrder, order.sign * order.nu, order.sign * order.shift);
  ratioOfTerms(ofI, BESSEL_I, termOrder, right);
  if (isNegative) {
    // The neighbours are at |ν| − 1.
    assignQuotient(weight, 2 * order.value, 0, right.re, right.im);
    assign(ofI, ofI.re + weight.re, ofI.im + weight.im);
    setOrder(termOrder, -order.nu, -order.shift - 1);
  }
  ratioOfTerms(ofK, BESSEL_K, termOrder, right);
  if (isNegative) assignQuotient(ofK, -1, 0, ofK.re, ofK.im);
  else scale(ofK, -1);

  const [own, other] = isILarger(terms) ? [ofI, ofK] : [ofK, ofI];
  copyPair(smaller, terms);
  if (own === ofI) dropI(smaller);
  else dropK(smaller);
  divideSumsOfTerms(share, smaller, terms);
  assign(weight, 0, 0);
  accumulate(weight, share);
  multiply(weight, other.re - own.re, other.im - own.im);
  assign(out, own.re + weight.re, own.im + weight.im);
  return Number.isFinite(out.re + out.im);
}

function divide(out: ComplexRegister, kind: Kind, order: Order, z: ComplexRegister): void {
  if (!mixRatiosOfTerms(out, kind, order, z)) ratioOfTerms(out, kind, order, z);
}

const turned = /* @__PURE__ */ new ComplexRegister();

/**
 * Beside three of the half axes both orders have a phase e^(ikπν/2), whose rounding would swamp a small part of their
 * ratio. So z is turned towards the positive axis: the ratios of J and I are odd, and that of one at iu is i times
 * that of the other at u.
 */
function divideRegular(out: ComplexRegister, kind: Kind, order: Order, { re, im }: ComplexRegister): void {
  const isTurned = Math.abs(im) > Math.abs(re);
  const sign = (isTurned ? im : re) < 0 ? -1 : 1;
  if (isTurned) assign(turned, sign * im, -sign * re);
  else assign(turned, sign * re, sign * im);
  divide(out, isTurned === (kind === BESSEL_J) ? BESSEL_I : BESSEL_J, order, turned);
  const [real, imaginary] = [sign * out.re, turned.im === 0 && !Number.isNaN(out.re) ? 0 : sign * out.im];
  if (isTurned) assign(out, 0 - imaginary, real);
  else assign(out, real, imaginary);
}

/** Below this ν/|z| the ratio whose reciprocal is taken is in range. */
const LARGEST_RECIPROCAL = 2 ** 1020;

const reflectedOrder = /* @__PURE__ */ new Order();

/**
 * The same for K, whose ratio at −iu is i times that of H1 at u. H1 of a negative order has a phase of its own, so K's
 * ratio at −ν is taken as the reciprocal of that at ν − 1.
 */
function divideSingular(out: ComplexRegister, order: Order, z: ComplexRegister): void {
  const isReflected = order.sign < 0 && order.value >= 1;
  const size = Math.abs(z.im);
  if (
    !(
      size > Math.abs(z.re) &&
      (!isReflected || (order.value < LARGEST_RECIPROCAL * size && order.value < LARGEST_MIXED))
    )
  ) {
    divide(out, BESSEL_K, order, z);
    return;
  }
  if (isReflected) setOrder(reflectedOrder, -order.nu, -order.shift - 1);
  assign(turned, size, z.re);
  ratioOfTerms(out, HANKEL_1, isReflected ? reflectedOrder : order, turned);
  assign(out, 0 - out.im, z.im < 0 ? out.re : -out.re);
  if (!isReflected) return;
  const shrink = powerOfTwo(-binaryExponent(roughSize(out.re, out.im)));
  assignQuotient(out, 1, 0, shrink * out.re, shrink * out.im);
  scale(out, shrink);
}

const quotient = /* @__PURE__ */ new ComplexRegister();

/** At a pole the denominator has no digits. Where the typical ratio is itself vast, a vast one is no sign of a pole. */
function mendAtPole(out: ComplexRegister, kind: Kind, order: Order, z: ComplexRegister): void {
  const size = roughSize(out.re, out.im);
  const typical = typicalQuotient(order, z);
  if (!(size * typical * NEAR_ZERO > 1 && typical > NEAR_ZERO)) return;
  if (setQuotientAtZero(quotient, kind, order, z) || size === Number.POSITIVE_INFINITY) {
    assignQuotient(out, 1, 0, quotient.re, quotient.im);
    assign(out, out.re + 0, out.im + 0);
  }
}

function takeRatio(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  if (kind.isRegular) divideRegular(out, kind, order, z);
  else divideSingular(out, order, z);
  if (roughSize(out.re, out.im) * NEAR_ZERO > 1) mendAtPole(out, kind, order, z);
  if (power !== 0) scale(out, powerOfTwo(power));
}

export function complexRatio(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
): void {
  if (!isOrdinary(order, z)) setRatioLimit(kind, order, z, out);
  else if (!kind.isRegular && order.sign < 0 && order.value === 0.5)
    assign(out, 1, 0); // K is even in the order
  else if (hasVanishingPart(z)) evaluateAtVanishingPart(takeRatio, kind, order, z, false, out);
  else takeRatio(kind, order, z, false, out, 0);
}
