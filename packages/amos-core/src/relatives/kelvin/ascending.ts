// I and K at w = x·e^(iπ/4) for small x, where one function of a Kelvin pair may be far smaller than the other.
//
// Each is (w/2)^±ν times a series in w²/4 = i·x²/4. The power comes from x itself and an exact eighth of a turn, and the
// series has its real and imaginary parts apart. So nothing is lost to the rounding of x/√2, or beside the larger part.

import { sumError } from '../../arithmetic/exact.js';
import { Logarithm, setPower, wideLogarithm } from '../../arithmetic/logarithm.js';
import { assign, assignQuotient, assignWide, ComplexRegister, multiply, scale } from '../../arithmetic/registers.js';
import { BESSEL_I, BESSEL_K } from '../../bessel/kinds.js';
import { Order, prepareGamma, rotateByOrder, setOrder } from '../../bessel/order.js';
import { type Pair, QuadrantPoint, setQuadrantPoint } from '../../bessel/pair.js';
import { sumSeriesTail } from '../../methods/series/complex.js';
import { TEMME_BORDER, temmeSeries } from '../../methods/temme/complex.js';
import { complexRatio } from '../../quantities/ratio/complex.js';

/** Beyond this order the pair is out of range wherever one function is so small that the other methods would lose it. */
export const LARGEST_SERIES_ORDER = 100;

/** Below this x a series is its first real and its first imaginary term. It is summed here instead, so that x² is in range. */
const TINY_ARGUMENT = 2 ** -100;

/** Stands for log(x/2) at x = 0: any power of x but x⁰ then underflows or overflows. */
const LOG_OF_ZERO = -(2 ** 900);

export class KelvinPoint {
  readonly order = new Order();
  x = Number.NaN;
  /** 1 for the derivative in x, else 0. */
  derivative = 0;
}

const logHalfW = /* @__PURE__ */ new Logarithm();
const w = /* @__PURE__ */ new QuadrantPoint();

function setLogHalfW(out: Logarithm, x: number): void {
  if (x === 0) assignWide(out, LOG_OF_ZERO, 0, 0, 0);
  else {
    assign(out, x, 0);
    wideLogarithm(out, out, -1);
  }
  assignWide(out, out.re, out.reLow, 0, 0);
  out.turns = 0.5;
}

/**
 * Turns the sum of a series at the point `at`, which is in `main`, into two terms: its real and its imaginary part, each times
 * (w/2)^(sign·|ν|), and over x for a derivative. `at` is x, or a larger point if the imaginary part goes like x².
 */
function applyPower(
  { i: main, k: side }: Pair,
  { order, derivative }: KelvinPoint,
  log: Logarithm,
  sign: number,
  at: number,
  x: number,
): void {
  const extra = at === x ? 0 : 2;
  assign(side, 0, extra === 0 ? main.im : (4 * main.im) / (at * at));
  main.im = 0;
  for (let part = 0; part < 2; part++) {
    const term = part === 0 ? main : side;
    const whole = part * extra - derivative;
    const power = sign * order.value + whole;
    setPower(term, log, power, sumError(sign * order.value, whole, power));
    term.power = 0 - derivative;
    rotateByOrder(term, order, 0.5 * sign);
  }
}

const next = /* @__PURE__ */ new ComplexRegister();

/** out ← I_(sign·|ν|), for an order above −1, as two terms. x·I′ = ν·I + w·I_(ν+1), DLMF 10.29.2. */
export function ascendToI(out: Pair, point: KelvinPoint, sign: number): void {
  const { order, x } = point;
  const at = Math.max(x, TINY_ARGUMENT);
  const nu = sign * order.value;
  const mu = order.fraction;
  setQuadrantPoint(w, at * Math.SQRT1_2, at * Math.SQRT1_2);
  prepareGamma(order);
  const sum = out.i;
  sumSeriesTail(sum, order, w, nu - order.value);
  sum.re += 1;
  if (point.derivative) {
    sumSeriesTail(next, order, w, nu - order.value + 1);
    const factor = (0.5 * at * at) / (nu + 1);
    assign(sum, nu * sum.re - (at === x ? factor * next.im : 0), nu * sum.im + factor * (1 + next.re));
  }
  scale(
    sum,
    sign > 0 ? order.reciprocalFactorial : (order.gammaEven - mu * order.gammaOdd) * (order.whole === 0 ? 1 : -mu),
  );
  setLogHalfW(logHalfW, x);
  applyPower(out, point, logHalfW, sign, at, x);
}

const otherOrder = /* @__PURE__ */ new Order();

/** From this order on K takes a recurrence, which leaves few digits of its small imaginary part. */
const LEAST_RECURRING_ORDER = 2;

export function isNearOriginForK({ order, x }: KelvinPoint): boolean {
  const { value: nu } = order;
  return nu < LEAST_RECURRING_ORDER
    ? x * (1 + Math.SQRT1_2) <= TEMME_BORDER
    : x * x < 2 * nu && nu <= LARGEST_SERIES_ORDER;
}

const lower = /* @__PURE__ */ new ComplexRegister();

/** out ← K_|ν| as two terms. x·K′ = ν·K − w·K_(ν+1) = −ν·K − w·K_(ν−1). */
export function ascendToK(out: Pair, point: KelvinPoint): void {
  const { order, x } = point;
  const nu = order.value;
  const at = nu < LEAST_RECURRING_ORDER ? x : Math.max(x, TINY_ARGUMENT);
  const sum = out.i;
  setQuadrantPoint(w, at * Math.SQRT1_2, at * Math.SQRT1_2);
  setLogHalfW(logHalfW, x);
  if (nu < LEAST_RECURRING_ORDER) {
    temmeSeries(sum, order, w, logHalfW);
    if (point.derivative) {
      setOrder(otherOrder, nu, 1);
      temmeSeries(next, otherOrder, w, logHalfW);
      assign(sum, nu * sum.re - 2 * next.re, nu * sum.im - 2 * next.im);
    }
  } else {
    // The Wronskian (DLMF 10.28.2) has no such loss: 1/(I·K) = 2ν + w·K_(ν−1)/K + w·I_(ν+1)/I.
    setOrder(otherOrder, -nu, 0);
    complexRatio(BESSEL_K, otherOrder, w, false, lower);
    multiply(lower, w.re, w.im);
    setOrder(otherOrder, nu, 0);
    complexRatio(BESSEL_I, otherOrder, w, false, next);
    multiply(next, w.re, w.im);
    prepareGamma(order);
    sumSeriesTail(sum, order, w, 0);
    sum.re += 1;
    multiply(sum, 2 * nu + (lower.re + next.re), lower.im + next.im);
    assignQuotient(sum, 1 / order.reciprocalFactorial, 0, sum.re, sum.im);
    if (point.derivative) multiply(sum, -nu - lower.re, -lower.im);
    // At order 2 the term in x² is then x⁰, and has no derivative.
    if (point.derivative && nu === 2 && at !== x) sum.im = 0;
  }
  applyPower(out, point, logHalfW, -1, at, x);
}
