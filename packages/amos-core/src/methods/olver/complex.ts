// Olver's expansion in Airy functions, for large ν near the turning point x = ν, where x = −iw:
//   J_ν(x) ~ (2/ν)^(1/3)·(Ai(Z)·Σ A_k/ν^(2k) + Ai′(Z)·Σ B_k/ν^(2k)/(4ρ⁴)),    Z = ν^(2/3)·ζ,  ρ = (ν/2)^(1/3),
// and H2_ν(x) with Ai(Z·e^(−2πi/3)). DLMF 10.20.4 and 10.20.6; the paper's CUNI2, CUNK2 and CUNHJ.
//
// The closed forms of ζ, A_k and B_k cancel at the turning point, so each is a Taylor series in u = (ν − x)/(ν + x),
// which maps Re x > 0 to the unit disc. A_k and B_k include the factor (4ζ/(1 − x²/ν²))^(1/4).

import { AI_SOLUTION, sumCell } from '../../airy/taylor-cells.js';
import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { productError, sumError } from '../../arithmetic/exact.js';
import {
  assign,
  assignQuotient,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  multiply,
  scale,
  scaleWide,
  WideRegister,
} from '../../arithmetic/registers.js';
import { setExponential, type Term } from '../../arithmetic/term.js';
import { type Order, prepareCubeRoot, rotateByOrder } from '../../bessel/order.js';
import type { Pair, QuadrantPoint, Slope, Slopes } from '../../bessel/pair.js';
import {
  HALF_ROOT_THREE,
  HALF_ROOT_THREE_LOW,
  OLVER_COEFFICIENTS,
  OLVER_DIVISOR_SLOPE,
  OLVER_TERM_COUNTS,
} from './coefficients.generated.js';

/** A row of OLVER_COEFFICIENTS holds one power of u: for ζ, for A_0 to A_4, and for B_0 to B_3. */
const ROW_LENGTH = 10;

/** A_2 and B_2 are under 2^−9, and have the factor ν^−4. So of every 64 rows, this many less 4·log₂ ν need them. */
const FULL_ROW_BITS = 52;

/**
 * |Z| ≈ (4ν)^(2/3)·|d|/|2ν − 0.6d| with d = ν − x, within 7%. Inside |Z| = 10.7 by that estimate the Airy cells reach,
 * and outside it Debye's expansion converges.
 */
const BORDER_CUBED = (10.7 * 10.7 * 10.7 * (10.7 * 10.7 * 10.7)) / 256;

export function isNearTurningPoint(order: Order, w: QuadrantPoint): boolean {
  const nu = order.value;
  const dRe = nu - w.im;
  const eRe = dRe / nu;
  const eIm = w.re / nu;
  const ratio = (dRe * eRe + w.re * eIm) / ((2 - 0.6 * eRe) * (2 - 0.6 * eRe) + 0.36 * eIm * eIm);
  return ratio * ratio * ratio * nu < BORDER_CUBED;
}

/** The three series at one point, or their derivatives in u. */
export class OlverSums {
  readonly zetaCorrection = new ComplexRegister();
  readonly a = new ComplexRegister();
  readonly b = new ComplexRegister();
}

/** What the expansion needs of an order and a point. */
export class OlverPoint {
  readonly u = new ComplexRegister();
  readonly sums = new OlverSums();
  /** Z, and its leading factor q. */
  readonly airyPoint = new WideRegister();
  readonly q = new ComplexRegister();
}

const quotient = /* @__PURE__ */ new ComplexRegister();
const wide = /* @__PURE__ */ new WideRegister();

/** Sums the three series in u, each by division by (x − u)(x − ū), in real arithmetic. */
export function sumOlverSeries(sums: OlverSums, c: Float64Array, order: Order, u: ComplexRegister): void {
  const { re: uRe, im: uIm } = u;
  const trace = 2 * uRe;
  const norm = uRe * uRe + uIm * uIm;
  const h = 1 / (order.value * order.value);
  let zeta0 = 0;
  let zeta1 = 0;
  let a0 = 0;
  let a1 = 0;
  let b0 = 0;
  let b1 = 0;
  const rows = OLVER_TERM_COUNTS[(64 * Math.sqrt(norm)) | 0] | 0;
  const fullRows = ((rows * Math.max(0, FULL_ROW_BITS - 4 * binaryExponent(order.value))) >> 6) + 2;
  for (let row = rows - 1; row >= 0; row--) {
    const i = ROW_LENGTH * (row & 63); // the mask tells the compiler that no index below overflows
    const zetaNext = zeta0 + trace * zeta1;
    const aNext = a0 + trace * a1;
    const bNext = b0 + trace * b1;
    zeta0 = c[i] - norm * zeta1;
    let a = c[i + 2];
    let b = c[i + 7];
    if (row < fullRows) {
      a += h * (c[i + 3] + h * (c[i + 4] + h * c[i + 5]));
      b += h * (c[i + 8] + h * c[i + 9]);
    }
    a0 = c[i + 1] + h * a - norm * a1;
    b0 = c[i + 6] + h * b - norm * b1;
    zeta1 = zetaNext;
    a1 = aNext;
    b1 = bNext;
  }
  assign(sums.zetaCorrection, zeta0 + zeta1 * uRe, zeta1 * uIm);
  assign(sums.a, a0 + a1 * uRe, a1 * uIm);
  assign(sums.b, b0 + b1 * uRe, b1 * uIm);
  scale(sums.b, 0.5 / order.value / order.cubeRoot);
}

/** Only below this order does the region reach |u| = ¼. */
const WIDE_REGION_ORDER = 100;

/**
 * Z = 4ρ²·q·(1 + zetaCorrection), q = d/(2ν − κd). Ai magnifies an error in Z up to 45 times, so the
 * leading factor is carried in double-double; q is chosen to leave a small correction.
 */
export function setOlverPoint({ u, sums, airyPoint, q }: OlverPoint, order: Order, w: QuadrantPoint): void {
  prepareCubeRoot(order);
  const unit = powerOfTwo(-binaryExponent(order.value));
  const nu = order.value * unit;
  const y = w.im * unit;
  const dRe = nu - y;
  const dReLow = sumError(nu, -y, dRe) + order.low * unit;
  const dIm = w.re * unit;
  assignQuotient(u, dRe + dReLow, dIm, nu + y, -dIm);

  const cutRe = OLVER_DIVISOR_SLOPE * dRe;
  const cutReLow = productError(OLVER_DIVISOR_SLOPE, dRe, cutRe) + OLVER_DIVISOR_SLOPE * dReLow;
  const divisorRe = 2 * nu - cutRe;
  const divisorReLow = 2 * nu - divisorRe - cutRe + (2 * order.low * unit - cutReLow);
  const divisorIm = -OLVER_DIVISOR_SLOPE * dIm;
  const divisorImLow = productError(-OLVER_DIVISOR_SLOPE, dIm, divisorIm);
  assignQuotient(q, dRe, dIm, divisorRe, divisorIm);
  const { re: qRe, im: qIm } = q;
  assignWideProduct(wide, qRe, qIm, divisorRe, divisorIm);
  const residualRe = dRe - wide.re + (dReLow - wide.reLow - qRe * divisorReLow + qIm * divisorImLow);
  const residualIm = dIm - wide.im - (wide.imLow + qIm * divisorReLow + qRe * divisorImLow);
  assignQuotient(quotient, residualRe, residualIm, divisorRe, divisorIm);

  // Z feels an error in a large u too. In u = q + (1 − κ)·q·u that of the first quotient counts for little.
  if (order.value < WIDE_REGION_ORDER) {
    multiply(u, (1 - OLVER_DIVISOR_SLOPE) * qRe, (1 - OLVER_DIVISOR_SLOPE) * qIm);
    assign(u, qRe + (u.re + quotient.re), qIm + (u.im + quotient.im));
  }
  sumOlverSeries(sums, OLVER_COEFFICIENTS, order, u);
  assign(wide, sums.zetaCorrection.re, sums.zetaCorrection.im);
  multiply(wide, qRe + quotient.re, qIm + quotient.im);
  const re = qRe + wide.re;
  const im = qIm + wide.im;
  const reLow = sumError(qRe, wide.re, re) + quotient.re;
  const imLow = sumError(qIm, wide.im, im) + quotient.im;
  assignWide(airyPoint, re, reLow, im, imLow);

  const twiceRoot = 2 * order.cubeRoot;
  const factor = twiceRoot * twiceRoot;
  scaleWide(airyPoint, factor, productError(twiceRoot, twiceRoot, factor) + 4 * twiceRoot * order.cubeRootLow);
}

/** out ← Z·e^(−2πi/3) */
function rotateAiryArgument(out: WideRegister, { re, reLow, im, imLow }: WideRegister): void {
  assignWide(out, re, reLow, im, imLow);
  scaleWide(out, HALF_ROOT_THREE, HALF_ROOT_THREE_LOW);
  const turnedRe = out.im - 0.5 * re;
  const turnedIm = -out.re - 0.5 * im;
  const turnedReLow = sumError(out.im, -0.5 * re, turnedRe) + (out.imLow - 0.5 * reLow);
  const turnedImLow = sumError(-out.re, -0.5 * im, turnedIm) - (out.reLow + 0.5 * imLow);
  assignWide(out, turnedRe, turnedReLow, turnedIm, turnedImLow);
}

/** A solution of Airy's equation and its derivative at Z, or the weights of the two in some sum. */
export class AiryPair {
  readonly a = new ComplexRegister();
  readonly b = new ComplexRegister();
}

/**
 * For a side of 1, out ← Ai(Z), for I_ν(w) = e^(iπν/2)·J_ν(x). For −1, out ← π·e^(−πi/6)·Ai(Z·e^(−2πi/3)), for
 * K_ν(w) = (π/2i)·e^(−iπν/2)·H2_ν(x).
 */
function setSolution(out: AiryPair, { airyPoint }: OlverPoint, side: number): void {
  if (side < 0) rotateAiryArgument(wide, airyPoint);
  sumCell(AI_SOLUTION, side < 0 ? wide : airyPoint, out.a, out.b);
  if (side > 0) return;
  multiply(out.a, Math.PI * HALF_ROOT_THREE, -0.5 * Math.PI);
  multiply(out.b, -Math.PI * HALF_ROOT_THREE, -0.5 * Math.PI);
}

/** out ← (solution·weight + its derivative·weight)/ρ */
function weighSolution(out: ComplexRegister, solution: AiryPair, weights: AiryPair, order: Order): void {
  const root = order.cubeRoot + order.cubeRootLow;
  const re = solution.b.re * weights.b.re - solution.b.im * weights.b.im;
  const im = solution.b.re * weights.b.im + solution.b.im * weights.b.re;
  assign(out, solution.a.re, solution.a.im);
  multiply(out, weights.a.re, weights.a.im);
  assign(out, (out.re + re) / root, (out.im + im) / root);
}

/** The series' derivatives in u. Made on first use. */
let slopeCoefficients: Float64Array | undefined;

const slopeSums = /* @__PURE__ */ new OlverSums();

/** The weights of the derivative in u: by Airy's equation they are A′ + Z·Z′·B and B′ + Z′·A. */
export function setWeightsOfSlope(out: AiryPair, { u, sums, airyPoint, q }: OlverPoint, order: Order): void {
  slopeCoefficients ??= OLVER_COEFFICIENTS.map(
    (_, i) => (Math.floor(i / ROW_LENGTH) + 1) * (OLVER_COEFFICIENTS[i + ROW_LENGTH] ?? 0),
  );
  sumOlverSeries(slopeSums, slopeCoefficients, order, u);

  // q = u/(1 + (1 − κ)u), so q′ = (1 − (1 − κ)q)².
  const { a, b } = out;
  const rootRe = 1 - (1 - OLVER_DIVISOR_SLOPE) * q.re;
  const rootIm = -(1 - OLVER_DIVISOR_SLOPE) * q.im;
  assign(b, (rootRe - rootIm) * (rootRe + rootIm), 2 * rootRe * rootIm);
  multiply(b, 1 + sums.zetaCorrection.re, sums.zetaCorrection.im);
  multiply(slopeSums.zetaCorrection, q.re, q.im);
  const factor = 4 * order.cubeRoot * (order.cubeRoot + 2 * order.cubeRootLow);
  assign(b, factor * (b.re + slopeSums.zetaCorrection.re), factor * (b.im + slopeSums.zetaCorrection.im));
  assign(a, sums.b.re, sums.b.im);
  multiply(a, airyPoint.re, airyPoint.im);
  multiply(a, b.re, b.im);
  assign(a, a.re + slopeSums.a.re, a.im + slopeSums.a.im);
  multiply(b, sums.a.re, sums.a.im);
  assign(b, b.re + slopeSums.b.re, b.im + slopeSums.b.im);
}

const solution = /* @__PURE__ */ new AiryPair();

/** Sets I, or K if `side` is −1, and if it is given, the mantissa of a derivative that has these weights. */
export function setOlverTerm(
  term: Term,
  derivative: ComplexRegister | undefined,
  weights: AiryPair,
  at: OlverPoint,
  order: Order,
  side: number,
): void {
  setSolution(solution, at, side);
  weighSolution(term, solution, at.sums, order);
  if (derivative !== undefined) weighSolution(derivative, solution, weights, order);
  setExponential(term, 0, 0, 0, 0);
  rotateByOrder(term, order, side);
}

const slopeWeights = /* @__PURE__ */ new AiryPair();
const point = /* @__PURE__ */ new OlverPoint();

/** Multiplies a derivative in u by du/dw = i(1 + u)²/2ν. */
function setSlopeFromU(slope: Slope, u: ComplexRegister, order: Order): void {
  const power = binaryExponent(order.value);
  const divisor = order.value * powerOfTwo(-power);
  multiply(slope, (-(1 + u.re) * u.im) / divisor, (0.5 * (1 + u.re - u.im) * (1 + u.re + u.im)) / divisor);
  slope.lead = 0;
  slope.power = -power;
}

export function olverExpansion(order: Order, w: QuadrantPoint, pair: Pair, slopes?: Slopes): void {
  setOlverPoint(point, order, w);
  if (slopes !== undefined) setWeightsOfSlope(slopeWeights, point, order);
  if (pair.needsI) setOlverTerm(pair.i, slopes?.i, slopeWeights, point, order, 1);
  if (pair.needsK) setOlverTerm(pair.k, slopes?.k, slopeWeights, point, order, -1);
  if (slopes === undefined) return;
  if (pair.needsI) setSlopeFromU(slopes.i, point.u, order);
  if (pair.needsK) setSlopeFromU(slopes.k, point.u, order);
}
