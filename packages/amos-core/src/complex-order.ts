// The Bessel and Hankel functions of complex order. The order and the argument are each a number or a complex number, and
// the result is always complex. A real order gives the bits of the main entry.

import type { Complex } from '@amos644/complex';
import * as values from './api/bessel.js';
import { derivativeCall, derivativeOptions, logarithmCall, valueCall } from './api/complex-order-call.js';
import * as derivatives from './api/derivatives.js';
import * as logarithms from './api/logarithms.js';
import { scaledOption } from './api/options.js';
import { noteExtra } from './api/slip.js';
import type { DerivativeOptions, ScaleOptions } from './arguments.js';
import { BESSEL_I, BESSEL_J, BESSEL_K, BESSEL_Y, HANKEL_1, HANKEL_2 } from './bessel/kinds.js';

export type { Complex, DerivativeOptions, ScaleOptions };

/**
 * The Bessel function of the first kind, J_ν(z) = (z/2)^ν·Σ (−z²/4)^k/(k!·Γ(ν + k + 1)) (DLMF 10.2.2). `scaled`
 * multiplies it by e^−|Im z|.
 *
 * @example besselJ({ re: 2, im: 3 }, 5); // => { re: 4.8187207…, im: 3.4684606… }
 */
export function besselJ(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.besselJ, BESSEL_J, nu, z, scaledOption('besselJ', options, arguments.length > 3));
}

/**
 * The Bessel function of the second kind, Y_ν(z) = (J_ν(z)·cos νπ − J_−ν(z))/sin νπ (DLMF 10.2.3). `scaled` multiplies
 * it by e^−|Im z|.
 */
export function besselY(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.besselY, BESSEL_Y, nu, z, scaledOption('besselY', options, arguments.length > 3));
}

/**
 * The modified Bessel function of the first kind, I_ν(z) = (z/2)^ν·Σ (z²/4)^k/(k!·Γ(ν + k + 1)) (DLMF 10.25.2).
 * `scaled` multiplies it by e^−|Re z|.
 */
export function besselI(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.besselI, BESSEL_I, nu, z, scaledOption('besselI', options, arguments.length > 3));
}

/**
 * The modified Bessel function of the second kind, K_ν(z) = (π/2)·(I_−ν(z) − I_ν(z))/sin νπ (DLMF 10.27.4). `scaled`
 * multiplies it by e^z. At an imaginary order and a positive z it is real.
 *
 * @example besselK({ re: 0, im: 3 }, 2); // => { re: 0.014238040…, im: 0 }
 */
export function besselK(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.besselK, BESSEL_K, nu, z, scaledOption('besselK', options, arguments.length > 3));
}

/**
 * The Hankel function of the first kind, H1_ν(z) = J_ν(z) + i·Y_ν(z) (DLMF 10.4.3). `scaled` multiplies it by e^−iz.
 */
export function hankel1(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.hankel1, HANKEL_1, nu, z, scaledOption('hankel1', options, arguments.length > 3));
}

/**
 * The Hankel function of the second kind, H2_ν(z) = J_ν(z) − i·Y_ν(z) (DLMF 10.4.3). `scaled` multiplies it by e^iz.
 */
export function hankel2(nu: number | Complex, z: number | Complex, options?: ScaleOptions): Complex {
  return valueCall(values.hankel2, HANKEL_2, nu, z, scaledOption('hankel2', options, arguments.length > 3));
}

/**
 * The derivative in z, dJ_ν/dz = (J_(ν−1)(z) − J_(ν+1)(z))/2 (DLMF 10.6.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^−|Im z|.
 */
export function besselJPrime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('besselJPrime', options, arguments.length > 3);
  return derivativeCall(derivatives.besselJPrime, BESSEL_J, nu, z, given);
}

/**
 * The derivative in z, dY_ν/dz = (Y_(ν−1)(z) − Y_(ν+1)(z))/2 (DLMF 10.6.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^−|Im z|.
 */
export function besselYPrime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('besselYPrime', options, arguments.length > 3);
  return derivativeCall(derivatives.besselYPrime, BESSEL_Y, nu, z, given);
}

/**
 * The derivative in z, dI_ν/dz = (I_(ν−1)(z) + I_(ν+1)(z))/2 (DLMF 10.29.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^−|Re z|.
 */
export function besselIPrime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('besselIPrime', options, arguments.length > 3);
  return derivativeCall(derivatives.besselIPrime, BESSEL_I, nu, z, given);
}

/**
 * The derivative in z, dK_ν/dz = −(K_(ν−1)(z) + K_(ν+1)(z))/2 (DLMF 10.29.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^z.
 */
export function besselKPrime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('besselKPrime', options, arguments.length > 3);
  return derivativeCall(derivatives.besselKPrime, BESSEL_K, nu, z, given);
}

/**
 * The derivative in z, dH1_ν/dz = (H1_(ν−1)(z) − H1_(ν+1)(z))/2 (DLMF 10.6.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^−iz.
 *
 * @example hankel1Prime({ re: 102, im: 4 }, 100); // => { re: -0.0027368213…, im: -0.017321195… }
 */
export function hankel1Prime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('hankel1Prime', options, arguments.length > 3);
  return derivativeCall(derivatives.hankel1Prime, HANKEL_1, nu, z, given);
}

/**
 * The derivative in z, dH2_ν/dz = (H2_(ν−1)(z) − H2_(ν+1)(z))/2 (DLMF 10.6.1), or the `n`-th derivative. `scaled`
 * multiplies the derivative by e^iz.
 */
export function hankel2Prime(nu: number | Complex, z: number | Complex, options?: DerivativeOptions): Complex {
  const given = derivativeOptions('hankel2Prime', options, arguments.length > 3);
  return derivativeCall(derivatives.hankel2Prime, HANKEL_2, nu, z, given);
}

/** The principal logarithm of J_ν(z) (DLMF 10.2.2), which is finite where the function overflows or underflows. */
export function logBesselJ(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logBesselJ', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logBesselJ, BESSEL_J, nu, z);
}

/** The principal logarithm of Y_ν(z) (DLMF 10.2.3), which is finite where the function overflows or underflows. */
export function logBesselY(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logBesselY', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logBesselY, BESSEL_Y, nu, z);
}

/** The principal logarithm of I_ν(z) (DLMF 10.25.2), which is finite where the function overflows or underflows. */
export function logBesselI(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logBesselI', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logBesselI, BESSEL_I, nu, z);
}

/**
 * The principal logarithm of K_ν(z) (DLMF 10.27.4), which is finite where the function overflows or underflows.
 *
 * @example logBesselK({ re: 0, im: 1000 }, 2); // => { re: -1573.6691…, im: 0 }
 */
export function logBesselK(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logBesselK', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logBesselK, BESSEL_K, nu, z);
}

/** The principal logarithm of H1_ν(z) (DLMF 10.4.3), which is finite where the function overflows or underflows. */
export function logHankel1(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logHankel1', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logHankel1, HANKEL_1, nu, z);
}

/** The principal logarithm of H2_ν(z) (DLMF 10.4.3), which is finite where the function overflows or underflows. */
export function logHankel2(nu: number | Complex, z: number | Complex): Complex {
  if (arguments.length > 2) noteExtra('logHankel2', arguments[2], arguments.length > 3);
  return logarithmCall(logarithms.logHankel2, HANKEL_2, nu, z);
}
