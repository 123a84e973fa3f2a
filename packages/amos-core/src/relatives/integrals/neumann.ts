// The integral of J from 0 to x is 2·(J_(ν+1) + J_(ν+3) + …), and that of I the same with alternating signs, by DLMF
// 10.6.1 and 10.29.1. The members come from Miller's recurrence, fitted to a sample at the order ν.

import type { Kind } from '../../bessel/kinds.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Sample } from './sample.js';

/** At the turning point of J about 13·∛ν members count, so this many serve up to ν = 10^7. */
const MOST_MEMBERS = 3000;

/** The number of orders over which the solution that grows with them does so by 1/ε, rounded up to an even number. */
function memberCount(sign: number, nu: number, x: number): number {
  const step = 2 / x;
  let below = 0;
  let member = 1;
  let k = 0;
  for (; Math.abs(member) * NEGLIGIBLE < 1 && k < MOST_MEMBERS; k += 2) {
    below = (nu + k + 1) * step * member + sign * below;
    member = (nu + k + 2) * step * below + sign * member;
  }
  return k;
}

/** The integral, in the units of the sample. */
export function sumNeumannSeries(kind: Kind, nu: number, x: number, { value, slope }: Sample): number {
  const sign = kind.isModified ? 1 : -1;
  const count = memberCount(sign, nu, x);
  if (count === MOST_MEMBERS) return Number.NaN;
  // Reinsch's form, on the differences of the members, since J's are nearly equal at the turning point. Each factor is
  // a quotient of its own: the rounding of a common 2/x would act as an error in x.
  const half = 0.5 * x;
  const offset = kind.isModified ? nu : nu - x;
  let difference = 1;
  let odd = 0;
  let even = 1;
  let sum = 0;
  for (let k = count; k > 0; k -= 2) {
    difference = ((k + offset) / half) * even - sign * difference;
    odd = even + difference;
    difference = ((k - 1 + offset) / half) * odd - sign * difference;
    even = odd + difference;
    sum = odd - sign * sum;
  }
  // By least squares, since J_ν and J_(ν+1) have zeros.
  const next = (sign * (slope - nu * value)) / x;
  const norm = even * even + odd * odd;
  return 2 * sum * (value * (even / norm) + next * (odd / norm));
}
