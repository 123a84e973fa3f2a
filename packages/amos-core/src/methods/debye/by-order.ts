// Debye's expansion, differentiated in the order.

import { ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { type Changes, roundLogarithm, setChange } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import type { Pair, QuadrantPoint } from '../../bessel/pair.js';
import { divideSums, ParitySums } from '../asymptotic/pair.js';
import { DEBYE_COEFFICIENTS } from './coefficients.js';
import { derivedPolynomials, Saddle, sumDebyePair, sumPolynomials } from './complex.js';

const changeSums = /* @__PURE__ */ new ParitySums();
const rate = /* @__PURE__ */ new ComplexRegister();

/** ∂/∂ν of P_k(s)·t^k, over νt², where ∂t = −νt³ and ∂s = 2νt²(1 − s). Made on first use. */
let debyeChanges: Float64Array | undefined;

function listDebyeChanges(): Float64Array {
  return derivedPolynomials((k, j, index) => {
    const above = j < k ? DEBYE_COEFFICIENTS[index + 2] : 0;
    return 2 * (j + 1) * above - (k + 2 * j) * DEBYE_COEFFICIENTS[index];
  });
}

const saddle = /* @__PURE__ */ new Saddle();
const sums = /* @__PURE__ */ new ParitySums();
const logQ = /* @__PURE__ */ new ComplexRegister();

/** ∂E/∂ν = log q, so ∂log I = log q + νt²·(−½ + the changes' sum over the sum), and likewise for K. */
export function differentiateDebye(order: Order, w: QuadrantPoint, pair: Pair, changes: Changes): void {
  debyeChanges ??= listDebyeChanges();
  sumDebyePair(pair, saddle, sums, order, w);
  sumPolynomials(changeSums, debyeChanges, saddle);
  const { t } = saddle;
  roundLogarithm(logQ, saddle.logQ);
  for (let sign = 1; sign >= -1; sign -= 2) {
    divideSums(rate, changeSums, sums, sign);
    rate.re -= 0.5;
    multiply(rate, order.value * t.re, order.value * t.im);
    multiply(rate, t.re, t.im);
    setChange(
      sign > 0 ? changes.i : changes.k,
      sign > 0 ? pair.i : pair.k,
      sign * logQ.re + rate.re,
      sign * logQ.im + rate.im,
    );
  }
}
