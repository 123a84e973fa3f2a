// Olver's expansion in Airy functions, DLMF 10.20.4–6, for a large order near the turning point w = iν. It is that of
// the real orders (methods/olver/), whose series in u = (ν + iw)/(ν − iw) and 1/ν² hold at any angle of ν.
//
// With ω = e^(2πi/3), f_j(Z) = ω^j·Ai(ω^j·Z), ρ = (ν/2)^(1/3) and F_j = (f_j·A + f_j′·B/4ρ⁴)/ρ,
//   I = e^(iπν/2)·F_0,      the continued K = −e^(iπν/2)·F_1,      K = πi·e^(−iπν/2)·F_(−1).

import { AI_SOLUTION, sumCell } from '../../airy/taylor-cells.js';
import { setPhasor } from '../../arithmetic/exponential.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { cubeRoot } from '../../arithmetic/portable.js';
import {
  addWide,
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
import {
  HALF_ROOT_THREE,
  HALF_ROOT_THREE_LOW,
  OLVER_COEFFICIENTS,
  OLVER_DIVISOR_SLOPE,
  OLVER_TERM_COUNTS,
} from '../../methods/olver/coefficients.generated.js';
import { turnByOrder } from '../arithmetic/factors.js';
import { assignWideSum, copyWide, divideWide, multiplyWide, roundWide } from '../arithmetic/wide.js';
import { type Basis, CONTINUED, isSame, needsK, type Problem, REGULAR, type Solution } from './problem.js';

/** A row of OLVER_COEFFICIENTS holds one power of u: for ζ, for A_0 to A_4, and for B_0 to B_3. */
const FIRST_A = 1;
const FIRST_B = 6;
const ROW_LENGTH = 10;

/** A function of u, and its derivative. */
class Series {
  readonly value = new ComplexRegister();
  readonly slope = new ComplexRegister();
}

/** Sums the columns from `first` to before `end`, as the coefficients of the powers of h. */
function sumColumns(out: Series, first: number, end: number, u: ComplexRegister, h: ComplexRegister): void {
  const { re: uRe, im: uIm } = u;
  const { re: hRe, im: hIm } = h;
  let valueRe = 0;
  let valueIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  for (let row = OLVER_TERM_COUNTS[(64 * Math.sqrt(uRe * uRe + uIm * uIm)) | 0] - 1; row >= 0; row--) {
    let re = 0;
    let im = 0;
    for (let column = end - 1; column >= first; column--) {
      const next = OLVER_COEFFICIENTS[ROW_LENGTH * row + column] + (re * hRe - im * hIm);
      im = re * hIm + im * hRe;
      re = next;
    }
    const nextSlope = valueRe + (slopeRe * uRe - slopeIm * uIm);
    slopeIm = valueIm + (slopeRe * uIm + slopeIm * uRe);
    slopeRe = nextSlope;
    const nextValue = re + (valueRe * uRe - valueIm * uIm);
    valueIm = im + (valueRe * uIm + valueIm * uRe);
    valueRe = nextValue;
  }
  assign(out.value, valueRe, valueIm);
  assign(out.slope, slopeRe, slopeIm);
}

/** What the expansion needs of an order and a point. */
class Expansion {
  readonly rho = new WideRegister();
  readonly u = new ComplexRegister();
  /** Z and dZ/du. Ai magnifies an error in Z up to 45 times. */
  readonly airyPoint = new WideRegister();
  readonly airySlope = new ComplexRegister();
  /** The weights of f and f′ in what is wanted. */
  readonly a = new Series();
  readonly b = new Series();
}

const wide = /* @__PURE__ */ new WideRegister();
const divisor = /* @__PURE__ */ new WideRegister();
const factor = /* @__PURE__ */ new ComplexRegister();

/** rho ← (ν/2)^(1/3), by Newton's step ρ ← (2ρ + (ν/2)/ρ²)/3 from a double. */
function setCubeRoot(rho: WideRegister, { nu, orderSize }: Problem): void {
  setPhasor(factor, argumentOf(nu) / 3, 0);
  scale(factor, cubeRoot(0.5 * orderSize));
  const { re, im } = factor;
  assignWideProduct(divisor, re, im, re, im);
  assignWide(rho, 0.5 * nu.re, 0.5 * nu.reLow, 0.5 * nu.im, 0);
  divideWide(rho, divisor);
  assignWideSum(rho, re, im, (rho.re - re + rho.reLow) / 3, (rho.im - im + rho.imLow) / 3);
}

const correction = /* @__PURE__ */ new Series();

/** Z = 4ρ²·q·(1 + correction), q = d/(2ν − κd) = u/(1 + (1 − κ)·u), d = ν + iw. */
function setAiryPoint({ rho, u, airyPoint, airySlope }: Expansion, { nu, w }: Problem): void {
  const q = airyPoint;
  copyWide(q, nu);
  addWide(q, -w.im, 0, w.re, 0);
  copyWide(wide, q);
  copyWide(divisor, nu);
  addWide(divisor, w.im, 0, -w.re, 0);
  divideWide(wide, divisor);
  roundWide(u, wide);
  copyWide(divisor, q);
  scaleWide(divisor, -OLVER_DIVISOR_SLOPE, 0);
  addWide(divisor, 2 * nu.re, 2 * nu.reLow, 2 * nu.im, 0);
  divideWide(q, divisor);
  sumColumns(correction, 0, FIRST_A, u, u);
  const { value, slope } = correction;

  // dq/du = (1 − (1 − κ)·q)²
  assign(airySlope, 1 - (1 - OLVER_DIVISOR_SLOPE) * q.re, -(1 - OLVER_DIVISOR_SLOPE) * q.im);
  multiply(airySlope, airySlope.re, airySlope.im);
  multiply(airySlope, 1 + value.re, value.im);
  multiply(slope, q.re, q.im);
  assign(airySlope, airySlope.re + slope.re, airySlope.im + slope.im);

  assignWideSum(wide, 1, 0, value.re, value.im);
  multiplyWide(airyPoint, wide);
  assignWide(wide, 4 * rho.re, 4 * rho.reLow, 4 * rho.im, 4 * rho.imLow);
  multiplyWide(wide, rho);
  multiplyWide(airyPoint, wide);
  multiply(airySlope, wide.re, wide.im);
}

function setWeights({ rho, u, a, b }: Expansion, { nu }: Problem): void {
  assignQuotient(factor, 1, 0, (nu.re - nu.im) * (nu.re + nu.im), 2 * nu.re * nu.im);
  sumColumns(a, FIRST_A, FIRST_B, u, factor);
  sumColumns(b, FIRST_B, ROW_LENGTH, u, factor);
  assignQuotient(factor, 0.5, 0, nu.re * rho.re - nu.im * rho.im, nu.re * rho.im + nu.im * rho.re);
  multiply(b.value, factor.re, factor.im);
  multiply(b.slope, factor.re, factor.im);
}

/** By Airy's equation the derivative in u has the weights A′ + Z·Z′·B and B′ + Z′·A. And du/dw = i(1 + u)²/2ν. */
function differentiateWeights({ u, airyPoint, airySlope, a, b }: Expansion, { nu }: Problem): void {
  multiply(a.value, airySlope.re, airySlope.im);
  multiply(b.value, airySlope.re, airySlope.im);
  multiply(b.value, airyPoint.re, airyPoint.im);
  const { re, im } = a.value;
  assign(a.value, a.slope.re + b.value.re, a.slope.im + b.value.im);
  assign(b.value, b.slope.re + re, b.slope.im + im);
  assignQuotient(factor, -(1 + u.re) * u.im, 0.5 * (1 + u.re - u.im) * (1 + u.re + u.im), nu.re, nu.im);
  multiply(a.value, factor.re, factor.im);
  multiply(b.value, factor.re, factor.im);
}

const slope = /* @__PURE__ */ new ComplexRegister();

/** out ← F_j */
function setSolution(out: Term, { rho, airyPoint, a, b }: Expansion, j: number): void {
  const omegaRe = j === 0 ? 1 : -0.5;
  const omegaIm = j * HALF_ROOT_THREE;
  assignWide(wide, omegaRe, 0, omegaIm, j * HALF_ROOT_THREE_LOW);
  multiplyWide(wide, airyPoint);
  sumCell(AI_SOLUTION, wide, factor, slope);
  multiply(factor, a.value.re, a.value.im);
  multiply(slope, omegaRe, omegaIm);
  multiply(slope, b.value.re, b.value.im);
  assignQuotient(out, factor.re + slope.re, factor.im + slope.im, rho.re, rho.im);
  multiply(out, omegaRe, omegaIm);
  setExponential(out, 0, 0, 0, 0);
}

/** The function itself if it is one of the two, and else the continued K where that is recessive: −180° < arg Z < −60°. */
function choosePartner({ wanted }: Problem, { re, im }: WideRegister): Readonly<Solution> {
  if (isSame(wanted, REGULAR)) return REGULAR;
  return isSame(wanted, CONTINUED) || (im < 0 && 2 * HALF_ROOT_THREE * re < -im) ? CONTINUED : REGULAR;
}

const expansion = /* @__PURE__ */ new Expansion();

export function olverExpansion({ partner, k }: Basis, problem: Problem): Readonly<Solution> {
  setCubeRoot(expansion.rho, problem);
  setAiryPoint(expansion, problem);
  setWeights(expansion, problem);
  if (problem.isDerivative) differentiateWeights(expansion, problem);
  const solution = choosePartner(problem, expansion.airyPoint);
  if (!problem.isKAlone) {
    setSolution(partner, expansion, solution === REGULAR ? 0 : 1);
    if (solution === CONTINUED) scale(partner, -1);
    turnByOrder(partner, problem.nu, 1);
  }
  if (needsK(problem, solution)) {
    setSolution(k, expansion, -1);
    multiply(k, 0, Math.PI);
    turnByOrder(k, problem.nu, -1);
  }
  return solution;
}
