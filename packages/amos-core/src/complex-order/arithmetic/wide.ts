// Complex arithmetic in double-double, for exponents and for sums that cancel.
//
// Products leave their low parts as they fall. After a cancellation these may be as large as the high parts, and the
// two together are still right to 2^−104 of what went in.

import { productError, sumError } from '../../arithmetic/exact.js';
import { HALF_PI_LOW, type Logarithm, wideLogarithm } from '../../arithmetic/logarithm.js';
import {
  addWide,
  assign,
  assignQuotient,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  WideRegister,
} from '../../arithmetic/registers.js';

/** @inline */
export function copyWide(z: WideRegister, source: WideRegister): void {
  assignWide(z, source.re, source.reLow, source.im, source.imLow);
}

/** z ← sign·source @inline */
export function copySigned(z: WideRegister, sign: number, source: WideRegister): void {
  assignWide(z, sign * source.re, sign * source.reLow, sign * source.im, sign * source.imLow);
}

/** z ← source + x, for a source whose imaginary part is a double. @inline */
export function assignShifted(z: WideRegister, source: WideRegister, x: number): void {
  const re = source.re + x;
  assignWide(z, re, sumError(source.re, x, re) + source.reLow, source.im, 0);
}

/** z ← (aRe + bRe) + i(aIm + bIm), exactly. @inline */
export function assignWideSum(z: WideRegister, aRe: number, aIm: number, bRe: number, bIm: number): void {
  const re = aRe + bRe;
  const im = aIm + bIm;
  assignWide(z, re, sumError(aRe, bRe, re), im, sumError(aIm, bIm, im));
}

/** out ← z, rounded. @inline */
export function roundWide(out: ComplexRegister, z: WideRegister): void {
  assign(out, z.re + z.reLow, z.im + z.imLow);
}

/** z ← z + sign·addend */
export function addSigned(z: WideRegister, sign: number, addend: WideRegister): void {
  addWide(z, sign * addend.re, sign * addend.reLow, sign * addend.im, sign * addend.imLow);
}

/** `multiplyWide`, for the loops in which a call would count. @inline */
export function multiplyWideInPlace(z: WideRegister, factor: WideRegister): void {
  const re = z.re;
  const im = z.im;
  const crossRe = z.reLow * factor.re - z.imLow * factor.im + (re * factor.reLow - im * factor.imLow);
  const crossIm = z.reLow * factor.im + z.imLow * factor.re + (re * factor.imLow + im * factor.reLow);
  assignWideProduct(z, re, im, factor.re, factor.im);
  z.reLow += crossRe;
  z.imLow += crossIm;
}

/** z ← z·factor, where the factor's low parts are small. */
export function multiplyWide(z: WideRegister, factor: WideRegister): void {
  multiplyWideInPlace(z, factor);
}

/** z ← z·factor + addend: a step of Horner's rule. */
export function multiplyAddWide(z: WideRegister, factor: WideRegister, addend: WideRegister): void {
  multiplyWideInPlace(z, factor);
  const reLow = z.reLow + addend.reLow;
  const imLow = z.imLow + addend.imLow;
  assignWideSum(z, z.re, z.im, addend.re, addend.im);
  z.reLow += reLow;
  z.imLow += imLow;
}

const product = /* @__PURE__ */ new WideRegister();
const quotient = /* @__PURE__ */ new ComplexRegister();

/** z ← z/divisor, where |divisor|² is in range. */
export function divideWide(z: WideRegister, divisor: WideRegister): void {
  assignQuotient(quotient, z.re, z.im, divisor.re, divisor.im);
  const { re, im } = quotient;
  assignWide(product, re, 0, im, 0);
  multiplyWide(product, divisor);
  addSigned(z, -1, product);
  assignQuotient(quotient, z.re, z.im, divisor.re, divisor.im);
  assignWideSum(z, re, im, quotient.re, quotient.im);
}

const inQuadrant = /* @__PURE__ */ new ComplexRegister();

/** out ← the principal log(z·2^shift), for any z ≠ 0, with small low parts. Its quarter turns stay apart. */
export function setLogarithm(out: Logarithm, z: ComplexRegister, shift: number): void {
  assign(inQuadrant, Math.abs(z.re), Math.abs(z.im));
  wideLogarithm(out, inQuadrant, shift);
  const half = z.im < 0 ? -1 : 1;
  const sign = z.re < 0 ? -half : half;
  out.turns = half - sign + sign * out.turns;
  assignWideSum(out, out.re, sign * out.im, out.reLow, sign * out.imLow);
}

/** Moves the quarter turns of a logarithm into its imaginary part. */
export function absorbTurns(log: Logarithm): void {
  const angle = log.turns * (Math.PI / 2);
  addWide(log, 0, 0, angle, productError(log.turns, Math.PI / 2, angle) + log.turns * HALF_PI_LOW);
  log.turns = 0;
}

/** out ← the principal log(z·2^shift), where z has small low parts and |z|² is in range. */
export function setLogarithmOfWide(out: Logarithm, z: WideRegister, shift: number): void {
  assign(quotient, z.re, z.im);
  setLogarithm(out, quotient, shift);
  absorbTurns(out);
  assignQuotient(quotient, z.reLow, z.imLow, z.re, z.im);
  out.reLow += quotient.re;
  out.imLow += quotient.im;
}
