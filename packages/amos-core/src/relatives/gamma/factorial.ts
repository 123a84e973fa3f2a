// Γ(ν + 1) as a factor of a term whose exponent is in two doubles, and its logarithmic derivative.

import { Logarithm } from '../../arithmetic/logarithm.js';
import { naturalLog } from '../../arithmetic/portable.js';
import { Order, prepareGamma, setOrder } from '../../bessel/order.js';
import { raiseByPower, raiseExponent, setLogarithmOf } from '../../bessel/real-exponent.js';
import type { RealTerm } from '../../bessel/real-term.js';
import { LOG_GAMMA_STIRLING } from './log-gamma.generated.js';

/** From here the tabulated terms of Stirling's series are enough, for its derivative too. */
const STIRLING_FROM = 10;

const order = /* @__PURE__ */ new Order();
const log = /* @__PURE__ */ new Logarithm();

/** term ← term/Γ(ν + 1) for ν ≥ 0, by DLMF 5.11.1 at a large order. */
export function divideByFactorial(term: RealTerm, nu: number): void {
  if (nu < STIRLING_FROM) {
    setOrder(order, nu, 0);
    prepareGamma(order);
    term.value *= order.reciprocalFactorial;
    return;
  }
  const t = 1 / (nu * nu);
  let series = 0;
  for (let k = LOG_GAMMA_STIRLING.length - 1; k >= 0; k--) series = series * t + LOG_GAMMA_STIRLING[k];
  term.value /= Math.sqrt(2 * Math.PI * nu);
  setLogarithmOf(log, nu, 0);
  raiseByPower(term, log, -nu);
  raiseExponent(term, nu, 0);
  raiseExponent(term, -series / nu, 0);
}

/** ln p − ψ(ν + 1) for ν ≥ 0, with a small absolute error however large p and ν are. DLMF 5.5.2 and 5.11.2. */
export function logLessDigamma(p: number, nu: number): number {
  let z = nu + 1;
  let steps = 0;
  for (; z < STIRLING_FROM; z++) steps += 1 / z;
  const t = 1 / (z * z);
  let series = 0;
  for (let k = LOG_GAMMA_STIRLING.length - 1; k >= 0; k--) series = (series + (2 * k + 1) * LOG_GAMMA_STIRLING[k]) * t;
  return naturalLog(p / z) + (steps + (0.5 / z + series));
}
