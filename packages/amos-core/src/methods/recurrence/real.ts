// The recurrence in the order at a positive argument (DLMF 10.6.1, 10.29.1, 10.51.1, 10.51.4), in its stable direction from two
// neighbouring members.

import { highHalf } from '../../arithmetic/exact.js';
import { LARGEST_REDUCIBLE_PHASE } from '../../arithmetic/exponential.js';
import type { Family } from '../../bessel/family.js';
import { carrySign, factorSign, type Kind } from '../../bessel/kinds.js';
import type { Order } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import type { RealTerm } from '../../bessel/real-term.js';

/** Up to this order a recurrence is faster than the general methods. */
export const LARGEST_REAL_ORDER = 48;

/** An array of members has room for Miller's start. Its last places hold x, and the order of the first member. */
export const MEMBERS_LENGTH = 256;
const ARGUMENT = 255;
const WHOLE = 254;
const FRACTION = 253;
const LAST_START = 251;

/** The first member is to be at the order whole + fraction. @inline */
export function placeMembers(members: Float64Array, x: number, whole: number, fraction: number): void {
  members[ARGUMENT] = x;
  members[WHOLE] = whole;
  members[FRACTION] = fraction;
}

/** Between these no member of a recurrence overflows or underflows. Scaled or oscillating ones go on to LARGEST_REDUCIBLE_PHASE. */
const SMALLEST_ARGUMENT = 2 ** -8;
export const LARGEST_PLAIN_ARGUMENT = 600;

/** Beyond this I's backward recurrence is longer than the asymptotic expansions. */
const LARGEST_BACKWARD_ARGUMENT = 100;

/** J does not shrink while n < x, and I's upward recurrence magnifies errors by e^(n²/x). @inline */
export function isStableUpward(kind: Kind, n: number, x: number): boolean {
  return !(kind.isRegular | kind.isHankel) || x > (kind.isModified ? n * (n + 1) : n);
}

/** @inline */
export function canRecur(kind: Kind, x: number, scaled: boolean, goesUpward: boolean): boolean {
  const largest = kind.isModified && !scaled ? LARGEST_PLAIN_ARGUMENT : LARGEST_REDUCIBLE_PHASE;
  return x > SMALLEST_ARGUMENT && x < (goesUpward ? largest : LARGEST_BACKWARD_ARGUMENT);
}

/** From 1.25·x on the other solution at least doubles at each step, and needs no more of them than this. */
const DOUBLING_STEPS = 28;

/** Miller's start for the order n is where the other solution has grown by 1/√ε. @inline */
export function millerOrder(kind: Kind, n: number, x: number): number {
  const steps = 6 + 3.6 * Math.sqrt(x);
  const stepsOfJ = steps > DOUBLING_STEPS && 1.25 * x < n ? DOUBLING_STEPS : steps;
  return (kind.isModified ? Math.sqrt(n * n + 40 * x) + 5 : Math.max(n, x) + stepsOfJ) | 0;
}

/** Miller's members grow from this without overflow. */
export const MILLER_SEED = 2 ** -500;

/**
 * members[k + step] = ±(2ν/x)·members[k] ± members[k − step], from k = from until members[to] is set.
 * 2/x is in two parts, the first of so few bits that its multiples are exact.
 */
function recur(members: Float64Array, kind: Kind, from: number, to: number, step: number): void {
  const x = members[ARGUMENT];
  const two = 2 * factorSign(kind, step);
  const whole = two / x;
  const high = highHalf(whole);
  const xHigh = highHalf(x);
  const low = (two - high * xHigh - high * (x - xHigh)) * (whole / two);
  const offset = members[FRACTION] * whole;
  const carry = carrySign(kind);
  let previous = members[from - step];
  let value = members[from];
  let n = members[WHOLE] + from;
  for (let k = from & 255; k !== to; n += step) {
    const next = n * high * value + ((n * low + offset) * value + carry * previous);
    k = (k + step) & 255;
    previous = value;
    value = next;
    members[k] = next;
  }
}

/** Sets the members up to `to` to a multiple of J or I, by Miller's algorithm. Returns false if it takes over `most` steps. */
export function recurDownward(members: Float64Array, kind: Kind, to: number, most: number): boolean {
  const start = (millerOrder(kind, members[WHOLE] + to, members[ARGUMENT]) - members[WHOLE]) | 0;
  if (start > most) return false;
  members[start + 1] = 0;
  members[start] = MILLER_SEED;
  recur(members, kind, start, 0, -1);
  return true;
}

/** Below this the factor of Miller's members, or its numerator, may have lost bits. */
const SMALLEST_FACTOR = 2 ** -1000;

/** Sets members[from] to members[to], given the first two. Returns false if something leaves the range on the way. */
export function continueMembers(members: Float64Array, kind: Kind, from: number, to: number): boolean {
  if (isStableUpward(kind, members[WHOLE] + to, members[ARGUMENT])) {
    if (to > 1) recur(members, kind, 1, to, 1);
    return Number.isFinite(members[to]);
  }
  const first = members[0];
  const second = members[1];
  if (!recurDownward(members, kind, to, LAST_START)) return false;

  // It is fitted to both, since J has zeros.
  const overlap = first * members[0] + second * members[1];
  const factor = overlap / (members[0] * members[0] + members[1] * members[1]);
  for (let k = from; k <= to; k++) members[k] *= factor;
  return Math.abs(overlap) > SMALLEST_FACTOR && Math.abs(factor) > SMALLEST_FACTOR && Number.isFinite(factor);
}

/** The same at |x| and the whole orders, from the kernels of the orders 0 and 1. For a Hankel function the members are J. */
export function computeMembers(
  members: Float64Array,
  family: Family,
  { x }: Point,
  scaled: boolean,
  from: number,
  to: number,
): boolean {
  const { kind } = family;
  const size = Math.abs(x);
  members[0] = size;
  members[1] = size;
  if (to <= 1 && !kind.isSpherical) {
    family.lowOrders(members, scaled, from, to);
    return true;
  }
  if (!(to <= LARGEST_REAL_ORDER && canRecur(kind, size, scaled, isStableUpward(kind, to, size)))) return false;
  family.lowOrders(members, scaled, 0, 1);
  placeMembers(members, size, 0, 0.5 * kind.isSpherical);
  return continueMembers(members, kind, from, to);
}

/** Takes K or Y from the orders μ and μ + 1, in the first two members, to the order itself and the next. @inline */
export function recurToNext(out: RealTerm, members: Float64Array, kind: Kind, order: Order, x: number): void {
  const n = order.whole | 0;
  placeMembers(members, x, 0, order.fraction);
  if (n > 0) recur(members, kind, 1, n + 1, 1);
  out.value = members[n];
  out.next = members[n + 1];
  out.exponent = 0;
  out.exponentLow = 0;
}
