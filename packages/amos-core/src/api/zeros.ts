// The zeros of the Bessel and Airy functions.

import { checkNumber, checkWhole } from '../arguments.js';
import { FAMILY_J, FAMILY_Y } from '../real-line/families.js';
import { AI, AI_PRIME, airyZero, BI, BI_PRIME } from '../relatives/zeros/airy-zeros.js';
import { besselZero } from '../relatives/zeros/bessel-zeros.js';
import { crossZero, type Walls } from '../relatives/zeros/cross-zeros.js';
import { zerosOfK } from '../relatives/zeros/k-zeros.js';
import { noteExtra } from './slip.js';

function checkOrderAndIndex(nu: number, k: number): void {
  checkNumber('nu', nu);
  checkWhole('k', k, 1);
}

/**
 * j_ν,k, the k-th positive zero of J_ν, counted from k = 1, at any real order (DLMF 10.21(i)). As ν falls toward a
 * negative whole number the first zero runs to the origin, and at that order it is no longer counted.
 *
 * @example besselJZero(0, 1); // => 2.40482555…
 * @example besselJZero(-0.5, 1); // => 1.57079632…
 */
export function besselJZero(nu: number, k: number): number {
  if (arguments.length > 2) noteExtra('besselJZero', arguments[2], arguments.length > 3);
  checkOrderAndIndex(nu, k);
  return besselZero(AI, FAMILY_J, nu, k);
}

/**
 * y_ν,k, the k-th positive zero of Y_ν, counted from k = 1, at any real order (DLMF 10.21(i)). As ν falls toward −½,
 * −1½, … the first zero runs to the origin, and at that order it is no longer counted.
 *
 * @example besselYZero(0, 1); // => 0.89357696…
 * @example besselYZero(-2.5, 4); // => 15.51460301…
 */
export function besselYZero(nu: number, k: number): number {
  if (arguments.length > 2) noteExtra('besselYZero', arguments[2], arguments.length > 3);
  checkOrderAndIndex(nu, k);
  return besselZero(BI, FAMILY_Y, nu, k);
}

/**
 * j′_ν,k, the k-th positive zero of J′_ν, counted from k = 1, except that x = 0 is the first of J′₀ (DLMF 10.21(i)).
 * It is NaN for ν < 0.
 *
 * @example besselJPrimeZero(1, 1); // => 1.84118378…
 */
export function besselJPrimeZero(nu: number, k: number): number {
  if (arguments.length > 2) noteExtra('besselJPrimeZero', arguments[2], arguments.length > 3);
  checkOrderAndIndex(nu, k);
  return besselZero(AI_PRIME, FAMILY_J, nu, k);
}

/**
 * y′_ν,k, the k-th positive zero of Y′_ν, counted from k = 1 (DLMF 10.21(i)). It is NaN for ν < 0.
 *
 * @example besselYPrimeZero(0, 1); // => 2.19714132…
 */
export function besselYPrimeZero(nu: number, k: number): number {
  if (arguments.length > 2) noteExtra('besselYPrimeZero', arguments[2], arguments.length > 3);
  checkOrderAndIndex(nu, k);
  return besselZero(BI_PRIME, FAMILY_Y, nu, k);
}

/**
 * a_k, the k-th zero of Ai, counted from k = 1 along the negative axis from the origin (DLMF 9.9(i)).
 *
 * @example airyAiZero(1); // => -2.33810741…
 */
export function airyAiZero(k: number): number {
  if (arguments.length > 1) noteExtra('airyAiZero', arguments[1], true);
  checkWhole('k', k, 1);
  return airyZero(AI, k);
}

/**
 * a′_k, the k-th zero of Ai′, counted from k = 1 along the negative axis from the origin (DLMF 9.9(i)).
 *
 * @example airyAiPrimeZero(1); // => -1.01879297…
 */
export function airyAiPrimeZero(k: number): number {
  if (arguments.length > 1) noteExtra('airyAiPrimeZero', arguments[1], true);
  checkWhole('k', k, 1);
  return airyZero(AI_PRIME, k);
}

/**
 * b_k, the k-th real zero of Bi, counted from k = 1 along the negative axis from the origin (DLMF 9.9(i)).
 *
 * @example airyBiZero(1); // => -1.17371322…
 */
export function airyBiZero(k: number): number {
  if (arguments.length > 1) noteExtra('airyBiZero', arguments[1], true);
  checkWhole('k', k, 1);
  return airyZero(BI, k);
}

/**
 * b′_k, the k-th real zero of Bi′, counted from k = 1 along the negative axis from the origin (DLMF 9.9(i)).
 *
 * @example airyBiPrimeZero(1); // => -2.29443968…
 */
export function airyBiPrimeZero(k: number): number {
  if (arguments.length > 1) noteExtra('airyBiPrimeZero', arguments[1], true);
  checkWhole('k', k, 1);
  return airyZero(BI_PRIME, k);
}

function crossCall(walls: Walls, nu: number, ratio: number, k: number): number {
  checkOrderAndIndex(nu, k);
  checkNumber('ratio', ratio);
  return crossZero(walls, nu, ratio, k);
}

/**
 * The k-th positive zero x of J_ν(x)·Y_ν(λx) − Y_ν(x)·J_ν(λx), where λ is `ratio`, counted from k = 1 (DLMF 10.21.45).
 * These are the TM modes of a coaxial line. It is NaN unless ν ≥ 0, λ > 0 and λ ≠ 1.
 *
 * @example besselCrossZero(0, 2, 1); // => 3.12303091…
 */
export function besselCrossZero(nu: number, ratio: number, k: number): number {
  if (arguments.length > 3) noteExtra('besselCrossZero', arguments[3], arguments.length > 4);
  return crossCall([0, 0], nu, ratio, k);
}

/**
 * The k-th positive zero x of J′_ν(x)·Y′_ν(λx) − Y′_ν(x)·J′_ν(λx), where λ is `ratio` (DLMF 10.21.49). These are the TE
 * modes of a coaxial line. The first is near 2ν/(1 + λ), and at ν = 0 it is x = 0. It is NaN unless ν ≥ 0, λ > 0 and λ ≠ 1.
 *
 * @example besselCrossPrimeZero(1, 2, 1); // => 0.67733600…
 */
export function besselCrossPrimeZero(nu: number, ratio: number, k: number): number {
  if (arguments.length > 3) noteExtra('besselCrossPrimeZero', arguments[3], arguments.length > 4);
  return crossCall([1, 1], nu, ratio, k);
}

/**
 * The k-th positive zero x of J′_ν(x)·Y_ν(λx) − Y′_ν(x)·J_ν(λx), where λ is `ratio`, counted from k = 1 (DLMF 10.21.51).
 * It is NaN unless ν ≥ 0, λ > 0 and λ ≠ 1.
 *
 * @example besselCrossMixedZero(0, 2, 1); // => 1.79401090…
 */
export function besselCrossMixedZero(nu: number, ratio: number, k: number): number {
  if (arguments.length > 3) noteExtra('besselCrossMixedZero', arguments[3], arguments.length > 4);
  return crossCall([1, 0], nu, ratio, k);
}

/**
 * Every zero of K_ν(z) with −π < arg z ≤ π, interleaved, by ascending imaginary part. Their number is |ν| − ½ if that is
 * whole, and otherwise the nearest even number (DLMF 10.42). For NaN or |ν| > 10⁵ the result is one zero, NaN in both parts.
 *
 * @example besselKZeros(2.5); // => [-1.5, -0.86602540…, -1.5, 0.86602540…]
 */
export function besselKZeros(nu: number): Float64Array {
  if (arguments.length > 1) noteExtra('besselKZeros', arguments[1], true);
  checkNumber('nu', nu);
  return zerosOfK(nu);
}
