// The Matérn correlation M = 2(x/2)^ν·K_ν(x)/Γ(ν) and its two derivatives. The exponents of the three factors are added
// in two doubles.

import { Logarithm } from '../../../arithmetic/logarithm.js';
import { logOnePlus } from '../../../arithmetic/portable.js';
import { assign, type ComplexRegister } from '../../../arithmetic/registers.js';
import { BESSEL_K } from '../../../bessel/kinds.js';
import { Order, setOrder } from '../../../bessel/order.js';
import { Point } from '../../../bessel/point.js';
import { raiseByPower, roundTerm, setLogarithmOf, setPlainTerm } from '../../../bessel/real-exponent.js';
import { RealTerm } from '../../../bessel/real-term.js';
import { computeModified } from '../../../real-line/modified.js';
import { divideByFactorial } from '../../gamma/factorial.js';
import { sumAtHalfOrder } from './half-order.js';
import { setLeadingSlope, sumEvenSeries, sumLeadingTerms, TINY_ARGUMENT } from './near-zero.js';
import { computeOrderRate } from './order-rate.js';

/** K's real methods end at this order and this x. Below that order M is 0 by then. */
const VAST = 2 ** 20;

const log = /* @__PURE__ */ new Logarithm();
const orderOfK = /* @__PURE__ */ new Order();

/** out ← 2(x/2)^ν·K_(ν−drop)(x)/Γ(ν + 1): that is M/ν if `drop` is 0, and −M′/ν if it is 1. */
function multiplyFactors(out: RealTerm, at: Point, drop: number): void {
  const { nu, x } = at;
  if (nu >= drop) setOrder(orderOfK, nu, -drop);
  else setOrder(orderOfK, -nu, drop);
  if (!computeModified(out, BESSEL_K, orderOfK, at)) {
    setPlainTerm(out, x < VAST ? Number.NaN : 0);
    return;
  }
  out.value *= 2;
  setLogarithmOf(log, x, -1);
  raiseByPower(out, log, nu);
  divideByFactorial(out, nu);
}

const term = /* @__PURE__ */ new RealTerm();

/**
 * M at a vast order, from Debye's expansion over its own limit at x = 0. With u = (√(ν² + x²) − ν)/2ν, which is below
 * 2^−10 unless M is 0, ln M = ν·ln(1 + u) − 2νu − ½·ln(1 + 2u) − u/ν. Sets out.re to M, and out.im to ∂M/∂ν.
 */
function expandAtVastOrder(out: ComplexRegister, { nu, x }: Point): void {
  const ratio = Math.min(x / nu, 1);
  const scale = 0.5 / (1 + Math.sqrt(1 + ratio * ratio));
  const u = ratio * ratio * scale;
  const shortfall = u * (1 / 2 - u * (1 / 3 - u * (1 / 4 - u * (1 / 5 - u / 6))));
  setPlainTerm(term, 1);
  term.exponent = -x * ratio * scale * (1 + shortfall) - (0.5 * logOnePlus(2 * u) + u / nu);
  out.re = roundTerm(term);
  out.im = out.re * (logOnePlus(u) + (2 * u) / nu);
}

/** Sets out.re to M and out.im to ∂M/∂ν, by a method that does without K, or returns false. */
function computeWithoutK(out: ComplexRegister, at: Point): boolean {
  const { nu, x } = at;
  if (!(nu > 0 && x >= 0) || Math.min(nu, x) === Number.POSITIVE_INFINITY) assign(out, Number.NaN, Number.NaN);
  else if (x === 0 || nu === Number.POSITIVE_INFINITY) assign(out, 1, 0);
  else if (x >= VAST && nu < VAST) assign(out, 0, 0);
  else if (sumEvenSeries(out, at)) return true;
  else if (x <= TINY_ARGUMENT) sumLeadingTerms(out, at);
  else if (nu >= VAST) expandAtVastOrder(out, at);
  else return false;
  return true;
}

export function matern(at: Point, out: ComplexRegister): void {
  if (computeWithoutK(out, at) || sumAtHalfOrder(out, at)) return;
  multiplyFactors(term, at, 0);
  term.value *= at.nu;
  out.re = Math.min(1, roundTerm(term));
}

export function maternOrderDerivative(at: Point, out: ComplexRegister): void {
  if (computeWithoutK(out, at)) {
    out.re = out.im;
    return;
  }
  multiplyFactors(term, at, 0);
  computeOrderRate(out, at, 0);
  term.value *= Math.max(0, out.re);
  out.re = roundTerm(term);
}

const below = /* @__PURE__ */ new Point();

/** M′ = −2(x/2)^ν·K_(ν−1)(x)/Γ(ν) (DLMF 10.29.4), which for ν > 1 is −x·M_(ν−1)/(2ν − 2). */
export function maternDerivative(at: Point, out: ComplexRegister): void {
  const { nu, x } = at;
  below.nu = nu - 1;
  below.x = x;
  if (!(nu > 0 && x >= 0)) out.re = Number.NaN;
  else if (x === 0) out.re = nu > 0.5 ? 0 : nu === 0.5 ? -1 : Number.NEGATIVE_INFINITY;
  else if (nu > 1 && (computeWithoutK(out, below) || sumAtHalfOrder(out, below)))
    out.re = out.re && 0 - x * ((0.5 * out.re) / below.nu);
  else if (x <= TINY_ARGUMENT) {
    setLeadingSlope(term, at);
    out.re = -roundTerm(term);
  } else {
    multiplyFactors(term, at, 1);
    term.value *= nu;
    out.re = 0 - roundTerm(term);
  }
}
