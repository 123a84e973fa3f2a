// f_(ν+1)/f_ν from the terms and their slopes. No exponential is formed but the ratio of one term to the other.

import { WHOLES } from '../../arithmetic/counting.js';
import { modulusOf } from '../../arithmetic/portable.js';
import { assign, assignQuotient, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { accumulate, clearTerm, Term } from '../../arithmetic/term.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { copyPair, Pair, type QuadrantPoint, Slopes, setSlope } from '../../bessel/pair.js';
import { isBesideAxis } from '../../connection/axis.js';
import { markNeeds, Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { evaluate, turnSlope } from '../../connection/evaluate.js';
import { moveToNeighbour } from '../../connection/neighbours.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { divideSumsOfTerms } from '../../connection/quotient.js';
import { chooseRegion, computePair } from '../../methods/chooser.js';
import { divideByMiller, millerStart } from '../../methods/middle/complex.js';

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();
const upper = /* @__PURE__ */ new Term();
const twoOver = /* @__PURE__ */ new ComplexRegister();

/** out ← I_(ν+1)(w)/I_ν(w) by its continued fraction, DLMF 10.33.1. Unlike two members, it has a small part on its own. */
function sumContinuedFraction(out: ComplexRegister, order: Order, w: QuadrantPoint, count: number): void {
  // The level r = 1/(2j/w + r) keeps a small part as r nears 1. Under |w| = 1 it is taken times w/w, lest 1/w overflow.
  const isNear = w.modulus < 1;
  const re = isNear ? w.re : 1;
  const im = isNear ? w.im : 0;
  if (isNear) assign(twoOver, 2, 0);
  else assignQuotient(twoOver, 2, 0, w.re, w.im);
  assign(out, 0, 0);
  for (let j = count; j > 0; j--) {
    const level = order.value + WHOLES[j];
    multiply(out, re, im);
    assignQuotient(out, re, im, level * twoOver.re + out.re, level * twoOver.im + out.im);
  }
}

/** Within this part of the order, Olver's slope is mostly ν/w, and the fraction gains two bits a step. */
const FAST_FRACTION = 0.8;
const FAST_FRACTION_STEPS = 30;

/** A small part is a derivative of the ratio, which converges later: by this many steps, and from this |w| in Hankel's expansion. */
const SPARE_STEPS = 4;
const HANKEL_RATIO_RADIUS = 23;

/** Beyond this order Olver's region does not reach in so far. */
const LARGEST_DEEP_ORDER = 1000;

/** Further from the real axis than this, or than a quarter of |Re z|, no part of a ratio of I or K is far below its unit. */
const REAL_STRIP = 2;

export function isInRealStrip({ re, im }: ComplexRegister): boolean {
  return Math.abs(im) < Math.min(REAL_STRIP, 0.25 * Math.abs(re));
}

/** From this Re w on the second exponential of I is mostly hidden, past the turning point too. */
const HIDING_DISTANCE = 22;

/** Sets the slope of I, or of K if the pair needs that, over the function itself. Returns false if that takes two terms. */
function setSingleSlope(pair: Pair, out: Slopes, order: Order, w: QuadrantPoint): boolean {
  const { i, k } = out;
  if (pair.needsI) {
    const isClearOfAxes = !isInRealStrip(w) && w.re > Math.min(REAL_STRIP, 0.25 * w.im);
    if (isClearOfAxes && divideByMiller(i, order, w)) return true;
    if (w.im > order.value && !isInRealStrip(w) && w.re < HIDING_DISTANCE) return false;
  } else if (w.im < order.value + 1 && isBesideAxis(order, w)) return false;
  const region = chooseRegion(order, w, pair.needsK);
  if (region === 'Debye' || (region === 'Hankel' && !(pair.needsI && w.modulus < HANKEL_RATIO_RADIUS))) {
    computePair(region, order, w, pair, out);
    const slope = pair.needsI ? i : k;
    assign(slope, slope.rate.re, slope.rate.im);
    return !pair.split;
  }
  if (!(pair.needsI && (region !== 'Olver' || w.modulus < FAST_FRACTION * order.value))) return false;
  const count = region === 'Olver' ? FAST_FRACTION_STEPS : millerStart(order, w) + SPARE_STEPS - order.whole;
  sumContinuedFraction(i, order, w, count | 0);
  setSlope(i, order.value, i.re, i.im, 0);
  return true;
}

const reduction = /* @__PURE__ */ new Reduction();

/** Sets `out` to the ratio of a function that is one multiple of I or of K, or returns false. */
function divideSingleTerm(out: Term, kind: Kind, order: Order, z: ComplexRegister): boolean {
  markNeeds(terms, reduceToQuadrant(reduction, kind, z), order, BOTH_PARTS);
  if (terms.needsI === terms.needsK || !setSingleSlope(terms, slopes, order, reduction.w)) return false;
  const slope = terms.needsI ? slopes.i : slopes.k;
  turnSlope(slope, kind, z, reduction);
  clearTerm(out);
  out.re = 1;
  moveToNeighbour(out, slope, kind, order, z, 1);
  return true;
}

const neighbours = /* @__PURE__ */ new Pair();
const nextOrder = /* @__PURE__ */ new Order();

/** The same for any function. */
function divideTerms(out: Term, kind: Kind, order: Order, z: ComplexRegister): void {
  evaluate(kind, order, z, false, BOTH_PARTS, terms, slopes);
  const isDeep =
    slopes.k.lead === 0 && order.value < LARGEST_DEEP_ORDER && modulusOf(z.re, z.im) < FAST_FRACTION * order.value;
  if (order.sign < 0 && (order.value < 1 || (terms.hasK && isDeep))) {
    // Across order 0 the parts change roles and their neighbours may cancel, as may K's slope and ν/z.
    setOrder(nextOrder, order.nu, order.shift + 1);
    evaluate(kind, nextOrder, z, false, BOTH_PARTS, neighbours);
  } else {
    copyPair(neighbours, terms);
    if (terms.hasI) moveToNeighbour(neighbours.i, slopes.i, kind, order, z, 1);
    if (terms.hasK) moveToNeighbour(neighbours.k, slopes.k, kind, order, z, 1);
  }
  divideSumsOfTerms(out, neighbours, terms);
}

/** out ← the ratio, for an ordinary order and point. */
export function ratioOfTerms(out: ComplexRegister, kind: Kind, order: Order, z: ComplexRegister): void {
  if (!divideSingleTerm(upper, kind, order, z)) divideTerms(upper, kind, order, z);
  assign(out, 0, 0);
  accumulate(out, upper);
}
