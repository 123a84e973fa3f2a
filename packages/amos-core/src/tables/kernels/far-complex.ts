// Hankel's and Debye's expansions at complex points, with the coefficients of one function and order. See
// methods/hankel/ and methods/debye/.

import { LOG_ROTATIONS, LOG_SCALES, ROOTS_OF_TWO, SINES } from '../../arithmetic/elementary.generated.js';
import {
  addWide,
  assign,
  assignInverseRoot,
  assignQuotient,
  assignWide,
  ComplexRegister,
  multiply,
} from '../../arithmetic/registers.js';
import { Term } from '../../arithmetic/term.js';
import {
  debyeDistance,
  isPastDebyeStokesLine,
  Saddle,
  setSaddleExponent,
  setSaddleRoots,
} from '../../methods/debye/complex.js';
import { isPastHankelStokesLine } from '../../methods/hankel/complex.js';
import type { Kernel } from '../plan.js';
import { hasTinyPart, sumTwoWaves, TwoWaves, Waves } from './two-waves.js';

export class BesselWaves extends TwoWaves {
  nu = Number.NaN;
  /** 1 or 0. */
  isModified = Number.NaN;
  isSpherical = Number.NaN;
  /** Hankel's expansion also needs |w| − Re w/2 to exceed this, and Debye's |w|. */
  border = Number.NaN;
  /** A point this many wavelengths from the axis of oscillation, squared, is left to the methods that keep its parts apart. */
  strip = Number.NaN;
  /** But not if x and y times these are both positive, where the function is a single wave. */
  singleRe = Number.NaN;
  singleIm = Number.NaN;
  /** πν/2 modulo 4π, in double-double. */
  turn = Number.NaN;
  turnLow = Number.NaN;
}

/** Up to here the fourth powers of the parts of w are in range, and down to here those of w/ν. */
const LARGEST_PART = 1e60;
const SMALLEST_PART = 1e-60;

/** Sets w, and says whether it is in range and clear of the axis of oscillation. @inline */
function reduceIfClear(w: ComplexRegister, c: BesselWaves, z: ComplexRegister): boolean {
  assign(w, Math.abs(c.isModified > 0 ? z.re : z.im), Math.abs(c.isModified > 0 ? z.im : z.re));
  const isClear = w.re * w.re * Math.abs((w.im - c.nu) * (w.im + c.nu)) >= c.strip * w.im * w.im || w.re > w.im;
  const isSingleWave = c.singleRe * z.re + c.singleIm * z.im > 0 && w.im > c.nu;
  return (isClear || isSingleWave) && !hasTinyPart(z) && w.re + w.im < LARGEST_PART && w.re + w.im > SMALLEST_PART;
}

/** @inline */
function setSector(out: Waves, z: ComplexRegister, w: ComplexRegister, isPastStokesLine: boolean): void {
  out.sector = (+(z.re < 0) + 2 * +(z.im < 0) + 4 * +isPastStokesLine) | 0;
  assignWide(out.scaling, w.re, 0, w.im, 0);
}

const w = /* @__PURE__ */ new ComplexRegister();
const waves = /* @__PURE__ */ new Waves();

function sumHankel(c: BesselWaves, z: ComplexRegister, out: ComplexRegister, scaled: boolean): boolean {
  const isClear = reduceIfClear(w, c, z);
  const norm = w.re * w.re + w.im * w.im;
  const border = c.border + 0.5 * w.re;
  if (!(isClear && norm >= c.start && norm > border * border)) return false;
  const { t, root } = waves;
  const inverse = 1 / norm;
  assign(t, w.re * inverse, -w.im * inverse);
  assignInverseRoot(root, w.re, w.im, Math.sqrt(norm));
  assign(root, c.isSpherical > 0 ? t.re : root.re, c.isSpherical > 0 ? t.im : root.im);
  assignWide(waves.exponent, w.re, 0, w.im, 0);
  setSector(waves, z, w, isPastHankelStokesLine(w));
  sumTwoWaves(out, c, waves, scaled);
  return true;
}

/** The exponent is summed in double-double, so beyond this too little of it is left when a scaling takes w away. */
const LARGEST_DEBYE_MODULUS = 2 ** 45;

const saddle = /* @__PURE__ */ new Saddle();
const term = /* @__PURE__ */ new Term();

/** A derivative has the factor r/w, and other coefficients. */
function sumDebye(
  c: BesselWaves,
  z: ComplexRegister,
  out: ComplexRegister,
  scaled: boolean,
  isSlope: boolean,
): boolean {
  const isClear = reduceIfClear(w, c, z);
  const modulus = Math.sqrt(w.re * w.re + w.im * w.im);
  const isInRange = modulus > c.border && modulus < LARGEST_DEBYE_MODULUS;
  if (!(isClear && isInRange && debyeDistance(c.nu, w.re, w.im, modulus / c.nu) >= c.start)) return false;
  saddle.nu = c.nu;
  saddle.nuLow = 0;
  saddle.x = w.re;
  saddle.y = w.im;
  setSaddleRoots(saddle);
  const { exponent } = waves;
  setSaddleExponent(term, exponent, saddle, w, 0);

  // E = the term's exponential + that sum + the logarithm's turns, with small low parts
  const { turns } = saddle.logQ;
  addWide(exponent, term.exponent, term.exponentLow, term.phase, term.phaseLow);
  addWide(exponent, 0, 0, turns * c.turn, turns * c.turnLow);
  assign(waves.t, c.nu * saddle.t.re, c.nu * saddle.t.im);
  if (isSlope) {
    assignQuotient(waves.root, saddle.r.re, saddle.r.im, w.re, w.im);
    multiply(waves.root, saddle.inverseRoot.re, saddle.inverseRoot.im);
  } else assign(waves.root, saddle.inverseRoot.re, saddle.inverseRoot.im);
  setSector(waves, z, w, isPastDebyeStokesLine(c.nu, w));
  sumTwoWaves(out, c, waves, scaled);
  return true;
}

function sumPlainHankel(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumHankel(c, z, out, false);
}

function sumScaledHankel(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumHankel(c, z, out, true);
}

function sumPlainDebye(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumDebye(c, z, out, false, false);
}

function sumScaledDebye(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumDebye(c, z, out, true, false);
}

function sumPlainDebyeSlope(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumDebye(c, z, out, false, true);
}

function sumScaledDebyeSlope(c: BesselWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumDebye(c, z, out, true, true);
}

function kernelOf(name: string, run: Kernel<BesselWaves>['run'], ...tables: Float64Array[]): Kernel<BesselWaves> {
  return { name, run, Constants: BesselWaves, inputs: 2, outputs: 2, tables: [SINES, ROOTS_OF_TWO, ...tables] };
}

export const HANKEL = /* @__PURE__ */ kernelOf('hankel', sumPlainHankel);
export const SCALED_HANKEL = /* @__PURE__ */ kernelOf('scaledHankel', sumScaledHankel);
export const DEBYE = /* @__PURE__ */ kernelOf('debye', sumPlainDebye, LOG_SCALES, LOG_ROTATIONS);
export const SCALED_DEBYE = /* @__PURE__ */ kernelOf('scaledDebye', sumScaledDebye, LOG_SCALES, LOG_ROTATIONS);
export const DEBYE_SLOPE = /* @__PURE__ */ kernelOf('debyeSlope', sumPlainDebyeSlope, LOG_SCALES, LOG_ROTATIONS);
export const SCALED_DEBYE_SLOPE = /* @__PURE__ */ kernelOf(
  'scaledDebyeSlope',
  sumScaledDebyeSlope,
  LOG_SCALES,
  LOG_ROTATIONS,
);
