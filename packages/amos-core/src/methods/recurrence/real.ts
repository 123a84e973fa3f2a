// A positive argument at small whole orders: the members at orders 0 and 1, and the recurrence (DLMF 10.6.1, 10.29.1,
// 10.51.1, 10.51.4) in its stable direction from there.

import { WHOLES } from '../../arithmetic/counting.js';
import { highHalf } from '../../arithmetic/exact.js';
import { LARGEST_REDUCIBLE_PHASE } from '../../arithmetic/exponential.js';
import type { Family } from '../../bessel/family.js';
import { carrySign, factorSign, type Kind } from '../../bessel/kinds.js';

/** Up to this order a recurrence is faster than the general methods. */
export const LARGEST_REAL_ORDER = 48;

/** An array of members has room for Miller's start. Its last places hold x, and the order of its first member. */
export const MEMBERS_LENGTH = 128;
export const ARGUMENT = 127;
export const OFFSET = 126;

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

/** Miller's start for the order n is where the other solution has grown by 1/√ε. @inline */
export function millerOrder(kind: Kind, n: number, x: number): number {
  return (kind.isModified ? Math.sqrt(n * n + 40 * x) + 5 : n + 6 + 3.6 * Math.sqrt(x)) | 0;
}

/** Miller's members grow from this without overflow. */
export const MILLER_SEED = 2 ** -500;

/**
 * members[k + step] = ±(2(k + offset)/x)·members[k] ± members[k − step], from k = from until members[to] is set.
 * 2/x is in two parts, the first of so few bits that its multiples are exact.
 */
export function recur(members: Float64Array, kind: Kind, from: number, to: number, step: number): void {
  const x = members[ARGUMENT];
  const two = 2 * factorSign(kind, step);
  const whole = two / x;
  const high = highHalf(whole);
  const xHigh = highHalf(x);
  const low = (two - high * xHigh - high * (x - xHigh)) * (whole / two);
  const offset = members[OFFSET] * whole;
  const carry = carrySign(kind);
  let previous = members[from - step];
  let value = members[from];
  for (let k = from & 127; k !== to; k = (k + step) & 127) {
    const next = WHOLES[k] * high * value + ((WHOLES[k] * low + offset) * value + carry * previous);
    previous = value;
    value = next;
    members[(k + step) & 127] = next;
  }
}

/** Miller's algorithm from the order `start`, fitted to both of the low orders since J₀ and J₁ have zeros. */
function recurDownward(members: Float64Array, kind: Kind, start: number, from: number, to: number): void {
  const first = members[0];
  const second = members[1];
  members[start + 1] = 0;
  members[start] = MILLER_SEED;
  recur(members, kind, start, 0, -1);
  const factor = (first * members[0] + second * members[1]) / (members[0] * members[0] + members[1] * members[1]);
  for (let k = from; k <= to; k++) members[k] *= factor;
}

/** Sets members[from] to members[to] to the function at those orders, or returns false. For a Hankel function, to J. */
export function computeMembers(
  members: Float64Array,
  family: Family,
  scaled: boolean,
  from: number,
  to: number,
): boolean {
  const { kind } = family;
  const x = members[ARGUMENT];
  members[0] = x;
  members[1] = x;
  if (to <= 1 && !kind.isSpherical) {
    family.lowOrders(members, scaled, from, to);
    return true;
  }
  const goesUpward = isStableUpward(kind, to, x);
  if (!(to <= LARGEST_REAL_ORDER && canRecur(kind, x, scaled, goesUpward))) return false;
  family.lowOrders(members, scaled, 0, 1);
  members[OFFSET] = 0.5 * kind.isSpherical;
  if (!goesUpward) recurDownward(members, kind, millerOrder(kind, to, x), from, to);
  else if (to > 1) recur(members, kind, 1, to, 1);
  return true;
}
