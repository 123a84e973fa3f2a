// ∂f/∂ν at one point, before it is rounded. The connection's coefficients are differentiated too: at a negative whole
// order that of K is zero, but its derivative is not.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { assign, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { copyTerm, type Term } from '../../arithmetic/term.js';
import { type Change, Changes } from '../../bessel/changes.js';
import type { Connection, Kind } from '../../bessel/kinds.js';
import { type Order, prepareSinCos } from '../../bessel/order.js';
import { dropI, dropK, type Pair } from '../../bessel/pair.js';
import { Reduction, reduceToQuadrant, sineWeight, turnTerm } from '../../connection/connection.js';
import { chooseRegion, computeChanges } from '../../methods/chooser.js';

/** A term's coefficient, but for i^turns·e^(iπ|ν|m/2), and the derivative of the whole coefficient in |ν|, but for the same. */
class Coefficient {
  readonly value = new ComplexRegister();
  readonly change = new ComplexRegister();
}

/**
 * Turns I or K and its change into a term of the function and a term of its derivative in the signed order.
 * Where the coefficient does not change, the derivative keeps the change's own power of two.
 */
function applyCoefficient(
  term: Term,
  out: Term,
  change: Change,
  coefficient: Coefficient,
  connection: Connection,
  order: Order,
  mirror: number,
): void {
  const { value: factor, change: factorChange } = coefficient;
  copyTerm(out, term);
  multiply(change, factor.re, factor.im);
  if (factorChange.re === 0 && factorChange.im === 0) {
    assign(out, change.re, change.im);
    out.power += change.power;
  } else {
    multiply(out, factorChange.re, factorChange.im);
    const shrink = powerOfTwo(change.power);
    assign(out, out.re + shrink * change.re, out.im + shrink * change.im);
  }
  multiply(term, factor.re, factor.im);
  const m = order.sign * connection.m;
  turnTerm(term, order, 1, connection.turns, m, mirror);
  turnTerm(out, order, order.sign, connection.turns, m, mirror);
}

const reduction = /* @__PURE__ */ new Reduction();
const changes = /* @__PURE__ */ new Changes();
const coefficient = /* @__PURE__ */ new Coefficient();

/** Sets the terms of the function, unscaled, and those of its derivative in the order, for an ordinary order and point. */
export function evaluateWithChange(kind: Kind, order: Order, z: ComplexRegister, terms: Pair, out: Pair): void {
  const connection = reduceToQuadrant(reduction, kind, z);
  const { w, mirror } = reduction;
  const { a, b, sigma } = connection;
  terms.needsI = +(a !== 0);
  terms.needsK = +(b !== 0 || order.sign < 0);
  computeChanges(chooseRegion(order, w, terms.needsK), order, w, terms, changes);

  const halfTurns = (Math.PI / 2) * order.sign * connection.m;
  const c = b + terms.split * a;
  const s = sineWeight(connection, order) + terms.split * a;
  terms.hasI = terms.needsI;
  terms.hasK = +(c !== 0 || s !== 0) & (terms.needsK | terms.split);
  out.hasI = terms.hasI;
  out.hasK = terms.hasK;
  if (terms.hasI) {
    assign(coefficient.value, a, 0);
    assign(coefficient.change, 0, a * halfTurns);
    applyCoefficient(terms.i, out.i, changes.i, coefficient, connection, order, mirror);
  } else {
    dropI(terms);
    dropI(out);
  }
  if (terms.hasK) {
    // (i/π)·(c·cos π|ν| + i·s·sin π|ν|), as in `connect`
    prepareSinCos(order);
    const cos = sigma === 0 ? 1 : order.cosPi;
    const sin = sigma === 0 ? 0 : order.sinPi;
    const m = 0.5 * order.sign * connection.m;
    assign(coefficient.value, (-s * sin) / Math.PI, (c * cos) / Math.PI);
    assign(coefficient.change, -(s + m * c) * cos, -(c + m * s) * sin);
    applyCoefficient(terms.k, out.k, changes.k, coefficient, connection, order, mirror);
  } else {
    dropK(terms);
    dropK(out);
  }
}
