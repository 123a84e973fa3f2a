// K by the τ method and I by the Wronskian, differentiated in the order.

import { assign, assignQuotient, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { setExponential, type Term } from '../../arithmetic/term.js';
import { addProduct, type Change, type Changes, setChange } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import { type Pair, QuadrantPoint, setQuadrantPoint } from '../../bessel/pair.js';
import { ChangingMembers, recurWithChanges } from '../recurrence/by-order.js';
import { differentiateTau } from '../tau/by-order.js';
import { isNearOscillation, millerStart } from './complex.js';

/** Sets K and its change, and leaves K_ν and K_(ν+1) in the members. */
function differentiateK(out: Term, change: Change, members: ChangingMembers, order: Order, w: QuadrantPoint): void {
  differentiateTau(members, order, w);
  recurWithChanges(members, order, w, 1, (order.whole | 0) + 1, 1);
  assign(out, members.previous.re, members.previous.im);
  setExponential(out, -w.re, 0, -w.im, 0);
  setChange(change, members.previousChange, 1, 0);
}

const miller = /* @__PURE__ */ new ChangingMembers();
const wronskian = /* @__PURE__ */ new ComplexRegister();
const wronskianChange = /* @__PURE__ */ new ComplexRegister();

/** I = M_ν/W, where M is Miller's solution and W = w·(M_ν·K_(ν+1) + M_(ν+1)·K_ν). */
function differentiateI(out: Term, change: Change, k: ChangingMembers, order: Order, w: QuadrantPoint): void {
  assign(miller.value, 1, 0);
  assign(miller.previous, 0, 0);
  assign(miller.change, 0, 0);
  assign(miller.previousChange, 0, 0);
  recurWithChanges(miller, order, w, millerStart(order, w) + 1, order.whole | 0, -1);
  assign(wronskian, 0, 0);
  addProduct(wronskian, miller.value, k.value.re, k.value.im);
  addProduct(wronskian, miller.previous, k.previous.re, k.previous.im);
  assign(wronskianChange, 0, 0);
  addProduct(wronskianChange, miller.change, k.value.re, k.value.im);
  addProduct(wronskianChange, miller.value, k.change.re, k.change.im);
  addProduct(wronskianChange, miller.previousChange, k.previous.re, k.previous.im);
  addProduct(wronskianChange, miller.previous, k.previousChange.re, k.previousChange.im);
  assignQuotient(wronskianChange, wronskianChange.re, wronskianChange.im, wronskian.re, wronskian.im);
  multiply(wronskian, w.re, w.im);
  addProduct(miller.change, miller.value, -wronskianChange.re, -wronskianChange.im);
  assignQuotient(out, miller.value.re, miller.value.im, wronskian.re, wronskian.im);
  assignQuotient(change, miller.change.re, miller.change.im, wronskian.re, wronskian.im);
  change.power = 0;
  setExponential(out, w.re, 0, w.im, 0);
}

/** The changes of Miller's recurrence err more than its values, so it gives way nearer to the origin. */
const LEAST_HEIGHT_FOR_CHANGES = 4;

const membersOfK = /* @__PURE__ */ new ChangingMembers();
const reflected = /* @__PURE__ */ new QuadrantPoint();

/** Gives K, and I if it is needed and `givesI`. */
export function differentiateMiddle(
  order: Order,
  w: QuadrantPoint,
  givesI: boolean,
  pair: Pair,
  changes: Changes,
): void {
  differentiateK(pair.k, changes.k, membersOfK, order, w);
  if (!(pair.needsI && givesI)) return;
  if (!isNearOscillation(order, w, LEAST_HEIGHT_FOR_CHANGES)) {
    differentiateI(pair.i, changes.i, membersOfK, order, w);
    return;
  }
  // G = K_ν(w·e^(−iπ))/(πi)
  setQuadrantPoint(reflected, -w.re, w.im);
  differentiateK(pair.i, changes.i, membersOfK, order, reflected);
  assign(pair.i, -pair.i.im / Math.PI, -pair.i.re / Math.PI);
  assign(changes.i, -changes.i.im / Math.PI, -changes.i.re / Math.PI);
  setExponential(pair.i, w.re, 0, w.im, 0);
  pair.split = 1;
}
