// The last step of a product of powers and gamma functions, at which alone it may overflow or underflow.

import { timesPowerOfTwo } from '../../arithmetic/binary.js';
import { applyExponent, exponential, ORDINARY_EXPONENT } from '../../arithmetic/exponential.js';
import { assign } from '../../arithmetic/registers.js';
import { setExponential, Term } from '../../arithmetic/term.js';
import type { RealTerm } from '../../bessel/real-term.js';

const extreme = /* @__PURE__ */ new Term();

/** term·2^power, for any exponent. */
export function shiftedTerm({ value, exponent, exponentLow }: RealTerm, power: number): number {
  assign(extreme, value, 0);
  setExponential(extreme, exponent, exponentLow, 0, 0);
  applyExponent(extreme);
  return timesPowerOfTwo(extreme.re, extreme.power + power);
}

/** multiplier·term, which is used up. @inline */
export function timesTerm(multiplier: number, term: RealTerm): number {
  term.value *= multiplier;
  return Math.abs(term.exponent) < ORDINARY_EXPONENT
    ? term.value * exponential(term.exponent, term.exponentLow)
    : shiftedTerm(term, 0);
}
