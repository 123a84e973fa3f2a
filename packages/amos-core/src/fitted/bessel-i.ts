// I at orders 0 and 1: tables, and further out eˣ/√x times a polynomial in 1/x (DLMF 10.40.1).

import { timesSignOf } from '../arithmetic/signs.js';
import { EXPONENT_END, timesGrowth } from '../arithmetic/straight-line.js';
import {
  I0_SCALED_TABLE,
  I0_TABLE,
  I1_SCALED_TABLE,
  I1_TABLE,
  i0Envelope,
  i1Envelope,
} from './coefficients/bessel-i.generated.js';
import { HANKEL_START, I_SCALED_WIDTH, I_TABLE_END, I_WIDTH } from './intervals.js';
import { piecewise } from './rows.js';

/** e^(−x)·I₀(x) from HANKEL_START on. @inline */
function i0ScaledTail(x: number): number {
  return i0Envelope(1 / x) / Math.sqrt(x);
}

/** e^(−x)·I₁(x) from HANKEL_START on. @inline */
function i1ScaledTail(x: number): number {
  return i1Envelope(1 / x) / Math.sqrt(x);
}

export function i0InPlace(values: Float64Array, i: number): void {
  const x = Math.abs(values[i]);
  if (x < I_TABLE_END) values[i] = piecewise(I0_TABLE, x, 0, I_WIDTH);
  else if (x < EXPONENT_END) values[i] = timesGrowth(i0ScaledTail(x), x, 0);
  else values[i] = x * Infinity;
}

export function i1InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  const size = Math.abs(x);
  if (size < I_TABLE_END) values[i] = timesSignOf(piecewise(I1_TABLE, size, 0, I_WIDTH), x);
  else if (size < EXPONENT_END) values[i] = timesSignOf(timesGrowth(i1ScaledTail(size), size, 0), x);
  else values[i] = x * Infinity;
}

export function i0ScaledInPlace(values: Float64Array, i: number): void {
  const x = Math.abs(values[i]);
  if (x < HANKEL_START) values[i] = piecewise(I0_SCALED_TABLE, x, 0, I_SCALED_WIDTH);
  else if (x >= HANKEL_START) values[i] = i0ScaledTail(x);
  else values[i] = NaN;
}

export function i1ScaledInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  const size = Math.abs(x);
  if (size < HANKEL_START) values[i] = timesSignOf(piecewise(I1_SCALED_TABLE, size, 0, I_SCALED_WIDTH), x);
  else if (size >= HANKEL_START) values[i] = timesSignOf(i1ScaledTail(size), x) + 0;
  else values[i] = NaN;
}
