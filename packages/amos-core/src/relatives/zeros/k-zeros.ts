// The zeros of K_ν with −π < arg z ≤ π (DLMF 10.42). At z = −νt above the axis, K_ν(z) = e^(−iπν)·K_ν(νt) − iπ·I_ν(νt)
// (DLMF 10.34.2). By Debye's expansions (DLMF 10.41.3–4) the two terms cancel about where
//   ν·η(t) = −iπ(ν/2 + ¼ − s),    η(t) = √(1 + t²) + ln(t/(1 + √(1 + t²))),
// for each whole s from 1 to ν/2 + ¼. That gives each zero an index and a first guess, and Newton's method does the rest.

import { argumentOf } from '../../arithmetic/logarithm.js';
import { modulusOf, naturalLog } from '../../arithmetic/portable.js';
import {
  assign,
  assignQuotient,
  assignRoot,
  ComplexRegister,
  multiply,
  roughSize,
} from '../../arithmetic/registers.js';
import { BESSEL_K } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { valueAndDerivative } from '../../connection/value-and-slope.js';

/** The real t at which η is 0: Laplace's limit. */
const REAL_CROSSING = 0.6627434193491816;

/** No zero was found to take more than half as many steps. */
const MAX_STEPS = 12;

/** After a step of this many radians of phase, the error is about its square, or its cube in `polish`. */
const LAST_ROUGH_STEP = 1e-3;
const LAST_STEP = 1e-7;

const root = /* @__PURE__ */ new ComplexRegister();
const step = /* @__PURE__ */ new ComplexRegister();

/** Moves t, in the first quadrant, to where ν·η is i·phase. It is the mirror image of the t above. */
function moveToPhase(t: ComplexRegister, nu: number, phase: number): void {
  for (let count = 0; count < MAX_STEPS; count++) {
    const [re, im] = [(1 - t.im) * (1 + t.im) + t.re * t.re, 2 * t.re * t.im];
    assignRoot(root, re, im, modulusOf(re, im));
    assignQuotient(step, t.re, t.im, 1 + root.re, root.im);
    assign(step, root.re + naturalLog(modulusOf(step.re, step.im)), root.im + argumentOf(step) - phase / nu);
    const miss = nu * roughSize(step.re, step.im);
    // η′ = √(1 + t²)/t.
    multiply(step, t.re, t.im);
    assignQuotient(step, step.re, step.im, root.re, root.im);
    assign(t, t.re - step.re, t.im - step.im);
    if (miss < LAST_ROUGH_STEP) return;
  }
}

const value = /* @__PURE__ */ new ComplexRegister();
const slope = /* @__PURE__ */ new ComplexRegister();

/** Moves z to the zero beside it, without crossing the cut. At a zero f″/f′ is only −1/z, so the steps shrink fast. */
function polish(z: ComplexRegister, order: Order): void {
  for (let count = 0; count < MAX_STEPS; count++) {
    valueAndDerivative(BESSEL_K, order, z, false, value, slope);
    assignQuotient(step, value.re, value.im, slope.re, slope.im);
    assign(z, z.re - step.re, z.im === 0 ? 0 : Math.abs(z.im - step.im));
    if (roughSize(step.re, step.im) < LAST_STEP) return;
  }
}

/** The longest result takes 1.6 MB and a tenth of a second. */
const LARGEST_ORDER = 1e5;

/** Interleaved, by ascending imaginary part. */
export function zerosOfK(signedOrder: number): Float64Array {
  const nu = Math.abs(signedOrder);
  if (!(nu <= LARGEST_ORDER)) return Float64Array.of(Number.NaN, Number.NaN);
  // The zeros on or above the axis. The lowest is on it if ν + ½ is even.
  const upperCount = nu < 1.5 ? 0 : 1 + Math.floor((nu - 1.5) / 2);
  const firstPhase = (Math.PI / 2) * (nu - (2 * upperCount - 0.5));
  const lowerCount = firstPhase === 0 ? upperCount - 1 : upperCount;
  const zeros = new Float64Array(2 * (lowerCount + upperCount));
  const [order, t, z] = [new Order(), new ComplexRegister(), new ComplexRegister()];
  setOrder(order, nu, 0);
  assign(t, REAL_CROSSING, 0);
  for (let j = 0; j < upperCount; j++) {
    moveToPhase(t, nu, firstPhase + j * Math.PI);
    assign(z, -nu * t.re, nu * t.im);
    polish(z, order);
    zeros.set([z.re, -z.im], 2 * (upperCount - 1 - j));
    zeros.set([z.re, z.im], 2 * (lowerCount + j));
  }
  return zeros;
}
