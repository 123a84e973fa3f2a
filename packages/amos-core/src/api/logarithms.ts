// Logarithms and ratios, which are finite where the functions themselves overflow or underflow.

import type { Complex } from '@amos644/complex';
import { normalLogarithm } from '../arithmetic/straight-line.js';
import { realI0Scaled, realI1Scaled } from '../fitted/scalar.js';
import { LOGARITHM, RATIO } from '../quantities/quantity.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { isPlainlyPositive } from './bessel.js';
import { call, hankelCall, type ValueAt } from './call.js';
import { noteExtra } from './slip.js';

/**
 * The principal logarithm of J_ν(z) (DLMF 10.2.2), which is finite where the function overflows or underflows. A number
 * z gives NaN where the function is negative or not real.
 *
 * @example
 * logBesselJ(0, 3); // => NaN
 * logBesselJ(0, { re: 3, im: 0 }); // => { re: -1.3468738…, im: 3.1415926… }
 */
export function logBesselJ<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselJ', arguments[2], arguments.length > 3);
  return call(LOGARITHM, FAMILY_J, nu, z, false);
}

/**
 * The principal logarithm of Y_ν(z) (DLMF 10.2.3), which is finite where the function overflows or underflows. A number
 * z gives NaN where the function is negative or not real.
 */
export function logBesselY<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselY', arguments[2], arguments.length > 3);
  return call(LOGARITHM, FAMILY_Y, nu, z, false);
}

/**
 * The principal logarithm of I_ν(z) (DLMF 10.25.2), which is finite where the function overflows or underflows. A
 * number z gives NaN where the function is negative or not real.
 */
export function logBesselI<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselI', arguments[2], arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, false) && z >= 1) return (normalLogarithm(realI0Scaled(z)) + z) as ValueAt<Z>;
  return call(LOGARITHM, FAMILY_I, nu, z, false);
}

/**
 * The principal logarithm of K_ν(z) (DLMF 10.27.4), which is finite where the function overflows or underflows. A
 * number z gives NaN where the function is negative or not real.
 *
 * @example logBesselK(900, 0.01); // => 9987.465603…
 */
export function logBesselK<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselK', arguments[2], arguments.length > 3);
  return call(LOGARITHM, FAMILY_K, nu, z, false);
}

/** The principal logarithm of H1_ν(z) (DLMF 10.4.3), which is finite where the function overflows or underflows. */
export function logHankel1(nu: number, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logHankel1', arguments[2], arguments.length > 3);
  return hankelCall(LOGARITHM, FAMILY_H1, nu, z, false);
}

/** The principal logarithm of H2_ν(z) (DLMF 10.4.3), which is finite where the function overflows or underflows. */
export function logHankel2(nu: number, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logHankel2', arguments[2], arguments.length > 3);
  return hankelCall(LOGARITHM, FAMILY_H2, nu, z, false);
}

/** The ratio J_(ν+1)(z)/J_ν(z) (DLMF 10.10.1), which is accurate where both functions overflow or underflow. */
export function besselJRatio<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('besselJRatio', arguments[2], arguments.length > 3);
  return call(RATIO, FAMILY_J, nu, z, false);
}

/**
 * The ratio I_(ν+1)(z)/I_ν(z) (DLMF 10.33.1), which is accurate where both functions overflow or underflow.
 *
 * @example besselIRatio(5000, 3); // => 0.00029993998…
 */
export function besselIRatio<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('besselIRatio', arguments[2], arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, false) && z >= 1) return (realI1Scaled(z) / realI0Scaled(z)) as ValueAt<Z>;
  return call(RATIO, FAMILY_I, nu, z, false);
}

/** The ratio K_(ν+1)(z)/K_ν(z) (DLMF 10.29.1), which is accurate where both functions overflow or underflow. */
export function besselKRatio<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('besselKRatio', arguments[2], arguments.length > 3);
  return call(RATIO, FAMILY_K, nu, z, false);
}
