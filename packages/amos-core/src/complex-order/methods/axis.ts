// K of imaginary order is real on the positive axis. Beside the axis it is taken there, and then one Taylor step across
// keeps its real and imaginary parts apart, as connection/axis.ts does for the real orders.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { applyPhase } from '../../arithmetic/exponential.js';
import { MOST_STEP_TERMS, stepTermCount, sumAtImaginaryStep, WIDEST_STEP } from '../../arithmetic/imaginary-step.js';
import { cubeRoot } from '../../arithmetic/portable.js';
import { ComplexRegister, scale } from '../../arithmetic/registers.js';
import { copyTerm, normalize, Term } from '../../arithmetic/term.js';
import { alignWith } from '../../arithmetic/term-sum.js';
import { continueTaylorSeries, Equation } from '../../bessel/equation.js';
import { divideByPoint } from '../arithmetic/factors.js';
import { chooseMethod, faceTurningPoint } from './chooser.js';
import { type Basis, type Problem, REGULAR, type Solution } from './problem.js';

/** Beyond this x², and so the wavelength, would overflow. Only the logarithm and the scaled function are not 0 there. */
const LARGEST_POINT = 1e100;

/** The local wavelength over 2π, as a part of x. @inline */
function relativeWavelength(mu: number, x: number): number {
  return 1 / Math.sqrt(Math.abs((x - mu) * (x + mu)) + x * cubeRoot(x) + 1);
}

export function isBesideAxis({ nu, w, isKAlone }: Problem): boolean {
  if (nu.re !== 0 || !isKAlone) return false;
  return w.im === 0 || (w.re < LARGEST_POINT && w.im < WIDEST_STEP * w.re * relativeWavelength(nu.im, w.re));
}

/** basis.k ← K or K′ at a point of the axis, with a real mantissa and no phase. */
function solveOnAxis(basis: Basis, problem: Problem): void {
  const method = chooseMethod(problem);
  const side = faceTurningPoint(problem, method);
  method(basis, problem);
  problem.nu.im *= side;
  applyPhase(basis.k);
  basis.k.im = 0;
  normalize(basis.k);
}

const value = /* @__PURE__ */ new Term();
const unwanted = /* @__PURE__ */ new ComplexRegister();
const equation = /* @__PURE__ */ new Equation();
const coefficients = /* @__PURE__ */ new Float64Array(MOST_STEP_TERMS);

export function stepFromAxis(basis: Basis, problem: Problem): Readonly<Solution> {
  const { nu, w, isDerivative } = problem;
  const { re: x, im: y } = w;
  const { k } = basis;
  if (y === 0) {
    solveOnAxis(basis, problem);
    return REGULAR;
  }
  w.im = 0;
  problem.isDerivative = false;
  solveOnAxis(basis, problem);
  copyTerm(value, k);
  problem.isDerivative = true;
  solveOnAxis(basis, problem);

  // The series is in units of the wavelength q·x, and of the magnitude of the value.
  const q = relativeWavelength(nu.im, x);
  const power = binaryExponent(x);
  k.re *= q * (x * powerOfTwo(-power));
  k.power += power;
  alignWith(k, value);
  coefficients[0] = value.re;
  coefficients[1] = k.re;
  equation.q = q;
  equation.square = -(q * x) * (q * x);
  equation.level = q * (nu.im - x) * (q * (nu.im + x));
  equation.damping = 1;
  const step = y / x / q;
  const count = stepTermCount(step, q);
  continueTaylorSeries(coefficients, count, equation);
  sumAtImaginaryStep(isDerivative ? unwanted : k, isDerivative ? k : unwanted, coefficients, count, step);
  if (isDerivative) {
    scale(k, 1 / q);
    divideByPoint(k, w);
  }
  return REGULAR;
}
