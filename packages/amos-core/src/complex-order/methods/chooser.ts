// Which method serves where. Debye's border is that of the real order |ν|, turned by the angle of ν.

import { modulusOf } from '../../arithmetic/portable.js';
import { assign } from '../../arithmetic/registers.js';
import { debyeDistance } from '../../methods/debye/complex.js';
import { DEBYE_DISTANCES } from '../../methods/debye/distances.generated.js';
import { HANKEL_RADIUS } from '../../methods/hankel/complex.js';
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

/**
 * From this order Olver's table leaves under ε. Much above it the τ method could not serve: at the turning point of an
 * imaginary order its sums cancel by e^|ν| and more.
 */
const LEAST_OLVER_ORDER = 30;

/** The table reaches |u| = 29/64. */
const LARGEST_OLVER_U = 0.45;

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
  const x = Math.abs(turned.re);
  const y = Math.abs(turned.im);
  problem.distance = debyeDistance(orderSize, x, y, problem.pointSize / orderSize);
  if (problem.distance >= DEBYE_DISTANCES[DEBYE_DISTANCES.length - 1]) {
    return orderSize >= LEAST_SEPARATING_ORDER || problem.pointSize >= HANKEL_RADIUS ? debyeExpansion : middleMethods;
  }
  if (orderSize < LEAST_OLVER_ORDER) return middleMethods;
  return modulusOf(x, y - orderSize) < LARGEST_OLVER_U * modulusOf(x, y + orderSize) ? olverExpansion : middleMethods;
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
