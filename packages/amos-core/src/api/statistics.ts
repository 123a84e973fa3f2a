// The functions of real numbers that statistics builds on I and K.

import { checkNumber } from '../arguments.js';
import { ComplexRegister } from '../arithmetic/registers.js';
import { Point } from '../bessel/point.js';
import {
  LOG_MARCUM_P,
  LOG_MARCUM_Q,
  MARCUM_P,
  MARCUM_Q,
  type MarcumKind,
  marcum,
} from '../relatives/statistics/marcum/marcum.js';
import { matern, maternDerivative, maternOrderDerivative } from '../relatives/statistics/matern/matern.js';
import { ratioComplement, ratioDerivative, ratioInverse } from '../relatives/statistics/ratio.js';
import { noteExtra } from './slip.js';

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

/** @inline */
function pointCall(evaluate: (at: Point, out: ComplexRegister) => void, nu: number, name: string, x: number): number {
  checkNumber('nu', nu);
  checkNumber(name, x);
  at.nu = nu;
  at.x = x;
  evaluate(at, result);
  return result.re;
}

/**
 * 1 − I_(ν+1)(x)/I_ν(x), the complement of the ratio of DLMF 10.33.1, for ν ≥ 0 and x ≥ 0. It keeps its digits at a
 * large x, where `besselIRatio` is close to 1. At ν = 0 it is the circular variance of a von Mises distribution of
 * concentration x.
 *
 * @example besselIRatioComplement(0, 1e10); // => 5.0000000001…e-11
 */
export function besselIRatioComplement(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('besselIRatioComplement', arguments[2], arguments.length > 3);
  return pointCall(ratioComplement, nu, 'x', x);
}

/**
 * The derivative in x of r = I_(ν+1)(x)/I_ν(x), for ν ≥ 0 and x ≥ 0. It is 1 − r² − (2ν + 1)·r/x (DLMF 10.29.2),
 * without the cancellation of that formula. It is Fisher's information for the concentration x of a von Mises–Fisher
 * distribution in 2ν + 2 dimensions.
 *
 * @example besselIRatioPrime(0, 2); // => 0.16422319…
 */
export function besselIRatioPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('besselIRatioPrime', arguments[2], arguments.length > 3);
  return pointCall(ratioDerivative, nu, 'x', x);
}

/**
 * The x at which the ratio I_(ν+1)(x)/I_ν(x) of DLMF 10.33.1 is r, for ν ≥ 0 and 0 ≤ r ≤ 1. It is ∞ at r = 1. This is
 * the maximum-likelihood concentration of a von Mises–Fisher distribution in 2ν + 2 dimensions, from unit vectors whose
 * mean has the length r.
 *
 * @example besselIRatioInverse(0.5, 0.8); // => 4.99772056…
 */
export function besselIRatioInverse(nu: number, r: number): number {
  if (arguments.length > 2) noteExtra('besselIRatioInverse', arguments[2], arguments.length > 3);
  return pointCall(ratioInverse, nu, 'r', r);
}

/**
 * The Matérn correlation 2^(1−ν)·x^ν·K_ν(x)/Γ(ν), for ν > 0 and x ≥ 0. It is 1 at x = 0 (DLMF 10.30.2), and never more.
 * For a distance d and a length scale ℓ, x is d/ℓ in one convention and √(2ν)·d/ℓ in another.
 *
 * @example maternCorrelation(1.5, 2); // => 0.40600584…
 */
export function maternCorrelation(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('maternCorrelation', arguments[2], arguments.length > 3);
  return pointCall(matern, nu, 'x', x);
}

/**
 * The derivative of the Matérn correlation in x, −2^(1−ν)·x^ν·K_(ν−1)(x)/Γ(ν) (DLMF 10.29.4), for ν > 0 and x ≥ 0. At x
 * = 0 it is 0 for ν > ½, −1 for ν = ½ and −∞ for ν < ½.
 *
 * @example maternCorrelationPrime(1.5, 2); // => -0.2706705…
 */
export function maternCorrelationPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('maternCorrelationPrime', arguments[2], arguments.length > 3);
  return pointCall(maternDerivative, nu, 'x', x);
}

/**
 * The derivative of the Matérn correlation in ν with x held fixed, for ν > 0 and x ≥ 0. It is the correlation times
 * ln(x/2) − ψ(ν) + ∂(ln K_ν(x))/∂ν (DLMF 10.38). It is never negative, and is 0 at x = 0. Its error is relative to the
 * correlation, where that is the larger.
 *
 * @example maternCorrelationOrderDerivative(1.5, 2); // => 0.22792957…
 */
export function maternCorrelationOrderDerivative(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('maternCorrelationOrderDerivative', arguments[2], arguments.length > 3);
  return pointCall(maternOrderDerivative, nu, 'x', x);
}

/** @inline */
function marcumCall(kind: MarcumKind, nu: number, a: number, b: number): number {
  checkNumber('nu', nu);
  checkNumber('a', a);
  checkNumber('b', b);
  at.nu = nu;
  at.parameter = a;
  at.x = b;
  marcum(kind, at, result);
  return result.re;
}

/**
 * Marcum's function Q_ν(a, b) = ∫ t·(t/a)^(ν−1)·e^(−(t² + a²)/2)·I_(ν−1)(at) dt from b to ∞, for ν > 0, a ≥ 0 and b ≥
 * 0. It is the probability that a noncentral χ² variable with 2ν degrees of freedom and the noncentrality a² exceeds
 * b². At ν = 1 it is the tail of Rice's distribution, and at a = 0 the incomplete gamma function Q(ν, b²/2) of
 * DLMF 8.2.4.
 *
 * @example marcumQ(1, 30, 31); // => 0.16265558…
 */
export function marcumQ(nu: number, a: number, b: number): number {
  if (arguments.length > 3) noteExtra('marcumQ', arguments[3], arguments.length > 4);
  return marcumCall(MARCUM_Q, nu, a, b);
}

/**
 * P_ν(a, b) = 1 − Q_ν(a, b), the complement of Marcum's function, for ν > 0, a ≥ 0 and b ≥ 0. It keeps its digits where
 * it is small. It is the distribution function at b² of a noncentral χ² variable with 2ν degrees of freedom and the
 * noncentrality a². At a = 0 it is the incomplete gamma function P(ν, b²/2) of DLMF 8.2.4.
 *
 * @example marcumP(1, 10, 1); // => 3.41364894…e-20
 */
export function marcumP(nu: number, a: number, b: number): number {
  if (arguments.length > 3) noteExtra('marcumP', arguments[3], arguments.length > 4);
  return marcumCall(MARCUM_P, nu, a, b);
}

/**
 * The natural logarithm of Marcum's Q_ν(a, b), for ν > 0, a ≥ 0 and b ≥ 0. It is finite where Q underflows, and keeps
 * its digits where Q is close to 1. At a = 0 it is ln Q(ν, b²/2), with Q as in DLMF 8.2.4.
 *
 * @example logMarcumQ(1, 3, 100); // => -4708.2400…
 */
export function logMarcumQ(nu: number, a: number, b: number): number {
  if (arguments.length > 3) noteExtra('logMarcumQ', arguments[3], arguments.length > 4);
  return marcumCall(LOG_MARCUM_Q, nu, a, b);
}

/**
 * The natural logarithm of P_ν(a, b) = 1 − Q_ν(a, b), for ν > 0, a ≥ 0 and b ≥ 0. It is finite where P underflows, and
 * keeps its digits where P is close to 1. At a = 0 it is ln P(ν, b²/2), with P as in DLMF 8.2.4.
 *
 * @example logMarcumP(1, 100, 1); // => -4908.3205…
 */
export function logMarcumP(nu: number, a: number, b: number): number {
  if (arguments.length > 3) noteExtra('logMarcumP', arguments[3], arguments.length > 4);
  return marcumCall(LOG_MARCUM_P, nu, a, b);
}
