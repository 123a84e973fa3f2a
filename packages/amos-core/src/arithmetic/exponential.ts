// Folds the exponential of a Term into its mantissa: a table look-up and a short Taylor polynomial, for e^x and for
// e^(iy). Unlike Math.exp and Math.sin they take the argument's low part, and they are faster.

import { powerOfTwo } from './binary.js';
import {
  EXP_STEP,
  EXP_STEP_LOW,
  ROOTS_OF_TWO,
  ROOTS_OF_TWO_LOW,
  SINE_STEP,
  SINE_STEP_LOW,
  SINE_STEP_MIDDLE,
  SINES,
} from './elementary.generated.js';
import { nearestWhole, sumError } from './exact.js';
import { reducePhase } from './huge-phase.js';
import { assign, type ComplexRegister, multiply, scale } from './registers.js';
import { accumulate, normalize, setPhase, type Term } from './term.js';

/** SINES holds sin(jπ/64). */
const STEPS_PER_QUARTER_TURN = 32;

/** Below this a phase is under 2^26 steps, whose products with the leading parts of the step are exact. */
export const LARGEST_REDUCIBLE_PHASE = 2 ** 21;

/** e^5000 = 2^7213 is out of range whatever the mantissa and the power. */
const LARGEST_EXPONENT = 5000;

/** Reduces both halves of a huge phase. One that is NaN, since its digits are lost, stays so. */
function reduceHugePhase(term: Term): void {
  if (Number.isNaN(term.phase)) return;
  reducePhase(term);
  if (Math.abs(term.phaseLow) < 1) {
    addToPhase(term, 0);
    return;
  }
  const reduced = term.phase;
  term.phase = term.phaseLow;
  term.phaseLow = 0;
  reducePhase(term);
  addToPhase(term, reduced);
}

/** Leaves the low part small. @inline */
function addToPhase(term: Term, addend: number): void {
  const other = term.phaseLow + addend;
  const sum = term.phase + other;
  term.phaseLow = sumError(term.phase, other, sum);
  term.phase = sum;
}

/** @inline */
function hasHugePhase(term: Term): boolean {
  return !(Math.abs(term.phase) < LARGEST_REDUCIBLE_PHASE);
}

/** z ← z·e^(i(index·π/64 + r)), for |r| up to about π/128. @inline */
function rotateBySteps(z: ComplexRegister, index: number, r: number): void {
  const r2 = r * r;
  const sinR = r + r * r2 * (-1 / 6 + r2 * (1 / 120 - r2 * (1 / 5040)));
  const versineR = r2 * (1 / 2 + r2 * (-1 / 24 + r2 * (1 / 720)));
  const sin = SINES[index & 127];
  const cos = SINES[(index & 127) + STEPS_PER_QUARTER_TURN];
  multiply(z, cos - (sin * sinR + cos * versineR), sin + (cos * sinR - sin * versineR));
}

/** z ← z·e^(i(phase + low)), for a phase that is not huge. @inline */
export function rotateByPhase(z: ComplexRegister, phase: number, low: number): void {
  const n = nearestWhole(phase * (64 / Math.PI));
  rotateBySteps(z, n, phase - n * SINE_STEP - n * SINE_STEP_MIDDLE + (low - n * SINE_STEP_LOW));
}

/** z ← e^(i(phase + steps·π/64)), for a phase that is not huge. @inline */
export function setPhasor(z: ComplexRegister, phase: number, steps: number): void {
  const n = nearestWhole(phase * (64 / Math.PI));
  assign(z, 1, 0);
  rotateBySteps(z, n + steps, phase - n * SINE_STEP - n * SINE_STEP_MIDDLE - n * SINE_STEP_LOW);
}

/** Multiplies the mantissa by e^(i·phase)·i^turns, for a phase that is not huge. Whole quarter turns are exact. @inline */
function rotate(term: Term): void {
  const phase = term.phase;
  const turnSteps = STEPS_PER_QUARTER_TURN * term.fractionalTurns;
  const wholeTurnSteps = nearestWhole(turnSteps);
  const steps = nearestWhole(phase * (64 / Math.PI) + turnSteps);
  const n = steps - wholeTurnSteps;
  const small = term.phaseLow + (turnSteps - wholeTurnSteps) * (Math.PI / 64) - n * SINE_STEP_LOW;
  rotateBySteps(
    term,
    steps + STEPS_PER_QUARTER_TURN * term.turns,
    phase - n * SINE_STEP - n * SINE_STEP_MIDDLE + small,
  );
}

/** Moves the phase and the turns into the mantissa. */
export function applyPhase(term: Term): void {
  if (hasHugePhase(term)) reduceHugePhase(term);
  rotate(term);
  setPhase(term, 0, 0);
}

/** The n of e^x = 2^(n/32)·e^r. @inline */
function exponentSteps(x: number): number {
  return nearestWhole(x * (32 / Math.LN2));
}

/** e^r − 1, for the r that n steps leave of x + low. @inline */
function growthAfter(n: number, x: number, low: number): number {
  const r = x - n * EXP_STEP + (low - n * EXP_STEP_LOW);
  const r2 = r * r;
  return r + r2 * (1 / 2 + r * (1 / 6) + r2 * (1 / 24 + r * (1 / 120) + r2 * (1 / 720)));
}

/** Within this e^x, and a rounding error of it, are normal doubles. */
export const ORDINARY_EXPONENT = 660;

/** e^x − 1 for x < 660, without cancellation. @inline */
export function expMinusOne(exponent: number): number {
  const x = Math.max(exponent, -ORDINARY_EXPONENT);
  const n = exponentSteps(x);
  const twos = powerOfTwo(n >> 5);
  const root = twos * ROOTS_OF_TWO[n & 31];
  return root - 1 + (twos * ROOTS_OF_TWO_LOW[n & 31] + root * growthAfter(n, x, 0));
}

/** Moves e^exponent into the mantissa and the power of two. */
export function applyExponent(term: Term): void {
  let { exponent, exponentLow } = term;
  if (Math.abs(exponent) > LARGEST_EXPONENT) {
    exponent = exponent > 0 ? LARGEST_EXPONENT : -LARGEST_EXPONENT;
    exponentLow = 0;
  }
  const n = exponentSteps(exponent);
  const root = ROOTS_OF_TWO[n & 31];
  scale(term, root + root * growthAfter(n, exponent, exponentLow));
  term.power += n >> 5;
  term.exponent = 0;
  term.exponentLow = 0;
}

/** e^−800 is 0, even times a large mantissa. */
export const VANISHING_EXPONENT = -800;

/** Whether a term is 0 whatever its phase. @inline */
export function vanishes(term: Term): boolean {
  return term.exponent + term.power * Math.LN2 < VANISHING_EXPONENT;
}

/** e^(x + low) for |x| < 660. @inline */
export function exponential(x: number, low: number): number {
  const n = exponentSteps(x);
  const root = powerOfTwo(n >> 5) * ROOTS_OF_TWO[n & 31];
  return root + root * growthAfter(n, x, low);
}

/** Times a mantissa under 1, such a phase might round to 0, and with it a part that the exponential makes infinite. */
const FAINT_PHASE = 1e-300;

function addExtremeValue(sum: ComplexRegister, term: Term): void {
  if (Number.isNaN(term.phase) && vanishes(term)) return;
  if (term.phase !== 0 && Math.abs(term.phase) < FAINT_PHASE) normalize(term);
  applyPhase(term);
  applyExponent(term);
  accumulate(sum, term);
}

/** `addValue`, for the one place where a call would count. @inline */
export function addValueInPlace(sum: ComplexRegister, term: Term): void {
  if (term.power === 0 && Math.abs(term.exponent) < ORDINARY_EXPONENT && !hasHugePhase(term)) {
    const magnitude = term.exponent === 0 ? 1 : exponential(term.exponent, term.exponentLow);
    rotate(term);
    sum.re += term.re * magnitude;
    sum.im += term.im * magnitude;
  } else addExtremeValue(sum, term);
}

/** sum ← sum + the value of the term, which is used up. */
export function addValue(sum: ComplexRegister, term: Term): void {
  addValueInPlace(sum, term);
}
