// K_ν and its continuation by Lanczos's τ method, as for the real orders (methods/tau/), but at the order itself: off
// the real axis no recurrence in the order is stable throughout. The sums cancel, so they are in double-double.
//
// K_ν(w/t) = √(πt/2w)·e^(−w/t)·g(t)/g(0). A polynomial g solves the equation but for the residual P_N(1 − 2t) = Σ p_k·t^k if
//   d_k·g_k + 2w(k + 1)·g_(k+1) = p_k,      d_k = (k + ½)² − ν².
// Since d_k may vanish, g_k and the sums from k on are all carried times d_k·d_(k+1)·…·d_N.

import { productError } from '../../arithmetic/exact.js';
import { addWide, assignWide, ComplexRegister, scaleWide, WideRegister } from '../../arithmetic/registers.js';
import { normalize, type Term } from '../../arithmetic/term.js';
import { divideByPoint } from '../arithmetic/factors.js';
import { addSigned, copySigned, copyWide, multiplyAddWide, multiplyWide, roundWide } from '../arithmetic/wide.js';
import { multiplyByWave } from './hankel.js';
import type { Problem } from './problem.js';

/** Fitted to leave ε/4 wherever middle.ts uses the method. It is under 60. */
function degreeFor({ nu, w, orderSize, pointSize }: Problem): number {
  return (5.5 + 0.66 * orderSize + (36 + 0.6 * nu.re + 2.9 * Math.abs(nu.im)) / Math.sqrt(pointSize + 1.5 * w.re)) | 0;
}

/** The rows p_0 … p_N in double-double, each made on first use. */
const legendreRows: (Float64Array | undefined)[] = [];

const coefficient = /* @__PURE__ */ new WideRegister();

/** p_k = (−1)^k·C(N, k)·C(N + k, k) */
function listLegendreRow(degree: number): Float64Array {
  const row = new Float64Array(2 * degree + 2);
  assignWide(coefficient, 1, 0, 0, 0);
  for (let k = 0; k <= degree; k++) {
    row.set([coefficient.re, coefficient.reLow], 2 * k);
    const top = (k - degree) * (degree + k + 1);
    const bottom = (k + 1) * (k + 1);
    const ratio = top / bottom;
    const rounded = ratio * bottom;
    scaleWide(coefficient, ratio, (top - rounded - productError(ratio, bottom, rounded)) / bottom);
  }
  return row;
}

/** The products reach 2^700 at the highest degree. */
const START = 2 ** -500;

const minusSquare = /* @__PURE__ */ new WideRegister();
const diagonal = /* @__PURE__ */ new WideRegister();
const product = /* @__PURE__ */ new WideRegister();
const step = /* @__PURE__ */ new WideRegister();
const residual = /* @__PURE__ */ new WideRegister();
const start = /* @__PURE__ */ new WideRegister();
const end = /* @__PURE__ */ new WideRegister();
const endSlope = /* @__PURE__ */ new WideRegister();
const divisor = /* @__PURE__ */ new ComplexRegister();

/** out ← K_ν(w) for the sign −1 and the continued K for 1, or the derivative. */
export function tauMethod(out: Term, problem: Problem, sign: number): void {
  const { nu, w, isDerivative } = problem;
  const degree = degreeFor(problem);
  legendreRows[degree] ??= listLegendreRow(degree);
  const p = legendreRows[degree];
  copySigned(minusSquare, -1, nu);
  multiplyWide(minusSquare, nu);
  assignWide(product, START, 0, 0, 0);
  assignWide(start, 0, 0, 0, 0);
  assignWide(end, 0, 0, 0, 0);
  assignWide(endSlope, 0, 0, 0, 0);
  for (let k = degree; k >= 0; k--) {
    copyWide(residual, product);
    scaleWide(residual, p[2 * k], p[2 * k + 1]);
    assignWide(step, w.re, 0, w.im, 0);
    scaleWide(step, 2 * sign * (k + 1), 0);
    multiplyAddWide(start, step, residual);
    copyWide(diagonal, minusSquare);
    addWide(diagonal, (k + 0.5) * (k + 0.5), 0, 0, 0);
    if (isDerivative) {
      addSigned(endSlope, 1, end);
      multiplyWide(endSlope, diagonal);
    }
    multiplyAddWide(end, diagonal, start);
    multiplyWide(product, diagonal);
  }

  // w times the derivative has (sign·w − ½)·g(1) − g′(1) for g(1).
  if (isDerivative) {
    assignWide(step, sign * w.re, 0, sign * w.im, 0);
    addWide(step, -0.5, 0, 0, 0);
    multiplyWide(end, step);
    addSigned(end, -1, endSlope);
  }
  roundWide(out, end);
  roundWide(divisor, start);
  multiplyByWave(out, w, sign);
  divideByPoint(out, divisor);
  normalize(out);
  if (isDerivative) divideByPoint(out, w);
}
