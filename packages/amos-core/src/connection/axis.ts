// On and beside the axis w = iy, every function is α·J + β·Y at x = −iw, and J and Y are real on the axis. Taking them apart
// keeps a part that is zero by symmetry exactly zero, and a small part accurate beside a large one: Re H1(x) = J(x) however
// large Y(x) is. Beside the axis, one Taylor step from it keeps the real and imaginary parts of J and Y apart too.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from '../arithmetic/binary.js';
import { applyPhase } from '../arithmetic/exponential.js';
import { MOST_STEP_TERMS, stepTermCount, sumAtImaginaryStep, WIDEST_STEP } from '../arithmetic/imaginary-step.js';
import { cubeRoot } from '../arithmetic/portable.js';
import { assign, ComplexRegister, multiply, scale } from '../arithmetic/registers.js';
import { copyTerm, setPhase, Term } from '../arithmetic/term.js';
import { continueTaylorSeries, Equation, setEquation } from '../bessel/equation.js';
import type { Connection, Kind } from '../bessel/kinds.js';
import { type Order, prepareSinCos, rotateByOrder, setOrderRotation } from '../bessel/order.js';
import { dropI, dropK, type Pair, QuadrantPoint, type Slope, Slopes, setSlope } from '../bessel/pair.js';
import { chooseRegion, computePair, takesSeries } from '../methods/chooser.js';
import { type Reduction, sineWeight, turnTerm } from './connection.js';
import type { Parts } from './parts.js';

const alpha = /* @__PURE__ */ new ComplexRegister();
const beta = /* @__PURE__ */ new ComplexRegister();
const rotation = /* @__PURE__ */ new Term();

/**
 * With p = e^(iπν/2), I_ν(iy) = p·J_ν(y) and K_ν(iy) = (π/2i)·(J_ν(y) − iY_ν(y))/p (DLMF 10.27.6, 10.27.8). So with the c and s
 * of `connect`, α = a·p^(m+1) + t and β = −it, where t = ½(c·cos πν + i·s·sin πν)·p^(m−1), both times i^turns. They are
 * formed so that each part is accurate near its zeros.
 */
export function setAxisCoefficients(
  alpha: ComplexRegister,
  beta: ComplexRegister,
  connection: Connection,
  order: Order,
): void {
  const { turns, a, b: c, sigma } = connection;
  const s = order.fraction === 0 ? c : sineWeight(connection, order);
  const m = order.sign * connection.m;
  if (Math.abs(c) === Math.abs(s) || sigma === 0) {
    setOrderRotation(rotation, order, m + 1);
    assign(alpha, a * rotation.re, a * rotation.im);
    if (c !== 0) setOrderRotation(rotation, order, m - 1 + (sigma === 0 ? 0 : (2 * s) / c));
    assign(beta, 0.5 * c * rotation.re, 0.5 * c * rotation.im);
    assign(alpha, alpha.re + beta.re, alpha.im + beta.im);
  } else {
    prepareSinCos(order);
    setOrderRotation(rotation, order, m - 1);
    assign(alpha, (a + 0.5 * c) * order.cosPi, (a + 0.5 * s) * order.sinPi);
    assign(beta, 0.5 * c * order.cosPi, 0.5 * s * order.sinPi);
    multiply(alpha, rotation.re, rotation.im);
    multiply(beta, rotation.re, rotation.im);
  }
  assign(beta, beta.im, -beta.re);
  if (turns !== 0) {
    multiply(alpha, 0, turns);
    multiply(beta, 0, turns);
  }
}

/** L/y = 1/√(|y² − ν²| + y^(4/3) + 1), without overflow. */
export function relativeWavelength(nu: number, y: number): number {
  const size = Math.max(y, nu, 1);
  const root = cubeRoot(y);
  const turning = (root * root) / size;
  return (
    1 / size / Math.sqrt(Math.abs(((y - nu) / size) * (y / size + nu / size)) + turning * turning + 1 / size / size)
  );
}

/** The distance from the axis in units of L = q·y. Either way of writing it may overflow where the other does not. @inline */
export function stepInWavelengths(w: QuadrantPoint, q: number): number {
  return w.im > 1 ? w.re / (q * w.im) : w.re / w.im / q;
}

/** Nearer to 0 than this, f″ is large at any order. */
const LEAST_WIDE_HEIGHT = 1.5;

/** In wavelengths. Some way past a turning point f″ is still small, and with it the unit of a small part. @inline */
function widthOfStrip(order: Order, w: QuadrantPoint): number {
  return w.im > LEAST_WIDE_HEIGHT && w.im > order.value ? 2 * WIDEST_STEP : WIDEST_STEP;
}

/** A cheap test that every point beside the axis passes, and few others. @inline */
export function mayBeBesideAxis(order: Order, w: QuadrantPoint): boolean {
  const leastSquare = Math.abs((w.im - order.value) * (w.im + order.value)) + w.im + 0.8;
  const reach = widthOfStrip(order, w) * w.im;
  return !(w.re * (w.re * leastSquare) > reach * reach && leastSquare < Number.POSITIVE_INFINITY);
}

export function isBesideAxis(order: Order, w: QuadrantPoint): boolean {
  return w.re < w.im && stepInWavelengths(w, relativeWavelength(order.value, w.im)) < widthOfStrip(order, w);
}

const phase = /* @__PURE__ */ new Term();

/** Moves the phase and the turns of a term into its mantissa and that of its slope. */
export function applyPhaseWithSlope(term: Term, slope?: Slope): void {
  if (slope === undefined) {
    applyPhase(term);
    return;
  }
  copyTerm(phase, term);
  assign(phase, 1, 0);
  applyPhase(phase);
  multiply(term, phase.re, phase.im);
  multiply(slope, phase.re, phase.im);
  setPhase(term, 0, 0);
}

/** Sets the real parts of the terms to J_|ν|(y) and Y_|ν|(y), as far as they are needed, and those of the slopes in y. */
export function computeOnAxis(
  order: Order,
  w: QuadrantPoint,
  needsJ: boolean,
  needsY: boolean,
  pair: Pair,
  slopes?: Slopes,
): void {
  const { i, k } = pair;
  const region = chooseRegion(order, w, +needsY, +(needsJ && w.im <= order.value));

  // Where J oscillates it is as large as Y, and comes with it as the real part of H2.
  const hankelGivesJ = w.im > order.value && !takesSeries(region);
  pair.needsI = +(needsJ && !hankelGivesJ);
  pair.needsK = +(needsY || (needsJ && hankelGivesJ));
  if (pair.needsI || pair.needsK) computePair(region, order, w, pair, slopes);

  // d/dy = i·d/dw
  if (pair.needsI) {
    rotateByOrder(i, order, -1);
    applyPhaseWithSlope(i, slopes?.i);
    if (slopes !== undefined) slopes.i.re = -slopes.i.im;
  }
  if (!pair.needsK) return;

  // H2 = J − iY = (2i/π)·p·K
  k.turns += 1;
  rotateByOrder(k, order, 1);
  applyPhaseWithSlope(k, slopes?.k);
  scale(k, 2 / Math.PI);
  if (!pair.needsI) copyTerm(i, k);
  k.re = -k.im;
  if (slopes === undefined) return;
  if (!pair.needsI) setSlope(slopes.i, slopes.k.lead, (-2 / Math.PI) * slopes.k.im, 0, slopes.k.power);
  slopes.k.re *= -2 / Math.PI;
}

const equation = /* @__PURE__ */ new Equation();
const coefficients = /* @__PURE__ */ new Float64Array(MOST_STEP_TERMS);
const unwanted = /* @__PURE__ */ new ComplexRegister();

/** Takes a real term and its slope in y from x = y to x = y − i·Re w. */
function stepOffAxis(term: Term, slope: Slope, order: Order, w: QuadrantPoint, wantsSlope: boolean): void {
  const y = w.im;
  const q = relativeWavelength(order.value, y);
  const h = -stepInWavelengths(w, q);
  const count = stepTermCount(h, q);
  const { re: f } = term;
  const { re: g, lead, power } = slope;

  // L = length·2^lengthPower
  const lengthPower = binaryExponent(Math.min(y, 1));
  const length = q * (y * powerOfTwo(-lengthPower));
  setEquation(equation, 0, order.value, y, q);
  equation.level -= 2 * q * order.low * (q * order.value);
  coefficients[0] = f;
  coefficients[1] = lead * q * f + timesPowerOfTwo(length * g, power + lengthPower);
  continueTaylorSeries(coefficients, count, equation);
  sumAtImaginaryStep(term, slope, coefficients, count, h);
  if (!wantsSlope) return;
  if (lead === 0) {
    setSlope(slope, 0, slope.re / length, slope.im / length, -lengthPower);
    return;
  }

  // g is the function at the order |lead + 1|, and g′ = −f − (lead + 1)·g/y.
  setEquation(equation, 0, lead + 1, y, q);
  coefficients[0] = g;
  coefficients[1] = -(lead + 1) * q * g - timesPowerOfTwo(length * f, lengthPower - power);
  continueTaylorSeries(coefficients, count, equation);
  sumAtImaginaryStep(slope, unwanted, coefficients, count, h);
}

/** Turns J or Y at y into its multiple at w, with the slope in w. */
function finishTerm(
  term: Term,
  slope: Slope | undefined,
  factor: ComplexRegister,
  order: Order,
  w: QuadrantPoint,
  wantsSlope: boolean,
): void {
  term.im = 0;
  if (slope !== undefined) {
    slope.im = 0;
    if (w.re !== 0) stepOffAxis(term, slope, order, w, wantsSlope);
    multiply(slope, factor.im, -factor.re);
  }
  multiply(term, factor.re, factor.im);
}

const foot = /* @__PURE__ */ new QuadrantPoint();
const ownSlopes = /* @__PURE__ */ new Slopes();

/** Sets the terms to α·J_|ν|(x) and β·Y_|ν|(x), conjugated if mirror is −1. The slopes are not mirrored. */
export function evaluateFromAxis(
  kind: Kind,
  connection: Connection,
  order: Order,
  { w, mirror }: Reduction,
  parts: Parts,
  pair: Pair,
  wanted?: Slopes,
): void {
  setAxisCoefficients(alpha, beta, connection, order);
  // i and k have an odd eighth of a turn here, which their factor will undo. In the mantissa it would mix the parts.
  const turns = kind.isSpherical && kind.isModified ? 0.5 : 0;
  if (turns !== 0) {
    multiply(alpha, Math.SQRT1_2, -Math.SQRT1_2);
    multiply(beta, Math.SQRT1_2, -Math.SQRT1_2);
  }
  const needsJ = parts.regular === 1 && (alpha.re !== 0 || alpha.im !== 0);
  const needsY = parts.singular === 1 && (beta.re !== 0 || beta.im !== 0);
  const slopes = w.re === 0 ? wanted : (wanted ?? ownSlopes);
  assign(foot, 0, w.im);
  foot.modulus = w.im;
  computeOnAxis(order, foot, needsJ, needsY, pair, slopes);
  pair.hasI = 1;
  pair.hasK = 1;
  if (needsJ) finishTerm(pair.i, slopes?.i, alpha, order, w, wanted !== undefined);
  else dropI(pair);
  if (needsY) finishTerm(pair.k, slopes?.k, beta, order, w, wanted !== undefined);
  else dropK(pair);
  turnTerm(pair.i, order, 1, turns, 0, mirror);
  turnTerm(pair.k, order, 1, turns, 0, mirror);
}
