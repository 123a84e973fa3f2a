// The functions of a real number at orders 0 and 1. Each brings only its own polynomials into a bundle.

import { checkNumber, type ScaleOptions } from '../arguments.js';
import { realJinc } from '../fitted/jinc.js';
import {
  realI0,
  realI0Scaled,
  realI1,
  realI1Scaled,
  realJ0,
  realJ1,
  realK0,
  realK0Scaled,
  realK1,
  realK1Scaled,
  realY0,
  realY1,
} from '../fitted/scalar.js';
import { scaledOption } from './options.js';
import { noteExtra } from './slip.js';

/**
 * The Bessel function of the first kind at order 0, J₀(x) (DLMF 10.2.2), for a real x. It has the same bits as
 * `besselJ(0, x)`, from a smaller import.
 *
 * @example besselJ0(1); // => 0.76519768…
 */
export function besselJ0(x: number): number {
  if (arguments.length > 1) noteExtra('besselJ0', arguments[1], true);
  checkNumber('x', x);
  return realJ0(x);
}

/**
 * The Bessel function of the first kind at order 1, J₁(x) (DLMF 10.2.2), for a real x. It has the same bits as
 * `besselJ(1, x)`, from a smaller import.
 *
 * @example besselJ1(1); // => 0.44005058…
 */
export function besselJ1(x: number): number {
  if (arguments.length > 1) noteExtra('besselJ1', arguments[1], true);
  checkNumber('x', x);
  return realJ1(x);
}

/**
 * The Bessel function of the second kind at order 0, Y₀(x) (DLMF 10.2.4), for a real x. It has the same bits as
 * `besselY(0, x)`, from a smaller import. It is NaN for x < 0.
 *
 * @example besselY0(1); // => 0.08825696…
 */
export function besselY0(x: number): number {
  if (arguments.length > 1) noteExtra('besselY0', arguments[1], true);
  checkNumber('x', x);
  return realY0(x);
}

/**
 * The Bessel function of the second kind at order 1, Y₁(x) (DLMF 10.2.4), for a real x. It has the same bits as
 * `besselY(1, x)`, from a smaller import. It is NaN for x < 0.
 *
 * @example besselY1(1); // => -0.78121282…
 */
export function besselY1(x: number): number {
  if (arguments.length > 1) noteExtra('besselY1', arguments[1], true);
  checkNumber('x', x);
  return realY1(x);
}

/**
 * The modified Bessel function of the first kind at order 0, I₀(x) (DLMF 10.25.2), for a real x. It has the same
 * bits as `besselI(0, x)`, from a smaller import. `scaled` multiplies it by e^−|x|.
 *
 * @example besselI0(1); // => 1.26606587…
 */
export function besselI0(x: number, options?: ScaleOptions | number): number {
  checkNumber('x', x);
  return scaledOption('besselI0', options, true) ? realI0Scaled(x) : realI0(x);
}

/**
 * The modified Bessel function of the first kind at order 1, I₁(x) (DLMF 10.25.2), for a real x. It has the same
 * bits as `besselI(1, x)`, from a smaller import. `scaled` multiplies it by e^−|x|.
 *
 * @example besselI1(1); // => 0.56515910…
 */
export function besselI1(x: number, options?: ScaleOptions | number): number {
  checkNumber('x', x);
  return scaledOption('besselI1', options, true) ? realI1Scaled(x) : realI1(x);
}

/**
 * The modified Bessel function of the second kind at order 0, K₀(x) (DLMF 10.27.5), for a real x. It has the same
 * bits as `besselK(0, x)`, from a smaller import. `scaled` multiplies it by e^x. It is NaN for x < 0.
 *
 * @example besselK0(1); // => 0.42102443…
 */
export function besselK0(x: number, options?: ScaleOptions | number): number {
  checkNumber('x', x);
  return scaledOption('besselK0', options, true) ? realK0Scaled(x) : realK0(x);
}

/**
 * The modified Bessel function of the second kind at order 1, K₁(x) (DLMF 10.27.5), for a real x. It has the same
 * bits as `besselK(1, x)`, from a smaller import. `scaled` multiplies it by e^x. It is NaN for x < 0.
 *
 * @example besselK1(1); // => 0.60190723…
 */
export function besselK1(x: number, options?: ScaleOptions | number): number {
  checkNumber('x', x);
  return scaledOption('besselK1', options, true) ? realK1Scaled(x) : realK1(x);
}

/**
 * 2J₁(x)/x for a real x, and 1 at 0 (DLMF 10.7.3). It is the amplitude of the Airy pattern of a circular aperture,
 * whose first zero is at x = 3.83. Some authors put πx for x, or leave out the 2.
 *
 * @example jinc(1); // => 0.88010117…
 */
export function jinc(x: number): number {
  if (arguments.length > 1) noteExtra('jinc', arguments[1], true);
  checkNumber('x', x);
  return realJinc(x);
}
