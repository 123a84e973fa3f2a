// The n-th derivative in z. It is a sum over neighbouring orders (DLMF 10.6.7, 10.29.5),
//   f⁽ⁿ⁾ = 2⁻ⁿ·Σ ±C(n, k)·f_(ν−n+2k),
// which cancels near a turning point of large order. There, and wherever else it is stable, Bessel's equation
// gives f⁽ⁿ⁾ from f and f′ instead, at the cost of one evaluation.

import { addValue } from '../../arithmetic/exponential.js';
import { assign, assignQuotient, ComplexRegister, multiply, roughSize, scale } from '../../arithmetic/registers.js';
import { clearTerm, normalize, Term } from '../../arithmetic/term.js';
import { addTerm } from '../../arithmetic/term-sum.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt, type Kind } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { Pair } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { evaluate, sumTerms } from '../../connection/evaluate.js';
import { isOrdinary } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { valueAndDerivative } from '../../connection/value-and-slope.js';
import { computeValueAndSlope } from '../../real-line/evaluate.js';
import { complexValue } from '../value/complex.js';

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();
const inverse = /* @__PURE__ */ new ComplexRegister();
const level = /* @__PURE__ */ new ComplexRegister();
const sum = /* @__PURE__ */ new ComplexRegister();

/**
 * Replaces f′ in `slope` by f⁽ⁿ⁾. With u = 1/z, and s = 1, or −1 for I and K, the equation differentiated k times is
 *   −f⁽ᵏ⁺²⁾ = (s − ν²u²)·f⁽ᵏ⁾ + u·[(2k + 1)·f⁽ᵏ⁺¹⁾ + 2sk·f⁽ᵏ⁻¹⁾ + u·(k²·f⁽ᵏ⁾ + sk(k − 1)·f⁽ᵏ⁻²⁾)].
 */
function differentiateEquation(slope: ComplexRegister, value: ComplexRegister, kind: Kind, at: Point): void {
  const { nu, x, y, parameter: n } = at;
  const s = kind.isModified ? -1 : 1;
  assignQuotient(inverse, 1, 0, x, y);
  // s − ν²u² vanishes at the turning points, so it is formed from its factors.
  const [along, across] = kind.isModified ? [y, x] : [x, y];
  assign(level, (along - nu) * (along + nu) - across * across, s * 2 * x * y);
  for (let twice = 0; twice < 2; twice++) multiply(level, inverse.re, inverse.im);

  let [twoBelowRe, twoBelowIm, belowRe, belowIm] = [0, 0, 0, 0];
  let { re, im } = value;
  for (let k = 0; k < n - 1; k++) {
    assign(sum, k * (k * re + s * (k - 1) * twoBelowRe), k * (k * im + s * (k - 1) * twoBelowIm));
    multiply(sum, inverse.re, inverse.im);
    sum.re += (2 * k + 1) * slope.re + 2 * s * k * belowRe;
    sum.im += (2 * k + 1) * slope.im + 2 * s * k * belowIm;
    multiply(sum, inverse.re, inverse.im);
    twoBelowRe = belowRe;
    twoBelowIm = belowIm;
    belowRe = re;
    belowIm = im;
    re = slope.re;
    im = slope.im;
    slope.re = 0 - sum.re - (level.re * belowRe - level.im * belowIm);
    slope.im = 0 - sum.im - (level.re * belowIm + level.im * belowRe);
  }
}

/** Between its reciprocal and this, squares of z and ν are in range. */
const LARGEST_PLAIN_ARGUMENT = 1e100;

/** A smaller value or part may have lost bits by underflow. */
const SMALLEST_PLAIN_VALUE = 1e-290;

const isPlain = ({ re, im }: ComplexRegister): boolean =>
  roughSize(re, im) > SMALLEST_PLAIN_VALUE && roughSize(re, im) < Number.POSITIVE_INFINITY;

const value = /* @__PURE__ */ new ComplexRegister();

/** The equation magnifies an error by about e^(n²/max(|z|, |ν|)), through its other solution. Returns whether it served. */
function fromEquation(out: ComplexRegister, family: Family, at: Point, scaled: boolean): boolean {
  const { kind } = family;
  const size = Math.max(Math.abs(at.x), Math.abs(at.y));
  const reach = Math.max(size, Math.abs(at.nu));
  if (!(reach >= at.parameter * at.parameter && reach < LARGEST_PLAIN_ARGUMENT && size > 1 / LARGEST_PLAIN_ARGUMENT)) {
    return false;
  }
  if (!(at.y === 0 && computeValueAndSlope(family, at, scaled, value, out))) {
    setOrder(order, at.nu, 0);
    assign(z, at.x, at.y);
    valueAndDerivative(kind, order, z, scaled, value, out);
  } else if (!kind.isHankel) value.im = out.im = 0;
  if (!(isPlain(value) && isPlain(out))) return false;
  differentiateEquation(out, value, kind, at);
  return isPlain(out);
}

/** The weight of the first member, and what turns that of the k-th into the next. */
function firstWeight(kind: Kind, n: number): number {
  let weight = 1;
  for (let k = 0; k < n; k++) weight *= kind.name === 'K' ? -0.5 : 0.5;
  return weight;
}

/** @inline */
function nextWeight(weight: number, kind: Kind, n: number, k: number): number {
  return ((kind.isModified ? weight : -weight) * (n - k)) / (k + 1);
}

const member = /* @__PURE__ */ new ComplexRegister();

/** At 0, at infinity or at an infinite order. Of the members that are infinite, that of the largest |order| prevails. */
function sumLimits(out: ComplexRegister, kind: Kind, { nu, parameter: n }: Point, scaled: boolean): void {
  const prevailing = { re: -1, im: -1 };
  assign(out, 0, 0);
  for (let k = 0, weight = firstWeight(kind, n); k <= n; weight = nextWeight(weight, kind, n, k), k++) {
    setOrder(order, nu, 2 * k - n);
    complexValue(kind, order, z, scaled, member);
    for (const part of ['re', 'im'] as const) {
      if (Math.abs(member[part]) !== Number.POSITIVE_INFINITY) out[part] += weight * member[part];
      else if (order.value >= prevailing[part]) [out[part], prevailing[part]] = [weight * member[part], order.value];
    }
  }
}

const terms = /* @__PURE__ */ new Pair();
const total = /* @__PURE__ */ new Term();

/** Leaves the weighted member in `out`. */
function weighMember(out: Pair, kind: Kind, nu: number, shift: number, scaled: boolean, weight: number): void {
  setOrder(order, nu, shift);
  evaluate(kind, order, z, scaled, BOTH_PARTS, out);
  scale(out.i, weight);
  scale(out.k, weight);
}

/** Where members overflow, they are added before they are rounded. The parts of `out` that are finite stay. */
function mendOverflow(out: ComplexRegister, kind: Kind, { nu, parameter: n }: Point, scaled: boolean): void {
  clearTerm(total);
  for (let k = 0, weight = firstWeight(kind, n); k <= n; weight = nextWeight(weight, kind, n, k), k++) {
    weighMember(terms, kind, nu, 2 * k - n, scaled, weight);
    if (terms.hasI) addTerm(total, terms.i);
    if (terms.hasK) addTerm(total, terms.k);
  }
  normalize(total);
  assign(member, 0, 0);
  addValue(member, total);
  if (!Number.isFinite(out.re) && member.re !== 0) out.re = member.re;
  if (!Number.isFinite(out.im) && member.im !== 0) out.im = member.im;
}

/** Up to this derivative the sum loses at most six digits at the orders that it serves. */
const HIGHEST_SAFE_DERIVATIVE = 12;

/** A sum that is this small beside its members has fewer than four digits. */
const LEAST_SURVIVING_PART = 2 ** -35;

function sumMembers(out: ComplexRegister, kind: Kind, at: Point, scaled: boolean): void {
  const { nu, parameter: n } = at;
  let size = 0;
  assign(out, 0, 0);
  for (let k = 0, weight = firstWeight(kind, n); k <= n; weight = nextWeight(weight, kind, n, k), k++) {
    weighMember(terms, kind, nu, 2 * k - n, scaled, weight);
    sumTerms(member, terms);
    assign(out, out.re + member.re, out.im + member.im);
    size += roughSize(member.re, member.im);
  }
  if (!Number.isFinite(size)) mendOverflow(out, kind, at, scaled);
  // Well beyond the turning point the members are in phase, and a small sum is only beside a zero.
  else if (n > HIGHEST_SAFE_DERIVATIVE && 2 * Math.abs(nu) > Math.max(Math.abs(at.x), Math.abs(at.y))) {
    if (roughSize(out.re, out.im) < LEAST_SURVIVING_PART * size) assign(out, Number.NaN, Number.NaN);
  }
}

/** The derivative of order at.parameter, from 2 on, at the point at.x + i·at.y. */
export function complexHigherDerivative(family: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  if (fromEquation(out, family, at, scaled)) return;
  setOrder(order, at.nu, 0);
  assign(z, at.x, at.y);
  if (isOrdinary(order, z)) sumMembers(out, family.kind, at, scaled);
  else sumLimits(out, family.kind, at, scaled);
}

/** The same where at.y is 0 and a number is wanted. */
export function realHigherDerivative(family: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  if (family.kind.isHankel || isRealAt(family.kind, at.nu, at.x)) complexHigherDerivative(family, at, scaled, out);
  else out.re = Number.NaN;
}
