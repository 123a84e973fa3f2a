// J and Y at orders 0 and 1. Tables serve up to HANKEL_START, and Y has its series (DLMF 10.8.1) near 0. Beyond,
// Jₙ + iYₙ = modulus·e^(i·(x − (2n + 1)π/4 + phase)) (DLMF 10.18), with polynomials in 1/x² for modulus and phase.

import { setPhasor } from '../arithmetic/exponential.js';
import { reducePhase } from '../arithmetic/huge-phase.js';
import { naturalLog } from '../arithmetic/portable.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import { timesSignOf } from '../arithmetic/signs.js';
import { LOGARITHM_START, normalLogarithm, SINE_END, shiftedSine } from '../arithmetic/straight-line.js';
import { setPhase, Term } from '../arithmetic/term.js';
import {
  J0_TABLE,
  J1_TABLE,
  order0Modulus,
  order0Phase,
  order1Modulus,
  order1Phase,
} from './coefficients/bessel-j.generated.js';
import {
  Y0_TABLE,
  Y1_TABLE,
  y0LogSeries,
  y0PlainSeries,
  y1LogSeries,
  y1PlainSeries,
} from './coefficients/bessel-y.generated.js';
import { HANKEL_START, J_WIDTH, Y_SERIES_END, Y_WIDTH } from './intervals.js';
import { piecewise } from './rows.js';

const TWO_OVER_PI = 0.6366197723675814;
const ROOT_TWO_OVER_PI = 0.7978845608028654;

/** modulus·sin(x + phase + shift·π) at order 0. @inline */
function order0Wave(x: number, shift: number): number {
  const w = 1 / x;
  const t = w * w;
  return order0Modulus(t) * Math.sqrt(w) * shiftedSine(x, w * order0Phase(t), shift);
}

/** The same at order 1. @inline */
export function order1Wave(x: number, shift: number): number {
  const w = 1 / x;
  const t = w * w;
  return order1Modulus(t) * Math.sqrt(w) * shiftedSine(x, w * order1Phase(t), shift);
}

const wave = /* @__PURE__ */ new ComplexRegister();

/** sin(θ + angle), given e^(iθ), for |angle| ≤ 3/(8·HANKEL_START). @inline */
function advancedSine(wave: ComplexRegister, angle: number): number {
  const square = angle * angle;
  const sin = angle + angle * square * (-1 / 6 + square * (1 / 120 - square * (1 / 5040)));
  const versine = square * (1 / 2 + square * (-1 / 24 + square * (1 / 720)));
  return wave.im + (wave.re * sin - wave.im * versine);
}

/**
 * Replaces x in values[0] and values[1] by Y₀ and Y₁, or by J₀ and J₁ if `quarters` is 1 and not −1. They share one sine and
 * cosine, which need not wait for the phases. For x from HANKEL_START to LARGEST_REDUCIBLE_PHASE.
 */
export function twoWavesInPlace(values: Float64Array, quarters: number): void {
  const x = values[0];
  const w = 1 / x;
  const t = w * w;
  const root = Math.sqrt(w);
  setPhasor(wave, x, 16 * quarters);
  values[0] = order0Modulus(t) * root * advancedSine(wave, w * order0Phase(t));
  assign(wave, wave.im, -wave.re);
  values[1] = order1Modulus(t) * root * advancedSine(wave, w * order1Phase(t));
}

const turn = /* @__PURE__ */ new Term();

/** √(2/πx)·sin(x + phase/x + shift·π): all that is left of the expansion from SINE_END on. */
function distantWave(x: number, phase: number, shift: number): number {
  if (!(x < Infinity)) return 1 / x;
  setPhase(turn, x, 0);
  reducePhase(turn);
  return (shiftedSine(turn.phase, phase / x, shift + 0.5 * turn.turns) * ROOT_TWO_OVER_PI) / Math.sqrt(x);
}

export function j0InPlace(values: Float64Array, i: number): void {
  const x = Math.abs(values[i]);
  if (x < HANKEL_START) values[i] = piecewise(J0_TABLE, x, 0, J_WIDTH);
  else if (x < SINE_END) values[i] = order0Wave(x, 0.25);
  else values[i] = distantWave(x, -0.125, 0.25);
}

export function j1InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  const size = Math.abs(x);
  if (size < HANKEL_START) values[i] = timesSignOf(piecewise(J1_TABLE, size, 0, J_WIDTH), x);
  else if (size < SINE_END) values[i] = timesSignOf(order1Wave(size, -0.25), x);
  else values[i] = timesSignOf(distantWave(size, 0.375, -0.25), x) + 0;
}

/** @inline */
function y0Series(x: number, log: number): number {
  const t = x * x;
  return log * y0LogSeries(t) + y0PlainSeries(t);
}

/** @inline */
function y1Series(x: number): number {
  const t = x * x;
  return x * (normalLogarithm(x) * y1LogSeries(t) + y1PlainSeries(t)) - TWO_OVER_PI / x;
}

export function y0InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= Y_SERIES_END && x < HANKEL_START) values[i] = piecewise(Y0_TABLE, x, Y_SERIES_END, Y_WIDTH);
  else if (x >= HANKEL_START && x < SINE_END) values[i] = order0Wave(x, -0.25);
  else if (x >= LOGARITHM_START && x < Y_SERIES_END) values[i] = y0Series(x, normalLogarithm(x));
  else values[i] = x < Y_SERIES_END ? y0Series(0, naturalLog(x)) : distantWave(x, -0.125, -0.25);
}

export function y1InPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (x >= Y_SERIES_END && x < HANKEL_START) values[i] = piecewise(Y1_TABLE, x, Y_SERIES_END, Y_WIDTH);
  else if (x >= HANKEL_START && x < SINE_END) values[i] = order1Wave(x, -0.75);
  else if (x >= LOGARITHM_START && x < Y_SERIES_END) values[i] = y1Series(x);
  else values[i] = x < 0 ? NaN : x < Y_SERIES_END ? -TWO_OVER_PI / Math.abs(x) : distantWave(x, 0.375, -0.75);
}
