// The stage of Hankel's expansion at real points.

import { applyPhase, LARGEST_REDUCIBLE_PHASE, ORDINARY_EXPONENT } from '../../arithmetic/exponential.js';
import { assign } from '../../arithmetic/registers.js';
import { setExponential, Term } from '../../arithmetic/term.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, rotateByOrder, setOrderOf } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import {
  FAR_TERMS,
  type FarSeries,
  HANKEL_DOUBLE_WAVE,
  HANKEL_WAVE,
  REAL_DOUBLE_WAVE,
  REAL_EXPONENTIAL,
  REAL_WAVE,
  type TwoFarSeries,
} from '../kernels/far-real.js';
import { type Doubles, type Kernel, Stage } from '../stage.js';

/** The sum is near exp(±ν²/2x). From this multiple of ν² on, its terms do not cancel. */
const LEAST_PART_OF_SQUARE = 0.8;

/** Up to here a term of I that the expansion leaves out, e^(−2x), is over ε/8. */
const LEAST_GROWING_START = 20;

/** Beyond this order the coefficients may overflow, and the expansion serves only where rounding x has lost the phase. */
const LARGEST_FAR_ORDER = 1e7;

/** Up to here 1/x^(3/2), the size of a scaled derivative in the order, is in range. */
const LARGEST_SCALED_ARGUMENT = 1e150;

/** The x from which the two terms that are left out, at places FAR_TERMS and one more, are under ε/8. */
function startOfSeries(kind: Kind, nu: number, series: readonly number[]): number {
  if (Math.abs(nu) > LARGEST_FAR_ORDER) return Number.POSITIVE_INFINITY;
  const sixteenthRoot = (x: number): number => Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(x))));
  const order = Math.abs(nu) + (kind.isSpherical ? 0.5 : 0);
  const least = Math.max(LEAST_PART_OF_SQUARE * order * order, kind.name === 'I' ? LEAST_GROWING_START : 2);
  const first = Math.max(least, sixteenthRoot(Math.abs(series[FAR_TERMS]) / NEGLIGIBLE));
  return Math.max(first, sixteenthRoot(Math.abs(series[FAR_TERMS + 1]) / (first * NEGLIGIBLE)));
}

const order = /* @__PURE__ */ new Order();
const factor = /* @__PURE__ */ new Term();

/** The factor is i^turns·e^(−iπ(ν/2 + ¼)) times the amplitude: for H1, with its conjugate for H2, and −i times it for Y. */
function setWaveFactor(c: FarSeries, kind: Kind, nu: number, turns: number): void {
  setOrderOf(order, kind, nu);
  assign(factor, kind.isSpherical ? 1 : Math.sqrt(2 / Math.PI), 0);
  setExponential(factor, 0, 0, 0, 0);
  factor.turns = turns - (kind.name === 'Y' ? 1.5 : 0.5);
  rotateByOrder(factor, order, -order.sign);
  applyPhase(factor);
  c.factorRe = factor.re;
  c.factorIm = kind.name === 'H2' ? -factor.im : factor.im;
}

/** Gives a_k the sign of i^k. The imaginary terms, of the parity `imaginary`, change sign for H2. */
function setWaveTerms(terms: Doubles, kind: Kind, a: readonly number[], imaginary: number): void {
  const conjugation = kind.name === 'H2' ? -1 : 1;
  for (let k = 0; k < FAR_TERMS; k++) terms[k] = (k & 2 ? -a[k] : a[k]) * ((k & 1) === imaginary ? conjugation : 1);
}

function setWave(c: FarSeries, kind: Kind, nu: number, derivative: number, a: readonly number[]): void {
  c.level = derivative < 0 ? 1 : 0;
  setWaveFactor(c, kind, nu, derivative);
  setWaveTerms(c.terms, kind, a, 1);
}

/** c_k = (∓1)^k·a_k times the amplitude, for I or K. */
function setExponentialSeries(c: FarSeries, kind: Kind, _nu: number, derivative: number, a: readonly number[]): void {
  const rate = kind.isRegular ? 1 : -1;
  const plain = kind.isRegular ? Math.sqrt(0.5 / Math.PI) : Math.sqrt(0.5 * Math.PI);
  let amplitude = (kind.isSpherical ? (kind.isRegular ? 0.5 : Math.PI / 2) : plain) * (derivative ? rate : 1);
  for (let k = 0; k < FAR_TERMS; k++, amplitude *= -rate) c.terms[k] = amplitude * a[k];
}

/** The stage, if there is one, and the x from which the series converges. */
export interface FarStages {
  readonly stages: Stage[];
  readonly start: number;
}

function rateOf(kind: Kind, scaled: boolean): number {
  return scaled && (kind.isModified || kind.isHankel) ? 0 : kind.name === 'H2' || kind.name === 'K' ? -1 : 1;
}

function endOf(kind: Kind, scaled: boolean): number {
  if (rateOf(kind, scaled) === 0) return LARGEST_SCALED_ARGUMENT;
  return kind.isModified ? ORDINARY_EXPONENT : LARGEST_REDUCIBLE_PHASE;
}

/** A kernel, and how its constants come from the coefficients. */
export interface FarForm<Constants extends FarSeries = FarSeries> {
  readonly kernel: Kernel<Constants>;
  setTerms(
    c: Constants,
    kind: Kind,
    nu: number,
    derivative: number,
    a: readonly number[],
    other: readonly number[],
  ): void;
}

export const REAL_WAVE_FORM: FarForm = { kernel: REAL_WAVE, setTerms: setWave };
const HANKEL_WAVE_FORM: FarForm = { kernel: HANKEL_WAVE, setTerms: setWave };
const EXPONENTIAL_FORM: FarForm = { kernel: REAL_EXPONENTIAL, setTerms: setExponentialSeries };

export function farFormOf(kind: Kind): FarForm {
  return kind.isModified ? EXPONENTIAL_FORM : kind.isHankel ? HANKEL_WAVE_FORM : REAL_WAVE_FORM;
}

function setDoubleWave(
  c: TwoFarSeries,
  kind: Kind,
  nu: number,
  derivative: number,
  a: readonly number[],
  b: readonly number[],
): void {
  setWave(c, kind, nu, derivative, a);
  setWaveTerms(c.second, kind, b, 0);
}

/** A wave with the coefficients a_k + i·b_k, where b is the `other` series. */
export function doubleWaveFormOf(kind: Kind): FarForm<TwoFarSeries> {
  return { kernel: kind.isHankel ? HANKEL_DOUBLE_WAVE : REAL_DOUBLE_WAVE, setTerms: setDoubleWave };
}

/**
 * The stage for the series Σ a_k·(−1/λx)^k, times λ if it is a derivative's. The list has two coefficients more than are
 * summed. The derivative −1 is the integral of J, which tends to 1. The terms of `other` must be negligible too.
 */
export function farStage(
  { kernel, setTerms }: FarForm,
  kind: Kind,
  nu: number,
  scaled: boolean,
  derivative: number,
  parity: number,
  a: readonly number[],
  other = a,
): FarStages {
  const start = Math.max(startOfSeries(kind, nu, a), other === a ? 0 : startOfSeries(kind, nu, other));
  const end = endOf(kind, scaled);
  const make = (): FarSeries => {
    const c = new kernel.Constants();
    c.start = start;
    c.end = end;
    c.parity = parity;
    c.least = Number.isNaN(parity) ? 0 : -end;
    c.isSpherical = kind.isSpherical;
    c.rate = rateOf(kind, scaled);
    setTerms(c, kind, nu, derivative, a, other);
    return c;
  };
  return { stages: start < end ? [new Stage(kernel, make, start * start)] : [], start };
}
