// ∂f/∂ν at one point, before it is rounded. The connection's coefficients are differentiated too: at a negative whole
// order that of K is zero, but its derivative is not.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { assign, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { copyTerm, Term } from '../../arithmetic/term.js';
import { type Change, Changes } from '../../bessel/changes.js';
import type { Connection, Kind } from '../../bessel/kinds.js';
import { Order, prepareSinCos, setOrder } from '../../bessel/order.js';
import { dropI, dropK, type Pair } from '../../bessel/pair.js';
import { Reduction, reduceToQuadrant, sineWeight, turnTerm } from '../../connection/connection.js';
import { chooseRegion, computeChanges } from '../../methods/chooser.js';
import { overflowsBesideAxis, setChangeFromY } from './overflow.js';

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
const unwanted = /* @__PURE__ */ new Term();

function connectChanges(kind: Kind, order: Order, z: ComplexRegister, terms: Pair, out: Pair): void {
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
    const isFromY = overflowsBesideAxis(terms.k, changes.k, order, w);
    if (isFromY) setChangeFromY(out.k, terms.k, changes.k, connection, order, reduction);
    applyCoefficient(terms.k, isFromY ? unwanted : out.k, changes.k, coefficient, connection, order, mirror);
  } else {
    dropK(terms);
    dropK(out);
  }
}

/** Below this power of two ∂K/∂ν is proportional to the order, and its mantissa may underflow before it does. */
export const TINY_ORDER_POWER = -100;

const liftedOrder = /* @__PURE__ */ new Order();

/** Sets the terms of the function, unscaled, and those of its derivative in the order, for an ordinary order and point. */
export function evaluateWithChange(kind: Kind, order: Order, z: ComplexRegister, terms: Pair, out: Pair): void {
  if (kind.name === 'K' && order.value < powerOfTwo(TINY_ORDER_POWER) && z.re >= 0) {
    const lift = TINY_ORDER_POWER - binaryExponent(order.value);
    setOrder(liftedOrder, order.sign * order.value * powerOfTwo(lift), 0);
    connectChanges(kind, liftedOrder, z, terms, out);
    out.k.power -= lift;
  } else connectChanges(kind, order, z, terms, out);
}
