// The power series of I_μ(w), μ = ±ν, DLMF 10.25.2. It is summed in double-double, so its terms may cancel by 2^46.
//
// Over their common denominator the partial sums need no complex division, and Γ has moved away from its poles:
//   I_μ ≈ (w/2)^μ·S_n/Γ(μ + n + 1),      S_k = (μ + k)·S_(k−1) + T_k,      T_k = (w²/4)^k/k!.
// For w·I′, T_k has the weight μ + 2k.

import { productError } from '../../arithmetic/exact.js';
import { Logarithm } from '../../arithmetic/logarithm.js';
import { assignWide, assignWideProduct, roughSize, scaleWide, WideRegister } from '../../arithmetic/registers.js';
import { normalize, setExponential, type Term } from '../../arithmetic/term.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { divideByPoint, multiplyByPower } from '../arithmetic/factors.js';
import { isFarFromPoles, stirlingSeries } from '../arithmetic/log-gamma.js';
import {
  assignShifted,
  copySigned,
  copyWide,
  multiplyAddWide,
  multiplyWide,
  roundWide,
  setLogarithm,
} from '../arithmetic/wide.js';
import type { Problem } from './problem.js';

/** More than any point of the region needs, and few enough for the sum to stay in range. */
const MOST_TERMS = 128;

const quarterSquare = /* @__PURE__ */ new WideRegister();
const power = /* @__PURE__ */ new WideRegister();
const weighted = /* @__PURE__ */ new WideRegister();
const factor = /* @__PURE__ */ new WideRegister();

/** sum ← S_n. Returns n. */
function sumTerms(sum: WideRegister, mu: WideRegister, { w, isDerivative }: Problem): number {
  assignWideProduct(quarterSquare, 0.5 * w.re, 0.5 * w.im, 0.5 * w.re, 0.5 * w.im);
  assignWide(power, 1, 0, 0, 0);
  copyWide(sum, isDerivative ? mu : power);
  const term = isDerivative ? weighted : power;
  let k = 1;
  for (; k < MOST_TERMS; k++) {
    const reciprocal = 1 / k;
    const one = k * reciprocal;
    multiplyWide(power, quarterSquare);
    scaleWide(power, reciprocal, (1 - one - productError(k, reciprocal, one)) * reciprocal);
    if (isDerivative) {
      assignShifted(weighted, mu, 2 * k);
      multiplyWide(weighted, power);
    }
    assignShifted(factor, mu, k);
    multiplyAddWide(sum, factor, term);
    // The terms may grow again where μ + k passes 0.
    const isNegligible = roughSize(term.re, term.im) <= NEGLIGIBLE * roughSize(sum.re + sum.reLow, sum.im + sum.imLow);
    if (isNegligible && factor.re > 1) break;
  }
  while (!isFarFromPoles(factor.re + 1, mu.im)) {
    assignShifted(factor, mu, ++k);
    multiplyWide(sum, factor);
  }
  return k;
}

const order = /* @__PURE__ */ new WideRegister();
const sum = /* @__PURE__ */ new WideRegister();
const logHalfW = /* @__PURE__ */ new Logarithm();

/** out ← I_μ(w) or its derivative, for μ = sign·ν. */
export function powerSeries(out: Term, problem: Problem, sign: number): void {
  const { nu, w } = problem;
  copySigned(order, sign, nu);
  const count = sumTerms(sum, order, problem);
  roundWide(out, sum);
  assignShifted(factor, order, count + 1);
  stirlingSeries(sum, factor);
  setExponential(out, -sum.re, -sum.reLow, -sum.im, -sum.imLow);
  normalize(out);
  setLogarithm(logHalfW, w, -1);
  multiplyByPower(out, order, logHalfW);
  if (problem.isDerivative) divideByPoint(out, w);
}
