// Any of the six functions or its derivative as one Term, from the basis that a method gives.
//
// The connection formulas of bessel/kinds.ts are analytic in the order, so they hold at a complex one. A mirror image
// conjugates the order too.

import { applyPhase } from '../arithmetic/exponential.js';
import { assign, assignWide, ComplexRegister, multiply, scale, WideRegister } from '../arithmetic/registers.js';
import { addToExponent, copyTerm, normalize, Term } from '../arithmetic/term.js';
import { addTerm } from '../arithmetic/term-sum.js';
import { type Kind, setScaling } from '../bessel/kinds.js';
import { Reduction, reduceToQuadrant } from '../connection/connection.js';
import { conjugateTerm, multiplyTerms, setWeightOfK, turnByOrder } from './arithmetic/factors.js';
import { isBesideAxis, stepFromAxis } from './methods/axis.js';
import { chooseMethod, faceTurningPoint } from './methods/chooser.js';
import { Basis, needsK, Problem } from './methods/problem.js';

/** One call. */
export class Request {
  readonly nu = new WideRegister();
  readonly z = new ComplexRegister();
  /** Which derivative in z, or 0 for the value. */
  derivative = 0;
  scaled = false;
}

/** A phase that overflows is left in two huge halves, which no later sum may join. */
function applyScaling(term: Term, scaling: WideRegister): void {
  addToExponent(term, scaling);
  if (Math.abs(term.phaseLow) > 1) applyPhase(term);
}

const reduction = /* @__PURE__ */ new Reduction();
const problem = /* @__PURE__ */ new Problem();
const basis = /* @__PURE__ */ new Basis();
const weight = /* @__PURE__ */ new Term();
const scaling = /* @__PURE__ */ new WideRegister();

/** The value or the first derivative, for an order and a z that are within reach. */
export function evaluate(out: Term, kind: Kind, { nu: order, z, derivative, scaled }: Request): void {
  const isDerivative = derivative === 1;
  const { turns, m, a, b, sigma } = reduceToQuadrant(reduction, kind, z);
  const { nu, w, wanted } = problem;
  const { partner, k } = basis;
  // An imaginary order is turned upwards, so that K is even to the last bit.
  const sign = order.re < 0 || (order.re === 0 && reduction.mirror * order.im < 0) ? -1 : 1;
  assignWide(nu, sign * order.re, sign * order.reLow, sign * reduction.mirror * order.im, 0);
  assign(w, reduction.w.re, reduction.w.im);
  problem.isKAlone = a === 0;
  const method = isBesideAxis(problem) ? stepFromAxis : chooseMethod(problem);
  const side = method === stepFromAxis ? 1 : faceTurningPoint(problem, method);
  const mirror = side * reduction.mirror;

  // In the order ν of the methods, f = i^turns·e^(iπν·m·sense/2)·[a·I_(sign·ν) + side·b·(i/π)·e^(iπν·σ·sense)·K].
  const sense = sign * side;
  problem.isDerivative = isDerivative;
  const share = a === 0 ? 0 : (-side * b) / a;
  wanted.plus = (+(sign < 0) + (sigma * sense > 0 ? share : 0)) | 0;
  wanted.minus = (-(sign < 0) + (sigma * sense < 0 ? share : 0)) | 0;
  const solution = method(basis, problem);

  // Scaling comes first, since it may cancel a huge exponent exactly.
  if (scaled) {
    setScaling(scaling, kind, z);
    scaling.im *= mirror;
    applyScaling(partner, scaling);
    applyScaling(k, scaling);
  }
  if (problem.isKAlone) {
    copyTerm(out, k);
    multiply(out, 0, (side * b) / Math.PI);
    turnByOrder(out, nu, (m + 2 * sigma) * sense);
  } else {
    copyTerm(out, partner);
    turnByOrder(out, nu, m * sense);
    if (needsK(problem, solution)) {
      setWeightOfK(weight, nu, solution.plus - wanted.plus, solution.minus - wanted.minus);
      turnByOrder(weight, nu, m * sense);
      normalize(weight);
      multiplyTerms(k, weight);
      addTerm(out, k);
    }
    scale(out, a);
  }
  const turnsOfSlope = kind.isModified ? 2 * +(z.re < 0) : 1 - 2 * +(z.re < 0);
  out.turns += side * (turns + (isDerivative ? turnsOfSlope : 0));
  if (mirror < 0) conjugateTerm(out);
}
