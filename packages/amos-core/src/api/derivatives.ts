// The derivatives of the Bessel and Hankel functions in z.

import type { Complex } from '@amos644/complex';
import type { ScaleOptions } from '../arguments.js';
import { realI1, realJ1, realK1, realY1 } from '../fitted/scalar.js';
import { DERIVATIVE } from '../quantities/quantity.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { isPlainlyPositive } from './bessel.js';
import { call, hankelCall, type ValueAt } from './call.js';
import { scaledOption } from './options.js';

/**
 * The derivative in z, dJ_ν/dz = (ν/z)·J_ν(z) − J_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by e^−|Im
 * z|.
 *
 * @example besselJPrime(0, 1); // => -0.44005058…
 */
export function besselJPrime<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselJPrime', options, arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return -realJ1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_J, nu, z, scaled);
}

/**
 * The derivative in z, dY_ν/dz = (ν/z)·Y_ν(z) − Y_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by e^−|Im
 * z|.
 */
export function besselYPrime<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselYPrime', options, arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return -realY1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_Y, nu, z, scaled);
}

/**
 * The derivative in z, dI_ν/dz = (ν/z)·I_ν(z) + I_(ν+1)(z) (DLMF 10.29.2). `scaled` multiplies the derivative by e^−|Re
 * z|.
 *
 * @example besselIPrime(2.5, 3); // => 1.8367005…
 */
export function besselIPrime<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselIPrime', options, arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return realI1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_I, nu, z, scaled);
}

/**
 * The derivative in z, dK_ν/dz = (ν/z)·K_ν(z) − K_(ν+1)(z) (DLMF 10.29.2). `scaled` multiplies the derivative by e^z.
 */
export function besselKPrime<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselKPrime', options, arguments.length > 3);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return -realK1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_K, nu, z, scaled);
}

/**
 * The derivative in z, dH1_ν/dz = (ν/z)·H1_ν(z) − H1_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^−iz.
 */
export function hankel1Prime(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel1Prime', options, arguments.length > 3);
  return hankelCall(DERIVATIVE, FAMILY_H1, nu, z, scaled);
}

/**
 * The derivative in z, dH2_ν/dz = (ν/z)·H2_ν(z) − H2_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^iz.
 */
export function hankel2Prime(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel2Prime', options, arguments.length > 3);
  return hankelCall(DERIVATIVE, FAMILY_H2, nu, z, scaled);
}
