// ber + i·bei = e^(iπν/2)·I_ν(w)  and  ker + i·kei = e^(−iπν/2)·K_ν(w),  w = x·e^(iπ/4) (DLMF 10.61.1–2), and their derivatives.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from '../../arithmetic/binary.js';
import { productError, sumError } from '../../arithmetic/exact.js';
import { addValue } from '../../arithmetic/exponential.js';
import {
  assign,
  assignQuotient,
  assignWide,
  ComplexRegister,
  multiply,
  scale,
  WideRegister,
} from '../../arithmetic/registers.js';
import { LOGARITHM_START } from '../../arithmetic/straight-line.js';
import { addToExponent, isZero, LARGEST_DOUBT, type Term } from '../../arithmetic/term.js';
import { BESSEL_K, isRealAt, type Kind } from '../../bessel/kinds.js';
import { hasNegativePower, Order, prepareSinCos, rotateByOrder, setOrder } from '../../bessel/order.js';
import { Pair, type Slope, Slopes } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { evaluate } from '../../connection/evaluate.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { ascendToI, ascendToK, isNearOriginForK, KelvinPoint, LARGEST_SERIES_ORDER } from './ascending.js';

/** 1/√2 − Math.SQRT1_2 */
const SQRT1_2_LOW = -4.833646656726457e-17;

/** The correction for rounding is itself right to ε, so it leaves an error of (x + ν)·ε² in the phase. */
const CORRECTION_PRECISION = 2 ** -102;

const unsigned = /* @__PURE__ */ new Order();
const w = /* @__PURE__ */ new ComplexRegister();
/** x, and η. */
const rounding = /* @__PURE__ */ new ComplexRegister();
const rate = /* @__PURE__ */ new ComplexRegister();
const slopes = /* @__PURE__ */ new Slopes();
const correction = /* @__PURE__ */ new WideRegister();

/**
 * Corrects a term for the relative error η in w, which would cost x·ε, and differentiates it if that is asked for. With
 * ρ = w·t′/t, the term is multiplied by e^(ηρ), and by Bessel's equation ρ changes by η·(ν² + w² − ρ²), which is under η·|ρ|.
 */
function finishTerm(
  term: Term,
  slope: Slope,
  { order, derivative }: KelvinPoint,
  { re: x, im: eta }: ComplexRegister,
): void {
  assignQuotient(rate, slope.re, slope.im, term.re, term.im);
  if (slope.power !== 0) scale(rate, timesPowerOfTwo(1, slope.power));
  multiply(rate, Math.SQRT1_2, Math.SQRT1_2);
  assignWide(correction, eta * slope.lead + eta * x * rate.re, 0, eta * x * rate.im, 0);
  addToExponent(term, correction);
  if (derivative)
    multiply(term, Math.max(-Number.MAX_VALUE / 4, Math.min(Number.MAX_VALUE / 4, slope.lead / x)) + rate.re, rate.im);
  if ((x + order.value) * CORRECTION_PRECISION > LARGEST_DOUBT) term.phase = Number.NaN;
}

/** out ← I_|ν| or K_|ν| by the general methods, as two terms. */
function evaluateOnDiagonal(out: Pair, kind: Kind, point: KelvinPoint): void {
  // At a smaller x the orders that come here are out of range all the same.
  const x = Math.max(point.x, LOGARITHM_START);
  const fraction = x * powerOfTwo(-binaryExponent(x));
  const rounded = fraction * Math.SQRT1_2;
  assign(rounding, x, (productError(fraction, Math.SQRT1_2, rounded) + fraction * SQRT1_2_LOW) / rounded);
  setOrder(unsigned, point.order.value, 0);
  assign(w, x * Math.SQRT1_2, x * Math.SQRT1_2);
  evaluate(kind, unsigned, w, false, BOTH_PARTS, out, slopes);
  if (out.hasI) finishTerm(out.i, slopes.i, point, rounding);
  if (out.hasK) finishTerm(out.k, slopes.k, point, rounding);
}

/** sum ← sum + factor·e^(ikπ|ν|/2)·term, keeping the rounding error of the turns: near ν = 2/3 it is all that there is of ber. */
function addRotated(sum: ComplexRegister, term: Term, order: Order, k: number, factor: number): void {
  if (isZero(term)) return;
  const before = term.fractionalTurns;
  scale(term, factor);
  rotateByOrder(term, order, k);
  term.phaseLow += (Math.PI / 2) * sumError(before, k * order.fraction, term.fractionalTurns);
  // The larger terms come first, and an overflow of theirs stands.
  const { re, im } = sum;
  addValue(sum, term);
  assign(sum, Number.isFinite(re) ? sum.re : re, Number.isFinite(im) ? sum.im : im);
}

const terms = /* @__PURE__ */ new Pair();

/** sum ← sum + factor·e^(ikπ|ν|/2)·f_|ν|(w), where f is I or K. */
function addFunction(sum: ComplexRegister, kind: Kind, point: KelvinPoint, k: number, factor: number): void {
  const { order, x } = point;
  if (kind.isRegular && x * x <= 4 * order.value + 4 && order.value <= LARGEST_SERIES_ORDER) ascendToI(terms, point, 1);
  else if (!kind.isRegular && isNearOriginForK(point)) ascendToK(terms, point);
  else evaluateOnDiagonal(terms, kind, point);
  addRotated(sum, terms.i, order, k, factor);
  addRotated(sum, terms.k, order, k, factor);
}

/** For a finite order and a finite x ≥ 0. */
function evaluatePair(out: ComplexRegister, kind: Kind, point: KelvinPoint): void {
  const { order, x } = point;
  assign(out, 0, 0);
  if (!kind.isRegular) addFunction(out, kind, point, -order.sign, 1);
  else if (order.sign < 0 && order.value < 1 && x < 2) {
    ascendToI(terms, point, -1);
    addRotated(out, terms.i, order, -1, 1);
    addRotated(out, terms.k, order, -1, 1);
  } else {
    // I_(−ν) = I_ν + (2/π)·sin πν·K_ν, DLMF 10.27.2
    addFunction(out, kind, point, order.sign, 1);
    if (!hasNegativePower(order)) return;
    prepareSinCos(order);
    addFunction(out, BESSEL_K, point, -1, (2 / Math.PI) * order.sinPi);
  }
}

/** At x = 0 the stand-in for log x leaves K₀ at least this large. */
const LOGARITHMIC_INFINITY = 1e200;

/** Nearer to 0 than this, Temme's series takes an order times any real log x to be small. */
const LEAST_ORDER_AT_ZERO = 1e-20;

const point = /* @__PURE__ */ new KelvinPoint();

/** The limits at x = 0 depend only on the side of 0 that a tiny order is on, and on a large one modulo 8. */
function setLimitAtZero(out: ComplexRegister, kind: Kind, at: KelvinPoint): void {
  const { value, sign } = at.order;
  const size = value > 16 ? 8 + (value % 8) : value === 0 ? 0 : Math.max(value, LEAST_ORDER_AT_ZERO);
  setOrder(at.order, sign * size, 0);
  evaluatePair(out, kind, at);
  const limitOf = (part: number): number =>
    Math.abs(part) > LOGARITHMIC_INFINITY ? part * Number.POSITIVE_INFINITY : part;
  assign(out, limitOf(out.re), limitOf(out.im));
}

/** out ← ber + i·bei if the kind is I, and ker + i·kei if it is K; or, if `derivative` is 1, their derivatives. */
export function kelvinPair(kind: Kind, { nu, x }: Point, derivative: number, out: ComplexRegister): void {
  setOrder(point.order, nu, 0);
  point.x = Math.abs(x);
  point.derivative = derivative;
  if (Number.isNaN(nu) || Number.isNaN(x) || !isRealAt(kind, nu, x) || (x < 0 && !Number.isFinite(nu)))
    assign(out, Number.NaN, Number.NaN);
  else if (!Number.isFinite(nu) || !Number.isFinite(x)) {
    const vanishes = kind.isRegular ? nu > 0 && Number.isFinite(x) : Number.isFinite(nu);
    assign(out, vanishes ? 0 : Number.NaN, vanishes ? 0 : Number.NaN);
  } else if (x === 0) setLimitAtZero(out, kind, point);
  else {
    evaluatePair(out, kind, point);
    if (x < 0 && (nu % 2 !== 0) !== (derivative === 1)) assign(out, 0 - out.re, 0 - out.im);
  }
}
