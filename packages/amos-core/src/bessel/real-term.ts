// What the real methods write, for x > 0 and any order ν ≥ 0.

import { productError, sumError } from '../arithmetic/exact.js';
import type { Logarithm } from '../arithmetic/logarithm.js';

/** value·e^(exponent + exponentLow) */
export class RealTerm {
  value = Number.NaN;
  /** The mantissa at the next order, with the same exponent. Debye's expansion sets it only if it is asked to. */
  next = Number.NaN;
  exponent = Number.NaN;
  exponentLow = Number.NaN;
}

/** @inline */
export function setRealTerm(out: RealTerm, value: number, exponent: number, low: number): void {
  out.value = value;
  out.exponent = exponent + low;
  out.exponentLow = sumError(exponent, low, out.exponent);
}

/** out ← value·e^(factor·log) @inline */
export function setRealPower(out: RealTerm, value: number, log: Logarithm, factor: number, factorLow: number): void {
  const head = factor * log.re;
  setRealTerm(out, value, head, factor * log.reLow + (productError(factor, log.re, head) + factorLow * log.re));
}
