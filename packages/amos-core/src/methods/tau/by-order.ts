// The τ method, differentiated in the order.

import { WHOLES } from '../../arithmetic/counting.js';
import {
  assign,
  assignInverseRoot,
  assignQuotient,
  ComplexRegister,
  multiply,
  scale,
} from '../../arithmetic/registers.js';
import { addProduct } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import type { QuadrantPoint } from '../../bessel/pair.js';
import type { ChangingMembers } from '../recurrence/by-order.js';
import { chebyshevDegree } from './complex.js';

/** The sums of the τ method in Chebyshev's polynomials, or their derivatives in a = ¼ − μ². */
class ChebyshevSums {
  readonly c = new ComplexRegister();
  readonly e = new ComplexRegister();
  readonly s = new ComplexRegister();
  readonly d = new ComplexRegister();
  readonly odd = new ComplexRegister();
  readonly even = new ComplexRegister();
  readonly slope = new ComplexRegister();
}

function clearSums({ c, e, s, d, odd, even, slope }: ChebyshevSums): void {
  for (const sum of [c, e, s, d, odd, even, slope]) assign(sum, 0, 0);
}

/** Adds c_n to the sums, and leaves (n(n − 1) + a)·c_(n−1) in its place. @inline */
function stepDown(sums: ChebyshevSums, parity: ComplexRegister, n: number, w: QuadrantPoint): void {
  const eRe = sums.e.re + 2 * n * sums.c.re;
  const eIm = sums.e.im + 2 * n * sums.c.im;
  assign(parity, parity.re + sums.c.re, parity.im + sums.c.im);
  assign(sums.s, sums.s.re + n * (sums.e.re + eRe), sums.s.im + n * (sums.e.im + eIm));
  assign(sums.e, eRe, eIm);
  assign(sums.d, eRe - sums.d.re, eIm - sums.d.im);
  assign(sums.slope, sums.slope.re + eRe, sums.slope.im + eIm);
  assign(sums.c, -(n * eRe + sums.s.re), -(n * eIm + sums.s.im));
  addProduct(sums.c, sums.d, -4 * w.re, -4 * w.im);
}

const sums = /* @__PURE__ */ new ChebyshevSums();
const sumsInA = /* @__PURE__ */ new ChebyshevSums();
const weight = /* @__PURE__ */ new ComplexRegister();
const weightInA = /* @__PURE__ */ new ComplexRegister();

/** Sets `previous` to e^w·K_μ and `value` to e^w·K_(μ+1), with their changes. */
export function differentiateTau(
  { value, previous, change, previousChange }: ChangingMembers,
  order: Order,
  w: QuadrantPoint,
): void {
  const mu = order.fraction;
  const a = (0.5 - mu) * (0.5 + mu);
  clearSums(sums);
  clearSums(sumsInA);
  sums.c.re = 1;
  for (let i = chebyshevDegree(w.modulus, w.re); i > 0; i--) {
    const n = WHOLES[i];
    stepDown(sums, i & 1 ? sums.odd : sums.even, n, w);
    stepDown(sumsInA, i & 1 ? sumsInA.odd : sumsInA.even, n, w);
    if (i === 1) break;
    const factor = 1 / (n * (n - 1) + a);
    scale(sums.c, factor);
    assign(sumsInA.c, factor * (sumsInA.c.re - sums.c.re), factor * (sumsInA.c.im - sums.c.im));
  }

  // weight = √(π/2w)/g(0) = √(π/2w)·a/start
  const restRe = sums.even.re - sums.odd.re;
  const restIm = sums.even.im - sums.odd.im;
  const startRe = 0.5 * sums.c.re + a * restRe;
  const startIm = 0.5 * sums.c.im + a * restIm;
  const startInARe = 0.5 * sumsInA.c.re + restRe + a * (sumsInA.even.re - sumsInA.odd.re);
  const startInAIm = 0.5 * sumsInA.c.im + restIm + a * (sumsInA.even.im - sumsInA.odd.im);
  assignInverseRoot(previous, w.re, w.im, w.modulus);
  scale(previous, Math.sqrt(Math.PI / 2));
  assignQuotient(weight, previous.re, previous.im, startRe, startIm);
  assignQuotient(weightInA, -a * startInARe, -a * startInAIm, startRe, startIm);
  weightInA.re += 1;
  multiply(weightInA, -2 * mu * weight.re, -2 * mu * weight.im);
  scale(weight, a);

  // ∂/∂μ = −2μ·∂/∂a
  addProduct(previous, weight, 2 * sums.odd.re, 2 * sums.odd.im);
  assign(previousChange, 0, 0);
  addProduct(previousChange, weightInA, 2 * sums.odd.re, 2 * sums.odd.im);
  addProduct(previousChange, weight, -4 * mu * sumsInA.odd.re, -4 * mu * sumsInA.odd.im);
  assign(value, (0.5 + mu) * previous.re, (0.5 + mu) * previous.im);
  addProduct(value, weight, sums.slope.re, sums.slope.im);
  assign(change, previous.re + (0.5 + mu) * previousChange.re, previous.im + (0.5 + mu) * previousChange.im);
  addProduct(change, weightInA, sums.slope.re, sums.slope.im);
  addProduct(change, weight, -2 * mu * sumsInA.slope.re, -2 * mu * sumsInA.slope.im);
  assignQuotient(value, value.re, value.im, w.re, w.im);
  assignQuotient(change, change.re, change.im, w.re, w.im);
  assign(value, previous.re + value.re, previous.im + value.im);
  assign(change, previousChange.re + change.re, previousChange.im + change.im);
}
