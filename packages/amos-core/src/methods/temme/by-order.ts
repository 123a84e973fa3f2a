// Temme's series, differentiated in the order.

import { WHOLES } from '../../arithmetic/counting.js';
import type { Logarithm } from '../../arithmetic/logarithm.js';
import { assign, assignRoot, ComplexRegister, multiply, roughSize, scale } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { addProduct, type Change, roundLogarithm, setChange } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE, type QuadrantPoint } from '../../bessel/pair.js';
import type { GammaSlopes } from '../series/by-order.js';
import { LEADING_TERM_BORDER, setPowerSlope, temmeSeries } from './complex.js';

/** More than any point of the region needs. */
const MOST_TERMS = 30;

/** Within this |σ| the closed form of ∂(sinh σ/μ) cancels, and this many terms of its series leave ε/8. */
const SMALL_SIGMA = 1.5;
const SIGMA_TERMS = 11;

const power = /* @__PURE__ */ new ComplexRegister();
const sinh = /* @__PURE__ */ new ComplexRegister();
const sinhSlope = /* @__PURE__ */ new ComplexRegister();

/** ψ(1 + μ) − ψ(1 − μ) = −N′/N, in terms that all vanish with μ. @inline */
function psiDifference(order: Order, gamma: GammaSlopes): number {
  const mu = order.fraction;
  const even = order.gammaEven;
  const odd = mu * order.gammaOdd;
  return (2 * (odd * (order.gammaOdd + mu * gamma.odd) - even * gamma.even)) / ((even - odd) * (even + odd));
}

/**
 * Temme's f_0 = (even·S − odd·C)/N and its derivative, with S = sinh σ/μ, C = cosh σ, σ = −μ·log(w/2) and
 * N = even² − μ²·odd². All carry the factor (w/2)^μ, which is not differentiated. q ← (w/2)^(2μ).
 */
function startTemme(
  f: ComplexRegister,
  change: ComplexRegister,
  q: ComplexRegister,
  order: Order,
  logHalfW: Logarithm,
  gamma: GammaSlopes,
): void {
  const { fraction: mu, gammaEven: even, gammaOdd: odd } = order;
  setPowerSlope(sinh, order, logHalfW);
  assign(q, 1 + mu * sinh.re, mu * sinh.im);
  scale(sinh, -0.5);
  const coshRe = 0.5 * (1 + q.re);
  const coshIm = 0.5 * q.im;
  roundLogarithm(power, logHalfW);
  const lRe = -power.re;
  const lIm = -power.im;

  if (Math.abs(mu) * roughSize(lRe, lIm) < SMALL_SIGMA) {
    // ∂S = μL³·(1/3 + σ²/30 + σ⁴/840 + …), with L = σ/μ
    const l2Re = (lRe - lIm) * (lRe + lIm);
    const l2Im = 2 * lRe * lIm;
    assign(sinhSlope, 1, 0);
    for (let k = SIGMA_TERMS - 1; k > 0; k--) {
      const factor = (mu * mu) / (2 * WHOLES[k] * (2 * WHOLES[k] + 3));
      multiply(sinhSlope, factor * l2Re, factor * l2Im);
      sinhSlope.re += 1;
    }
    multiply(sinhSlope, l2Re, l2Im);
    multiply(sinhSlope, (mu * lRe) / 3, (mu * lIm) / 3);
    assignRoot(power, q.re, q.im, Math.sqrt(q.re * q.re + q.im * q.im));
    multiply(sinhSlope, power.re, power.im);
  } else {
    assign(sinhSlope, (lRe * coshRe - lIm * coshIm - sinh.re) / mu, (lRe * coshIm + lIm * coshRe - sinh.im) / mu);
  }

  const norm = (even - mu * odd) * (even + mu * odd);
  assign(f, (even * sinh.re - odd * coshRe) / norm, (even * sinh.im - odd * coshIm) / norm);
  assign(change, even * sinhSlope.re - gamma.odd * coshRe, even * sinhSlope.im - gamma.odd * coshIm);
  addProduct(change, sinh, gamma.even - odd * mu * lRe, -odd * mu * lIm);
  const normRate = psiDifference(order, gamma);
  assign(change, change.re / norm + normRate * f.re, change.im / norm + normRate * f.im);
}

// Each of these has its derivative beside it. That of s = p + q is kept whole, since those of p and q cancel as μ → 0.
const f = /* @__PURE__ */ new ComplexRegister();
const df = /* @__PURE__ */ new ComplexRegister();
const q = /* @__PURE__ */ new ComplexRegister();
const ds = /* @__PURE__ */ new ComplexRegister();
const dp = /* @__PURE__ */ new ComplexRegister();
const upper = /* @__PURE__ */ new ComplexRegister();
const dUpper = /* @__PURE__ */ new ComplexRegister();
const c = /* @__PURE__ */ new ComplexRegister();

/** value ← (w/2)^ν·K and change ← (w/2)^ν·∂K. */
export function differentiateTemme(
  value: Term,
  change: Change,
  order: Order,
  w: QuadrantPoint,
  logHalfW: Logarithm,
  log: ComplexRegister,
  gamma: GammaSlopes,
): void {
  const { value: nu, fraction: mu, gammaEven, gammaOdd } = order;
  if (nu >= 0.5 && w.modulus < LEADING_TERM_BORDER) {
    temmeSeries(value, order, w, logHalfW);
    setChange(change, value, gamma.psi - 1 / nu - log.re, -log.im);
    return;
  }
  const squareRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const squareIm = 0.5 * w.re * w.im;
  startTemme(f, df, q, order, logHalfW, gamma);
  let p = 0.5 / (gammaEven + mu * gammaOdd);
  scale(q, 0.5 / (gammaEven - mu * gammaOdd));
  assign(dp, p * (gamma.psiAbove - log.re), -p * log.im);
  assign(ds, p * psiDifference(order, gamma), 0);
  addProduct(ds, f, mu * (gamma.psiBelow - log.re), -mu * log.im);
  assign(value, f.re, f.im);
  assign(change, df.re, df.im);
  assign(upper, p, 0);
  assign(dUpper, dp.re, dp.im);
  assign(c, 1, 0);
  for (let i = 1; i < MOST_TERMS; i++) {
    const k = WHOLES[i];
    const divisor = 1 / (k * (k - mu) * (k + mu));
    const pFactor = (k + mu) * divisor;
    const qFactor = (k - mu) * divisor;
    const pull = 2 * mu * k;

    // p − q = μ·f, so s_k = (k·s + μ²·f)/(k² − μ²).
    const dsRe = k * ds.re + mu * (2 * f.re + mu * df.re);
    const dsIm = k * ds.im + mu * (2 * f.im + mu * df.im);
    assign(f, (k * f.re + (p + q.re)) * divisor, (k * f.im + q.im) * divisor);
    assign(df, (k * df.re + ds.re + pull * f.re) * divisor, (k * df.im + ds.im + pull * f.im) * divisor);
    p *= pFactor;
    scale(q, qFactor);
    assign(dp, pFactor * (dp.re + k * p), pFactor * dp.im);
    assign(ds, (dsRe + pull * (p + q.re)) * divisor, (dsIm + pull * q.im) * divisor);
    multiply(c, squareRe, squareIm);
    addProduct(value, c, f.re, f.im);
    addProduct(change, c, df.re, df.im);
    addProduct(upper, c, p - k * f.re, -k * f.im);
    addProduct(dUpper, c, dp.re - k * df.re, dp.im - k * df.im);
    if (roughSize(c.re, c.im) * (roughSize(f.re, f.im) + p) < NEGLIGIBLE) break;
  }

  for (let j = 1, n = order.whole | 0; j <= n; j++) {
    const factor = mu + WHOLES[j];
    assign(f, factor * upper.re, factor * upper.im);
    assign(df, factor * dUpper.re + upper.re, factor * dUpper.im + upper.im);
    addProduct(f, value, squareRe, squareIm);
    addProduct(df, change, squareRe, squareIm);
    assign(value, upper.re, upper.im);
    assign(change, dUpper.re, dUpper.im);
    assign(upper, f.re, f.im);
    assign(dUpper, df.re, df.im);
  }
  change.power = 0;
}
