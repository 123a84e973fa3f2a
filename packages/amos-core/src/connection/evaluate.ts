// One function at one point, before it is rounded: z is reduced to the first quadrant, and the function left as two Terms.

import { addValue } from '../arithmetic/exponential.js';
import { assign, ComplexRegister, roughSize, WideRegister } from '../arithmetic/registers.js';
import { addToExponent, copyTerm, isZero, LARGEST_DOUBT, Term } from '../arithmetic/term.js';
import { addTerm } from '../arithmetic/term-sum.js';
import { type Connection, hasComplexScaling, isSingleWave, type Kind, setScaling } from '../bessel/kinds.js';
import type { Order } from '../bessel/order.js';
import { copyPair, dropI, dropK, Pair, type QuadrantPoint, type Slopes } from '../bessel/pair.js';
import { chooseRegion, computePair, takesSeries } from '../methods/chooser.js';
import { debyeDoubt } from '../methods/debye/complex.js';
import { powerSeriesIsStable } from '../methods/series/complex.js';
import { evaluateFromAxis, isBesideAxis, mayBeBesideAxis } from './axis.js';
import { connect, hasSingularPart, markNeeds, Reduction, reduceToQuadrant } from './connection.js';
import { BOTH_PARTS, type Parts } from './parts.js';
import { applySphericalFactor, cancelSphericalFactor } from './spherical-factor.js';

/** e^−42 = 2^−60: with mantissas within a factor 16, a term this far below the other changes no bit. */
const NEGLIGIBLE_EXPONENT = 42;

/** @inline */
function dwarfs(large: Term, small: Term): boolean {
  return (
    large.exponent - small.exponent > NEGLIGIBLE_EXPONENT &&
    roughSize(small.re, small.im) < 16 * roughSize(large.re, large.im)
  );
}

/** Nearer to the real axis than this part of 1 or of |w|, the smaller term may be much of the smaller part. */
const REAL_STRIP = 1 / 64;

/** Whether the methods for w itself keep the real and imaginary parts apart, or have no need to. */
function keepsPartsApart(kind: Kind, connection: Connection, order: Order, w: QuadrantPoint): boolean {
  if (isSingleWave(kind, connection)) return w.im > order.value + Math.min(1, order.value);
  if (hasSingularPart(connection, order)) return false;
  // For J alone these methods are real on the axis, step by step.
  const region = chooseRegion(order, w, 0);
  return takesSeries(region) || region === 'Olver' || (region === 'Debye' && w.im < order.value);
}

/** A scaling factor e^(±iy) mixes the parts. From this y on, neither is left so small that a rounding error is its sign. */
const MIXING_PHASE = 2 ** -30;

function comesFromAxis(kind: Kind, connection: Connection, order: Order, w: QuadrantPoint, scaled: boolean): boolean {
  if (scaled && hasComplexScaling(kind) && w.im > MIXING_PHASE) return false;
  return w.re === 0 || (!keepsPartsApart(kind, connection, order, w) && isBesideAxis(order, w));
}

/** Turns a slope in w into that in z. */
export function turnSlope(slope: ComplexRegister, kind: Kind, z: ComplexRegister, { mirror }: Reduction): void {
  const sign = z.re < 0 ? -1 : 1;
  if (kind.isModified) assign(slope, sign * slope.re, sign * mirror * slope.im);
  else assign(slope, -sign * slope.im, sign * mirror * slope.re);
}

/** Within this of 0 an exponent may give a value in range. */
const RANGE_OF_EXPONENTS = 800;

/** At a vast order, spoils the terms whose exponents are too uncertain for four digits of the value or of its logarithm. */
export function spoilIfInDoubt({ i, k }: Pair, order: Order, w: QuadrantPoint): void {
  const doubt = debyeDoubt(order, w);
  if (doubt <= LARGEST_DOUBT || chooseRegion(order, w, 1) !== 'Debye') return;
  for (const term of [i, k]) {
    if (!isZero(term) && Math.abs(term.exponent) < RANGE_OF_EXPONENTS + doubt / LARGEST_DOUBT)
      assign(term, Number.NaN, Number.NaN);
  }
}

/** Below this order Debye's exponent is never in doubt, since Hankel's expansion takes over at |w| = ν². */
export const VAST_ORDER = 2 ** 40;

const reduction = /* @__PURE__ */ new Reduction();
const scaling = /* @__PURE__ */ new WideRegister();

/**
 * Sets the terms of `out` so that they add up to the function, for an ordinary order and point, and `slopes` to their
 * derivatives in z, times the same scaling factor. Of a term that is absent, only the mantissa 0 means anything.
 */
export function evaluate(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  parts: Parts,
  out: Pair,
  slopes?: Slopes,
): void {
  const connection = reduceToQuadrant(reduction, kind, z);
  const { w } = reduction;
  const { i, k } = out;
  const isWhole = parts === BOTH_PARTS;
  const isFromAxis = isWhole
    ? mayBeBesideAxis(order, w) && comesFromAxis(kind, connection, order, w, scaled)
    : parts.fromAxis === 'always';
  if (isFromAxis) evaluateFromAxis(kind, connection, order, reduction, parts, out, slopes);
  else {
    markNeeds(out, connection, order, parts);
    if (out.needsI || out.needsK) computePair(chooseRegion(order, w, out.needsK, out.needsI), order, w, out, slopes);
    connect(out, connection, order, reduction, parts, slopes);
    // Inside the turning point, the smaller term may count at the next order.
    const mayDrop = isWhole && (slopes === undefined || w.modulus > order.value);
    if (out.hasI & out.hasK && mayDrop && w.im > REAL_STRIP * Math.min(1, w.re)) {
      if (dwarfs(i, k)) dropK(out);
      else if (dwarfs(k, i)) dropI(out);
    }
  }
  if (slopes !== undefined) {
    turnSlope(slopes.i, kind, z, reduction);
    turnSlope(slopes.k, kind, z, reduction);
  }
  if (kind.isSpherical) {
    const isSeries = kind.isRegular && order.shift === 0 && !isFromAxis && powerSeriesIsStable(order, w);
    if (isSeries) cancelSphericalFactor(i, slopes?.i);
    else applySphericalFactor(out, z, slopes);
  }
  if (scaled) {
    setScaling(scaling, kind, z);
    addToExponent(i, scaling);
    addToExponent(k, scaling);
  }
  if (order.value > VAST_ORDER) spoilIfInDoubt(out, order, w);
}

/** out ← the sum of the terms, which are used up. Each is rounded on its own, so one may overflow while the other is tiny. */
export function sumTerms(out: ComplexRegister, pair: Pair): void {
  assign(out, 0, 0);
  if (pair.hasI) addValue(out, pair.i);
  if (pair.hasK) addValue(out, pair.k);
}

/** Below this power of two a term is far from overflow. */
const SAFE_POWER = 1000;

/** @inline */
function mayOverflow(term: Term): boolean {
  return term.power + term.exponent * Math.LOG2E > SAFE_POWER;
}

const merged = /* @__PURE__ */ new Term();
const mergedSum = /* @__PURE__ */ new ComplexRegister();
const copies = /* @__PURE__ */ new Pair();

/** The same for terms that may both overflow, as derivatives do at a small order and a subnormal z: ∞ − ∞ is avoided. */
export function sumLargeTerms(out: ComplexRegister, pair: Pair): void {
  if (!(pair.hasI && pair.hasK && mayOverflow(pair.i) && mayOverflow(pair.k))) {
    sumTerms(out, pair);
    return;
  }
  copyPair(copies, pair);
  mergeTerms(merged, copies);
  assign(mergedSum, 0, 0);
  addValue(mergedSum, merged);
  sumTerms(out, pair);
  assign(out, Number.isFinite(out.re) ? out.re : mergedSum.re, Number.isFinite(out.im) ? out.im : mergedSum.im);
}

/** out ← the same sum as one term, with no phase left. */
export function mergeTerms(out: Term, { i, k }: Pair): void {
  copyTerm(out, i);
  addTerm(out, k);
}
