// Arithmetic on a real mantissa with an exponent in two doubles. A tail probability or a correlation is a product of
// powers and exponentials whose logarithms are thousands of times larger than that of the result.

import { powerOfTwo, timesPowerOfTwo } from '../arithmetic/binary.js';
import { productError, sumError } from '../arithmetic/exact.js';
import { applyExponent, exponential, ORDINARY_EXPONENT } from '../arithmetic/exponential.js';
import { type Logarithm, setRealLogarithm } from '../arithmetic/logarithm.js';
import { assign } from '../arithmetic/registers.js';
import { setExponential, Term } from '../arithmetic/term.js';
import type { RealTerm } from './real-term.js';

/** @inline */
export function setPlainTerm(term: RealTerm, value: number): void {
  term.value = value;
  term.exponent = 0;
  term.exponentLow = 0;
}

/** term ← term·e^(high + low) @inline */
export function raiseExponent(term: RealTerm, high: number, low: number): void {
  const sum = term.exponent + high;
  const rest = sumError(term.exponent, high, sum) + (term.exponentLow + low);
  term.exponent = sum + rest;
  term.exponentLow = sumError(sum, rest, term.exponent);
}

/** term ← term·e^(a·b), with the product exact. @inline */
export function raiseByProduct(term: RealTerm, a: number, b: number): void {
  const product = a * b;
  raiseExponent(term, product, productError(a, b, product));
}

/** term ← term·e^(factor·log) @inline */
export function raiseByPower(term: RealTerm, log: Logarithm, factor: number): void {
  const head = factor * log.re;
  raiseExponent(term, head, productError(factor, log.re, head) + factor * log.reLow);
}

/** Lifts any number below 1 into the range of `setRealLogarithm`. */
const LIFT_POWER = 200;

/** out ← ln(x·2^shift), for 0 < x < 2^900. @inline */
export function setLogarithmOf(out: Logarithm, x: number, shift: number): void {
  const lift = x < 1 ? LIFT_POWER : 0;
  setRealLogarithm(out, x * powerOfTwo(lift), shift - lift);
}

/** The term as a double: the one place where it overflows or underflows. @inline */
export function roundTerm(term: RealTerm): number {
  return Math.abs(term.exponent) < ORDINARY_EXPONENT
    ? term.value * exponential(term.exponent, term.exponentLow)
    : roundExtremeTerm(term);
}

const extreme = /* @__PURE__ */ new Term();

function roundExtremeTerm({ value, exponent, exponentLow }: RealTerm): number {
  assign(extreme, value, 0);
  setExponential(extreme, exponent, exponentLow, 0, 0);
  applyExponent(extreme);
  return timesPowerOfTwo(extreme.re, extreme.power);
}

/** multiplier·term as a double. The term is used up. @inline */
export function timesTerm(multiplier: number, term: RealTerm): number {
  term.value *= multiplier;
  return roundTerm(term);
}
