// Which method serves each Struve function, at a finite order and a finite x > 0.

import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { Point } from '../../bessel/point.js';
import { timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { realValue } from '../../quantities/value/real.js';
import { FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../../real-line/families.js';
import { sinPi } from '../gamma/half-turns.js';
import { asymptoticBorder, asymptoticSeries } from './asymptotic.js';
import { HOPELESS_EXPONENT, isNegativeHalf, setFactor } from './factor.js';
import { laplaceIntegralOfK } from './laplace-k.js';
import { meanOfMoments, meanOfReciprocals } from './laplace-m.js';
import { hasDeepTroughs, interpolateTroughs, sumTroughs, TINY_OFFSET, TROUGHS_FROM } from './near-half.js';
import { powerSeries } from './series.js';

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();
const factor = /* @__PURE__ */ new RealTerm();

/** @inline */
function bessel(family: Family, nu: number, x: number, scaled: boolean): number {
  at.nu = nu;
  at.x = x;
  realValue(family, at, scaled, result);
  return result.re;
}

/** A sum whose first term is the larger wherever both overflow. @inline */
function dominatedSum(larger: number, smaller: number): number {
  return Math.abs(larger) === Number.POSITIVE_INFINITY ? larger : larger + smaller;
}

/** K by its integral or by its asymptotic series, for ν < ½. */
function lowOrderK(nu: number, x: number): number {
  if (x >= asymptoticBorder(nu)) return asymptoticSeries(nu, x, 1, 0);
  setFactor(factor, nu, x, 0);
  return timesTerm(2 * laplaceIntegralOfK(nu, x), factor);
}

export function computeH(nu: number, x: number): number {
  // DLMF 11.4.3
  if (isNegativeHalf(nu)) return -sinPi(nu) * bessel(FAMILY_J, -nu, x, false);
  if (x < TROUGHS_FROM) {
    return Math.abs(nu - 0.5) < TINY_OFFSET && x > 1 ? interpolateTroughs(nu, x) : powerSeries(nu, x, -1, 0);
  }
  if (hasDeepTroughs(nu, x)) return sumTroughs(nu, x);
  const border = asymptoticBorder(nu);
  // Below the order ½, H is no larger than Y, and the series' terms outgrow it sooner.
  if (x < border && (nu >= 0.5 || x < TROUGHS_FROM - nu / 3)) return powerSeries(nu, x, -1, 0);
  if (nu < 0.5) return dominatedSum(bessel(FAMILY_Y, nu, x, false), lowOrderK(nu, x));
  const series = asymptoticSeries(nu, x, 1, 0);
  // Beyond the turning point |Y| < 1.
  return x < nu || series * NEGLIGIBLE > 1 ? series : series + bessel(FAMILY_Y, nu, x, false);
}

/** A difference is kept if what it is taken from is at most this many times its size. */
const MOST_CANCELLATION = 2;

export function computeK(nu: number, x: number): number {
  if (isNegativeHalf(nu)) return 0;
  if (nu >= 0.5) {
    if (x >= nu && x >= asymptoticBorder(nu)) return asymptoticSeries(nu, x, 1, 0);
    return dominatedSum(-bessel(FAMILY_Y, nu, x, false), computeH(nu, x));
  }
  if (x < 1) {
    // The integral has the more panels the smaller x is.
    const h = powerSeries(nu, x, -1, 0);
    const k = h - bessel(FAMILY_Y, nu, x, false);
    if (Math.abs(h) <= MOST_CANCELLATION * Math.abs(k)) return k;
  }
  return lowOrderK(nu, x);
}

/** Whether M is under ε/8 of I, for ν ≥ 0. Their ratio is about e^−x at a small order, and e^(−x²/4ν) at a large one. */
function isHiddenByI(nu: number, x: number): boolean {
  return x > 14 * Math.sqrt(9 + nu);
}

/** From here the smallest term of M's series is under ε of I, which is sooner than it is under ε of M. */
function modifiedBorder(nu: number): number {
  return nu >= 0 ? 8.9 * Math.sqrt(4.9 + nu) : Math.min(20 - 0.8 * nu, asymptoticBorder(nu));
}

export function computeL(nu: number, x: number, scaled: boolean): number {
  // DLMF 11.4.4
  if (isNegativeHalf(nu)) return bessel(FAMILY_I, -nu, x, scaled);
  const exponent = scaled ? -x : 0;
  if (x < modifiedBorder(nu)) return powerSeries(nu, x, 1, exponent);
  // At a negative order the multiple of K_ν that M's series lacks cancels the one that I_|ν| lacks.
  const i = bessel(FAMILY_I, Math.abs(nu), x, scaled);
  if (nu < 0) return i - asymptoticSeries(nu, x, -1, exponent);
  return isHiddenByI(nu, x) ? i : dominatedSum(i, -asymptoticSeries(nu, x, -1, exponent));
}

export function computeM(nu: number, x: number): number {
  if (isNegativeHalf(nu) || x >= asymptoticBorder(nu)) {
    const series = isNegativeHalf(nu) ? 0 : -asymptoticSeries(nu, x, -1, 0);
    // I_|ν| − I_ν, by DLMF 10.27.2, is all that remains of M as A vanishes.
    const weight = nu < 0 ? (2 / Math.PI) * sinPi(nu) : 0;
    return weight === 0 ? series : dominatedSum(series, weight * bessel(FAMILY_K, -nu, x, false));
  }
  if (nu < -0.5 && x < 1) {
    // The terms of the mean cancel to a multiple of x at a whole order. Those of L − I cancel only beside a zero.
    const l = powerSeries(nu, x, 1, 0);
    const m = l - bessel(FAMILY_I, nu, x, false);
    if (Math.abs(l) <= MOST_CANCELLATION * Math.abs(m)) return m;
  }
  setFactor(factor, nu, x, 0);
  if (factor.exponent < -HOPELESS_EXPONENT / 2 && nu > 0) return -0;
  return timesTerm(-2 * (nu > -0.5 ? meanOfMoments(nu, x) : meanOfReciprocals(nu, x)), factor);
}
