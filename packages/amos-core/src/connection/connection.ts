// Every function, in every quadrant and at any real order, from I and K in the first quadrant. The paper's CACON.

import { type ComplexRegister, multiply, scale } from '../arithmetic/registers.js';
import type { Term } from '../arithmetic/term.js';
import type { Connection, Kind } from '../bessel/kinds.js';
import { hasNegativePower, type Order, prepareSinCos } from '../bessel/order.js';
import { dropI, dropK, type Pair, QuadrantPoint, type Slopes, setQuadrantPoint } from '../bessel/pair.js';
import type { Parts } from './parts.js';

/** A point z, as the methods see it. */
export class Reduction {
  readonly w = new QuadrantPoint();
  /** 1 if the connection leads from w to the function, and −1 if it leads to its conjugate. */
  mirror = Number.NaN;
}

/** Sets `out`, and returns the connection. */
export function reduceToQuadrant(out: Reduction, kind: Kind, { re, im }: ComplexRegister): Connection {
  // The sign of a zero plays no part: the negative axis belongs to the upper side. Written without branches, which
  // arguments from all over the plane would defeat.
  const isLeft = +(re < 0);
  const isBelow = +(im < 0);
  let isMirrored: number;
  if (kind.isModified) {
    setQuadrantPoint(out.w, Math.abs(re), Math.abs(im));
    isMirrored = isLeft ^ isBelow;
  } else {
    // The positive axis goes with the side on which the Hankel function is K alone.
    setQuadrantPoint(out.w, Math.abs(im), Math.abs(re));
    isMirrored = (isLeft & isBelow) | ((1 - isLeft) & (+(im > 0) | +(im === 0 && kind.name === 'H1')));
  }
  out.mirror = 1 - 2 * isMirrored;
  return kind.connections[isMirrored][isLeft];
}

/** Asks for those of I and K whose coefficient is not zero. @inline */
export function markNeeds(pair: Pair, connection: Connection, order: Order, parts: Parts): void {
  pair.needsI = parts.regular & +(connection.a !== 0);
  pair.needsK = parts.singular & hasSingularPart(connection, order);
  pair.split = 0;
}

/** Whether the function has a term in K, other than from a split I. @inline */
export function hasSingularPart(connection: Connection, order: Order): number {
  return +(connection.b !== 0) | +hasNegativePower(order);
}

/** term ← term·factor·i^turns·e^(ikπν/2), conjugated if mirror is −1. @inline */
export function turnTerm(term: Term, order: Order, factor: number, turns: number, k: number, mirror: number): void {
  term.re *= factor;
  term.im *= factor * mirror;
  term.phase *= mirror;
  term.phaseLow *= mirror;
  term.turns = mirror * (term.turns + (turns + k * order.wholeMod8));
  term.fractionalTurns = mirror * (term.fractionalTurns + k * order.fraction);
}

/** The s of K's coefficient, below. Its c is b. @inline */
export function sineWeight(connection: Connection, order: Order): number {
  return order.sign * connection.sigma * connection.b + (order.sign - 1) * connection.a;
}

/**
 * Multiplies I and K by their coefficients, so that their sum is the function. The slopes are multiplied, but not mirrored.
 *
 * K's coefficient is (i/π)·(c·cos π|ν| + i·s·sin π|ν|). Besides b it collects a's share from a negative order,
 * I_(−ν) = I_ν + (2/π)·sin πν·K_ν, and from a split I. These are added as c and s, where they cancel exactly.
 */
export function connect(
  pair: Pair,
  connection: Connection,
  order: Order,
  { mirror }: Reduction,
  parts: Parts,
  slopes?: Slopes,
): void {
  const { a, b, sigma, turns } = connection;
  const { i, k, split } = pair;
  const m = order.sign * connection.m;
  pair.hasI = 1;
  pair.hasK = 1;
  let c = 0;
  let s = 0;
  if (parts.singular) {
    c = b;
    s = sineWeight(connection, order);
  }
  if (pair.needsI) {
    turnTerm(i, order, a, turns, m, mirror);
    if (slopes !== undefined) scale(slopes.i, a);
    c += split * a;
    s += split * a;
  } else dropI(pair);

  if ((c === 0 && s === 0) || !(pair.needsK || split === 1)) dropK(pair);
  else if (Math.abs(c) === Math.abs(s) || sigma === 0) {
    turnTerm(k, order, c * (1 / Math.PI), turns + 1, m + (2 * s) / c, mirror);
    if (slopes !== undefined) scale(slopes.k, c * (1 / Math.PI));
  } else {
    prepareSinCos(order);
    const re = (c * order.cosPi) / Math.PI;
    const im = (s * order.sinPi) / Math.PI;
    multiply(k, re, im);
    if (slopes !== undefined) multiply(slopes.k, re, im);
    turnTerm(k, order, 1, turns + 1, m, mirror);
  }
}
