// Marcum's functions by the midpoint rule on a circle, for a large R = √(ν² + a²b²). The inverse Laplace transform is
//   Q = e^(−x−y)/(2πi) ∮ e^(x/s + ys)·s^−ν/(1 − s) ds
// on a circle inside the pole s = 1, and −P on one outside it (Gil, Segura and Temme, arXiv:1311.0681). Take that
// through the saddle point, s = (p/y)·e^(iθ) with p = (R + ν)/2, and let q = xy/p. The integrand is then e^E times
//   exp(−(p + q)(1 − cos θ) + i((p − q)·sin θ − νθ)) · p·e^(iθ)/(y − p·e^(iθ)),   E = p + q − x − y − ν·ln(p/y).
// That is nearly a Gaussian of width 1/√R, which takes 12 to 20 nodes whatever R is. With N nodes to a turn, the pole
// makes the rule fall short by exactly 1/(1 + e^(N·|ln(p/y)|)). Adding that back serves through the middle of the
// distribution.

import { WHOLES } from '../../../arithmetic/counting.js';
import { productError, sumError } from '../../../arithmetic/exact.js';
import { exponential, rotateByPhase } from '../../../arithmetic/exponential.js';
import { Logarithm } from '../../../arithmetic/logarithm.js';
import { assign, ComplexRegister } from '../../../arithmetic/registers.js';
import { sineTail } from '../../../arithmetic/straight-line.generated.js';
import type { Point } from '../../../bessel/point.js';
import {
  raiseByPower,
  raiseByProduct,
  raiseExponent,
  setLogarithmOf,
  setPlainTerm,
} from '../../../bessel/real-exponent.js';
import type { Tail } from './tail.js';

/** What is left out, of the integrand's ends and of its spectrum, is e^−38. */
const REACH = 38;

/** The far side of the circle has the weight e^(−2R), and `sineTail` is good enough as far round as this R needs it. */
export const LEAST_CONTOUR_SIZE = 24;

class Circle {
  p = Number.NaN;
  /** p + q */
  size = Number.NaN;
  /** p − q − ν, which would be 0 if p were not rounded. */
  drift = Number.NaN;
  /** y − p */
  gap = Number.NaN;
  /** ln(p/y) */
  logRadius = Number.NaN;
  /** N */
  nodes = Number.NaN;
}

const logOfP = /* @__PURE__ */ new Logarithm();
const logOfB = /* @__PURE__ */ new Logarithm();

/**
 * Places the circle, and sets the exponent of `tail` to E. Any p gives the same integral, so p need only be a double.
 */
function placeCircle(out: Circle, tail: Tail, { nu, parameter: a, x: b }: Point): void {
  const half = 0.5 * a * b;
  const product = half * half;
  const productLow = productError(half, half, product) + 2 * half * productError(0.5 * a, b, half);
  const p = 0.5 * nu + Math.sqrt(0.25 * nu * nu + product);
  const q = product / p;
  const qLow = (product - p * q - productError(p, q, p * q) + productLow) / p;
  const y = 0.5 * b * b;
  out.p = p;
  out.size = p + q;
  out.drift = p - q - nu + (sumError(p, -q, p - q) - qLow);
  out.gap = y - p + productError(0.5 * b, b, y);
  // The spectrum is the distribution of a difference of two Poisson counts, of variance R. This is Bernstein's bound on
  // its tail.
  out.nodes = Math.sqrt(2 * REACH * out.size) + REACH / 3;

  setLogarithmOf(logOfP, p, 1);
  setLogarithmOf(logOfB, b, 0);
  logOfP.re -= 2 * logOfB.re;
  logOfP.reLow -= 2 * logOfB.reLow;
  out.logRadius = logOfP.re + logOfP.reLow;
  setPlainTerm(tail, 0);
  raiseExponent(tail, out.size, sumError(p, q, out.size) + qLow);
  raiseByProduct(tail, a, -0.5 * a);
  raiseByProduct(tail, b, -0.5 * b);
  raiseByPower(tail, logOfP, -nu);
}

const wave = /* @__PURE__ */ new ComplexRegister();

/** The three mantissas by the midpoint rule. The lower half of the circle mirrors the upper. */
function sumNodes(out: Tail, { p, size, drift, gap, nodes }: Circle, { nu, x: b }: Point): void {
  const y = 0.5 * b * b;
  const spacing = (2 * Math.PI) / nodes;
  let value = 0;
  let density = 0;
  let step = 0;
  for (let k = 0; ; k++) {
    const angle = (WHOLES[k] + 0.5) * spacing;
    const square = angle * angle;
    const halfSine = 0.5 * angle + 0.125 * angle * square * sineTail(0.25 * square);
    const versine = 2 * halfSine * halfSine;
    if (!(size * versine < REACH)) break;
    const shortfall = angle * square * sineTail(square);
    const sine = angle + shortfall;
    assign(wave, exponential(-size * versine, 0), 0);
    rotateByPhase(wave, nu * shortfall + drift * sine, 0);
    value += (wave.re * (gap - y * versine) - wave.im * (y * sine)) / (gap * gap + 2 * y * p * versine);
    density += wave.re * (1 - versine) - wave.im * sine;
    step += wave.re;
  }
  const weight = 2 / nodes;
  out.isUpper = gap > 0;
  out.value = (out.isUpper ? weight : -weight) * p * value;
  out.density = weight * p * density;
  out.step = weight * step;
}

const circle = /* @__PURE__ */ new Circle();

export function integrateOnCircle(out: Tail, at: Point): void {
  const { nu, parameter: a, x: b } = at;
  placeCircle(circle, out, at);
  sumNodes(out, circle, at);
  // The pole counts only if it is nearer than the saddle point of the rule's first alias.
  if (Math.abs(0.5 * (b - a) * (b + a) - nu) < circle.nodes) {
    const distance = circle.nodes * Math.abs(circle.logRadius);
    if (distance + out.exponent < 2 * REACH) {
      const poleWeight = exponential(-distance - out.exponent, -out.exponentLow);
      out.value += poleWeight / (1 + exponential(-Math.min(distance, REACH), 0));
    }
  }
}
