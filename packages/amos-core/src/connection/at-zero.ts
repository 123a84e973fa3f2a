// f_ν/f_(ν+1) at a zero of f_ν, where the computed f_ν is all rounding error and may be exactly 0. A ratio or a logarithm
// would then be infinite. For J and I the quotient is their continued fraction (DLMF 10.10.1, 10.33.1), in two doubles.

import { productError, sumError } from '../arithmetic/exact.js';
import { assign, type ComplexRegister, roughSize } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';

/** A value under this part of its amplitude has at most two digits. */
export const NEAR_ZERO = 2 ** -46;

/** The fraction has about this many levels. Further out a double is seldom near enough to a zero to need it. */
const MOST_LEVELS = 2 ** 16;

/** Where there is no fraction, a value that is computed as 0 is given this part of its amplitude: half a rounding error. */
const UNRESOLVED = 2 ** -54;

/** About |f_ν/f_(ν+1)| between two zeros. @inline */
export function typicalQuotient(order: Order, z: ComplexRegister): number {
  return 1 / (1 + (order.value + 1) / roughSize(z.re, z.im));
}

/** s_k = 2(ν + k + 1)/x + sign/s_(k+1), down to s_0. It starts where the other solution has grown by 1/ε. */
function sumFraction({ nu, shift }: Order, x: number, sign: number): number {
  const size = Math.abs(x);
  let high = 0;
  let low = 0;
  for (let k = Math.ceil(Math.max(0, size - nu - shift) + 30 + 7 * Math.sqrt(size)), isFirst = true; k > 0; k--) {
    const level = nu + (shift + k);
    const own = (2 * level) / x;
    const ownLow = (2 * level - own * x - productError(own, x, own * x) + 2 * sumError(nu, shift + k, level)) / x;
    const carry = isFirst ? 0 : sign / high;
    const carryLow = isFirst ? 0 : (sign - carry * high - productError(carry, high, carry * high) - carry * low) / high;
    const sum = own + carry;
    const rest = sumError(own, carry, sum) + (ownLow + carryLow);
    high = sum + rest;
    low = sumError(sum, rest, high);
    isFirst = false;
  }
  return high;
}

/** out ← f_ν/f_(ν+1), for a point within NEAR_ZERO of a zero. Returns false if all that is known is that it is small. */
export function setQuotientAtZero(out: ComplexRegister, kind: Kind, order: Order, z: ComplexRegister): boolean {
  // The quotient of J at iu is −i times that of I at u, and the other way round.
  const isTurned = Math.abs(z.im) > Math.abs(z.re);
  const [x, offset] = isTurned ? [z.im, -z.re] : [z.re, z.im];
  const sign = isTurned === (kind.name === 'J') ? 1 : -1;
  if (kind.isRegular && Math.abs(x) + order.value < MOST_LEVELS && Math.abs(offset) < 4 * NEAR_ZERO * Math.abs(x)) {
    // By Riccati's equation the quotient's slope at a zero is the sign.
    const quotient = sumFraction(order, x, sign);
    if (isTurned) assign(out, sign * offset, -quotient);
    else assign(out, quotient, sign * offset);
    if (Math.abs(quotient) > 0) return true;
  }
  assign(out, UNRESOLVED * typicalQuotient(order, z), 0);
  return false;
}
