// The derivatives of the Bessel and Hankel functions in z.

import type { Complex } from '@amos644/complex';
import { checkRealOrder, type DerivativeOptions } from '../arguments.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import type { Family } from '../bessel/family.js';
import { Point } from '../bessel/point.js';
import { realI1, realJ1, realK1, realY1 } from '../fitted/scalar.js';
import { complexHigherDerivative, realHigherDerivative } from '../quantities/derivative/higher.js';
import { DERIVATIVE } from '../quantities/quantity.js';
import { FAMILY_H1, FAMILY_H2, FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../real-line/families.js';
import { isPlainlyPositive } from './bessel.js';
import { call, hankelCall, readPoint, type ValueAt } from './call.js';
import { checkOptions, readDerivativeCount, readScaled } from './options.js';
import type { OptionNames } from './slip.js';

const OPTIONS: OptionNames = ['scaled', 'n'];

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

function withOptions(
  name: string,
  family: Family,
  nu: number,
  z: number | Complex,
  options: DerivativeOptions,
  mayBeIndex: boolean,
): number | Complex {
  const hasOptions = checkOptions(name, OPTIONS, options, mayBeIndex);
  const scaled = hasOptions && readScaled(options);
  const n = hasOptions ? readDerivativeCount(options) : 1;
  const { isHankel } = family.kind;
  if (n === 1)
    return isHankel ? hankelCall(DERIVATIVE, family, nu, z, scaled) : call(DERIVATIVE, family, nu, z, scaled);

  checkRealOrder(nu);
  const isReal = typeof z === 'number';
  if (isReal) assign(result, z, 0);
  else readPoint(result, z);
  at.nu = nu;
  at.x = result.re;
  at.y = result.im;
  at.parameter = n;
  (isReal ? realHigherDerivative : complexHigherDerivative)(family, at, scaled, result);
  return isReal && !isHankel ? result.re : { re: result.re, im: result.im };
}

/**
 * The derivative in z, dJ_ν/dz = (ν/z)·J_ν(z) − J_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^−|Im z|. `n` asks for the n-th derivative.
 *
 * @example
 * besselJPrime(0, 1); // => -0.44005058…
 * besselJPrime(0, 1, { n: 2 }); // => -0.32514710…
 */
export function besselJPrime<Z extends number | Complex>(nu: number, z: Z, options?: DerivativeOptions): ValueAt<Z> {
  if (options !== undefined)
    return withOptions('besselJPrime', FAMILY_J, nu, z, options, arguments.length > 3) as ValueAt<Z>;
  if (nu === 0 && isPlainlyPositive(z, false)) return -realJ1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_J, nu, z, false);
}

/**
 * The derivative in z, dY_ν/dz = (ν/z)·Y_ν(z) − Y_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^−|Im z|. `n` asks for the n-th derivative.
 */
export function besselYPrime<Z extends number | Complex>(nu: number, z: Z, options?: DerivativeOptions): ValueAt<Z> {
  if (options !== undefined)
    return withOptions('besselYPrime', FAMILY_Y, nu, z, options, arguments.length > 3) as ValueAt<Z>;
  if (nu === 0 && isPlainlyPositive(z, false)) return -realY1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_Y, nu, z, false);
}

/**
 * The derivative in z, dI_ν/dz = (ν/z)·I_ν(z) + I_(ν+1)(z) (DLMF 10.29.2). `scaled` multiplies the derivative by
 * e^−|Re z|. `n` asks for the n-th derivative.
 *
 * @example besselIPrime(2.5, 3); // => 1.8367005…
 */
export function besselIPrime<Z extends number | Complex>(nu: number, z: Z, options?: DerivativeOptions): ValueAt<Z> {
  if (options !== undefined)
    return withOptions('besselIPrime', FAMILY_I, nu, z, options, arguments.length > 3) as ValueAt<Z>;
  if (nu === 0 && isPlainlyPositive(z, false)) return realI1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_I, nu, z, false);
}

/**
 * The derivative in z, dK_ν/dz = (ν/z)·K_ν(z) − K_(ν+1)(z) (DLMF 10.29.2). `scaled` multiplies the derivative by e^z.
 * `n` asks for the n-th derivative.
 */
export function besselKPrime<Z extends number | Complex>(nu: number, z: Z, options?: DerivativeOptions): ValueAt<Z> {
  if (options !== undefined)
    return withOptions('besselKPrime', FAMILY_K, nu, z, options, arguments.length > 3) as ValueAt<Z>;
  if (nu === 0 && isPlainlyPositive(z, false)) return -realK1(z) as ValueAt<Z>;
  return call(DERIVATIVE, FAMILY_K, nu, z, false);
}

/**
 * The derivative in z, dH1_ν/dz = (ν/z)·H1_ν(z) − H1_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^−iz. `n` asks for the n-th derivative.
 */
export function hankel1Prime(nu: number, z: number | Complex, options?: DerivativeOptions): Complex {
  if (options !== undefined)
    return withOptions('hankel1Prime', FAMILY_H1, nu, z, options, arguments.length > 3) as Complex;
  return hankelCall(DERIVATIVE, FAMILY_H1, nu, z, false);
}

/**
 * The derivative in z, dH2_ν/dz = (ν/z)·H2_ν(z) − H2_(ν+1)(z) (DLMF 10.6.2). `scaled` multiplies the derivative by
 * e^iz. `n` asks for the n-th derivative.
 */
export function hankel2Prime(nu: number, z: number | Complex, options?: DerivativeOptions): Complex {
  if (options !== undefined)
    return withOptions('hankel2Prime', FAMILY_H2, nu, z, options, arguments.length > 3) as Complex;
  return hankelCall(DERIVATIVE, FAMILY_H2, nu, z, false);
}
