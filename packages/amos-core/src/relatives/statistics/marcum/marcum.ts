// Marcum's Q and P and their logarithms: the limits, the choice of method, and each from the smaller tail.

import { logOnePlus, modulusOf, naturalLog } from '../../../arithmetic/portable.js';
import type { ComplexRegister } from '../../../arithmetic/registers.js';
import type { Point } from '../../../bessel/point.js';
import { roundTerm, setPlainTerm } from '../../../bessel/real-exponent.js';
import { integrateOnCircle, LEAST_CONTOUR_SIZE } from './contour.js';
import { sumMarcumSeries } from './series.js';
import { Tail } from './tail.js';

/** One of the four functions. */
export interface MarcumKind {
  readonly isUpper: boolean;
  readonly isLogarithm: boolean;
}

export const MARCUM_Q: MarcumKind = { isUpper: true, isLogarithm: false };
export const MARCUM_P: MarcumKind = { isUpper: false, isLogarithm: false };
export const LOG_MARCUM_Q: MarcumKind = { isUpper: true, isLogarithm: true };
export const LOG_MARCUM_P: MarcumKind = { isUpper: false, isLogarithm: true };

/**
 * Up to these the exponent is right to 2^−16: its squares are held to 2^−103, and the order multiplies a logarithm that
 * is right to 2^−71.
 */
const LARGEST_ARGUMENT = 2 ** 43;
const LARGEST_ORDER = 2 ** 54;

/** An exponent in one double has five digits if it is this part of its terms. */
const LEAST_SHARE = 2 ** -30;

/** Beyond those only the exponent E of contour.ts counts. Close to the mean it cannot be had, and is NaN. */
function estimateVastTail(out: Tail, { nu, parameter: a, x: b }: Point): void {
  const scale = Math.max(a, b, Math.sqrt(nu));
  const [order, alpha, beta] = [nu / scale / scale, a / scale, b / scale];
  const size = modulusOf(order, alpha * beta);
  const logBeta = beta > LEAST_SHARE ? naturalLog(beta) : naturalLog(b) - naturalLog(scale);
  const share =
    0.5 * (alpha * alpha + beta * beta) - size + (order && order * (naturalLog(order + size) - 2 * logBeta));
  setPlainTerm(out, share > LEAST_SHARE ? 1 : Number.NaN);
  out.exponent = -share * scale * scale;
  out.isUpper = beta * beta > alpha * alpha + 2 * order;
}

/** At b = 0 and at infinity one tail is 0. */
function setTailAtLimit(out: Tail, { nu, parameter: a, x: b }: Point): void {
  out.isUpper = b === Number.POSITIVE_INFINITY;
  const hasLimit = nu > 0 && a >= 0 && b >= 0 && !(out.isUpper && Math.max(nu, a) === b);
  setPlainTerm(out, hasLimit ? 0 : Number.NaN);
}

export function computeTail(out: Tail, at: Point): void {
  const { nu, parameter: a, x: b } = at;
  const larger = Math.max(a, b);
  if (!(nu > 0 && a >= 0 && b > 0 && Math.max(nu, larger) < Number.POSITIVE_INFINITY)) setTailAtLimit(out, at);
  else if (larger > LARGEST_ARGUMENT || nu > LARGEST_ORDER) estimateVastTail(out, at);
  else if (nu * nu + a * b * (a * b) < LEAST_CONTOUR_SIZE * LEAST_CONTOUR_SIZE) sumMarcumSeries(out, at);
  else integrateOnCircle(out, at);
}

/** Below this a probability is short of bits, and its logarithm comes from the exponent. */
const SMALLEST_NORMAL = 2 ** -1022;

/** out.re ← the function, from the smaller tail. */
export function finishTail(out: ComplexRegister, kind: MarcumKind, tail: Tail): void {
  const value = roundTerm(tail);
  if (kind.isUpper !== tail.isUpper)
    out.re = kind.isLogarithm && value > 0 ? logOnePlus(-value) : +!kind.isLogarithm - value;
  else if (!kind.isLogarithm) out.re = value;
  else
    out.re = value >= SMALLEST_NORMAL ? naturalLog(value) : tail.exponent + (tail.exponentLow + naturalLog(tail.value));
}

const tail = /* @__PURE__ */ new Tail();

export function marcum(kind: MarcumKind, at: Point, out: ComplexRegister): void {
  computeTail(tail, at);
  finishTail(out, kind, tail);
}
