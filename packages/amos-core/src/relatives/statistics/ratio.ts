// The ratio r = I_(ν+1)(x)/I_ν(x) near 1, its derivative and its inverse, for ν ≥ 0 and x ≥ 0. Perron's continued
// fraction is
//   r = x/(x + W),   W = 2ν + 2 − c₁/(d₁ − c₂/(d₂ − …)),   c_k = (2ν + 2k + 1)·x,   d_k = 2ν + 2 + k + 2x.
// W falls from 2ν + 2 at x = 0 to ν + ½ at infinity. So nothing cancels in 1 − r = W/(x + W), nor in the derivative
// r′ = (W − xW′)/(x + W)².

import { WHOLES } from '../../arithmetic/counting.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { Point } from '../../bessel/point.js';

/** Lengths are taken in this unit, so that d_k does not overflow. */
const UNIT = 8;

/** A term's derivative is up to 40 times the term. */
const LAST_TERM = NEGLIGIBLE / 32;

class Fraction {
  /** W/UNIT */
  value = Number.NaN;
  /** (W − xW′)/UNIT, where the tangent of W meets the axis x = 0. */
  intercept = Number.NaN;
}

/**
 * The fraction as a series (Euler's transformation). With a_k = c_(k+1)/(d_k·d_(k+1)), a term is the last one times
 * ρ_k, where 1 + ρ_k = 1/(1 − a_k·(1 + ρ_(k−1))). All are positive, and there are at most 60: the most are near ν = 0,
 * x = 15.
 */
function sumFraction(out: Fraction, at: Point): void {
  const nu = at.nu * (2 / UNIT);
  const x = at.x / UNIT;
  const first = nu + 3 / UNIT;
  let divisor = first + 2 * x;
  let share = x / divisor;
  const lead = first * share;
  // A rate is a logarithmic derivative, x·∂/∂x.
  const leadRate = first / divisor;
  let ratio = 0;
  let carriedRate = 0;
  let termRate = 0;
  let term = 1;
  let sum = 0;
  let change = 0;
  for (let i = 1; term > LAST_TERM; i++) {
    const k = WHOLES[i] / UNIT;
    const nextDivisor = first + k + 2 * x;
    const nextShare = x / nextDivisor;
    const product = ((first + 2 * k) / divisor) * nextShare * (1 + ratio);
    carriedRate = 1 - 2 * (share + nextShare) + ratio * carriedRate;
    ratio = product / (1 - product);
    termRate += (1 + ratio) * carriedRate;
    term *= ratio;
    sum += term;
    change += term * termRate;
    divisor = nextDivisor;
    share = nextShare;
  }
  out.value = nu + 2 / UNIT - lead - lead * sum;
  out.intercept = out.value + lead * (leadRate * (1 + sum) + change);
}

const fraction = /* @__PURE__ */ new Fraction();

function isInside({ nu, x }: Point): boolean {
  return nu >= 0 && x >= 0 && Math.max(nu, x) < Number.POSITIVE_INFINITY;
}

/** The limit of a function that is 0 at x = ∞ and `atInfiniteOrder` at ν = ∞, and NaN outside the domain. */
function limitOf({ nu, x }: Point, atInfiniteOrder: number): number {
  if (!(nu >= 0 && x >= 0) || nu === x) return Number.NaN;
  return nu > x ? atInfiniteOrder : 0;
}

export function ratioComplement(at: Point, out: ComplexRegister): void {
  if (isInside(at)) {
    sumFraction(fraction, at);
    out.re = fraction.value / (at.x / UNIT + fraction.value);
  } else out.re = limitOf(at, 1);
}

export function ratioDerivative(at: Point, out: ComplexRegister): void {
  if (isInside(at)) {
    sumFraction(fraction, at);
    const sum = at.x / UNIT + fraction.value;
    out.re = fraction.intercept / sum / UNIT / sum;
  } else out.re = limitOf(at, 0);
}

/** After a step this small, the next would be below ε/8. */
const LAST_STEP = 2 ** -27;

/** The first guess is within 17%, and each step doubles the digits. */
const MOST_STEPS = 8;

const guess = /* @__PURE__ */ new Point();

/**
 * The x at which the ratio is at.x. Newton's method runs on the odds r/(1 − r) = x/W, which are nearly linear in x and
 * keep the digits of r at both ends. It starts from the inverse of x/(ν + ½ + √((ν + 3/2)² + x²)), which has both ends
 * right.
 */
export function ratioInverse({ nu, x: r }: Point, out: ComplexRegister): void {
  if (!(nu >= 0 && r >= 0 && r <= 1)) out.re = Number.NaN;
  else if (r === 0) out.re = 0;
  else {
    const odds = r / (1 - r);
    const rest = (1 - r) * (1 + r);
    const near = 1 - 1 / (nu + 1.5);
    guess.nu = nu;
    guess.x = (nu + 1.5) * r * ((near + Math.sqrt(near * r * (near * r) + rest)) / rest);
    for (let count = 0; count < MOST_STEPS && guess.x < Number.POSITIVE_INFINITY; count++) {
      sumFraction(fraction, guess);
      const step = (odds * UNIT * fraction.value - guess.x) * (fraction.value / fraction.intercept);
      guess.x += step;
      if (Math.abs(step) <= LAST_STEP * guess.x) break;
    }
    out.re = guess.x;
  }
}
