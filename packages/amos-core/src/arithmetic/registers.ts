// Mutable holders through which kernels hand over values without allocating. They are classes, with fields that start
// as NaN, so that V8 gives them shapes of their own and keeps the fields as raw doubles.

import { productError, sumError } from './exact.js';

export class ComplexRegister {
  re = Number.NaN;
  im = Number.NaN;
}

/** A complex number in double-double: (re + reLow) + i(im + imLow). */
export class WideRegister {
  re = Number.NaN;
  reLow = Number.NaN;
  im = Number.NaN;
  imLow = Number.NaN;
}

/** @inline */
export function assign(z: ComplexRegister, re: number, im: number): void {
  z.re = re;
  z.im = im;
}

/** z ← z·(re + i·im) @inline */
export function multiply(z: ComplexRegister, re: number, im: number): void {
  assign(z, z.re * re - z.im * im, z.re * im + z.im * re);
}

/** z ← z·factor @inline */
export function scale(z: ComplexRegister, factor: number): void {
  z.re *= factor;
  z.im *= factor;
}

/** z ← (aRe + i·aIm)/(bRe + i·bIm), where |b|² neither overflows nor underflows. @inline */
export function assignQuotient(z: ComplexRegister, aRe: number, aIm: number, bRe: number, bIm: number): void {
  const norm = bRe * bRe + bIm * bIm;
  assign(z, (aRe * bRe + aIm * bIm) / norm, (aIm * bRe - aRe * bIm) / norm);
}

/** z ← √(re + i·im), for im ≥ 0, given the modulus. @inline */
export function assignRoot(z: ComplexRegister, re: number, im: number, modulus: number): void {
  const larger = Math.sqrt(0.5 * (modulus + Math.abs(re)));
  const smaller = (0.5 * im) / larger;
  re >= 0 ? assign(z, larger, smaller) : assign(z, smaller, larger);
}

/** z ← 1/√(re + i·im), for re ≥ 0, given the modulus. @inline */
export function assignInverseRoot(z: ComplexRegister, re: number, im: number, modulus: number): void {
  const sum = modulus + re;
  const norm = modulus * Math.sqrt(2 * sum);
  assign(z, sum / norm, -im / norm);
}

/** |re| + |im|: the modulus within a factor √2. @inline */
export function roughSize(re: number, im: number): number {
  return Math.abs(re) + Math.abs(im);
}

/** @inline */
export function assignWide(z: WideRegister, re: number, reLow: number, im: number, imLow: number): void {
  z.re = re;
  z.reLow = reLow;
  z.im = im;
  z.imLow = imLow;
}

/** z ← z + (re + reLow) + i(im + imLow), with low parts below the last bit of the high ones. @inline */
export function addWide(z: WideRegister, re: number, reLow: number, im: number, imLow: number): void {
  const sumRe = z.re + re;
  const sumIm = z.im + im;
  const lowRe = sumError(z.re, re, sumRe) + (z.reLow + reLow);
  const lowIm = sumError(z.im, im, sumIm) + (z.imLow + imLow);
  const wholeRe = sumRe + lowRe;
  const wholeIm = sumIm + lowIm;
  assignWide(z, wholeRe, sumError(sumRe, lowRe, wholeRe), wholeIm, sumError(sumIm, lowIm, wholeIm));
}

/** z ← (aRe + i·aIm)·(bRe + i·bIm), to about 106 bits. @inline */
export function assignWideProduct(z: WideRegister, aRe: number, aIm: number, bRe: number, bIm: number): void {
  const reRe = aRe * bRe;
  const imIm = aIm * bIm;
  const reIm = aRe * bIm;
  const imRe = aIm * bRe;
  const re = reRe - imIm;
  const im = reIm + imRe;
  const reLow = sumError(reRe, -imIm, re) + (productError(aRe, bRe, reRe) - productError(aIm, bIm, imIm));
  const imLow = sumError(reIm, imRe, im) + (productError(aRe, bIm, reIm) + productError(aIm, bRe, imRe));
  assignWide(z, re, reLow, im, imLow);
}

/** z ← z·(factor + factorLow), to about 106 bits. @inline */
export function scaleWide(z: WideRegister, factor: number, factorLow: number): void {
  const re = z.re * factor;
  const im = z.im * factor;
  const reLow = productError(z.re, factor, re) + (z.reLow * factor + z.re * factorLow);
  const imLow = productError(z.im, factor, im) + (z.imLow * factor + z.im * factorLow);
  assignWide(z, re, reLow, im, imLow);
}

/** @inline */
export function storeMember(target: Float64Array, width: number, index: number, member: ComplexRegister): void {
  target[width * index + width - 1] = member.im;
  target[width * index] = member.re;
}
