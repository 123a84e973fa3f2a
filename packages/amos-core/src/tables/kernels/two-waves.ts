// What the kernels of the asymptotic expansions at complex points share. Each gives a function as
//   root·[α·e^E·(1 + even + odd) + β·e^(−E)·(1 + even − odd)],
// where even and odd are polynomials in t², times t² and t, and α and β depend on the sector.

import { sumError } from '../../arithmetic/exact.js';
import {
  exponential,
  LARGEST_REDUCIBLE_PHASE,
  rotateByPhase,
  VANISHING_EXPONENT,
} from '../../arithmetic/exponential.js';
import { assign, ComplexRegister, multiply, scale, WideRegister } from '../../arithmetic/registers.js';
import { setMantissa } from '../../methods/asymptotic/pair.js';
import { zeros } from '../stage.js';
import { smallerOf } from './extremes.js';
import { dividePolynomials, Remainders } from './primitives.js';

/** Debye's expansion has up to 33 coefficients in each. */
const MOST_PAIRS = 34;

/** Four quadrants, each on either side of a Stokes line. */
export const SECTOR_COUNT = 8;

/** These only show how long the lists may be. */
const NO_COEFFICIENTS = /* @__PURE__ */ zeros(2 * MOST_PAIRS);
const NO_SECTORS = /* @__PURE__ */ zeros(8 * SECTOR_COUNT);

export class TwoWaves {
  /** It serves from this distance on: |z|² for Hankel's and Airy's expansions, and F for Debye's. */
  start = Number.NaN;
  /** How many coefficients the odd and the even sum each have, and those in turn. */
  pairs = Number.NaN;
  coefficients = NO_COEFFICIENTS;
  /** For each sector: α, β, the sign that mirrors the result, and the multiples of Re w and Im w in the scaling factor. */
  sectors = NO_SECTORS;
}

/** The expansion at one point. */
export class Waves {
  readonly exponent = new WideRegister();
  readonly root = new ComplexRegister();
  readonly t = new ComplexRegister();
  /** What the scaling factor is made of, as w is for the Bessel functions. */
  readonly scaling = new WideRegister();
  sector = 0;
}

/** Beside a smaller part of z, that of a mantissa may underflow before a large exponential lifts it. */
const TINY_PART = 2 ** -500;

/** @inline */
export function hasTinyPart(z: ComplexRegister): boolean {
  const part = smallerOf(Math.abs(z.re), Math.abs(z.im));
  return part > 0 && part < TINY_PART;
}

/** Beyond this an exponential is near the end of the range. */
const LARGEST_EXPONENT = 650;

const remainders = /* @__PURE__ */ new Remainders();
const growing = /* @__PURE__ */ new ComplexRegister();
const decaying = /* @__PURE__ */ new ComplexRegister();
const turn = /* @__PURE__ */ new ComplexRegister();

/** Sets the two waves but for their exponentials. */
function weighSums(grows: ComplexRegister, decays: ComplexRegister, c: TwoWaves, { root, t, sector }: Waves): void {
  const squareRe = (t.re - t.im) * (t.re + t.im);
  const squareIm = 2 * t.re * t.im;
  remainders.trace = 2 * squareRe;
  remainders.norm = squareRe * squareRe + squareIm * squareIm;
  dividePolynomials(remainders, c.coefficients, c.pairs);
  assign(grows, remainders.firstConstant + remainders.firstLinear * squareRe, remainders.firstLinear * squareIm);
  multiply(grows, t.re, t.im);
  assign(decays, remainders.secondConstant + remainders.secondLinear * squareRe, remainders.secondLinear * squareIm);
  multiply(decays, squareRe, squareIm);
  const oddRe = grows.re;
  const oddIm = grows.im;
  setMantissa(grows, root, 1, decays.re + oddRe, decays.im + oddIm);
  setMantissa(decays, root, 1, decays.re - oddRe, decays.im - oddIm);
  multiply(grows, c.sectors[8 * sector], c.sectors[8 * sector + 1]);
  multiply(decays, c.sectors[8 * sector + 2], c.sectors[8 * sector + 3]);
}

/** wave ← wave·e^(sign·E)·(the scaling factor). It is 0 where that underflows, and NaN where the kernel cannot tell. */
function applyScaledExponential(
  wave: ComplexRegister,
  c: TwoWaves,
  { exponent, scaling, sector }: Waves,
  sign: number,
): void {
  const factorRe = c.sectors[8 * sector + 5];
  const factorIm = c.sectors[8 * sector + 6];
  const re = sign * exponent.re + factorRe * scaling.re;
  const im = sign * exponent.im + factorIm * scaling.im;
  const reLow =
    sumError(sign * exponent.re, factorRe * scaling.re, re) + (sign * exponent.reLow + factorRe * scaling.reLow);
  const imLow =
    sumError(sign * exponent.im, factorIm * scaling.im, im) + (sign * exponent.imLow + factorIm * scaling.imLow);
  const isAbsent = (wave.re === 0 && wave.im === 0) || re < VANISHING_EXPONENT;
  const fits = Math.abs(re) < LARGEST_EXPONENT && Math.abs(im) < LARGEST_REDUCIBLE_PHASE;
  rotateByPhase(wave, fits ? im : 0, fits ? imLow : 0);
  const size = exponential(fits ? re : 0, fits ? reLow : 0);
  scale(wave, isAbsent ? 0 : fits ? size : Number.NaN);
}

/** out ← the function, or NaN where the scalar function has to tell. */
export function sumTwoWaves(out: ComplexRegister, c: TwoWaves, waves: Waves, scaled: boolean): void {
  const { exponent, sector } = waves;
  weighSums(growing, decaying, c, waves);
  if (scaled) {
    applyScaledExponential(growing, c, waves, 1);
    applyScaledExponential(decaying, c, waves, -1);
  } else {
    const fits = Math.abs(exponent.re) < LARGEST_EXPONENT && Math.abs(exponent.im) < LARGEST_REDUCIBLE_PHASE;
    const size = exponential(fits ? exponent.re : 0, fits ? exponent.reLow : 0) + (fits ? 0 : Number.NaN);
    assign(turn, 1, 0);
    rotateByPhase(turn, fits ? exponent.im : 0, fits ? exponent.imLow : 0);
    multiply(growing, turn.re, turn.im);
    multiply(decaying, turn.re, -turn.im);
    scale(growing, size);
    scale(decaying, 1 / size);
  }
  assign(out, growing.re + decaying.re + 0, c.sectors[8 * sector + 4] * (growing.im + decaying.im) + 0);
}
