// Hankel's expansion at a real x, with the coefficients of one function and order (DLMF 10.17.5, 10.40.1–2):
//   a wave e^(ix)·x^−p·Σ c_k/x^k with complex c_k, whose real part J and Y are, and e^(±x)·x^−p·Σ c_k/x^k for I and K.

import { ROOTS_OF_TWO, SINES } from '../../arithmetic/elementary.generated.js';
import { exponential, rotateByPhase } from '../../arithmetic/exponential.js';
import { assign, type ComplexRegister, multiply, scale } from '../../arithmetic/registers.js';
import { type Doubles, type Kernel, zeros } from '../stage.js';
import { isInRealRange, RealRange } from './real-range.js';

/** With this many terms the expansion serves from x = 29 at small orders, and from about ν² at large ones. */
export const FAR_TERMS = 16;

export class FarSeries extends RealRange {
  /** 1 for a spherical function, where p = 1, and 0 for the others, where p = ½. */
  isSpherical = Number.NaN;
  /** The factor of x in the phase or the exponent: ±1, or 0 for a scaled function. */
  rate = Number.NaN;
  /** Added to the real part of a wave: 1 for the integral of J, and else 0. */
  level = Number.NaN;
  /** A wave is this factor times Σ c_k/x^k, where the odd terms have a factor i too. */
  factorRe = Number.NaN;
  factorIm = Number.NaN;
  readonly terms = zeros(FAR_TERMS);
}

/** The sum of two such series, the second times i. */
export class TwoFarSeries extends FarSeries {
  readonly second = zeros(FAR_TERMS);
}

/** Four terms from c[at] on. @inline */
export function fourTerms(c: Doubles, at: number, t: number, t2: number): number {
  return c[at] + t * c[at + 1] + t2 * (c[at + 2] + t * c[at + 3]);
}

/** Σ c_k·t^k, with the first term added last. @inline */
export function sumSixteenTerms(c: Doubles, t: number): number {
  const t2 = t * t;
  const t4 = t2 * t2;
  const tail = fourTerms(c, 5, t, t2) + t4 * (fourTerms(c, 9, t, t2) + t4 * (c[13] + t * c[14] + t2 * c[15]));
  return c[0] + t * (fourTerms(c, 1, t, t2) + t4 * tail);
}

/** x^−p at t = 1/x. @inline */
function amplitudeAt(c: FarSeries, t: number): number {
  return c.isSpherical > 0 ? t : Math.sqrt(t);
}

/** c[at] + c[at + 2]·t² + … + c[at + 14]·t¹⁴, with the first term added last. @inline */
function sumEveryOther(c: Doubles, at: number, t2: number): number {
  const t4 = t2 * t2;
  const tail = c[at + 6] + t2 * c[at + 8] + t4 * (c[at + 10] + t2 * c[at + 12] + t4 * c[at + 14]);
  return c[at] + t2 * (c[at + 2] + t2 * c[at + 4] + t4 * tail);
}

/** out ← the wave, from its sum at t = 1/|x|. @inline */
function finishWave(out: ComplexRegister, c: FarSeries, x: number, t: number): void {
  multiply(out, c.factorRe, c.factorIm);
  rotateByPhase(out, c.rate * Math.abs(x), 0);
  scale(out, amplitudeAt(c, t) * (x < 0 ? c.parity : 1));
  out.re += c.level;
}

function sumWave(c: FarSeries, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInRealRange(c, z.re)) return false;
  const t = 1 / Math.abs(z.re);
  assign(out, sumEveryOther(c.terms, 0, t * t), t * sumEveryOther(c.terms, 1, t * t));
  finishWave(out, c, z.re, t);
  return true;
}

function sumTwoSeries(c: TwoFarSeries, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInRealRange(c, z.re)) return false;
  const t = 1 / Math.abs(z.re);
  out.re = sumEveryOther(c.terms, 0, t * t) - t * sumEveryOther(c.second, 1, t * t);
  out.im = sumEveryOther(c.second, 0, t * t) + t * sumEveryOther(c.terms, 1, t * t);
  finishWave(out, c, z.re, t);
  return true;
}

function sumExponential(c: FarSeries, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInRealRange(c, z.re)) return false;
  const x = Math.abs(z.re);
  const t = 1 / x;
  out.re = sumSixteenTerms(c.terms, t) * amplitudeAt(c, t) * (z.re < 0 ? c.parity : 1) * exponential(c.rate * x, 0);
  return true;
}

export const REAL_WAVE: Kernel<FarSeries> = {
  name: 'realWave',
  run: sumWave,
  Constants: FarSeries,
  inputs: 1,
  outputs: 1,
  tables: [SINES],
};
export const HANKEL_WAVE: Kernel<FarSeries> = {
  name: 'hankelWave',
  run: sumWave,
  Constants: FarSeries,
  inputs: 1,
  outputs: 2,
  tables: [SINES],
};
export const REAL_DOUBLE_WAVE: Kernel<TwoFarSeries> = {
  name: 'realDoubleWave',
  run: sumTwoSeries,
  Constants: TwoFarSeries,
  inputs: 1,
  outputs: 1,
  tables: [SINES],
};
export const HANKEL_DOUBLE_WAVE: Kernel<TwoFarSeries> = {
  name: 'hankelDoubleWave',
  run: sumTwoSeries,
  Constants: TwoFarSeries,
  inputs: 1,
  outputs: 2,
  tables: [SINES],
};
export const REAL_EXPONENTIAL: Kernel<FarSeries> = {
  name: 'realExponential',
  run: sumExponential,
  Constants: FarSeries,
  inputs: 1,
  outputs: 1,
  tables: [ROOTS_OF_TWO],
};
