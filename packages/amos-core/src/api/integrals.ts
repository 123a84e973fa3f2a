// The integrals of J, Y, I and K along the positive axis.

import type { ScaleOptions } from '../arguments.js';
import { FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { besselIntegral } from '../relatives/integrals/integrals.js';
import { scaledOption } from './options.js';
import { realCall } from './real-call.js';
import { noteExtra } from './slip.js';

/**
 * The integral of J_ν(t) from 0 to x, for ν ≥ 0 and x ≥ 0, and NaN otherwise. It tends to 1 as x grows (DLMF 10.22.41).
 *
 * @example besselJIntegral(0, 1); // => 0.91973041…
 */
export function besselJIntegral(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('besselJIntegral', arguments[2], arguments.length > 3);
  return realCall(besselIntegral, FAMILY_J, nu, x, false);
}

/**
 * The integral of Y_ν(t) from x to ∞, for ν ≥ 0 and x ≥ 0, and NaN otherwise. At x = 0 it is −tan(πν/2) for ν < 1
 * (DLMF 10.22.42), and else −∞.
 *
 * @example besselYIntegral(0, 1); // => 0.63706937…
 */
export function besselYIntegral(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('besselYIntegral', arguments[2], arguments.length > 3);
  return realCall(besselIntegral, FAMILY_Y, nu, x, false);
}

/**
 * The integral of I_ν(t) from 0 to x (DLMF 10.43), for ν ≥ 0 and x ≥ 0, and NaN otherwise. With `scaled` it is
 * multiplied by e^−x.
 *
 * @example besselIIntegral(0, 1); // => 1.08652109…
 */
export function besselIIntegral(nu: number, x: number, options?: ScaleOptions): number {
  const scaled = scaledOption('besselIIntegral', options, arguments.length > 3);
  return realCall(besselIntegral, FAMILY_I, nu, x, scaled);
}

/**
 * The integral of K_ν(t) from x to ∞, for ν ≥ 0 and x ≥ 0, and NaN otherwise. At x = 0 it is π/(2·cos(πν/2)) for ν < 1
 * (DLMF 10.43.18), and else ∞. With `scaled` it is multiplied by e^x.
 *
 * @example besselKIntegral(5 / 3, 1); // => 0.65142281…
 */
export function besselKIntegral(nu: number, x: number, options?: ScaleOptions): number {
  const scaled = scaledOption('besselKIntegral', options, arguments.length > 3);
  return realCall(besselIntegral, FAMILY_K, nu, x, scaled);
}
