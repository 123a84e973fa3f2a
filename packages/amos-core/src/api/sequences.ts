// Sequences of orders.

import type { Complex } from '@amos644/complex';
import type { OutputOptions, SequenceOptions } from '../arguments.js';
import { ratioSequence, valueSequence } from '../quantities/sequence/fillers.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { sequenceCall } from './call.js';

/**
 * J_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.6.1). `scaled`
 * multiplies them by e^−|Im z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 *
 * @example
 * const primes = new Float64Array(3);
 * besselJSequence(0, 10, 3, { primes }); // => [-0.24593576…, 0.043472746…, 0.25463031…]
 * primes; // => [-0.043472746…, -0.25028303…, -0.0074533165…]
 */
export function besselJSequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('besselJSequence', valueSequence, FAMILY_J, nu, z, n, options, arguments.length > 4);
}

/**
 * Y_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.6.1). `scaled`
 * multiplies them by e^−|Im z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 */
export function besselYSequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('besselYSequence', valueSequence, FAMILY_Y, nu, z, n, options, arguments.length > 4);
}

/**
 * I_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.29.1). `scaled`
 * multiplies them by e^−|Re z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 */
export function besselISequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('besselISequence', valueSequence, FAMILY_I, nu, z, n, options, arguments.length > 4);
}

/**
 * K_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.29.1). `scaled`
 * multiplies them by e^z. A number z gives real values, and a complex z gives parts that alternate: re, im, re, im, …
 */
export function besselKSequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('besselKSequence', valueSequence, FAMILY_K, nu, z, n, options, arguments.length > 4);
}

/**
 * H1_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.6.1). `scaled`
 * multiplies them by e^−iz. The values are complex even for a real z, and their parts alternate: re, im, re, im, …
 *
 * @example hankel1Sequence(0, 2, 2); // => [0.223890…, 0.510375…, 0.576724…, -0.107032…]
 */
export function hankel1Sequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('hankel1Sequence', valueSequence, FAMILY_H1, nu, z, n, options, arguments.length > 4);
}

/**
 * H2_ν(z) at the n orders ν = nu, nu + 1, …, nu + n − 1, by the recurrence in the order (DLMF 10.6.1). `scaled`
 * multiplies them by e^iz. The values are complex even for a real z, and their parts alternate: re, im, re, im, …
 */
export function hankel2Sequence(nu: number, z: number | Complex, n: number, options?: SequenceOptions): Float64Array {
  return sequenceCall('hankel2Sequence', valueSequence, FAMILY_H2, nu, z, n, options, arguments.length > 4);
}

/**
 * The ratios J_(ν+1)(z)/J_ν(z) (DLMF 10.10.1) at the n orders ν = nu, nu + 1, …, nu + n − 1. A number z gives real
 * values, and a complex z gives parts that alternate: re, im, re, im, …
 */
export function besselJRatioSequence(
  nu: number,
  z: number | Complex,
  n: number,
  options?: OutputOptions,
): Float64Array {
  return sequenceCall('besselJRatioSequence', ratioSequence, FAMILY_J, nu, z, n, options, arguments.length > 4);
}

/**
 * The ratios I_(ν+1)(z)/I_ν(z) (DLMF 10.33.1) at the n orders ν = nu, nu + 1, …, nu + n − 1. A number z gives real
 * values, and a complex z gives parts that alternate: re, im, re, im, …
 *
 * @example besselIRatioSequence(0, 2, 2); // => [0.69777465…, 0.43312742…]
 */
export function besselIRatioSequence(
  nu: number,
  z: number | Complex,
  n: number,
  options?: OutputOptions,
): Float64Array {
  return sequenceCall('besselIRatioSequence', ratioSequence, FAMILY_I, nu, z, n, options, arguments.length > 4);
}

/**
 * The ratios K_(ν+1)(z)/K_ν(z) (DLMF 10.29.1) at the n orders ν = nu, nu + 1, …, nu + n − 1. A number z gives real
 * values, and a complex z gives parts that alternate: re, im, re, im, …
 */
export function besselKRatioSequence(
  nu: number,
  z: number | Complex,
  n: number,
  options?: OutputOptions,
): Float64Array {
  return sequenceCall('besselKRatioSequence', ratioSequence, FAMILY_K, nu, z, n, options, arguments.length > 4);
}
