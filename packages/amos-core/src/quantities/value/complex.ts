// The value of a function, rounded.

import { addValueInPlace } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import { Pair, shiftPair } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { evaluate, sumTerms } from '../../connection/evaluate.js';
import { isOrdinary, setLimit } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { evaluateAtVanishingPart, hasVanishingPart } from '../../connection/vanishing-part.js';

const terms = /* @__PURE__ */ new Pair();

function sumValue(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  evaluate(kind, order, z, scaled, BOTH_PARTS, terms);
  shiftPair(terms, power);
  sumTerms(out, terms);
}

export function complexValue(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): void {
  if (!isOrdinary(order, z)) setLimit(complexValue, false, kind, order, z, scaled, out);
  else if (hasVanishingPart(z)) evaluateAtVanishingPart(sumValue, kind, order, z, scaled, out);
  else sumValue(kind, order, z, scaled, out, 0);
}

const ownOrder = /* @__PURE__ */ new Order();
const point = /* @__PURE__ */ new ComplexRegister();

/**
 * The same from a caller's order and point. It is too long for V8 to inline, so the public functions stay short enough to
 * be inlined in a caller's loop, where the objects of z and of the result are then never made.
 */
export function complexValueOfPoint(kind: Kind, at: Point, scaled: boolean, out: ComplexRegister): void {
  setOrderOf(ownOrder, kind, at.nu);
  assign(point, at.x, at.y);
  if (isOrdinary(ownOrder, point) && !hasVanishingPart(point)) {
    evaluate(kind, ownOrder, point, scaled, BOTH_PARTS, terms);
    assign(out, 0, 0);
    if (terms.hasI) addValueInPlace(out, terms.i);
    if (terms.hasK) addValueInPlace(out, terms.k);
  } else complexValue(kind, ownOrder, point, scaled, out);
}
