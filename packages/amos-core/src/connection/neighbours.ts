// The derivative and the neighbouring orders of a term, from its slope (DLMF 10.6.2, 10.29.2, 10.51.2, 10.51.5):
//   t′ = (lead/z)·t + g,          t_(ν+step) = factorSign·((ν/z)·t − step·t′),
// where n takes the place of ν for a spherical function. Nothing overflows or underflows before the result does.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from '../arithmetic/binary.js';
import { assign, assignQuotient, type ComplexRegister, multiply, roughSize, scale } from '../arithmetic/registers.js';
import { normalize, type Term } from '../arithmetic/term.js';
import { factorSign, type Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import type { Slope } from '../bessel/pair.js';

/** Between these a quotient's intermediate squares and products are in range. */
const SMALLEST_PLAIN = 2 ** -200;
const LARGEST_PLAIN = 2 ** 200;

/** Rewrites the term as (weight/z)·t + g. */
export function combineWithSlope(term: Term, weight: number, z: ComplexRegister, slope: Slope): void {
  if (weight === 0) {
    assign(term, slope.re, slope.im);
    term.power += slope.power;
    return;
  }
  const size = roughSize(z.re, z.im);
  if (
    slope.power === 0 &&
    size > SMALLEST_PLAIN &&
    size < LARGEST_PLAIN &&
    Math.abs(weight) > SMALLEST_PLAIN &&
    Math.abs(weight) < LARGEST_PLAIN
  ) {
    const factor = weight / (z.re * z.re + z.im * z.im);
    multiply(term, factor * z.re, -factor * z.im);
    assign(term, term.re + slope.re, term.im + slope.im);
    return;
  }
  const zPower = binaryExponent(Math.max(Math.abs(z.re), Math.abs(z.im)));
  const weightPower = binaryExponent(Math.abs(weight));
  scale(term, weight * powerOfTwo(-weightPower));
  assignQuotient(term, term.re, term.im, z.re * powerOfTwo(-zPower), z.im * powerOfTwo(-zPower));
  const power = Math.max(weightPower - zPower, slope.power);
  const [own, other] = [weightPower - zPower - power, slope.power - power];
  assign(
    term,
    timesPowerOfTwo(term.re, own) + timesPowerOfTwo(slope.re, other),
    timesPowerOfTwo(term.im, own) + timesPowerOfTwo(slope.im, other),
  );
  term.power += power;
  normalize(term);
}

/** The weight of t/z in a neighbour, up to its sign. A spherical function's lead lacks ½. @inline */
export function neighbourWeight(kind: Kind, order: Order, lead: number, step: number): number {
  return lead - (step * order.sign * order.value - (kind.isSpherical ? 0.5 : 0));
}

/** Rewrites the term as the same one at the order `step` further on. */
export function moveToNeighbour(
  term: Term,
  slope: Slope,
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  step: number,
): void {
  combineWithSlope(term, neighbourWeight(kind, order, slope.lead, step), z, slope);
  scale(term, -step * factorSign(kind, step));
}
