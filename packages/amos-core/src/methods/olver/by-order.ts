// Olver's expansion, differentiated in the order.

import { assign, multiply } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { addProduct, type Change, type Changes } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import type { Pair, QuadrantPoint } from '../../bessel/pair.js';
import { OLVER_COEFFICIENTS } from './coefficients.generated.js';
import {
  AiryPair,
  OlverPoint,
  OlverSums,
  setOlverPoint,
  setOlverTerm,
  setWeightsOfSlope,
  sumOlverSeries,
} from './complex.js';

/** Each column of Olver's table times its power of ν: A_k/ρ has ν^(−2k−1/3), and B_k/ρ ν^(−2k−5/3). Made on first use. */
let olverChanges: Float64Array | undefined;

function listOlverChanges(): Float64Array {
  const powers = [0, 1, 7, 13, 19, 25, 5, 11, 17, 23];
  return OLVER_COEFFICIENTS.map((c, i) => (-c * powers[i % powers.length]) / 3);
}

const olverPoint = /* @__PURE__ */ new OlverPoint();
const olverSums = /* @__PURE__ */ new OlverSums();
const weights = /* @__PURE__ */ new AiryPair();

/** At a fixed u, Z goes like ν^(2/3). At a fixed w, ν·∂u/∂ν = (1 − u²)/2. */
function setWeightsOfChange(out: AiryPair, point: OlverPoint, order: Order): void {
  const { u, sums: series, airyPoint: z } = point;
  olverChanges ??= listOlverChanges();
  sumOlverSeries(olverSums, olverChanges, order, u);
  setWeightsOfSlope(out, point, order);
  const uRe = 0.5 * (1 - (u.re - u.im) * (u.re + u.im));
  multiply(out.a, uRe, -u.re * u.im);
  multiply(out.b, uRe, -u.re * u.im);
  addProduct(out.a, series.b, (2 / 3) * (z.re - z.im) * (z.re + z.im), (4 / 3) * z.re * z.im);
  addProduct(out.b, series.a, (2 / 3) * z.re, (2 / 3) * z.im);
  assign(out.a, (out.a.re + olverSums.a.re) / order.value, (out.a.im + olverSums.a.im) / order.value);
  assign(out.b, (out.b.re + olverSums.b.re) / order.value, (out.b.im + olverSums.b.im) / order.value);
}

/** The factor e^(±iπν/2) has a derivative too. */
function setTermAndChange(
  term: Term,
  change: Change,
  changeWeights: AiryPair,
  at: OlverPoint,
  order: Order,
  side: number,
): void {
  setOlverTerm(term, change, changeWeights, at, order, side);
  addProduct(change, term, 0, side * (Math.PI / 2));
  change.power = 0;
}

export function differentiateOlver(order: Order, w: QuadrantPoint, pair: Pair, changes: Changes): void {
  setOlverPoint(olverPoint, order, w);
  setWeightsOfChange(weights, olverPoint, order);
  if (pair.needsI) setTermAndChange(pair.i, changes.i, weights, olverPoint, order, 1);
  if (pair.needsK) setTermAndChange(pair.k, changes.k, weights, olverPoint, order, -1);
}
