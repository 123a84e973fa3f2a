// The derivatives in the order.

import type { Complex } from '@amos644/complex';
import type { ScaleOptions } from '../arguments.js';
import { LOG_ORDER_DERIVATIVE, ORDER_DERIVATIVE } from '../quantities/quantity.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { call, hankelCall, type ValueAt } from './call.js';
import { scaledOption } from './options.js';
import { noteExtra } from './slip.js';

/**
 * The derivative in the order, ∂J_ν(z)/∂ν (DLMF 10.15.1). `scaled` multiplies the derivative by e^−|Im z|. A negative
 * number z gives NaN, since the derivative is not real there.
 *
 * @example besselJOrderDerivative(1, 2); // => -0.056180760…
 */
export function besselJOrderDerivative<Z extends number | Complex>(
  nu: number,
  z: Z,
  options?: ScaleOptions,
): ValueAt<Z> {
  const scaled = scaledOption('besselJOrderDerivative', options, arguments.length > 3);
  return call(ORDER_DERIVATIVE, FAMILY_J, nu, z, scaled);
}

/**
 * The derivative in the order, ∂Y_ν(z)/∂ν (DLMF 10.15.2). `scaled` multiplies the derivative by e^−|Im z|. A negative
 * number z gives NaN, since the derivative is not real there.
 */
export function besselYOrderDerivative<Z extends number | Complex>(
  nu: number,
  z: Z,
  options?: ScaleOptions,
): ValueAt<Z> {
  const scaled = scaledOption('besselYOrderDerivative', options, arguments.length > 3);
  return call(ORDER_DERIVATIVE, FAMILY_Y, nu, z, scaled);
}

/**
 * The derivative in the order, ∂I_ν(z)/∂ν (DLMF 10.38.1). `scaled` multiplies the derivative by e^−|Re z|. A negative
 * number z gives NaN, since the derivative is not real there.
 */
export function besselIOrderDerivative<Z extends number | Complex>(
  nu: number,
  z: Z,
  options?: ScaleOptions,
): ValueAt<Z> {
  const scaled = scaledOption('besselIOrderDerivative', options, arguments.length > 3);
  return call(ORDER_DERIVATIVE, FAMILY_I, nu, z, scaled);
}

/**
 * The derivative in the order, ∂K_ν(z)/∂ν (DLMF 10.38.2). `scaled` multiplies the derivative by e^z. A negative number
 * z gives NaN, since the derivative is not real there. At ν = 0 the derivative is exactly 0.
 *
 * @example besselKOrderDerivative(1.3, 2); // => 0.084115825…
 */
export function besselKOrderDerivative<Z extends number | Complex>(
  nu: number,
  z: Z,
  options?: ScaleOptions,
): ValueAt<Z> {
  const scaled = scaledOption('besselKOrderDerivative', options, arguments.length > 3);
  return call(ORDER_DERIVATIVE, FAMILY_K, nu, z, scaled);
}

/**
 * The derivative in the order, ∂H1_ν(z)/∂ν = ∂J_ν(z)/∂ν + i·∂Y_ν(z)/∂ν (DLMF 10.15.1 and DLMF 10.15.2). `scaled`
 * multiplies the derivative by e^−iz.
 */
export function hankel1OrderDerivative(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel1OrderDerivative', options, arguments.length > 3);
  return hankelCall(ORDER_DERIVATIVE, FAMILY_H1, nu, z, scaled);
}

/**
 * The derivative in the order, ∂H2_ν(z)/∂ν = ∂J_ν(z)/∂ν − i·∂Y_ν(z)/∂ν (DLMF 10.15.1 and DLMF 10.15.2). `scaled`
 * multiplies the derivative by e^iz.
 */
export function hankel2OrderDerivative(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel2OrderDerivative', options, arguments.length > 3);
  return hankelCall(ORDER_DERIVATIVE, FAMILY_H2, nu, z, scaled);
}

/**
 * The derivative of log I_ν(z) in the order, which is ∂I_ν(z)/∂ν (DLMF 10.38.1) divided by I_ν(z). It is finite where
 * the function overflows or underflows. A negative number z gives NaN.
 */
export function logBesselIOrderDerivative<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselIOrderDerivative', arguments[2], arguments.length > 3);
  return call(LOG_ORDER_DERIVATIVE, FAMILY_I, nu, z, false);
}

/**
 * The derivative of log K_ν(z) in the order, which is ∂K_ν(z)/∂ν (DLMF 10.38.2) divided by K_ν(z). It is finite where
 * the function overflows or underflows. A negative number z gives NaN.
 *
 * @example logBesselKOrderDerivative(900, 0.01); // => 12.100156…
 */
export function logBesselKOrderDerivative<Z extends number | Complex>(nu: number, z: Z): ValueAt<Z> {
  if (arguments.length > 2) noteExtra('logBesselKOrderDerivative', arguments[2], arguments.length > 3);
  return call(LOG_ORDER_DERIVATIVE, FAMILY_K, nu, z, false);
}
