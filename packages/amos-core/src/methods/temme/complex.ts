// K_μ and K_(μ+1), |μ| ≤ ½, by Temme's series (J. Comput. Phys. 19, 1975), then upward in the order. Part of the
// paper's CBKNU. For small |w|: K decays along the real axis while the terms grow, which sets the border.
//
// With c_k = (w²/4)^k/k! and the scaled function k_ν = (w/2)^ν·K_ν(w), which cannot overflow:
//   k_μ = Σ c_k·f_k,    k_(μ+1) = Σ c_k·(p_k − k·f_k),    k_(ν+1) = ν·k_ν + (w²/4)·k_(ν−1),
//   p_k = Γ(1 + μ)/(2(1 − μ)_k),    q_k = (w/2)^(2μ)·Γ(1 − μ)/(2(1 + μ)_k),
//   f_0 = (p_0 − q_0)/μ,    f_k = (k·f_(k−1) + p_(k−1) + q_(k−1))/(k² − μ²).

import { WHOLES } from '../../arithmetic/counting.js';
import { applyPhase, expMinusOne } from '../../arithmetic/exponential.js';
import type { Logarithm } from '../../arithmetic/logarithm.js';
import { assign, assignQuotient, ComplexRegister, multiply, roughSize } from '../../arithmetic/registers.js';
import { setPhase, Term } from '../../arithmetic/term.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE, type QuadrantPoint, type Slope } from '../../bessel/pair.js';
import { sumSeriesTail } from '../series/complex.js';

/** More than any point of the region needs. */
const MOST_TERMS = 30;

/** The terms exceed the sum by about e^(|w| + Re w)/π: here by 2.4. */
export const TEMME_BORDER = 2;

/** At a whole order the first terms have fewer rounding errors to magnify. */
const WHOLE_ORDER_BORDER = 2.5;

export function temmeSeriesIsStable(order: Order, w: QuadrantPoint): boolean {
  return w.modulus + w.re <= (order.fraction === 0 ? WHOLE_ORDER_BORDER : TEMME_BORDER);
}

/** For ν ≥ ½, |w|^(2ν) is negligible long before this. Far below it, (w/2)^(2μ) would overflow. */
export const LEADING_TERM_BORDER = 1e-150;

/** Below this |w|^(2ν)·log w is negligible even beside |w|², for ν ≥ 2. */
export const TWO_TERM_BORDER = 1e-9;

/** Below this (e^(2μL) − 1)/μ is 2L to the last bit, for any L = log(w/2). */
export const NEGLIGIBLE_FRACTION = 1e-25;

const halfAngle = /* @__PURE__ */ new Term();
const powerSlope = /* @__PURE__ */ new ComplexRegister();

/** out ← ((w/2)^(2μ) − 1)/μ, without cancellation as μ → 0. */
export function setPowerSlope(out: ComplexRegister, order: Order, logHalfW: Logarithm): void {
  const mu = order.fraction;
  const logModulus = logHalfW.re + logHalfW.reLow;
  const angle = logHalfW.im + logHalfW.imLow + logHalfW.turns * (Math.PI / 2);
  if (Math.abs(mu) < NEGLIGIBLE_FRACTION) {
    assign(out, 2 * logModulus, 2 * angle);
    return;
  }
  assign(halfAngle, 1, 0);
  setPhase(halfAngle, mu * angle, 0);
  applyPhase(halfAngle);
  const { re: cos, im: sin } = halfAngle;
  const growth = expMinusOne(2 * mu * logModulus);
  const twiceSin = 2 * sin * (1 + growth);
  assign(out, (growth - twiceSin * sin) / mu, (twiceSin * cos) / mu);
}

const tail = /* @__PURE__ */ new ComplexRegister();

/** out ← (w/2)^ν·K_ν(w). The slope, K′ = −(ν/w)·K − K_(ν−1), can be had from TWO_TERM_BORDER on. */
export function temmeSeries(
  out: ComplexRegister,
  order: Order,
  w: QuadrantPoint,
  logHalfW: Logarithm,
  slope?: Slope,
): void {
  prepareGamma(order);
  const { value: nu, fraction: mu, gammaEven, gammaOdd } = order;
  const quarterSquareRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const quarterSquareIm = 0.5 * w.re * w.im;

  if (nu >= 2 ? w.modulus < TWO_TERM_BORDER : nu >= 0.5 && w.modulus < LEADING_TERM_BORDER) {
    // k_ν = ½Γ(ν)·(1 − w²/(4(ν − 1)) + …), DLMF 10.27.4
    const leading = 0.5 / (nu * order.reciprocalFactorial);
    const second = nu >= 2 ? leading / (1 - nu) : 0;
    assign(out, leading + second * quarterSquareRe, second * quarterSquareIm);
    return;
  }

  setPowerSlope(powerSlope, order, logHalfW);
  let p = 0.5 / (gammaEven + mu * gammaOdd);
  const halfGamma = 0.5 / (gammaEven - mu * gammaOdd);
  let qRe = halfGamma + halfGamma * mu * powerSlope.re;
  let qIm = halfGamma * mu * powerSlope.im;
  let fRe = -halfGamma * (4 * p * gammaOdd + powerSlope.re);
  let fIm = -halfGamma * powerSlope.im;
  const firstRe = fRe;
  const firstIm = fIm;
  const firstP = p;
  const firstQRe = qRe;
  const firstQIm = qIm;

  // The factor 1/k! is kept in f, p and q, so that c_k is a plain power.
  let powerRe = 1;
  let powerIm = 0;
  let lowerRe = 0;
  let lowerIm = 0;
  let upperRe = 0;
  let upperIm = 0;
  let weightedRe = 0;
  let weightedIm = 0;
  for (let i = 1; i < MOST_TERMS; i++) {
    const k = WHOLES[i];
    const divisor = 1 / (k * (k - mu) * (k + mu));
    fRe = (k * fRe + (p + qRe)) * divisor;
    fIm = (k * fIm + qIm) * divisor;
    p *= (k + mu) * divisor;
    qRe *= (k - mu) * divisor;
    qIm *= (k - mu) * divisor;
    const nextRe = powerRe * quarterSquareRe - powerIm * quarterSquareIm;
    powerIm = powerRe * quarterSquareIm + powerIm * quarterSquareRe;
    powerRe = nextRe;
    const termRe = powerRe * fRe - powerIm * fIm;
    const termIm = powerRe * fIm + powerIm * fRe;
    lowerRe += termRe;
    lowerIm += termIm;
    upperRe += powerRe * p;
    upperIm += powerIm * p;
    weightedRe += k * termRe;
    weightedIm += k * termIm;
    if (roughSize(termRe, termIm) < NEGLIGIBLE) break;
  }
  lowerRe += firstRe;
  lowerIm += firstIm;
  upperRe = firstP + (upperRe - weightedRe);
  upperIm -= weightedIm;

  // carry = (w²/4)·k_(ν−1), which at ν = μ is Σ c_k·(q_k − k·f_k).
  let carryRe = 0;
  let carryIm = 0;
  for (let j = 1, n = order.whole | 0; j <= n; j++) {
    carryRe = quarterSquareRe * lowerRe - quarterSquareIm * lowerIm;
    carryIm = quarterSquareRe * lowerIm + quarterSquareIm * lowerRe;
    lowerRe = upperRe;
    lowerIm = upperIm;
    upperRe = (mu + WHOLES[j]) * upperRe + carryRe;
    upperIm = (mu + WHOLES[j]) * upperIm + carryIm;
  }
  assign(out, lowerRe, lowerIm);
  if (slope === undefined) return;
  if (order.whole === 0) {
    sumSeriesTail(tail, order, w, 0);
    multiply(tail, firstQRe, firstQIm);
    carryRe = firstQRe + (tail.re - weightedRe);
    carryIm = firstQIm + (tail.im - weightedIm);
  }
  assignQuotient(slope, -2 * carryRe, -2 * carryIm, w.re, w.im);
  slope.lead = -nu;
  slope.power = 0;
}
