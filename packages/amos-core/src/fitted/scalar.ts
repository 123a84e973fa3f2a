// The real kernels as functions of a number. Y and K are NaN for x < 0, and the Airy functions for x < −1e18.
// A kernel is too large for V8 to inline and works in an array; these wrappers are inlined, so no double is boxed.

import { aiInPlace, aiPrimeInPlace, biInPlace, biPrimeInPlace } from './airy.js';
import { i0InPlace, i0ScaledInPlace, i1InPlace, i1ScaledInPlace } from './bessel-i.js';
import { j0InPlace, j1InPlace, y0InPlace, y1InPlace } from './bessel-jy.js';
import { k0InPlace, k0ScaledInPlace, k1InPlace, k1ScaledInPlace } from './bessel-k.js';

const cell = /* @__PURE__ */ new Float64Array(1);

/** @inline */
function throughCell(kernel: (values: Float64Array, i: number) => void, x: number): number {
  cell[0] = x;
  kernel(cell, 0);
  return cell[0];
}

/** J₀(x). */
export function realJ0(x: number): number {
  return throughCell(j0InPlace, x);
}

/** J₁(x). */
export function realJ1(x: number): number {
  return throughCell(j1InPlace, x);
}

/** Y₀(x). */
export function realY0(x: number): number {
  return throughCell(y0InPlace, x);
}

/** Y₁(x). */
export function realY1(x: number): number {
  return throughCell(y1InPlace, x);
}

/** I₀(x). */
export function realI0(x: number): number {
  return throughCell(i0InPlace, x);
}

/** I₁(x). */
export function realI1(x: number): number {
  return throughCell(i1InPlace, x);
}

/** K₀(x). */
export function realK0(x: number): number {
  return throughCell(k0InPlace, x);
}

/** K₁(x). */
export function realK1(x: number): number {
  return throughCell(k1InPlace, x);
}

/** e^−|x|·I₀(x). */
export function realI0Scaled(x: number): number {
  return throughCell(i0ScaledInPlace, x);
}

/** e^−|x|·I₁(x). */
export function realI1Scaled(x: number): number {
  return throughCell(i1ScaledInPlace, x);
}

/** eˣ·K₀(x). */
export function realK0Scaled(x: number): number {
  return throughCell(k0ScaledInPlace, x);
}

/** eˣ·K₁(x). */
export function realK1Scaled(x: number): number {
  return throughCell(k1ScaledInPlace, x);
}

/** Ai(x). */
export function realAi(x: number): number {
  return throughCell(aiInPlace, x);
}

/** Ai′(x). */
export function realAiPrime(x: number): number {
  return throughCell(aiPrimeInPlace, x);
}

/** Bi(x). */
export function realBi(x: number): number {
  return throughCell(biInPlace, x);
}

/** Bi′(x). */
export function realBiPrime(x: number): number {
  return throughCell(biPrimeInPlace, x);
}
