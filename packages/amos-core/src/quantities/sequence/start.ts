// The two neighbouring members from which a recurrence starts: one value, and from its slope the member before it.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from '../../arithmetic/binary.js';
import { applyExponent, applyPhase } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister, multiply, roughSize, scale } from '../../arithmetic/registers.js';
import { copyTerm, Term } from '../../arithmetic/term.js';
import type { Order } from '../../bessel/order.js';
import { Pair, type Slope, Slopes } from '../../bessel/pair.js';
import { evaluate } from '../../connection/evaluate.js';
import { moveToNeighbour } from '../../connection/neighbours.js';
import type { Parts } from '../../connection/parts.js';
import type { Run } from './blocks.js';

/** The members are these mantissas times 2^power. */
export class Start {
  readonly value = new ComplexRegister();
  readonly previous = new ComplexRegister();
  power = 0;
}

const factor = /* @__PURE__ */ new Term();
const neighbour = /* @__PURE__ */ new Term();

/** Adds a term, which is used up, and its neighbour. The first that is added sets the power. */
function addToStart(
  out: Start,
  isFirst: boolean,
  term: Term,
  slope: Slope,
  { kind, z }: Run,
  order: Order,
  step: number,
): void {
  copyTerm(factor, term);
  assign(factor, 1, 0);
  applyPhase(factor);
  applyExponent(factor);
  term.power = 0;
  copyTerm(neighbour, term);
  moveToNeighbour(neighbour, slope, kind, order, z, -step);
  scale(neighbour, powerOfTwo(neighbour.power));

  // Where a term is near a zero, its neighbour has its size.
  const shift = binaryExponent(roughSize(term.re, term.im) + roughSize(neighbour.re, neighbour.im));
  const power = isFirst ? factor.power + shift : Math.max(out.power, factor.power + shift);
  const { value, previous } = out;
  const kept = isFirst ? 0 : timesPowerOfTwo(1, out.power - power);
  scale(factor, timesPowerOfTwo(1, factor.power - power));
  multiply(term, factor.re, factor.im);
  multiply(neighbour, factor.re, factor.im);
  assign(value, kept * value.re + term.re, kept * value.im + term.im);
  assign(previous, kept * previous.re + neighbour.re, kept * previous.im + neighbour.im);
  out.power = power;
}

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();

/** Starts one part of the function at `order`, to go on by `step`. Returns false if the function has no such part. */
export function computeStart(out: Start, run: Run, order: Order, parts: Parts, step: number): boolean {
  evaluate(run.kind, order, run.z, run.scaled, parts, terms, slopes);
  assign(out.value, 0, 0);
  assign(out.previous, 0, 0);
  if (terms.hasI) addToStart(out, true, terms.i, slopes.i, run, order, step);
  if (terms.hasK) addToStart(out, !terms.hasI, terms.k, slopes.k, run, order, step);
  return terms.hasI + terms.hasK > 0;
}
