// K at orders 0 and 1: the series (DLMF 10.31.1) up to K_SERIES_END, then e^(−x)/√x times a table in 1/x.

import { naturalLog } from '../arithmetic/portable.js';
import {
  EXPONENT_END,
  LOGARITHM_START,
  normalLogarithm,
  timesDecay,
  timesExponential,
} from '../arithmetic/straight-line.js';
import {
  K0_TABLE,
  K1_TABLE,
  k0LogSeries,
  k0PlainSeries,
  k1LogSeries,
  k1PlainSeries,
} from './coefficients/bessel-k.generated.js';
import { K_ROWS, K_SERIES_END } from './intervals.js';
import { piecewise } from './rows.js';

/** eˣ·K(x) from K_SERIES_END on. @inline */
export function scaledTail(table: Float64Array, x: number): number {
  const s = K_ROWS / x;
  return piecewise(table, s, 0, 1) * Math.sqrt(s);
}

/** @inline */
function k0Series(x: number, log: number): number {
  const t = x * x;
  return log * k0LogSeries(t) + k0PlainSeries(t);
}

/** @inline */
function k1Series(x: number): number {
  const t = x * x;
  return x * (normalLogarithm(x) * k1LogSeries(t) + k1PlainSeries(t)) + 1 / x;
}

/** K₀, scaled or not, below LOGARITHM_START and for NaN. @inline */
function k0Singularity(x: number): number {
  return k0Series(0, naturalLog(x));
}

/** The same for K₁. @inline */
function k1Singularity(x: number): number {
  return x < 0 ? NaN : 1 / Math.abs(x);
}

export function k0InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= K_SERIES_END && x < EXPONENT_END) values[i] = timesDecay(scaledTail(K0_TABLE, x), x, 0);
  else if (x >= LOGARITHM_START && x < K_SERIES_END) values[i] = k0Series(x, normalLogarithm(x));
  else if (x >= EXPONENT_END) values[i] = 0;
  else values[i] = k0Singularity(x);
}

export function k1InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= K_SERIES_END && x < EXPONENT_END) values[i] = timesDecay(scaledTail(K1_TABLE, x), x, 0);
  else if (x >= LOGARITHM_START && x < K_SERIES_END) values[i] = k1Series(x);
  else if (x >= EXPONENT_END) values[i] = 0;
  else values[i] = k1Singularity(x);
}

export function k0ScaledInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= K_SERIES_END) values[i] = scaledTail(K0_TABLE, x);
  else if (x >= LOGARITHM_START) values[i] = timesExponential(k0Series(x, normalLogarithm(x)), x, 0, 0);
  else values[i] = k0Singularity(x);
}

export function k1ScaledInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= K_SERIES_END) values[i] = scaledTail(K1_TABLE, x);
  else if (x >= LOGARITHM_START) values[i] = timesExponential(k1Series(x), x, 0, 0);
  else values[i] = k1Singularity(x);
}
