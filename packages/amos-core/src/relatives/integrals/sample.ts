// A Bessel function and its slope at one point, apart from a power of two, since they may overflow before an integral.

import { binaryExponent, timesPowerOfTwo } from '../../arithmetic/binary.js';
import { applyExponent } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { normalize, Term } from '../../arithmetic/term.js';
import type { Family } from '../../bessel/family.js';
import { Order, setOrder } from '../../bessel/order.js';
import { copyPair, Pair, Slopes } from '../../bessel/pair.js';
import { Point } from '../../bessel/point.js';
import { evaluate, mergeTerms } from '../../connection/evaluate.js';
import { combineWithSlope } from '../../connection/neighbours.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { computeValueAndSlope } from '../../real-line/evaluate.js';

/** f(x) = value·2^power and x·f′(x) = slope·2^power. */
export class Sample {
  value = Number.NaN;
  slope = Number.NaN;
  power = 0;
}

/** Between these the real methods leave room for all that is done with a sample. */
const SMALLEST_PLAIN = 1e-250;
const LARGEST_PLAIN = 1e250;

const at = /* @__PURE__ */ new Point();
const value = /* @__PURE__ */ new ComplexRegister();
const slope = /* @__PURE__ */ new ComplexRegister();

/** For a finite ν ≥ 0 and a finite x > 0. */
export function takeSample(out: Sample, family: Family, nu: number, x: number, scaled: boolean): void {
  at.nu = nu;
  at.x = x;
  const isPlain = x > SMALLEST_PLAIN && x < LARGEST_PLAIN && computeValueAndSlope(family, at, scaled, value, slope);
  out.value = value.re;
  out.slope = x * slope.re;
  out.power = 0;
  const size = Math.abs(out.value) + Math.abs(out.slope);
  if (!(isPlain && size > SMALLEST_PLAIN && size < LARGEST_PLAIN)) sampleTerms(out, family, at, scaled);
}

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();
const terms = /* @__PURE__ */ new Pair();
const copies = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();
const merged = /* @__PURE__ */ new Term();

/** out ← the sum of the terms, as a mantissa near 1 and a power of two. */
function mergeToPower(out: Term, pair: Pair): void {
  mergeTerms(out, pair);
  applyExponent(out);
  normalize(out);
}

function sampleTerms(out: Sample, { kind }: Family, { nu, x }: Point, scaled: boolean): void {
  setOrder(order, nu, 0);
  assign(z, x, 0);
  evaluate(kind, order, z, scaled, BOTH_PARTS, terms, slopes);
  copyPair(copies, terms);
  mergeToPower(merged, copies);
  out.value = merged.re;
  out.power = merged.power;
  if (terms.hasI) combineWithSlope(terms.i, slopes.i.lead, z, slopes.i);
  if (terms.hasK) combineWithSlope(terms.k, slopes.k.lead, z, slopes.k);
  mergeToPower(merged, terms);
  // Far out the slope has a factor x, which the two share between them.
  const twos = binaryExponent(x);
  const shared = Math.max(0, twos >> 1);
  out.slope = timesPowerOfTwo(merged.re * timesPowerOfTwo(x, -twos), merged.power + twos - out.power - shared);
  out.value = timesPowerOfTwo(out.value, -shared);
  out.power += shared;
}
