// The Bessel and Hankel functions.

import type { Complex } from '@amos644/complex';
import type { ScaleOptions } from '../arguments.js';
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
import { VALUE } from '../quantities/quantity.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { complexValueCall, hankelCall, realValueCall, type ValueAt } from './call.js';
import { scaledOption } from './options.js';

// A real x at order 0 or 1 costs so little that a shared path would double it. So each function has call sites of
// its own for that case. Together with all that V8 inlines in it, it must stay small enough to be inlined in a caller's loop.

export function isPlainlyPositive(z: unknown, scaled: boolean): z is number {
  return typeof z === 'number' && !scaled && z > 0 && z < Number.POSITIVE_INFINITY;
}

/**
 * The Bessel function of the first kind, J_ν(z) = (z/2)^ν·Σ (−z²/4)^k/(k!·Γ(ν + k + 1)), summed over k ≥ 0
 * (DLMF 10.2.2). `scaled` multiplies it by e^−|Im z|. A number z gives a number, which is NaN where the value is not
 * real.
 *
 * @example
 * besselJ(0, 1); // => 0.76519768…
 * besselJ(-2.5, { re: 1, im: 2 }); // => { re: 0.16455430…, im: 0.24435834… }
 */
export function besselJ<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselJ', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_J, nu, z, scaled) as ValueAt<Z>;
  if (nu === 0) return realJ0(z) as ValueAt<Z>;
  if (nu === 1) return realJ1(z) as ValueAt<Z>;
  return realValueCall(FAMILY_J, nu, z, scaled) as ValueAt<Z>;
}

/**
 * The Bessel function of the second kind, Y_ν(z) = (J_ν(z)·cos νπ − J_−ν(z))/sin νπ (DLMF 10.2.3). At a whole order it
 * is the limit of this. `scaled` multiplies it by e^−|Im z|. A number z gives a number, which is NaN where the value is
 * not real.
 *
 * @example besselY(0, 1); // => 0.088256964…
 */
export function besselY<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselY', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_Y, nu, z, scaled) as ValueAt<Z>;
  if (nu === 0) return realY0(z) as ValueAt<Z>;
  if (nu === 1) return realY1(z) as ValueAt<Z>;
  return realValueCall(FAMILY_Y, nu, z, scaled) as ValueAt<Z>;
}

/**
 * The modified Bessel function of the first kind, I_ν(z) = (z/2)^ν·Σ (z²/4)^k/(k!·Γ(ν + k + 1)), summed over k ≥ 0
 * (DLMF 10.25.2). `scaled` multiplies it by e^−|Re z|. A number z gives a number, which is NaN where the value is not
 * real.
 *
 * @example besselI(0, 1000, { scaled: true }); // => 0.012617240…
 */
export function besselI<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselI', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_I, nu, z, scaled) as ValueAt<Z>;
  if (nu === 0) return (scaled ? realI0Scaled(z) : realI0(z)) as ValueAt<Z>;
  if (nu === 1) return (scaled ? realI1Scaled(z) : realI1(z)) as ValueAt<Z>;
  return realValueCall(FAMILY_I, nu, z, scaled) as ValueAt<Z>;
}

/**
 * The modified Bessel function of the second kind, K_ν(z) = (π/2)·(I_−ν(z) − I_ν(z))/sin νπ (DLMF 10.27.4). At a whole
 * order it is the limit of this. `scaled` multiplies it by e^z. A number z gives a number, which is NaN where the value
 * is not real.
 *
 * @example besselK(2.5, { re: 3, im: -4 }); // => { re: 0.0069859666…, im: -0.039963797… }
 */
export function besselK<Z extends number | Complex>(nu: number, z: Z, options?: ScaleOptions): ValueAt<Z> {
  const scaled = scaledOption('besselK', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_K, nu, z, scaled) as ValueAt<Z>;
  if (nu === 0) return (scaled ? realK0Scaled(z) : realK0(z)) as ValueAt<Z>;
  if (nu === 1) return (scaled ? realK1Scaled(z) : realK1(z)) as ValueAt<Z>;
  return realValueCall(FAMILY_K, nu, z, scaled) as ValueAt<Z>;
}

/**
 * The Hankel function of the first kind, H1_ν(z) = J_ν(z) + i·Y_ν(z) (DLMF 10.4.3). `scaled` multiplies it by e^−iz.
 * The result is complex even for a real z.
 *
 * @example hankel1(0, 1); // => { re: 0.76519768…, im: 0.088256964… }
 */
export function hankel1(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel1', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_H1, nu, z, scaled);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return { re: realJ0(z), im: realY0(z) };
  if (nu === 1 && isPlainlyPositive(z, scaled)) return { re: realJ1(z), im: realY1(z) };
  return hankelCall(VALUE, FAMILY_H1, nu, z, scaled);
}

/**
 * The Hankel function of the second kind, H2_ν(z) = J_ν(z) − i·Y_ν(z) (DLMF 10.4.3). `scaled` multiplies it by e^iz.
 * The result is complex even for a real z.
 *
 * @example hankel2(0, 1); // => { re: 0.76519768…, im: -0.088256964… }
 */
export function hankel2(nu: number, z: number | Complex, options?: ScaleOptions): Complex {
  const scaled = scaledOption('hankel2', options, arguments.length > 3);
  if (typeof z !== 'number') return complexValueCall(FAMILY_H2, nu, z, scaled);
  if (nu === 0 && isPlainlyPositive(z, scaled)) return { re: realJ0(z), im: -realY0(z) };
  if (nu === 1 && isPlainlyPositive(z, scaled)) return { re: realJ1(z), im: -realY1(z) };
  return hankelCall(VALUE, FAMILY_H2, nu, z, scaled);
}
