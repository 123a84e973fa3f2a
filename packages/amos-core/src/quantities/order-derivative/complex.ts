// The derivative in the order of a function and of its logarithm, rounded, with their limits.

import { powerOfTwo, timesPowerOfTwo } from '../../arithmetic/binary.js';
import { exponential, ORDINARY_EXPONENT } from '../../arithmetic/exponential.js';
import { MOST_STEP_TERMS, stepTermCount, sumAtImaginaryStep } from '../../arithmetic/imaginary-step.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { assign, assignQuotient, ComplexRegister, roughSize, scale, WideRegister } from '../../arithmetic/registers.js';
import { accumulate, addToExponent, Term } from '../../arithmetic/term.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import { BESSEL_J, BESSEL_Y, imaginarySign, type Kind, setScaling } from '../../bessel/kinds.js';
import { Order, prepareSinCos, setOrder } from '../../bessel/order.js';
import { Pair, QuadrantPoint, shiftPair } from '../../bessel/pair.js';
import { NEAR_ZERO, setQuotientAtZero, typicalQuotient } from '../../connection/at-zero.js';
import { isBesideAxis, mayBeBesideAxis, relativeWavelength } from '../../connection/axis.js';
import { Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { evaluate, spoilIfInDoubt, sumLargeTerms, VAST_ORDER } from '../../connection/evaluate.js';
import { evaluateFarAway, isOrdinary, setFromRealLimits, setLimit } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { divideSumsOfTerms } from '../../connection/quotient.js';
import { evaluateAtVanishingPart, hasVanishingPart } from '../../connection/vanishing-part.js';
import { complexDerivative } from '../derivative/complex.js';
import { complexValue } from '../value/complex.js';
import { evaluateWithChange } from './terms.js';

/** Along the positive axis log z → −∞ decides, or at a zero of the singular part's coefficient, that coefficient's slope. */
function setChangeAtZero(kind: Kind, order: Order, out: ComplexRegister): void {
  prepareSinCos(order);
  const { value: size, sign, sinPi, cosPi } = order;
  const infinity = Number.POSITIVE_INFINITY;
  if (size === 0) setFromRealLimits(out, kind, -infinity, -Math.PI / 2, 0);
  else if (sign > 0) setFromRealLimits(out, kind, 0, -infinity, infinity);
  else setFromRealLimits(out, kind, -(sinPi || cosPi) * infinity, (cosPi || -sinPi) * infinity, -infinity);
}

const terms = /* @__PURE__ */ new Pair();
const changeTerms = /* @__PURE__ */ new Pair();
const scaling = /* @__PURE__ */ new WideRegister();
const reduction = /* @__PURE__ */ new Reduction();

function sumChange(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
  power = 0,
): void {
  evaluateWithChange(kind, order, z, terms, changeTerms);
  shiftPair(changeTerms, power);
  if (scaled) {
    setScaling(scaling, kind, z);
    addToExponent(changeTerms.i, scaling);
    addToExponent(changeTerms.k, scaling);
  }
  if (order.value > VAST_ORDER) {
    reduceToQuadrant(reduction, kind, z);
    spoilIfInDoubt(changeTerms, order, reduction.w);
  }
  sumLargeTerms(out, changeTerms);
}

const part = /* @__PURE__ */ new ComplexRegister();

/** For z on the positive axis, where the function is real, or is J ± iY with each accurate on its own. */
function changeOnAxis(kind: Kind, order: Order, z: ComplexRegister, scaled: boolean, out: ComplexRegister): void {
  sumChange(kind, order, z, scaled, out);
  if (!kind.isHankel) out.im = Number.isNaN(out.re) ? Number.NaN : 0;
  else if (z.re < order.value + 1) {
    sumChange(BESSEL_J, order, z, false, part);
    out.re = part.re;
    if (order.sign > 0) return;
    sumChange(BESSEL_Y, order, z, false, part);
    out.im = imaginarySign(kind) * part.re;
  }
}

const foot = /* @__PURE__ */ new ComplexRegister();
const w = /* @__PURE__ */ new QuadrantPoint();
const nextOrder = /* @__PURE__ */ new Order();
const equation = /* @__PURE__ */ new Equation();
const values = /* @__PURE__ */ new Float64Array(MOST_STEP_TERMS);
const valueChanges = /* @__PURE__ */ new Float64Array(MOST_STEP_TERMS);

/** The slope of the derivative comes from two orders, which cancel by ν·L/x. That exceeds this near a turning point from ν = 1700. */
const LARGEST_CANCELLATION = 12;

/**
 * J's or Y's derivative beside the positive axis, by a Taylor step that keeps the parts apart, as for the function itself.
 * Returns false where it would lose too much, or a value on the way is out of range.
 */
function stepFromAxis(kind: Kind, order: Order, z: ComplexRegister, out: ComplexRegister): boolean {
  const x = z.re;
  const nu = order.sign * order.value;
  const q = relativeWavelength(order.value, x);
  if (order.value * q > LARGEST_CANCELLATION) return false;
  assign(foot, x, 0);
  setOrder(nextOrder, order.nu, order.shift + 1);
  complexValue(kind, order, foot, false, out);
  values[0] = out.re;
  complexDerivative(kind, order, foot, false, out);
  values[1] = q * x * out.re;
  sumChange(kind, order, foot, false, out);
  valueChanges[0] = out.re;
  sumChange(kind, nextOrder, foot, false, out);
  valueChanges[1] = q * (values[0] + nu * valueChanges[0] - x * out.re);

  const h = z.im / (q * x);
  const count = stepTermCount(h, q);
  setEquation(equation, 0, nu, x, q);
  continueTaylorSeries(values, count, equation);
  continueTaylorSeries(valueChanges, count, equation, values);
  sumAtImaginaryStep(out, foot, valueChanges, count, h);
  return Number.isFinite(out.re + out.im);
}

function isBesidePositiveAxis(kind: Kind, order: Order, z: ComplexRegister): boolean {
  if (kind.isModified || kind.isHankel || !(z.re > 0)) return false;
  assign(w, Math.abs(z.im), z.re);
  return mayBeBesideAxis(order, w) && isBesideAxis(order, w);
}

function roundChange(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  if (z.im === 0 && z.re > 0 && !(scaled && kind.isHankel)) changeOnAxis(kind, order, z, scaled, out);
  else if (
    isBesidePositiveAxis(kind, order, z) &&
    Math.abs(z.im) < ORDINARY_EXPONENT &&
    stepFromAxis(kind, order, z, out)
  ) {
    scale(out, (scaled ? exponential(-Math.abs(z.im), 0) : 1) * powerOfTwo(power));
  } else sumChange(kind, order, z, scaled, out, power);
}

export function complexOrderDerivative(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): void {
  const { nu } = order;
  if (kind.name === 'K' && order.value === 0 && !Number.isNaN(z.re) && !Number.isNaN(z.im)) assign(out, 0, 0);
  else if (z.re === 0 && z.im === 0 && Number.isFinite(nu)) setChangeAtZero(kind, order, out);
  else if (!isOrdinary(order, z)) {
    setLimit(complexOrderDerivative, false, kind, order, z, scaled, out);
    if (nu === Number.NEGATIVE_INFINITY) out.re = -out.re;
  } else if (hasVanishingPart(z)) evaluateAtVanishingPart(roundChange, kind, order, z, scaled, out);
  else roundChange(kind, order, z, scaled, out, 0);
}

/** At infinity ∂log f is ±iπ or ∓ν/z, which is this small at the point that stands for it. */
const VANISHING = 1e-200;

/** At z = 0 and at infinite order it is ∓log z ± log|ν|, or at a negative whole order of I, a multiple of K/I. */
function setLimitOfLogarithm(kind: Kind, order: Order, z: ComplexRegister, out: ComplexRegister): void {
  const { nu, sign } = order;
  const isFinitePoint = Number.isFinite(z.re) && Number.isFinite(z.im);
  if (Number.isNaN(nu) || Number.isNaN(z.re) || Number.isNaN(z.im)) assign(out, Number.NaN, Number.NaN);
  else if (!isFinitePoint && Number.isFinite(nu)) {
    evaluateFarAway(complexLogOrderDerivative, kind, order, z, false, out);
    const oscillates = kind.isRegular && Number.isFinite(z.re);
    const limitOf = (x: number): number => (oscillates ? Number.NaN : Math.abs(x) < VANISHING ? 0 : x);
    assign(out, limitOf(out.re), limitOf(out.im));
  } else if (!isFinitePoint || (kind.isRegular && nu === Number.NEGATIVE_INFINITY)) assign(out, Number.NaN, Number.NaN);
  else {
    const direction = kind.isRegular ? (nu < 0 && Math.abs(nu % 2) === 1 ? 1 : -1) : sign;
    assign(out, direction * Number.POSITIVE_INFINITY, direction * -argumentOf(z) + 0);
  }
}

const quotient = /* @__PURE__ */ new Term();

/** At a zero the function has no digits, or has cancelled to 0, and is taken from the next order. */
function mendAtZero(out: Term, kind: Kind, order: Order, z: ComplexRegister): void {
  const isResolved = setQuotientAtZero(part, kind, order, z);
  const isAtZero = isResolved
    ? roughSize(part.re, part.im) < NEAR_ZERO * typicalQuotient(order, z)
    : out.re === Number.POSITIVE_INFINITY;
  if (!isAtZero) return;
  evaluateWithChange(kind, order, z, terms, changeTerms);
  setOrder(nextOrder, order.nu, order.shift + 1);
  evaluate(kind, nextOrder, z, false, BOTH_PARTS, terms);
  divideSumsOfTerms(out, changeTerms, terms);
  assignQuotient(out, out.re, out.im, part.re, part.im);
}

function divideChange(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  evaluateWithChange(kind, order, z, terms, changeTerms);
  divideSumsOfTerms(quotient, changeTerms, terms);
  const size = timesPowerOfTwo(roughSize(quotient.re, quotient.im), quotient.power);
  if (size * NEAR_ZERO > 1 && typicalQuotient(order, z) > NEAR_ZERO) mendAtZero(quotient, kind, order, z);
  quotient.power += power;
  assign(out, 0, 0);
  accumulate(out, quotient);
  if (z.im === 0 && z.re > 0 && !Number.isNaN(out.re)) out.im = 0;
}

/** For I and K. */
export function complexLogOrderDerivative(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
): void {
  if (!kind.isRegular && order.value === 0 && !Number.isNaN(z.re) && !Number.isNaN(z.im)) assign(out, 0, 0);
  else if (!isOrdinary(order, z)) setLimitOfLogarithm(kind, order, z, out);
  else if (hasVanishingPart(z)) evaluateAtVanishingPart(divideChange, kind, order, z, false, out);
  else divideChange(kind, order, z, false, out, 0);
}
