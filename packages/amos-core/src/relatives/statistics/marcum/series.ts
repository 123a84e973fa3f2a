// Marcum's functions as Poisson mixtures of incomplete gamma functions, for a small √(ν² + a²b²). Ordered so that each
// term follows from the last by positive steps, and with u_k = (xy)^k/(k!·(ν + 1)_k), they are e^(−x−y)·y^ν/Γ(ν + 1)
// times Σ v_k, where
//   for P:  v₀ = 1,                    v_k = v_(k−1)·y/(ν + k) + u_k,
//   for Q:  v₀ = ν·Γ(ν, y)·e^y/y^ν,    v_k = (v_(k−1) + u_(k−1))·x/k.

import { powerOfTwo } from '../../../arithmetic/binary.js';
import { WHOLES } from '../../../arithmetic/counting.js';
import { LN2_HIGH, LN2_LOW } from '../../../arithmetic/elementary.generated.js';
import { sumError } from '../../../arithmetic/exact.js';
import { expMinusOne, exponential } from '../../../arithmetic/exponential.js';
import { Logarithm } from '../../../arithmetic/logarithm.js';
import { naturalLog } from '../../../arithmetic/portable.js';
import { Order, prepareGamma, setOrder } from '../../../bessel/order.js';
import { NEGLIGIBLE } from '../../../bessel/pair.js';
import type { Point } from '../../../bessel/point.js';
import {
  raiseByPower,
  raiseByProduct,
  raiseExponent,
  roundTerm,
  setLogarithmOf,
  setPlainTerm,
} from '../../../bessel/real-exponent.js';
import { logGamma } from '../../gamma/log-gamma.js';
import type { Tail } from './tail.js';

const EULER_GAMMA = 0.5772156649015329;

/** Below this y Legendre's fraction needs over 100 levels, and above it the series cancels by more than 6. */
const FRACTION_START = 1;

/** out.value ← ν·Γ(ν, y)·e^y/y^ν by the series DLMF 8.7.3, for y < 1 and ν < 1. */
function sumUpperGamma(out: Tail, { nu, x: b }: Point): void {
  const y = 0.5 * b * b;
  let sum = 0;
  for (let k = 1, term = 1; Math.abs(term) > NEGLIGIBLE; k++) {
    term *= -y / WHOLES[k];
    sum += term / (nu + WHOLES[k]);
  }
  // The slope of ln Γ at 1 puts back the bits of a small order that 1 + ν rounds away.
  const logFactorial = logGamma(1 + nu) - EULER_GAMMA * sumError(1, nu, 1 + nu);
  out.value = exponential(y, 0) * (expMinusOne(logFactorial - nu * (2 * naturalLog(b) - Math.LN2)) - nu * sum);
}

/** The same by the even part of Legendre's continued fraction DLMF 8.9.2, from the bottom up, for y ≥ 1 and y > ν. */
function divideUpperGamma(out: Tail, { nu, x: b }: Point): void {
  const y = 0.5 * b * b;
  // The error after n levels is about e^(−4√(ny)) once n is past the order. At a whole order the fraction ends there.
  const depth = Math.ceil(96 / y + 10 + 0.5 * nu);
  const start = y - nu;
  let rest = 0;
  for (let i = (Number.isInteger(nu) ? Math.min(depth, nu - 1) : depth) | 0; i > 0; i--) {
    const k = WHOLES[i];
    rest = (k * (nu - k)) / (start + (k + k + 1) + rest);
  }
  out.value = nu / (start + 1 + rest);
}

/** Replaces v₀ in out.value by Σ v_k, and sets the other two mantissas. */
function sumTerms(out: Tail, { nu, parameter: a, x: b }: Point): void {
  const { isUpper } = out;
  const x = 0.5 * a * a;
  const y = 0.5 * b * b;
  const product = 0.25 * (a * b) * (a * b);
  let u = 1;
  let v = out.value;
  let sum = v;
  let step = 1;
  let moment = 0;
  for (let i = 1; ; i++) {
    const k = WHOLES[i];
    const next = u * (product / (k * (nu + k)));
    v = isUpper ? (v + u) * (x / k) : v * (y / (nu + k)) + next;
    u = next;
    sum += v;
    step += u;
    moment += k * u;
    if (!(v > NEGLIGIBLE * sum || u > NEGLIGIBLE * moment)) break;
  }
  out.value = sum;
  out.step = step;
  out.density = nu * step + moment;
}

const order = /* @__PURE__ */ new Order();
const log = /* @__PURE__ */ new Logarithm();

function sumTail(out: Tail, at: Point, isUpper: boolean): void {
  const { nu, parameter: a, x: b } = at;
  out.isUpper = isUpper;
  setPlainTerm(out, 1);
  if (isUpper) (0.5 * b * b < FRACTION_START ? sumUpperGamma : divideUpperGamma)(out, at);
  sumTerms(out, at);
  setOrder(order, nu, 0);
  prepareGamma(order);
  out.value *= order.reciprocalFactorial;
  out.step *= order.reciprocalFactorial;
  out.density *= order.reciprocalFactorial;
  // y^ν = (b/√2)^(2ν)
  setLogarithmOf(log, b, -0.5);
  raiseByPower(out, log, 2 * nu);
  raiseByProduct(out, a, -0.5 * a);
  raiseByProduct(out, b, -0.5 * b);
}

/** Below the mean P is the smaller tail, unless the mean x + ν is under 1 and most of the weight lies beside 0. */
const LARGEST_TAIL = 0.75;

/** Where ν and x are both below 2^−800, Q is linear in them. They are raised by 2^400 lest v_k be subnormal. */
const VANISHING_MEAN = 2 ** -800;
const RAISE_POWER = 400;

export function sumMarcumSeries(out: Tail, at: Point): void {
  const { nu, parameter: a, x: b } = at;
  const mean = 0.5 * a * a + nu;
  if (mean < VANISHING_MEAN) {
    at.nu = nu * powerOfTwo(RAISE_POWER);
    at.parameter = a * powerOfTwo(RAISE_POWER / 2);
    sumTail(out, at, true);
    raiseExponent(out, -RAISE_POWER * LN2_HIGH, -RAISE_POWER * LN2_LOW);
    at.nu = nu;
    at.parameter = a;
    return;
  }
  sumTail(out, at, 0.5 * b * b > mean);
  if (mean < 1 && !out.isUpper && roundTerm(out) > LARGEST_TAIL) sumTail(out, at, true);
}
