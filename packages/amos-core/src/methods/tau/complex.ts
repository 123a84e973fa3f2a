// K_μ and a neighbour, |μ| ≤ ½, by Lanczos's τ method. For the middle of the plane. Part of the paper's CBKNU, which uses
// Miller's recurrence here: that takes up to five times the steps.
//
// Write K_μ(w/t) = √(πt/2w)·e^(−w/t)·g(t). Then g(0) = 1 and (t²g′)′ + 2w·g′ + a·g = 0, with a = ¼ − μ², and
// K_(μ±1)/K_μ = 1 + (½ ± μ + g′(1)/g(1))/w. The power series of g is Hankel's and diverges. But a polynomial of degree N solves
// the equation but for a residual that falls like exp(−c·(N²w)^(1/3)), and its coefficients follow from the top down.

import { WHOLES } from '../../arithmetic/counting.js';
import {
  assign,
  assignInverseRoot,
  assignQuotient,
  ComplexRegister,
  multiply,
  scale,
} from '../../arithmetic/registers.js';
import type { Order } from '../../bessel/order.js';
import type { QuadrantPoint } from '../../bessel/pair.js';

/** A multiple of g, by a·g(0), g(1) − g(0) and g′(1). The first has the factor a since that may be 0. */
class Solution {
  readonly start = new ComplexRegister();
  readonly change = new ComplexRegister();
  readonly slope = new ComplexRegister();
}

/** From this |w| + 2·Re w on, the powers of t do not cancel. They take half the work of Chebyshev's polynomials. */
export const POWERS_BORDER = 5;

/** The degree at that border. */
const HIGHEST_DEGREE = 18;

/** p_k = (−1)^k·C(N, k)·C(N + k, k) is at N(N + 1)/2 + k. The binomials are exact. */
function listLegendreCoefficients(): Float64Array {
  const coefficients: number[] = [];
  for (let n = 0; n <= HIGHEST_DEGREE; n++) {
    for (let k = 0, first = 1, second = 1; k <= n; k++) {
      coefficients.push(first * second);
      first = (first * (k - n)) / (k + 1);
      second = (second * (n + k + 1)) / (k + 1);
    }
  }
  return new Float64Array(coefficients);
}

export const LEGENDRE_COEFFICIENTS = /* @__PURE__ */ listLegendreCoefficients();

/** Fitted to leave ε/4. @inline */
export function powersDegree(modulus: number, re: number): number {
  return (5.2 + 30 / Math.sqrt(modulus + 2.4 * re)) | 0;
}

/** In powers of t, with Legendre's P_N(1 − 2t) as the residual: (k(k + 1) + a)·g_k + 2w(k + 1)·g_(k+1) = p_k. */
function solveInPowers(out: Solution, order: Order, { re: x, im: y, modulus }: QuadrantPoint): void {
  const a = (0.5 - order.fraction) * (0.5 + order.fraction);
  const degree = powersDegree(modulus, x);
  let re = 0;
  let im = 0;
  let changeRe = 0;
  let changeIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  for (let k = degree, row = (k * (k + 1)) >> 1; k > 0; k--) {
    const next = WHOLES[k + 1];
    const inverse = 1 / (WHOLES[k] * next + a);
    const weight = (next + next) * inverse;
    const factorRe = weight * x;
    const factorIm = weight * y;
    const belowRe = LEGENDRE_COEFFICIENTS[row + k] * inverse - factorRe * re + factorIm * im;
    im = -(factorRe * im + factorIm * re);
    re = belowRe;
    changeRe += re;
    changeIm += im;
    slopeRe += changeRe;
    slopeIm += changeIm;
  }
  assign(out.start, 1 - 2 * (x * re - y * im), -2 * (x * im + y * re));
  assign(out.change, changeRe, changeIm);
  assign(out.slope, slopeRe, slopeIm);
}

/** Fitted to leave ε/4, from Temme's border outwards and a little left of the imaginary axis. @inline */
export function chebyshevDegree(modulus: number, re: number): number {
  return (4.4 + 33 / Math.sqrt(modulus + 0.85 * re)) | 0;
}

/**
 * As Σ′ c_n·T_n(2t − 1), which is stable at any degree (Clenshaw's form). With three sums over the coefficients above n,
 *   E_n = 2·Σ k·c_k,      S_n = Σ k·(E_(k−1) + E_k),      d_n = E_n − d_(n+1),
 * the equation is (n(n + 1) + a)·c_n = −((n + 1)·E_n + S_n + 4w·d_n), and g′(1) = Σ E_n.
 */
function solveInChebyshev(out: Solution, order: Order, w: QuadrantPoint): void {
  const a = (0.5 - order.fraction) * (0.5 + order.fraction);
  const x = 4 * w.re;
  const y = 4 * w.im;

  // (re, im) is c_n. The sums of the odd and the even ones change places at each step, and end in their own.
  let re = 1;
  let im = 0;
  let eRe = 0;
  let eIm = 0;
  let sRe = 0;
  let sIm = 0;
  let dRe = 0;
  let dIm = 0;
  let oddRe = 0;
  let oddIm = 0;
  let evenRe = 0;
  let evenIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  for (let i = chebyshevDegree(w.modulus, w.re); i > 0; i--) {
    const n = WHOLES[i];
    const sumRe = evenRe + re;
    const sumIm = evenIm + im;
    evenRe = oddRe;
    evenIm = oddIm;
    oddRe = sumRe;
    oddIm = sumIm;
    const nextERe = eRe + (n + n) * re;
    const nextEIm = eIm + (n + n) * im;
    sRe += n * (eRe + nextERe);
    sIm += n * (eIm + nextEIm);
    eRe = nextERe;
    eIm = nextEIm;
    dRe = eRe - dRe;
    dIm = eIm - dIm;
    slopeRe += eRe;
    slopeIm += eIm;
    // The last step leaves a·c_0.
    const factor = i > 1 ? -1 / (n * (n - 1) + a) : -1;
    re = factor * (n * eRe + sRe + (x * dRe - y * dIm));
    im = factor * (n * eIm + sIm + (x * dIm + y * dRe));
  }

  assign(out.start, 0.5 * re + a * (evenRe - oddRe), 0.5 * im + a * (evenIm - oddIm));
  assign(out.change, 2 * oddRe, 2 * oddIm);
  assign(out.slope, slopeRe, slopeIm);
}

const solution = /* @__PURE__ */ new Solution();

/** value ← e^w·K_μ(w) and neighbour ← e^w·K_(μ+step)(w), for a step of 1 or −1. */
export function tauMethod(
  value: ComplexRegister,
  neighbour: ComplexRegister,
  order: Order,
  w: QuadrantPoint,
  step: number,
): void {
  const mu = order.fraction;
  const a = (0.5 - mu) * (0.5 + mu);
  const { start, change, slope } = solution;
  assignInverseRoot(value, w.re, w.im, w.modulus);
  scale(value, Math.sqrt(Math.PI / 2));
  if (a === 0) assign(slope, 0, 0);
  else {
    if (w.modulus + 2 * w.re < POWERS_BORDER) solveInChebyshev(solution, order, w);
    else solveInPowers(solution, order, w);
    // Dividing by g(0) fixes the scale. What is left to add to Hankel's first term is small, and so is its rounding.
    assignQuotient(start, a * value.re, a * value.im, start.re, start.im);
    multiply(change, start.re, start.im);
    multiply(slope, start.re, start.im);
    assign(value, value.re + change.re, value.im + change.im);
  }

  const offset = 0.5 + step * mu;
  assignQuotient(neighbour, slope.re + offset * value.re, slope.im + offset * value.im, w.re, w.im);
  assign(neighbour, value.re + neighbour.re, value.im + neighbour.im);
}
