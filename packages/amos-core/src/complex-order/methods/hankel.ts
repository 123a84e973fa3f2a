// Hankel's expansion, DLMF 10.40.2, for |w| large beside |ν|². With a_k = a_(k−1)·(ν² − (k − ½)²)/(2k),
//   K ~ √(π/2w)·e^(−w)·Σ a_k/w^k,      and the continued K ~ e^w/√(2πw)·Σ a_k/(−w)^k.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import {
  assign,
  assignInverseRoot,
  assignQuotient,
  ComplexRegister,
  multiply,
  roughSize,
  scale,
} from '../../arithmetic/registers.js';
import { setExponential, type Term } from '../../arithmetic/term.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { HANKEL_RADIUS } from '../../methods/hankel/complex.js';
import { type Basis, CONTINUED, needsK, type Problem, type Solution } from './problem.js';

/**
 * The smallest term is about e^(−2|w|)·cos πν. The terms add up to exp(|ν|²/2|w|) and their sum may be as small as the
 * reciprocal, which this keeps within a factor e.
 */
export function hankelExpansionConverges({ nu, orderSize, pointSize }: Problem): boolean {
  return pointSize >= HANKEL_RADIUS + (Math.PI / 2) * Math.abs(nu.im) && pointSize >= orderSize * orderSize;
}

const root = /* @__PURE__ */ new ComplexRegister();

/** Multiplies a mantissa by e^w/√(2πw) for the sign 1, and by e^(−w)·√(π/2w) for −1. */
export function multiplyByWave(term: Term, w: ComplexRegister, sign: number): void {
  const halfPower = binaryExponent(Math.max(w.re, Math.abs(w.im))) >> 1;
  const x = w.re * powerOfTwo(-2 * halfPower);
  const y = w.im * powerOfTwo(-2 * halfPower);
  assignInverseRoot(root, x, y, Math.sqrt(x * x + y * y));
  scale(root, sign > 0 ? Math.sqrt(0.5 / Math.PI) : Math.sqrt(0.5 * Math.PI));
  multiply(term, root.re, root.im);
  setExponential(term, sign * w.re, 0, sign * w.im, 0);
  term.power = -halfPower;
}

/** More than any point of the region needs. */
const MOST_TERMS = 64;

const step = /* @__PURE__ */ new ComplexRegister();
const term = /* @__PURE__ */ new ComplexRegister();

/** The derivative's a_k has ν² + k² − ¼ for the last factor ν² − (k − ½)², DLMF 10.17.8. */
function setWave(out: Term, { nu, w, isDerivative }: Problem, sign: number): void {
  const shrink = powerOfTwo(-binaryExponent(Math.max(w.re, w.im)));
  assignQuotient(step, -0.5 * sign * shrink, 0, w.re * shrink, w.im * shrink);
  const squareRe = (nu.re - nu.im) * (nu.re + nu.im);
  const squareIm = 2 * nu.re * nu.im;
  let sumRe = 0;
  let sumIm = 0;
  assign(term, 1, 0);
  for (let k = 1; k < MOST_TERMS; k++) {
    multiply(term, step.re / k, step.im / k);
    const factorRe = squareRe - (k - 0.5) * (k - 0.5);
    const lastRe = isDerivative ? squareRe + (k * k - 0.25) : factorRe;
    sumRe += term.re * lastRe - term.im * squareIm;
    sumIm += term.re * squareIm + term.im * lastRe;
    multiply(term, factorRe, squareIm);
    if (roughSize(term.re, term.im) < NEGLIGIBLE) break;
  }
  assign(out, 1 + sumRe, sumIm);
  if (isDerivative) scale(out, sign);
  multiplyByWave(out, w, sign);
}

export function hankelExpansion({ partner, k }: Basis, problem: Problem): Readonly<Solution> {
  if (!problem.isKAlone) setWave(partner, problem, 1);
  if (needsK(problem, CONTINUED)) setWave(k, problem, -1);
  return CONTINUED;
}
