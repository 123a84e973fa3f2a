// An antiderivative of any solution f of Bessel's equation is ±x·(f·s′ − f′·s), where s is a Lommel function: a
// solution of the same equation with x on its right (DLMF 11.9.1). These are its two series, DLMF 11.9.3 and 11.9.9, at
// μ = 0.

import { expMinusOne } from '../../arithmetic/exponential.js';
import { Logarithm } from '../../arithmetic/logarithm.js';
import type { Kind } from '../../bessel/kinds.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { raiseByPower, setLogarithmOf, setPlainTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import type { Sample } from './sample.js';

/** This far beyond the turning point the terms fall fast enough at any order. */
const FAR_STEP = 60;

/**
 * The x from which the descending series serves. Its smallest term is about e^−x at a small order, and at a large one
 * the first terms fall by ν²/x² each. J and Y have many waves between ν and 1.25ν at a large order, so for them it
 * starts sooner.
 */
export function descendingBorder(kind: Kind, nu: number): number {
  const border = nu < 1e100 ? Math.sqrt(1500 + 1.56 * nu * nu) : 1.25 * nu;
  return kind.isModified ? border : Math.min(border, nu + FAR_STEP);
}

/** Beside the turning point about 3·ν^⅔ terms are needed, so this many serve up to ν = 10^5. */
const MOST_TERMS = 7000;

/** The antiderivative that has no constant part at ∞, in the units of the sample at x. */
export function descendingAntiderivative(kind: Kind, nu: number, x: number, { value, slope }: Sample): number {
  const sign = kind.isModified ? 1 : -1;
  const inverse = 1 / x;
  let term = 1;
  let sum = 0;
  let weighted = 0;
  for (let k = 1; Math.abs(term) > NEGLIGIBLE; k += 2) {
    const ratio = sign * (k - nu) * inverse * ((k + nu) * inverse);
    if (k > nu && Math.abs(ratio) > 1) break;
    if (k > 2 * MOST_TERMS) return Number.NaN;
    term *= ratio;
    sum += term;
    weighted += (k + 2) * term;
  }
  return sign * inverse * (slope + slope * sum + value * (1 + weighted));
}

/** Within this of an odd order m, the term in x^m is near its pole. */
export const NEAR_ODD = 0.25;

const log = /* @__PURE__ */ new Logarithm();
const power = /* @__PURE__ */ new RealTerm();

/** (x^δ − 1)/δ */
function powerSlope(x: number, delta: number): number {
  setLogarithmOf(log, x, 0);
  if (delta === 0) return log.re + log.reLow;
  setPlainTerm(power, 1);
  raiseByPower(power, log, delta);
  const growth = expMinusOne(power.exponent);
  return (growth + (1 + growth) * power.exponentLow) / delta;
}

/**
 * The antiderivative for x ≤ 1, over x and in the units of the sample there. It has no constant part at 0, unless the
 * order is m + δ with m odd and |δ| < NEAR_ODD. Then a multiple of J_ν or I_ν is taken from s to remove the pole, which
 * leaves s = Σ x^k·(v_k + u_k·(x^δ − 1)/δ) over odd k, with u_k = 0 for k < m.
 */
export function ascendingAntiderivative(kind: Kind, nu: number, x: number, { value, slope }: Sample): number {
  const square = kind.isModified ? x * x : -x * x;
  let delta = 0;
  let logarithmic = 0;
  let u = 0;
  let v = 1;
  let sum = 0;
  let weighted = 0;
  for (let k = 1; Math.abs(v) + Math.abs(u) > NEGLIGIBLE * Math.abs(weighted); k += 2) {
    if (Math.abs(nu - k) < NEAR_ODD) {
      delta = nu - k;
      logarithmic = powerSlope(x, delta);
      u = v / (k + nu);
      v = 0;
    } else {
      u /= (k + delta - nu) * (k + delta + nu);
      v = (v - u * (2 * k + delta)) / (k - nu) / (k + nu);
    }
    sum += v + u * logarithmic;
    weighted += k * v + u * (1 + (k + delta) * logarithmic);
    u *= square;
    v *= square;
  }
  return value * weighted - slope * sum;
}
