// K_ν by Temme's series at μ = ν − n, |Re μ| ≤ ½, and then upward in the order. For a small w and an order near the
// real axis, where I_−ν − I_ν would cancel. The formulas are those of methods/temme/, with k_ν = (w/2)^ν·K_ν(w):
//   k_μ = Σ c_k·f_k,    k_(μ+1) = Σ c_k·(p_k − k·f_k),    k_(ν+1) = ν·k_ν + (w²/4)·k_(ν−1),    c_k = (w²/4)^k/k!,
//   p_k = Γ(1 + μ)/(2(1 − μ)_k),    q_k = (w/2)^(2μ)·Γ(1 − μ)/(2(1 + μ)_k),
//   f_0 = (p_0 − q_0)/μ,    f_k = (k·f_(k−1) + p_(k−1) + q_(k−1))/(k² − μ²).

import { expMinusOne, rotateByPhase } from '../../arithmetic/exponential.js';
import { Logarithm } from '../../arithmetic/logarithm.js';
import {
  addWide,
  assign,
  assignQuotient,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  multiply,
  roughSize,
  WideRegister,
} from '../../arithmetic/registers.js';
import { setExponential, type Term } from '../../arithmetic/term.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { divideByPoint, multiplyByPower } from '../arithmetic/factors.js';
import { RECIPROCAL_GAMMA_SERIES } from '../arithmetic/gamma.generated.js';
import {
  absorbTurns,
  addSigned,
  assignShifted,
  assignWideSum,
  copySigned,
  copyWide,
  divideWide,
  multiplyAddWide,
  multiplyWide,
  roundWide,
  setLogarithm,
} from '../arithmetic/wide.js';
import type { Problem } from './problem.js';

/** The series of 1/Γ reaches this |Im ν|. */
export const TEMME_HEIGHT = 1;

/** Below this (e^(2μL) − 1)/μ is 2L to the last bit, for any L = log(w/2). */
const NEGLIGIBLE_FRACTION = 1e-25;

/** Beyond this (w/2)^(2μ) is cut off. Re μ is then negative, so ν is not μ, and k_μ counts only through its product with w². */
const LARGEST_GROWTH = 400;

const exponent = /* @__PURE__ */ new WideRegister();
const phasor = /* @__PURE__ */ new ComplexRegister();

/** out ← ((w/2)^(2μ) − 1)/μ, without cancellation as μ → 0. */
function setPowerSlope(out: WideRegister, mu: WideRegister, logHalfW: Logarithm): void {
  if (roughSize(mu.re, mu.im) < NEGLIGIBLE_FRACTION) {
    copySigned(out, 2, logHalfW);
    return;
  }
  copyWide(exponent, logHalfW);
  multiplyWide(exponent, mu);
  assign(phasor, 1, 0);
  rotateByPhase(phasor, exponent.im, exponent.imLow);
  const { re: cos, im: sin } = phasor;
  const rounded = expMinusOne(Math.min(2 * exponent.re, LARGEST_GROWTH));
  const growth = rounded + 2 * exponent.reLow * (1 + rounded);
  assignWideProduct(out, 0, 2 * sin * (1 + growth), cos, sin);
  addWide(out, growth, 0, 0, 0);
  divideWide(out, mu);
}

/** f_0, p_0 and q_0. Y feels their rounding several times over, so they are wide. */
class FirstTerms {
  readonly f = new WideRegister();
  readonly p = new WideRegister();
  readonly q = new WideRegister();
}

const tail = /* @__PURE__ */ new ComplexRegister();

/** out ← Σ c_(first+2j)·μ^(2j), from the series of 1/Γ. */
function sumHalfOfSeries(out: WideRegister, first: number, mu: ComplexRegister): void {
  assign(tail, 0, 0);
  for (let n = RECIPROCAL_GAMMA_SERIES.length - 2 + first; n > first; n -= 2) {
    tail.re += RECIPROCAL_GAMMA_SERIES[n];
    multiply(tail, (mu.re - mu.im) * (mu.re + mu.im), 2 * mu.re * mu.im);
  }
  assignWideSum(out, RECIPROCAL_GAMMA_SERIES[first], 0, tail.re, tail.im);
}

const even = /* @__PURE__ */ new WideRegister();
const odd = /* @__PURE__ */ new WideRegister();
const part = /* @__PURE__ */ new WideRegister();

/** out ← ½Γ(1 + sign·μ) = ½/(even + sign·μ·odd) */
function setHalfGamma(out: WideRegister, mu: WideRegister, sign: number): void {
  copySigned(part, sign, mu);
  multiplyAddWide(part, odd, even);
  assignWide(out, 0.5, 0, 0, 0);
  divideWide(out, part);
}

/** f_0 = −½Γ(1 − μ)·(4·p_0·odd + ((w/2)^(2μ) − 1)/μ), and q_0 = p_0 − μ·f_0. */
function setFirstTerms({ f, p, q }: FirstTerms, mu: WideRegister, logHalfW: Logarithm): void {
  sumHalfOfSeries(even, 0, mu);
  sumHalfOfSeries(odd, 1, mu);
  setHalfGamma(p, mu, 1);
  setHalfGamma(q, mu, -1);
  setPowerSlope(part, mu, logHalfW);
  copySigned(f, 4, p);
  multiplyAddWide(f, odd, part);
  multiplyWide(f, q);
  copyWide(q, f);
  multiplyAddWide(q, mu, p);
  copySigned(f, -1, f);
}

/** More than any point of the region needs. */
const MOST_TERMS = 30;

/** f_k, p_k and q_k, each times c_k. */
const f = /* @__PURE__ */ new ComplexRegister();
const p = /* @__PURE__ */ new ComplexRegister();
const q = /* @__PURE__ */ new ComplexRegister();
const step = /* @__PURE__ */ new ComplexRegister();

/** lower ← k_μ and upper ← k_(μ+1) */
function sumTerms(
  lower: WideRegister,
  upper: WideRegister,
  first: FirstTerms,
  mu: ComplexRegister,
  quarterSquare: ComplexRegister,
): void {
  copyWide(lower, first.f);
  copyWide(upper, first.p);
  roundWide(f, first.f);
  roundWide(p, first.p);
  roundWide(q, first.q);
  for (let k = 1; k < MOST_TERMS; k++) {
    const divisorRe = (k - mu.re) * (k + mu.re) + mu.im * mu.im;
    assignQuotient(step, quarterSquare.re, quarterSquare.im, k * divisorRe, -2 * k * mu.re * mu.im);
    assign(f, k * f.re + (p.re + q.re), k * f.im + (p.im + q.im));
    multiply(f, step.re, step.im);
    multiply(p, k + mu.re, mu.im);
    multiply(p, step.re, step.im);
    multiply(q, k - mu.re, -mu.im);
    multiply(q, step.re, step.im);
    addWide(lower, f.re, 0, f.im, 0);
    addWide(upper, p.re - k * f.re, 0, p.im - k * f.im, 0);
    if (k * roughSize(f.re, f.im) + roughSize(p.re, p.im) < NEGLIGIBLE) break;
  }
}

const mu = /* @__PURE__ */ new WideRegister();
const logHalfW = /* @__PURE__ */ new Logarithm();
const firstTerms = /* @__PURE__ */ new FirstTerms();
const quarterSquare = /* @__PURE__ */ new WideRegister();
const lower = /* @__PURE__ */ new WideRegister();
const upper = /* @__PURE__ */ new WideRegister();
const carry = /* @__PURE__ */ new WideRegister();
const order = /* @__PURE__ */ new WideRegister();

/** out ← K_ν(w) or its derivative, which is given by (w/2)^ν·w·K′ = ν·k_ν − 2·k_(ν+1). */
export function temmeSeries(out: Term, { nu, w, isDerivative }: Problem): void {
  const steps = Math.round(nu.re);
  assignWideSum(mu, nu.re - steps, nu.im, nu.reLow, 0);
  setLogarithm(logHalfW, w, -1);
  setExponential(out, 0, 0, 0, 0);
  copySigned(order, -1, nu);
  multiplyByPower(out, order, logHalfW);
  absorbTurns(logHalfW);
  assignWideProduct(quarterSquare, 0.5 * w.re, 0.5 * w.im, 0.5 * w.re, 0.5 * w.im);
  setFirstTerms(firstTerms, mu, logHalfW);
  sumTerms(lower, upper, firstTerms, mu, quarterSquare);
  for (let j = 1; j <= steps; j++) {
    copyWide(carry, lower);
    multiplyWide(carry, quarterSquare);
    copyWide(lower, upper);
    assignShifted(order, nu, j - steps);
    multiplyAddWide(upper, order, carry);
  }
  if (isDerivative) {
    multiplyWide(lower, nu);
    addSigned(lower, -2, upper);
  }
  roundWide(out, lower);
  if (isDerivative) divideByPoint(out, w);
}
