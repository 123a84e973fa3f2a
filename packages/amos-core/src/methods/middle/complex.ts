// The middle of the plane, where ν and |w| are bounded. K comes from the τ method and the upward recurrence. I comes from
// the Wronskian I′K − IK′ = 1/w (DLMF 10.28.2), with its shape from Miller's backward recurrence. The paper's CBKNU, CWRSK
// and CRATI.

import {
  assign,
  assignQuotient,
  assignWide,
  ComplexRegister,
  multiply,
  WideRegister,
} from '../../arithmetic/registers.js';
import { setExponential, type Term } from '../../arithmetic/term.js';
import type { Order } from '../../bessel/order.js';
import { type Pair, QuadrantPoint, type Slope, Slopes, setSlope } from '../../bessel/pair.js';
import { Members, recurToOrder } from '../recurrence/complex.js';
import { setTwoOver } from '../recurrence/factor.js';
import { tauMethod } from '../tau/complex.js';

const members = /* @__PURE__ */ new Members();

/** out ← K_ν(w), with its slope. */
function computeK(out: Term, slope: Slope, order: Order, w: QuadrantPoint, twoOverW: WideRegister): void {
  const { value, previous } = members;
  if (order.whole === 0) {
    tauMethod(value, previous, order, w, -1);
    setSlope(slope, -order.value, -previous.re, -previous.im, 0);
  } else {
    tauMethod(previous, value, order, w, 1);
    recurToOrder(members, slope, order, w, twoOverW, 1, 1);
  }
  assign(out, value.re, value.im);
  setExponential(out, -w.re, 0, -w.im, 0);
}

/** Where K has grown by 1/√ε, since the error of Miller's start falls with the square of that growth. Fitted. @inline */
export function millerStart(order: Order, w: QuadrantPoint): number {
  const top = Math.max(order.value, w.im);
  return (Math.sqrt(top * top + 66 * w.modulus - 18 * w.re) + 5.2) | 0;
}

const factor = /* @__PURE__ */ new ComplexRegister();

/** Leaves a multiple of I in the members, and sets its slope. @inline */
function recurFromAbove(out: Members, slope: Slope, order: Order, w: QuadrantPoint, twoOverW: WideRegister): void {
  assign(out.value, 1, 0);
  assign(out.previous, 0, 0);
  recurToOrder(out, slope, order, w, twoOverW, millerStart(order, w), -1);
}

/** Sets I and its slope from K and its slope. */
function computeI({ i, k }: Pair, slopes: Slopes, order: Order, w: QuadrantPoint, twoOverW: WideRegister): void {
  recurFromAbove(members, slopes.i, order, w, twoOverW);
  const { re, im } = members.value;
  const { i: gI, k: gK } = slopes;
  const lead = gI.lead - gK.lead;
  assign(
    factor,
    gI.re * k.re - gI.im * k.im - (gK.re * re - gK.im * im),
    gI.re * k.im + gI.im * k.re - (gK.re * im + gK.im * re),
  );
  multiply(factor, w.re, w.im);
  const wronskianRe = factor.re + lead * (re * k.re - im * k.im);
  const wronskianIm = factor.im + lead * (re * k.im + im * k.re);
  assignQuotient(i, re, im, wronskianRe, wronskianIm);
  assignQuotient(gI, gI.re, gI.im, wronskianRe, wronskianIm);
  setExponential(i, w.re, 0, w.im, 0);
}

/** Left of the axis K's recurrence loses up to e^(2·Re w), and near the origin the τ method grows long. */
const WIDEST_STRIP = 0.75;
const LEAST_HEIGHT = 8;

/** Miller's recurrence is neutral there, and its rounding errors would add up over as many as 70 steps. @inline */
export function isNearOscillation(order: Order, w: QuadrantPoint, leastHeight: number): boolean {
  return w.re < WIDEST_STRIP && w.im > order.value && w.im > leastHeight;
}

const reflected = /* @__PURE__ */ new QuadrantPoint();
const reflectedFactor = /* @__PURE__ */ new WideRegister();

/** I's growing part G = K_ν(w·e^(−iπ))/(πi), from K just left of the imaginary axis. */
function computeGrowingPart(out: Term, slope: Slope, order: Order, w: QuadrantPoint, twoOverW: WideRegister): void {
  assign(reflected, -w.re, w.im);
  reflected.modulus = w.modulus;
  assignWide(reflectedFactor, -twoOverW.re, -twoOverW.reLow, twoOverW.im, twoOverW.imLow);
  computeK(out, slope, order, reflected, reflectedFactor);
  assign(out, -out.im / Math.PI, -out.re / Math.PI);
  assign(slope, slope.im / Math.PI, slope.re / Math.PI);
  setExponential(out, w.re, 0, w.im, 0);
}

const recurrenceUnit = /* @__PURE__ */ new WideRegister();
const ownSlopes = /* @__PURE__ */ new Slopes();

/** Gives K, and I if it is needed and `givesI`. */
export function middleMethods(order: Order, w: QuadrantPoint, givesI: boolean, pair: Pair, slopes = ownSlopes): void {
  setTwoOver(recurrenceUnit, w);
  computeK(pair.k, slopes.k, order, w, recurrenceUnit);
  if (!(pair.needsI && givesI)) return;
  if (isNearOscillation(order, w, LEAST_HEIGHT)) {
    computeGrowingPart(pair.i, slopes.i, order, w, recurrenceUnit);
    pair.split = 1;
  } else computeI(pair, slopes, order, w, recurrenceUnit);
}

/** Beyond these Miller's start is not fitted, its steps take longer than an expansion, or its members overflow. */
const HIGHEST_START = 120;
const MOST_STEPS = 64;
const SMALLEST_MODULUS = 2 ** -20;

/** Sets the slope of I over I itself by Miller's recurrence alone, or returns false where that is long. */
export function divideByMiller(out: Slope, order: Order, w: QuadrantPoint): boolean {
  if (!(w.modulus > SMALLEST_MODULUS && w.modulus < HIGHEST_START && order.value < HIGHEST_START)) return false;
  if (millerStart(order, w) > Math.min(HIGHEST_START, order.whole + MOST_STEPS)) return false;
  setTwoOver(recurrenceUnit, w);
  recurFromAbove(members, out, order, w, recurrenceUnit);
  const { value, previous } = members;
  assignQuotient(out, previous.re, previous.im, value.re, value.im);
  out.lead = order.value;
  out.power = 0;
  return true;
}
