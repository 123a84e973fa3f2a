// Debye's expansion, DLMF 10.41.3–6, for points far from both turning points. It has the two waves
//   W₊ = e^E/√(2πr)·Σ P_k(ν²/r²)/r^k      and      W₋ = e^(−E)·√(π/2r)·Σ P_k(ν²/r²)/(−r)^k.
// A solution is a single wave up to the Stokes lines on either side of the one where it is recessive:
//   I = W₊ for |φ| < π,      K = W₋ for φ > 0,      the continued K = W₊ for φ > π, and −(i/π)·e^(iπν)·W₋ for φ < 0.
// The third solution follows from the other two.

import {
  assign,
  assignQuotient,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  multiply,
  scale,
  WideRegister,
} from '../../arithmetic/registers.js';
import { copyTerm, setExponential, setInverseExponential, Term } from '../../arithmetic/term.js';
import { addTerm } from '../../arithmetic/term-sum.js';
import { ParitySums, setMantissa } from '../../methods/asymptotic/pair.js';
import { DEBYE_COEFFICIENTS } from '../../methods/debye/coefficients.js';
import { derivedPolynomials, Saddle as Expansion, sumPolynomials } from '../../methods/debye/complex.js';
import { divideByPoint, multiplyByPower, turnByOrder } from '../arithmetic/factors.js';
import { addSigned, divideWide } from '../arithmetic/wide.js';
import { type Basis, CONTINUED, needsK, type Problem, REGULAR, type Solution } from './problem.js';
import { findSaddle, recessiveAt, Saddle, takeRootNear } from './saddle.js';

const sum = /* @__PURE__ */ new WideRegister();
const part = /* @__PURE__ */ new WideRegister();

/** E = (w·q + w/q)/2 + ν·log q is stationary in q, which therefore need only be a double. */
function setExponent(term: Term, { nu, w }: Problem, saddle: Saddle): void {
  const { q } = saddle;
  assignWide(sum, saddle.w.re, 0, saddle.w.im, 0);
  assignWide(part, q.re, 0, q.im, 0);
  divideWide(sum, part);
  assignWideProduct(part, w.re, w.im, q.re, q.im);
  addSigned(sum, 1, part);
  setExponential(term, 0.5 * sum.re, 0.5 * sum.reLow, 0.5 * sum.im, 0.5 * sum.imLow);
  multiplyByPower(term, nu, saddle.logQ);
}

/** The polynomials V_k of the derivatives. Their coefficient of pⁿ is U_k's times −(2n + 1)/(2n − 1). Made on first use. */
let slopePolynomials: Float64Array | undefined;

function polynomialsFor({ isDerivative }: Problem): Float64Array {
  if (!isDerivative) return DEBYE_COEFFICIENTS;
  slopePolynomials ??= derivedPolynomials(
    (k, j, index) => (DEBYE_COEFFICIENTS[index] * (1 + 2 * (k + 2 * j))) / (1 - 2 * (k + 2 * j)),
  );
  return slopePolynomials;
}

const expansion = /* @__PURE__ */ new Expansion();
const sums = /* @__PURE__ */ new ParitySums();
const root = /* @__PURE__ */ new ComplexRegister();

/** The derivatives have V_k for U_k, and the factor ±r/w. */
function setWaves(growing: Term, decaying: Term, problem: Problem, saddle: Saddle): void {
  const { nu, w, orderSize, isDerivative } = problem;
  const { r } = saddle;
  const { s, t } = expansion;
  assignQuotient(t, 1, 0, r.re, r.im);
  assignQuotient(s, nu.re, nu.im, r.re, r.im);
  multiply(s, s.re, s.im);
  expansion.distance = problem.distance;
  sumPolynomials(sums, polynomialsFor(problem), expansion);

  // √r is within 45° of √ν.
  assign(root, r.re, r.im);
  takeRootNear(root, 1 + nu.re / orderSize, nu.im / orderSize);
  if (!isDerivative) assignQuotient(root, 1, 0, root.re, root.im);
  setMantissa(growing, root, Math.sqrt(0.5 / Math.PI), sums.evenRe + sums.oddRe, sums.evenIm + sums.oddIm);
  setMantissa(decaying, root, Math.sqrt(0.5 * Math.PI), sums.evenRe - sums.oddRe, sums.evenIm - sums.oddIm);
  setExponent(growing, problem, saddle);
  setInverseExponential(decaying, growing);
  if (isDerivative) {
    scale(decaying, -1);
    divideByPoint(growing, w);
    divideByPoint(decaying, w);
  }
}

const saddle = /* @__PURE__ */ new Saddle();
const waveOfK = /* @__PURE__ */ new Term();

export function debyeExpansion(basis: Basis, problem: Problem): Readonly<Solution> {
  const { partner, k } = basis;
  const { nu } = problem;
  findSaddle(saddle, problem);
  setWaves(partner, k, problem, saddle);
  if (saddle.angle >= 0) return saddle.angle > Math.PI ? CONTINUED : REGULAR;

  // K = W₋ − πi·e^(−iπν)·W₊, and loses W₋ at φ = −π.
  copyTerm(waveOfK, partner);
  multiply(waveOfK, 0, -Math.PI);
  turnByOrder(waveOfK, nu, -2);
  const solution = recessiveAt(saddle) === 'I' ? REGULAR : CONTINUED;
  if (solution === CONTINUED) {
    copyTerm(partner, k);
    multiply(partner, 0, -1 / Math.PI);
    turnByOrder(partner, nu, 2);
  }
  if (saddle.angle < -Math.PI) copyTerm(k, waveOfK);
  else if (needsK(problem, solution)) addTerm(k, waveOfK);
  return solution;
}
