// The sum of the terms' derivatives in z.

import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import { copyPair, Pair, Slopes } from '../bessel/pair.js';
import { evaluate, sumLargeTerms, sumTerms } from './evaluate.js';
import { combineWithSlope } from './neighbours.js';
import { BOTH_PARTS } from './parts.js';

/** out ← the derivative. The terms are used up. */
export function sumSlopes(out: ComplexRegister, pair: Pair, { i, k }: Slopes, z: ComplexRegister): void {
  if (pair.hasI) combineWithSlope(pair.i, i.lead, z, i);
  if (pair.hasK) combineWithSlope(pair.k, k.lead, z, k);
  sumLargeTerms(out, pair);
}

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();
const copies = /* @__PURE__ */ new Pair();

/** Both from one evaluation, for an ordinary order and point. */
export function valueAndDerivative(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  outValue: ComplexRegister,
  outSlope: ComplexRegister,
): void {
  evaluate(kind, order, z, scaled, BOTH_PARTS, terms, slopes);
  copyPair(copies, terms);
  sumTerms(outValue, copies);
  sumSlopes(outSlope, terms, slopes, z);
}
