// The spherical functions of DLMF 10.47, of whole order n ≥ 0. They have no branch cut.

import type { Complex } from '@amos644/complex';
import type { ScaleOptions, SequenceOptions } from '../arguments.js';
import { DERIVATIVE, VALUE } from '../quantities/quantity.js';
import { valueSequence } from '../quantities/sequence/fillers.js';
import {
  FAMILY_SPHERICAL_H1,
  FAMILY_SPHERICAL_H2,
  FAMILY_SPHERICAL_I,
  FAMILY_SPHERICAL_J,
  FAMILY_SPHERICAL_K,
  FAMILY_SPHERICAL_Y,
} from '../real-line/families.js';
import { call, hankelCall, sequenceCall, type ValueAt } from './call.js';
import { scaledOption } from './options.js';

/**
 * The spherical Bessel function of the first kind, j_n(z) = √(π/2z)·J_(n+½)(z), for a whole n ≥ 0 (DLMF 10.47.3).
 * `scaled` multiplies it by e^−|Im z|.
 *
 * @example sphericalJ(5, -5); // => -0.10681116…
 */
export function sphericalJ<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalJ', options, arguments.length > 3);
  return call(VALUE, FAMILY_SPHERICAL_J, n, z, scaled);
}

/**
 * The derivative in z, dj_n/dz = (n/z)·j_n(z) − j_(n+1)(z) (DLMF 10.51.2). `scaled` multiplies the derivative by e^−|Im
 * z|.
 *
 * @example sphericalJPrime(2, 3); // => 0.047040002…
 */
export function sphericalJPrime<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalJPrime', options, arguments.length > 3);
  return call(DERIVATIVE, FAMILY_SPHERICAL_J, n, z, scaled);
}

/**
 * The functions j_n(z), j_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.1). `scaled`
 * multiplies them by e^−|Im z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 */
export function sphericalJSequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalJSequence',
    valueSequence,
    FAMILY_SPHERICAL_J,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}

/**
 * The spherical Bessel function of the second kind, y_n(z) = √(π/2z)·Y_(n+½)(z), for a whole n ≥ 0 (DLMF 10.47.4).
 * `scaled` multiplies it by e^−|Im z|.
 */
export function sphericalY<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalY', options, arguments.length > 3);
  return call(VALUE, FAMILY_SPHERICAL_Y, n, z, scaled);
}

/**
 * The derivative in z, dy_n/dz = (n/z)·y_n(z) − y_(n+1)(z) (DLMF 10.51.2). `scaled` multiplies the derivative by e^−|Im
 * z|.
 */
export function sphericalYPrime<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalYPrime', options, arguments.length > 3);
  return call(DERIVATIVE, FAMILY_SPHERICAL_Y, n, z, scaled);
}

/**
 * The functions y_n(z), y_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.1). `scaled`
 * multiplies them by e^−|Im z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 */
export function sphericalYSequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalYSequence',
    valueSequence,
    FAMILY_SPHERICAL_Y,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}

/**
 * The modified spherical Bessel function of the first kind, i_n(z) = √(π/2z)·I_(n+½)(z), for a whole n ≥ 0
 * (DLMF 10.47.7, where it is called i⁽¹⁾). `scaled` multiplies it by e^−|Re z|.
 */
export function sphericalI<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalI', options, arguments.length > 3);
  return call(VALUE, FAMILY_SPHERICAL_I, n, z, scaled);
}

/**
 * The derivative in z, di_n/dz = (n/z)·i_n(z) + i_(n+1)(z) (DLMF 10.51.5). `scaled` multiplies the derivative by e^−|Re
 * z|.
 */
export function sphericalIPrime<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalIPrime', options, arguments.length > 3);
  return call(DERIVATIVE, FAMILY_SPHERICAL_I, n, z, scaled);
}

/**
 * The functions i_n(z), i_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.4). `scaled`
 * multiplies them by e^−|Re z|. A number z gives real values, and a complex z gives parts that alternate: re, im, re,
 * im, …
 */
export function sphericalISequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalISequence',
    valueSequence,
    FAMILY_SPHERICAL_I,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}

/**
 * The modified spherical Bessel function of the second kind, k_n(z) = √(π/2z)·K_(n+½)(z), for a whole n ≥ 0
 * (DLMF 10.47.9). `scaled` multiplies it by e^z.
 */
export function sphericalK<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalK', options, arguments.length > 3);
  return call(VALUE, FAMILY_SPHERICAL_K, n, z, scaled);
}

/**
 * The derivative in z, dk_n/dz = (n/z)·k_n(z) − k_(n+1)(z) (DLMF 10.51.5). `scaled` multiplies the derivative by e^z.
 */
export function sphericalKPrime<Z extends number | Complex>(n: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('sphericalKPrime', options, arguments.length > 3);
  return call(DERIVATIVE, FAMILY_SPHERICAL_K, n, z, scaled);
}

/**
 * The functions k_n(z), k_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.4). `scaled`
 * multiplies them by e^z. A number z gives real values, and a complex z gives parts that alternate: re, im, re, im, …
 */
export function sphericalKSequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalKSequence',
    valueSequence,
    FAMILY_SPHERICAL_K,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}

/**
 * The spherical Hankel function of the first kind, h1_n(z) = √(π/2z)·H1_(n+½)(z), for a whole n ≥ 0 (DLMF 10.47.5).
 * `scaled` multiplies it by e^−iz.
 */
export function sphericalH1(n: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('sphericalH1', options, arguments.length > 3);
  return hankelCall(VALUE, FAMILY_SPHERICAL_H1, n, z, scaled);
}

/**
 * The derivative in z, dh1_n/dz = (n/z)·h1_n(z) − h1_(n+1)(z) (DLMF 10.51.2). `scaled` multiplies the derivative by
 * e^−iz.
 */
export function sphericalH1Prime(n: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('sphericalH1Prime', options, arguments.length > 3);
  return hankelCall(DERIVATIVE, FAMILY_SPHERICAL_H1, n, z, scaled);
}

/**
 * The functions h1_n(z), h1_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.1). `scaled`
 * multiplies them by e^−iz. The values are complex even for a real z, and their parts alternate: re, im, re, im, …
 *
 * @example sphericalH1Sequence(0, 2, 2); // => [0.454648…, 0.208073…, 0.435397…, -0.350612…]
 */
export function sphericalH1Sequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalH1Sequence',
    valueSequence,
    FAMILY_SPHERICAL_H1,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}

/**
 * The spherical Hankel function of the second kind, h2_n(z) = √(π/2z)·H2_(n+½)(z), for a whole n ≥ 0 (DLMF 10.47.6).
 * `scaled` multiplies it by e^iz.
 */
export function sphericalH2(n: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('sphericalH2', options, arguments.length > 3);
  return hankelCall(VALUE, FAMILY_SPHERICAL_H2, n, z, scaled);
}

/**
 * The derivative in z, dh2_n/dz = (n/z)·h2_n(z) − h2_(n+1)(z) (DLMF 10.51.2). `scaled` multiplies the derivative by
 * e^iz.
 */
export function sphericalH2Prime(n: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('sphericalH2Prime', options, arguments.length > 3);
  return hankelCall(DERIVATIVE, FAMILY_SPHERICAL_H2, n, z, scaled);
}

/**
 * The functions h2_n(z), h2_(n+1)(z), …, `count` in all, by the recurrence in the order (DLMF 10.51.1). `scaled`
 * multiplies them by e^iz. The values are complex even for a real z, and their parts alternate: re, im, re, im, …
 */
export function sphericalH2Sequence(
  n: number,
  z: number | Complex,
  count: number,
  options?: SequenceOptions,
): Float64Array {
  return sequenceCall(
    'sphericalH2Sequence',
    valueSequence,
    FAMILY_SPHERICAL_H2,
    n,
    z,
    count,
    options,
    arguments.length > 4,
  );
}
