// The Struve functions of real order and argument.

import type { ScaleOptions } from '../arguments.js';
import { STRUVE_H, STRUVE_K, STRUVE_L, STRUVE_M, struveValue } from '../relatives/struve/struve.js';
import { scaledOption } from './options.js';
import { realCall } from './real-call.js';
import { noteExtra } from './slip.js';

/**
 * The Struve function **H**_ν(x) = Σ (−1)^k·(x/2)^(2k+ν+1) / (Γ(k + 3/2)·Γ(k + ν + 3/2)) (DLMF 11.2.1), of any real
 * order. It is NaN for x < 0 unless the order is whole.
 *
 * @example struveH(1, 40); // => 0.63122341…
 */
export function struveH(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('struveH', arguments[2], arguments.length > 3);
  return realCall(struveValue, STRUVE_H, nu, x, false);
}

/**
 * The modified Struve function **L**_ν(x) = Σ (x/2)^(2k+ν+1) / (Γ(k + 3/2)·Γ(k + ν + 3/2)) (DLMF 11.2.2), of any real
 * order. It is NaN for x < 0 unless the order is whole. With `scaled` it is multiplied by e^−|x|.
 *
 * @example struveL(0, 1); // => 0.71024318…
 */
export function struveL(nu: number, x: number, options?: ScaleOptions): number {
  const scaled = scaledOption('struveL', options, arguments.length > 3);
  return realCall(struveValue, STRUVE_L, nu, x, scaled);
}

/**
 * The Struve function of the second kind, **K**_ν(x) = **H**_ν(x) − Y_ν(x) (DLMF 11.2.5), of any real order. It does
 * not oscillate, and it keeps its digits where the difference would lose them. It is NaN for x < 0.
 *
 * @example struveK(0, 1e6); // => 6.36619772366…e-7
 */
export function struveK(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('struveK', arguments[2], arguments.length > 3);
  return realCall(struveValue, STRUVE_K, nu, x, false);
}

/**
 * The modified Struve function of the second kind, **M**_ν(x) = **L**_ν(x) − I_ν(x) (DLMF 11.2.6), of any real order.
 * It does not grow exponentially, and it keeps its digits where the difference would lose them. It is NaN for x < 0.
 *
 * @example struveM(0, 50); // => -0.01273750…
 */
export function struveM(nu: number, x: number): number {
  if (arguments.length > 2) noteExtra('struveM', arguments[2], arguments.length > 3);
  return realCall(struveValue, STRUVE_M, nu, x, false);
}
