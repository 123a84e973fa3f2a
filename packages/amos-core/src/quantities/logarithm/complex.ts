// The principal logarithm of a function, from its mantissa and exponent: the exponent is never exponentiated.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { LN2_HIGH, LN2_LOW } from '../../arithmetic/elementary.generated.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { logOnePlus, modulusOf, naturalLog } from '../../arithmetic/portable.js';
import { assign, type ComplexRegister, scale } from '../../arithmetic/registers.js';
import { setPhase, Term } from '../../arithmetic/term.js';
import type { Kind } from '../../bessel/kinds.js';
import type { Order } from '../../bessel/order.js';
import { Pair } from '../../bessel/pair.js';
import { Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { evaluate, mergeTerms } from '../../connection/evaluate.js';
import { evaluateFarAway, isOrdinary } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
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

export function complexLogarithm(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  _scaled: boolean,
  out: ComplexRegister,
): void {
  if (!isOrdinary(order, z)) {
    setLogarithmOfLimit(kind, order, z, out);
    return;
  }
  if (order.nu === 0 && kind.isRegular && z.re * z.re + z.im * z.im < 1) {
    setLogarithmNearOne(kind, order, z, out);
    return;
  }
  evaluate(kind, order, z, false, BOTH_PARTS, terms);
  // A term whose phase is lost still has its modulus.
  const only = terms.hasI && terms.hasK ? undefined : terms.hasI ? terms.i : terms.k;
  const hasPhase = !Number.isNaN(only?.phase);
  if (only && !hasPhase) setPhase(only, 0, 0);
  mergeTerms(whole, terms);
  if (Math.abs(whole.power) < SMALL_POWER) {
    scale(whole, powerOfTwo(whole.power));
    whole.power = 0;
  }
  const { re, im, power } = whole;
  const small = whole.exponentLow + power * LN2_LOW + 0.5 * naturalLog(re * re + im * im);
  assign(out, whole.exponent + power * LN2_HIGH + small, hasPhase ? argumentOf(whole) : Number.NaN);
}
