// Each method has a form, in its by-order.ts, that gives ∂/∂ν beside the value. They are kept apart, so that a program
// that needs only values neither loads nor runs them.

import type { Logarithm } from '../arithmetic/logarithm.js';
import { assign, type ComplexRegister } from '../arithmetic/registers.js';

/** The derivative of a Term in the order: this mantissa and power, times the term's exponential. */
export class Change {
  re = Number.NaN;
  im = Number.NaN;
  power = 0;
}

/** What a method's twin fills beside a Pair. */
export class Changes {
  readonly i = new Change();
  readonly k = new Change();
}

/** out ← term·(re + i·im) @inline */
export function setChange(out: Change, term: ComplexRegister, re: number, im: number): void {
  assign(out, term.re * re - term.im * im, term.re * im + term.im * re);
  out.power = 0;
}

/** sum ← sum + a·(re + i·im) @inline */
export function addProduct(sum: ComplexRegister, a: ComplexRegister, re: number, im: number): void {
  assign(sum, sum.re + (a.re * re - a.im * im), sum.im + (a.re * im + a.im * re));
}

/** out ← a logarithm, rounded. @inline */
export function roundLogarithm(out: ComplexRegister, log: Logarithm): void {
  assign(out, log.re + log.reLow, log.im + log.imLow + log.turns * (Math.PI / 2));
}
