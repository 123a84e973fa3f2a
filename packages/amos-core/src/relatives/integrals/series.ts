// The power series of J and of I, integrated from 0 term by term:
//   2·(x/2)^(ν+1)/Γ(ν + 1)·Σ (∓x²/4)^k / (k!·(ν + 1)_k·(ν + 2k + 1)).

import { Logarithm } from '../../arithmetic/logarithm.js';
import type { Kind } from '../../bessel/kinds.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { raiseByPower, raiseExponent, setLogarithmOf, setPlainTerm, timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { divideByFactorial } from '../gamma/factorial.js';

/** Up to here J's terms cancel by less than a factor e³, and I's are too few for their rounding errors to add up. */
export function seriesBorder(kind: Kind, nu: number): number {
  return 2 * Math.sqrt(nu + (kind.isModified ? 64 : 2));
}

/** Beyond this order the integral underflows wherever the series would serve. */
const LARGEST_ORDER = 1000;

const factor = /* @__PURE__ */ new RealTerm();
const log = /* @__PURE__ */ new Logarithm();

export function integrateSeries(kind: Kind, nu: number, x: number, scaled: boolean): number {
  if (nu > LARGEST_ORDER) return 0;
  const q = (kind.isModified ? 0.25 : -0.25) * x * x;
  let term = 1;
  let sum = 1 / (nu + 1);
  for (let k = 1; Math.abs(term) > NEGLIGIBLE * (nu + 1) * sum; k++) {
    term *= q / (k * (nu + k));
    sum += term / (nu + (2 * k + 1));
  }
  setPlainTerm(factor, 1);
  divideByFactorial(factor, nu);
  setLogarithmOf(log, x, -1);
  raiseByPower(factor, log, nu);
  raiseExponent(factor, log.re, log.reLow);
  if (scaled) raiseExponent(factor, -x, 0);
  return timesTerm(2 * sum, factor);
}
