// The commonest real call: one value at a small whole order. It is the recurrence of real.ts in half the time, since
// no member is stored and each factor is a single quotient.

import { WHOLES } from '../../arithmetic/counting.js';
import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { carrySign, factorSign, type Kind } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { canRecur, isStableUpward, MILLER_SEED, millerOrder } from './real.js';

/** Up to this order the factors' rounding errors stay within a value's bound, and up to the next around the turning point. */
const LARGEST_ORDER = 24;
const LARGEST_TURNING_ORDER = 10;

/** A spherical function has a wider bound. @inline */
function isBrief(kind: Kind, n: number, x: number): boolean {
  const isClear = (kind.isModified | kind.isSpherical) === 1 || x > 1.5 * n || 1.5 * x < n;
  return n <= (isClear ? LARGEST_ORDER : LARGEST_TURNING_ORDER);
}

const lowOrders = /* @__PURE__ */ new Float64Array(2);

/** Sets out.re to the function at the order at.nu + shift, and out.im to that at the order below, or returns false. */
export function recurBriefly(out: ComplexRegister, family: Family, at: Point, scaled: boolean, shift: number): boolean {
  const { kind } = family;
  const { x } = at;
  const n = (at.nu | 0) + shift;
  if (!(at.nu === (at.nu | 0) && n > 1 && kind.isHankel === 0 && isBrief(kind, n, x))) return false;
  const goesUpward = isStableUpward(kind, n, x);
  if (!canRecur(kind, x, scaled, goesUpward)) return false;
  lowOrders[0] = x;
  lowOrders[1] = x;
  family.lowOrders(lowOrders, scaled, 0, 1);
  const first = lowOrders[0];
  const second = lowOrders[1];
  const offset = 0.5 * kind.isSpherical;
  const carry = carrySign(kind);
  const half = 0.5 * x * factorSign(kind, goesUpward ? 1 : -1);
  let previous = goesUpward ? first : 0;
  let value = goesUpward ? second : MILLER_SEED;
  if (goesUpward) {
    for (let k = 1; k < n; k++) {
      const next = ((WHOLES[k] + offset) / half) * value + carry * previous;
      previous = value;
      value = next;
    }
    assign(out, value, previous);
    return true;
  }
  let wanted = 0;
  let below = 0;
  for (let k = millerOrder(kind, n, x); k > 0; k--) {
    const next = ((WHOLES[k] + offset) / half) * value + carry * previous;
    if (k === n) {
      wanted = value;
      below = next;
    }
    previous = value;
    value = next;
  }
  const factor = (first * value + second * previous) / (value * value + previous * previous);
  assign(out, factor * wanted, factor * below);
  return true;
}
