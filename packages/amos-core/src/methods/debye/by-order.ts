// Debye's expansion, differentiated in the order.

import { RECIPROCALS } from '../../arithmetic/counting.js';
import { assign, ComplexRegister, multiply, roughSize } from '../../arithmetic/registers.js';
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

/** Within this |p|², q is so near 1 that its rounding error is much of its logarithm. The last of these terms is then under ε/8. */
const NEAR_ONE = 1 / 16;
const ARTANH_TERMS = 13;

/** out ← log q, which is −artanh p with p = ν/r. */
function setSaddleLogarithm(out: ComplexRegister, { value: nu }: Order, { s, t, logQ }: Saddle): void {
  if (roughSize(s.re, s.im) > NEAR_ONE) {
    roundLogarithm(out, logQ);
    return;
  }
  assign(out, 0, 0);
  for (let k = ARTANH_TERMS; k >= 0; k--) {
    multiply(out, s.re, s.im);
    out.re -= RECIPROCALS[2 * k + 1];
  }
  multiply(out, nu * t.re, nu * t.im);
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
  setSaddleLogarithm(logQ, order, saddle);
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
