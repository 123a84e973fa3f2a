// Some of the arithmetic as ordinary functions, for other packages, to which one marked for inlining cannot be exported.

import type { Complex } from '@amos644/complex';
import { binaryExponent, powerOfTwo } from './binary.js';
import { productError } from './exact.js';
import { applyPhase, exponential, ORDINARY_EXPONENT } from './exponential.js';
import { assign } from './registers.js';
import { setPhase, Term } from './term.js';

/** eˣ, taken as 0 below e^−660 and as ∞ above e^660. */
export function naturalExp(x: number): number {
  if (Math.abs(x) > ORDINARY_EXPONENT) return x < 0 ? 0 : Number.POSITIVE_INFINITY;
  return exponential(x, 0);
}

/** 2^k for a whole k from −1074 to 1023. */
export function twoToThe(k: number): number {
  return powerOfTwo(k);
}

/** ⌊log₂ x⌋ for a normal x > 0. */
export function floorOfLog2(x: number): number {
  return binaryExponent(x);
}

const term = /* @__PURE__ */ new Term();

/** e^(i·phase·factor), for a product of any size, which is not rounded. */
export function phasor(phase: number, factor = 1): Complex {
  const product = phase * factor;
  assign(term, 1, 0);
  setPhase(term, product, factor === 1 ? 0 : productError(phase, factor, product));
  applyPhase(term);
  return { re: term.re, im: term.im };
}
