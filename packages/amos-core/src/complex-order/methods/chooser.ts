// Which method serves where. Debye's and Olver's borders are those of the real order |ν|, turned by the angle of ν.

import { modulusOf } from '../../arithmetic/portable.js';
import { assign } from '../../arithmetic/registers.js';
import { Order } from '../../bessel/order.js';
import { QuadrantPoint, setQuadrantPoint } from '../../bessel/pair.js';
import { debyeDistance } from '../../methods/debye/complex.js';
import { DEBYE_DISTANCES } from '../../methods/debye/distances.generated.js';
import { HANKEL_RADIUS } from '../../methods/hankel/complex.js';
import { OLVER_LEAST_ORDER } from '../../methods/olver/coefficients.generated.js';
import { isNearTurningPoint } from '../../methods/olver/complex.js';
import { debyeExpansion } from './debye.js';
import { hankelExpansion, hankelExpansionConverges } from './hankel.js';
import { middleMethods } from './middle.js';
import { olverExpansion } from './olver.js';
import type { Basis, Problem, Solution } from './problem.js';

/** Fills the basis, and returns the solution that its partner is. */
export type Method = (basis: Basis, problem: Problem) => Readonly<Solution>;

/**
 * Below this order Debye's expansion serves only outside the turning points. Near w = 0 its polynomials would cancel, and
 * the Stokes lines of the second turning point, which it ignores, would count for e^(−π|ν|).
 */
const LEAST_SEPARATING_ORDER = 18;

const realOrder = /* @__PURE__ */ new Order();
const realPoint = /* @__PURE__ */ new QuadrantPoint();

/** Completes a problem that has its order and its point in the first quadrant. */
export function chooseMethod(problem: Problem): Method {
  const { nu, w, turned } = problem;
  const orderSize = modulusOf(nu.re, nu.im);
  problem.orderSize = orderSize;
  problem.pointSize = modulusOf(w.re, w.im);
  if (hankelExpansionConverges(problem)) return hankelExpansion;

  const cos = nu.re / orderSize;
  const sin = nu.im / orderSize;
  assign(turned, w.re * cos + w.im * sin, w.im * cos - w.re * sin);
  setQuadrantPoint(realPoint, Math.abs(turned.re), Math.abs(turned.im));
  problem.distance = debyeDistance(orderSize, realPoint.re, realPoint.im, problem.pointSize / orderSize);
  realOrder.value = orderSize;
  if (orderSize >= OLVER_LEAST_ORDER) return isNearTurningPoint(realOrder, realPoint) ? olverExpansion : debyeExpansion;
  const converges = problem.distance >= DEBYE_DISTANCES[DEBYE_DISTANCES.length - 1];
  const isSeparated = orderSize >= LEAST_SEPARATING_ORDER || problem.pointSize >= HANKEL_RADIUS;
  return converges && isSeparated ? debyeExpansion : middleMethods;
}

/**
 * The methods look to the turning point iν. If −iν is nearer, this conjugates the problem and returns −1. Outside the
 * turning points of a small order neither matters, and it is the first quadrant in which the continued K is one wave.
 */
export function faceTurningPoint(problem: Problem, method: Method): number {
  const isOutside =
    method === hankelExpansion || (method === debyeExpansion && problem.orderSize < LEAST_SEPARATING_ORDER);
  if (isOutside || problem.turned.im >= 0) return 1;
  problem.nu.im *= -1;
  problem.w.im *= -1;
  problem.turned.im *= -1;
  return -1;
}
