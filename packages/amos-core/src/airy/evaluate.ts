// The Airy functions of complex argument: Taylor cells near the origin, asymptotic expansions beyond.

import { binaryExponent, powerOfTwo } from '../arithmetic/binary.js';
import { addValue } from '../arithmetic/exponential.js';
import { assign, assignWide, ComplexRegister, WideRegister } from '../arithmetic/registers.js';
import { clearTerm, copyTerm, setPhase, Term } from '../arithmetic/term.js';
import { ASYMPTOTIC_RADIUS, combineSolutions, Sums, sumExpansions } from './asymptotic.js';
import { isNearNegativeAxis, stepFromAxis } from './axis.js';
import type { AiryFunction, AiryKind } from './kinds.js';
import { sumCell } from './taylor-cells.js';
import { setZeta, Zeta } from './zeta.js';

const factor = /* @__PURE__ */ new Term();

/** out ← out·e^ζ for Ai, out·e^(−|Re ζ|) for Bi. */
function applyScaling(out: ComplexRegister, { exponential }: Zeta, isBi: boolean): void {
  copyTerm(factor, exponential);
  assign(factor, out.re, out.im);
  if (isBi) {
    setPhase(factor, 0, 0);
    factor.exponentLow *= factor.exponent > 0 ? -1 : 1;
    factor.exponent = -Math.abs(factor.exponent);
  }
  assign(out, 0, 0);
  addValue(out, factor);
}

/**
 * For infinite z, with Im z ≥ 0. The values carry z^(−1/4) and the derivatives z^(1/4), and both have e^(±ζ) unless scaled.
 * What grows has a limit only where its phase settles: along the positive axis.
 */
function limitAt({ isBi, isDerivative }: AiryFunction, { re, im }: WideRegister, scaled: boolean): number {
  if (Number.isNaN(re) || Number.isNaN(im)) return Number.NaN;
  const infinity = re > 0 && im === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  if (re === Number.POSITIVE_INFINITY && im < re && !scaled) return isBi ? infinity : 0;
  if (isDerivative) return isBi ? infinity : -infinity;
  return scaled || im === 0 ? 0 : Number.NaN;
}

/** Turns the value above the real axis into that at z. On the axis only Ai's scaling factor, left of 0, is not real. @inline */
function mirrorTo(out: ComplexRegister, z: ComplexRegister, isScaledAi: boolean): void {
  const isReal = z.im === 0 && !(isScaledAi && z.re < 0) && Math.abs(z.re) < Number.POSITIVE_INFINITY;
  out.im = isReal && !Number.isNaN(out.re) ? 0 : (1 - 2 * +(z.im < 0)) * out.im + 0;
}

/** @inline */
function isInCells(z: ComplexRegister): boolean {
  return z.re * z.re + z.im * z.im < ASYMPTOTIC_RADIUS * ASYMPTOTIC_RADIUS;
}

const upper = /* @__PURE__ */ new WideRegister();
const unwanted = /* @__PURE__ */ new ComplexRegister();
const zeta = /* @__PURE__ */ new Zeta();
const sums = /* @__PURE__ */ new Sums();
const slopeSums = /* @__PURE__ */ new Sums();

const foot = /* @__PURE__ */ new WideRegister();

/** value ← f(z) and slope ← f′(z), unscaled, beside the negative axis. */
function sumBesideAxis(value: ComplexRegister, slope: ComplexRegister, isBi: boolean, z: ComplexRegister): void {
  assignWide(foot, z.re, 0, 0, 0);
  setZeta(zeta, foot);
  sumExpansions(sums, zeta, false);
  sumExpansions(slopeSums, zeta, true);
  combineSolutions(value, sums, zeta, isBi, false);
  combineSolutions(slope, slopeSums, zeta, isBi, false);
  stepFromAxis(value, slope, z);
}

/** Below this y²·x, Bi(x + iy) is Bi(x) + iy·Bi′(x). The expansion's own product with y may then underflow before e^ζ lifts it. */
const VANISHING_STEP = 2 ** -200;

/** For a point beyond the cells. @inline */
function isAtPositiveAxis(z: ComplexRegister): boolean {
  return z.re > 1 && z.im !== 0 && z.re * z.im * z.im < VANISHING_STEP;
}

const onAxis = /* @__PURE__ */ new ComplexRegister();

/** out ← Bi or Bi′ there, by Bi″ = x·Bi. */
function sumAtPositiveAxis(out: ComplexRegister, isDerivative: boolean, z: ComplexRegister, scaled: boolean): void {
  assignWide(foot, z.re, 0, 0, 0);
  setZeta(zeta, foot);
  sumExpansions(sums, zeta, isDerivative);
  sumExpansions(slopeSums, zeta, !isDerivative);
  combineSolutions(out, sums, zeta, true, scaled);
  combineSolutions(onAxis, slopeSums, zeta, true, true);
  const power = binaryExponent(z.im);
  if (scaled) clearTerm(factor);
  else copyTerm(factor, zeta.exponential);
  assign(factor, 0, z.im * powerOfTwo(-power) * ((isDerivative ? z.re : 1) * onAxis.re));
  factor.power = power;
  addValue(out, factor);
}

export function airyValue(kind: AiryFunction, z: ComplexRegister, scaled: boolean, out: ComplexRegister): void {
  const { isBi, isDerivative } = kind;
  assignWide(upper, z.re, 0, Math.abs(z.im), 0);
  const isFinitePoint = 0 * z.re + 0 * z.im === 0;
  const isNear = isInCells(z);
  if (isNear || (isFinitePoint && upper.im > 0 && isNearNegativeAxis(upper) && (isBi || !scaled))) {
    if (!isNear) sumBesideAxis(isDerivative ? unwanted : out, isDerivative ? out : unwanted, isBi, upper);
    else if (isDerivative) sumCell(kind.solution, upper, unwanted, out);
    else sumCell(kind.solution, upper, out);
    if (scaled) {
      setZeta(zeta, upper);
      applyScaling(out, zeta, isBi);
    }
  } else if (isFinitePoint && isBi && isAtPositiveAxis(upper)) sumAtPositiveAxis(out, isDerivative, upper, scaled);
  else if (isFinitePoint) {
    setZeta(zeta, upper);
    sumExpansions(sums, zeta, isDerivative);
    combineSolutions(out, sums, zeta, isBi, scaled);
  } else {
    const limit = limitAt(kind, upper, scaled);
    assign(out, limit, Number.isNaN(limit) ? limit : 0);
  }
  mirrorTo(out, z, scaled && !isBi);
}

/** The same for Ai, Ai′, Bi and Bi′ at once, in that order. They share ζ and the sums. */
export function allAiryValues(
  kinds: readonly AiryKind[],
  z: ComplexRegister,
  scaled: boolean,
  out: readonly ComplexRegister[],
): void {
  const isNear = isInCells(z);
  assignWide(upper, z.re, 0, Math.abs(z.im), 0);
  if (
    0 * z.re + 0 * z.im !== 0 ||
    (!isNear && upper.im > 0 && (isNearNegativeAxis(upper) || isAtPositiveAxis(upper)))
  ) {
    for (let k = 0; k < 4; k++) airyValue(kinds[k], z, scaled, out[k]);
    return;
  }
  if (scaled || !isNear) setZeta(zeta, upper);
  if (!isNear) {
    sumExpansions(sums, zeta, false);
    sumExpansions(slopeSums, zeta, true);
  }
  for (let k = 0; k < 4; k += 2) {
    const { isBi, solution } = kinds[k];
    if (isNear) sumCell(solution, upper, out[k], out[k + 1]);
    else {
      combineSolutions(out[k], sums, zeta, isBi, scaled);
      combineSolutions(out[k + 1], slopeSums, zeta, isBi, scaled);
    }
    for (let j = k; j < k + 2; j++) {
      if (isNear && scaled) applyScaling(out[j], zeta, isBi);
      mirrorTo(out[j], z, scaled && !isBi);
    }
  }
}

const realPoint = /* @__PURE__ */ new ComplexRegister();
const complexValue = /* @__PURE__ */ new ComplexRegister();

/** Replaces values[i] by the function there, or by NaN where that is not real: Ai's scaling factor is not, for x < 0. */
export function realAiryValue(f: AiryKind, scaled: boolean, values: Float64Array, i: number): void {
  const x = values[i];
  if (scaled && x < 0 && !f.isBi) values[i] = Number.NaN;
  else if (!scaled || x <= 0) f.realKernel(values, i);
  else {
    assign(realPoint, x, 0);
    airyValue(f, realPoint, scaled, complexValue);
    values[i] = complexValue.re;
  }
}
