// Kelvin's functions of real order and argument, and their derivatives.

import {
  BEI,
  BEI_PRIME,
  BER,
  BER_PRIME,
  KEI,
  KEI_PRIME,
  KER,
  KER_PRIME,
  kelvinValue,
} from '../relatives/kelvin/kelvin.js';
import { realCall } from './real-call.js';
import { noteExtra } from './slip.js';

/**
 * Kelvin's function ber_ν(x), the real part of J_ν(x·e^(3πi/4)) (DLMF 10.61.1). It is NaN for x < 0 unless the order is
 * whole.
 */
export function kelvinBer(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinBer', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, BER, nu, x, false);
}

/**
 * The derivative of ber_ν(x) in x, which is (ν/x)·ber_ν(x) + (ber_(ν+1)(x) + bei_(ν+1)(x))/√2 (DLMF 10.63.2). It is NaN
 * for x < 0 unless the order is whole.
 */
export function kelvinBerPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinBerPrime', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, BER_PRIME, nu, x, false);
}

/**
 * Kelvin's function bei_ν(x), the imaginary part of J_ν(x·e^(3πi/4)) (DLMF 10.61.1). It is NaN for x < 0 unless the
 * order is whole.
 *
 * @example kelvinBei(0, 0.01); // => 0.0000249999999995…
 */
export function kelvinBei(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinBei', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, BEI, nu, x, false);
}

/**
 * The derivative of bei_ν(x) in x, which is (ν/x)·bei_ν(x) + (bei_(ν+1)(x) − ber_(ν+1)(x))/√2 (DLMF 10.63.2). It is NaN
 * for x < 0 unless the order is whole.
 */
export function kelvinBeiPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinBeiPrime', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, BEI_PRIME, nu, x, false);
}

/** Kelvin's function ker_ν(x), the real part of e^(−iπν/2)·K_ν(x·e^(iπ/4)) (DLMF 10.61.2). It is NaN for x < 0. */
export function kelvinKer(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinKer', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, KER, nu, x, false);
}

/**
 * The derivative of ker_ν(x) in x, which is (ν/x)·ker_ν(x) + (ker_(ν+1)(x) + kei_(ν+1)(x))/√2 (DLMF 10.63.2). It is NaN
 * for x < 0.
 *
 * @example kelvinKerPrime(0, 9.9); // => -0.00035037882…
 */
export function kelvinKerPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinKerPrime', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, KER_PRIME, nu, x, false);
}

/** Kelvin's function kei_ν(x), the imaginary part of e^(−iπν/2)·K_ν(x·e^(iπ/4)) (DLMF 10.61.2). It is NaN for x < 0. */
export function kelvinKei(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinKei', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, KEI, nu, x, false);
}

/**
 * The derivative of kei_ν(x) in x, which is (ν/x)·kei_ν(x) + (kei_(ν+1)(x) − ker_(ν+1)(x))/√2 (DLMF 10.63.2). It is NaN
 * for x < 0.
 */
export function kelvinKeiPrime(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('kelvinKeiPrime', arguments[2], arguments.length > 3);
  return realCall(kelvinValue, KEI_PRIME, nu, x, false);
}
