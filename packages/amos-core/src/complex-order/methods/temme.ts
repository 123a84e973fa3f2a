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
  copySigned,
  copyWide,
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

/** out ← ((w/2)^(2μ) − 1)/μ, without cancellation as μ → 0. */
function setPowerSlope(out: ComplexRegister, mu: ComplexRegister, logHalfW: Logarithm): void {
  if (roughSize(mu.re, mu.im) < NEGLIGIBLE_FRACTION) {
    assign(out, 2 * logHalfW.re, 2 * logHalfW.im);
    return;
  }
  assignWide(exponent, mu.re, 0, mu.im, 0);
  multiplyWide(exponent, logHalfW);
  assign(out, 1, 0);
  rotateByPhase(out, exponent.im, exponent.imLow);
  const { re: cos, im: sin } = out;
  const rounded = expMinusOne(Math.min(2 * exponent.re, LARGEST_GROWTH));
  const growth = rounded + 2 * exponent.reLow * (1 + rounded);
  const twiceSin = 2 * sin * (1 + growth);
  assignQuotient(out, growth - twiceSin * sin, twiceSin * cos, mu.re, mu.im);
}

/** f_k, p_k and q_k, each times c_k. */
class Terms {
  readonly f = new ComplexRegister();
  readonly p = new ComplexRegister();
  readonly q = new ComplexRegister();
}

const even = /* @__PURE__ */ new ComplexRegister();
const odd = /* @__PURE__ */ new ComplexRegister();
const powerSlope = /* @__PURE__ */ new ComplexRegister();

/** With 1/Γ(1 ± μ) = even ± μ·odd, f_0 = −½Γ(1 − μ)·(4·p_0·odd + ((w/2)^(2μ) − 1)/μ). */
function setFirstTerms({ f, p, q }: Terms, mu: ComplexRegister, logHalfW: Logarithm): void {
  const squareRe = (mu.re - mu.im) * (mu.re + mu.im);
  const squareIm = 2 * mu.re * mu.im;
  assign(even, 0, 0);
  assign(odd, 0, 0);
  for (let n = RECIPROCAL_GAMMA_SERIES.length - 2; n >= 0; n -= 2) {
    multiply(even, squareRe, squareIm);
    multiply(odd, squareRe, squareIm);
    even.re += RECIPROCAL_GAMMA_SERIES[n];
    odd.re += RECIPROCAL_GAMMA_SERIES[n + 1];
  }
  const skewRe = mu.re * odd.re - mu.im * odd.im;
  const skewIm = mu.re * odd.im + mu.im * odd.re;
  assignQuotient(p, 0.5, 0, even.re + skewRe, even.im + skewIm);
  assignQuotient(q, 0.5, 0, even.re - skewRe, even.im - skewIm);
  setPowerSlope(powerSlope, mu, logHalfW);
  multiply(odd, 4 * p.re, 4 * p.im);
  assign(f, -(odd.re + powerSlope.re), -(odd.im + powerSlope.im));
  multiply(f, q.re, q.im);
  multiply(powerSlope, mu.re, mu.im);
  multiply(q, 1 + powerSlope.re, powerSlope.im);
}

/** More than any point of the region needs. */
const MOST_TERMS = 30;

const step = /* @__PURE__ */ new ComplexRegister();

/** lower ← k_μ and upper ← k_(μ+1) */
function sumTerms(
  lower: WideRegister,
  upper: WideRegister,
  { f, p, q }: Terms,
  mu: ComplexRegister,
  quarterSquare: ComplexRegister,
): void {
  assignWide(lower, f.re, 0, f.im, 0);
  assignWide(upper, p.re, 0, p.im, 0);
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

const mu = /* @__PURE__ */ new ComplexRegister();
const logHalfW = /* @__PURE__ */ new Logarithm();
const terms = /* @__PURE__ */ new Terms();
const quarterSquare = /* @__PURE__ */ new WideRegister();
const lower = /* @__PURE__ */ new WideRegister();
const upper = /* @__PURE__ */ new WideRegister();
const carry = /* @__PURE__ */ new WideRegister();
const order = /* @__PURE__ */ new WideRegister();

/** out ← K_ν(w) or its derivative, which is given by (w/2)^ν·w·K′ = ν·k_ν − 2·k_(ν+1). */
export function temmeSeries(out: Term, { nu, w, isDerivative }: Problem): void {
  const steps = Math.round(nu.re);
  assign(mu, nu.re - steps + nu.reLow, nu.im);
  setLogarithm(logHalfW, w, -1);
  setExponential(out, 0, 0, 0, 0);
  copySigned(order, -1, nu);
  multiplyByPower(out, order, logHalfW);
  absorbTurns(logHalfW);
  assignWideProduct(quarterSquare, 0.5 * w.re, 0.5 * w.im, 0.5 * w.re, 0.5 * w.im);
  setFirstTerms(terms, mu, logHalfW);
  sumTerms(lower, upper, terms, mu, quarterSquare);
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
