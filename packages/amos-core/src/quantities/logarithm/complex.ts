// The principal logarithm of a function, from its mantissa and exponent: the exponent is never exponentiated.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { LN2_HIGH, LN2_LOW } from '../../arithmetic/elementary.generated.js';
import { applyPhase } from '../../arithmetic/exponential.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { logOnePlus, modulusOf, naturalLog } from '../../arithmetic/portable.js';
import { assign, ComplexRegister, multiply, roughSize, scale } from '../../arithmetic/registers.js';
import { copyTerm, isZero, setPhase, Term } from '../../arithmetic/term.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { Pair } from '../../bessel/pair.js';
import { NEAR_ZERO, setQuotientAtZero } from '../../connection/at-zero.js';
import { Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { evaluate, mergeTerms } from '../../connection/evaluate.js';
import { evaluateFarAway, isOrdinary } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { evaluateAtVanishingPart, hasVanishingPart } from '../../connection/vanishing-part.js';
import { sumSeriesTail } from '../../methods/series/complex.js';
import { complexValue } from '../value/complex.js';

const terms = /* @__PURE__ */ new Pair();
const whole = /* @__PURE__ */ new Term();
const reduction = /* @__PURE__ */ new Reduction();

/** A power of two within this goes back into the mantissa, whose square stays in range; then log 1 is exactly 0. */
const SMALL_POWER = 400;

function setLogarithmOfLimit(kind: Kind, order: Order, z: ComplexRegister, out: ComplexRegister): void {
  complexValue(kind, order, z, false, out);
  const logModulus = naturalLog(modulusOf(out.re, out.im));
  if (logModulus > 0 && !(Number.isFinite(z.re) && Number.isFinite(z.im))) {
    // Two infinite parts do not tell the direction of growth.
    evaluateFarAway(complexLogarithm, kind, order, z, false, out);
    out.re = logModulus;
  } else assign(out, logModulus, argumentOf(out));
}

/** For |z| < 1, J₀ and I₀ are 1 plus the tail of their series, and the logarithm is as small as that tail. */
function setLogarithmNearOne(kind: Kind, order: Order, z: ComplexRegister, out: ComplexRegister): void {
  reduceToQuadrant(reduction, kind, z);
  sumSeriesTail(out, order, reduction.w, 0);
  const { re, im } = out;
  assign(out, 1 + re, reduction.mirror * im);
  assign(out, 0.5 * logOnePlus(re * (2 + re) + im * im), argumentOf(out));
}

/** Whether the mantissa's square is in range as it is, whatever SMALL_POWER adds. @inline */
function hasPlainMantissa(term: Term): boolean {
  const size = roughSize(term.re, term.im);
  return size > 2 ** -80 && size < 2 ** 80;
}

/** Sets `out` to the function as one term. Returns false if its phase is lost, which still leaves its modulus. */
function evaluateWhole(out: Term, kind: Kind, order: Order, z: ComplexRegister): boolean {
  evaluate(kind, order, z, false, BOTH_PARTS, terms);
  const only = terms.hasI && terms.hasK ? undefined : terms.hasI ? terms.i : terms.k;
  const hasPhase = !Number.isNaN(only?.phase);
  if (only && !hasPhase) setPhase(only, 0, 0);
  if (only && hasPlainMantissa(only)) {
    copyTerm(out, only);
    applyPhase(out);
  } else mergeTerms(out, terms);
  return hasPhase;
}

function setLogarithmOfTerm(out: ComplexRegister, term: Term): void {
  if (Math.abs(term.power) < SMALL_POWER) {
    scale(term, powerOfTwo(term.power));
    term.power = 0;
  }
  const { re, im, power } = term;
  const small = term.exponentLow + power * LN2_LOW + 0.5 * naturalLog(re * re + im * im);
  assign(out, term.exponent + power * LN2_HIGH + small, argumentOf(term));
}

/** Where J or I oscillates its amplitude is under 1, so only a logarithm below this may be that of a rounding error. */
const LOG_NEAR_ZERO = -48 * Math.LN2;

const nextOrder = /* @__PURE__ */ new Order();
const quotient = /* @__PURE__ */ new ComplexRegister();

/** At a zero the value has no digits, and is taken from the next order. */
function mendAtZero(kind: Kind, order: Order, z: ComplexRegister, out: ComplexRegister): void {
  const isResolved = setQuotientAtZero(quotient, kind, order, z);
  if (!(isResolved ? roughSize(quotient.re, quotient.im) < NEAR_ZERO : out.re === Number.NEGATIVE_INFINITY)) return;
  setOrder(nextOrder, order.nu, order.shift + 1);
  evaluateWhole(whole, kind, nextOrder, z);
  multiply(whole, quotient.re, quotient.im);
  setLogarithmOfTerm(out, whole);
  // With no sign to go by, a function that is real there counts as positive.
  if (!isResolved && out.im === Math.PI) out.im = 0;
}

function takeLogarithm(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  const hasPhase = evaluateWhole(whole, kind, order, z);
  const isCancelled = isZero(whole);
  setLogarithmOfTerm(out, whole);
  if (!hasPhase) out.im = Number.NaN;
  else if (
    isCancelled ||
    (out.re < LOG_NEAR_ZERO && kind.isRegular && Math.abs(kind.isModified ? z.im : z.re) > order.value)
  )
    mendAtZero(kind, order, z, out);
  if (power !== 0) scale(out, powerOfTwo(power));
}

const value = /* @__PURE__ */ new ComplexRegister();

export function complexLogarithm(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
): void {
  if (!isOrdinary(order, z)) setLogarithmOfLimit(kind, order, z, out);
  else if (order.nu === 0 && kind.isRegular && z.re * z.re + z.im * z.im < 1) setLogarithmNearOne(kind, order, z, out);
  else if (hasVanishingPart(z)) {
    const side = evaluateAtVanishingPart(takeLogarithm, kind, order, z, false, out);
    if (Math.abs(out.im) !== Math.PI) return;
    // Beside a negative value its imaginary part decides between π and −π. Where that underflows, it is the offset's doing.
    complexValue(kind, order, z, false, value);
    out.im = (Math.sign(value.im) || side) * Math.PI;
  } else takeLogarithm(kind, order, z, false, out, 0);
}
