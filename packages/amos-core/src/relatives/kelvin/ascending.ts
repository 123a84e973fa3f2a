// I and K at w = x·e^(iπ/4) for small x, where one function of a Kelvin pair may be far smaller than the other.
//
// Each is (w/2)^±ν times a series in w²/4 = i·x²/4. The power comes from x itself and an exact eighth of a turn, and the
// series has its real and imaginary parts apart. So nothing is lost to the rounding of x/√2, or beside the larger part.
// A derivative is taken term by term, so that a constant term leaves no rounding error behind.

import { sumError } from '../../arithmetic/exact.js';
import { Logarithm, setPower, wideLogarithm } from '../../arithmetic/logarithm.js';
import { assign, assignWide, ComplexRegister, roughSize, scale } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { Order, prepareGamma, rotateByOrder } from '../../bessel/order.js';
import { NEGLIGIBLE, type Pair } from '../../bessel/pair.js';
import { setPowerSlope, TEMME_BORDER } from '../../methods/temme/complex.js';

/** Beyond this order the pair is out of range wherever one function is so small that the other methods would lose it. */
export const LARGEST_SERIES_ORDER = 100;

/** Below this x a series is its first two terms. Each then keeps its own power of x, which may be out of range. */
const TINY_ARGUMENT = 2 ** -100;

/** Stands for log(x/2) at x = 0: any power of x but x⁰ then underflows or overflows. */
const LOG_OF_ZERO = -(2 ** 900);

/** More than any point of the region needs. */
const MOST_TERMS = 32;

/** The smaller function of a pair may begin as late as this term, as ber′ does at order 0. */
const LATEST_LEADING_TERM = 2;

export class KelvinPoint {
  readonly order = new Order();
  x = Number.NaN;
  /** 1 for the derivative in x, else 0. */
  derivative = 0;
}

/** (w/2)^(sign·|ν|)·Σ (re_k + i·im_k)·(w²/4)^k, which is the function or x times its derivative. */
class Series {
  sign = 0;
  count = 0;
  readonly re = new Float64Array(MOST_TERMS);
  readonly im = new Float64Array(MOST_TERMS);
  readonly logHalfW = new Logarithm();
  /** x²/4, its reciprocal, and the size below which the next coefficient would count for nothing. */
  square = Number.NaN;
  growth = Number.NaN;
  negligible = Number.NaN;
}

function startSeries(series: Series, { order, x }: KelvinPoint, sign: number): void {
  const log = series.logHalfW;
  prepareGamma(order);
  series.sign = sign;
  series.count = 0;
  series.square = 0.25 * x * x;
  series.growth = 1 / series.square;
  if (x === 0) assignWide(log, LOG_OF_ZERO, 0, 0, 0);
  else {
    assign(log, x, 0);
    wideLogarithm(log, log, -1);
  }
  assignWide(log, log.re, log.reLow, 0, 0);
  log.turns = 0.5;
}

/** Appends a coefficient, whose size before any differentiation is given. Returns whether more are needed. @inline */
function append(series: Series, re: number, im: number, size: number): boolean {
  const k = series.count++;
  series.re[k] = re;
  series.im[k] = im;
  series.negligible = k === LATEST_LEADING_TERM ? NEGLIGIBLE * size : series.negligible * series.growth;
  return k <= LATEST_LEADING_TERM || (size > series.negligible && series.count < MOST_TERMS);
}

/** Gives a mantissa the factor (w/2)^(sign·|ν| + 2k), over x for a derivative. */
function applyPower(term: Term, { sign, logHalfW }: Series, { order, derivative }: KelvinPoint, k: number): void {
  const whole = 2 * k - derivative;
  const power = sign * order.value + whole;
  setPower(term, logHalfW, power, sumError(sign * order.value, whole, power));
  term.power = 0 - derivative;
  term.turns = k;
  rotateByOrder(term, order, 0.5 * sign);
}

/** out ← the series as one term, or at a tiny x as its first two that are not zero. */
function sumSeries({ i: main, k: side }: Pair, series: Series, point: KelvinPoint): void {
  const { re, im, count, square } = series;
  assign(main, 0, 0);
  assign(side, 0, 0);
  if (point.x >= TINY_ARGUMENT) {
    for (let k = count - 1; k >= 0; k--) assign(main, re[k] - square * main.im, im[k] + square * main.re);
    applyPower(main, series, point, 0);
    return;
  }
  for (let k = 0, found = 0; k < count && found < 2; k++) {
    if (re[k] === 0 && im[k] === 0) continue;
    const term = found++ === 0 ? main : side;
    assign(term, re[k], im[k]);
    applyPower(term, series, point, k);
  }
}

const series = /* @__PURE__ */ new Series();

/** out ← I_(sign·|ν|), for an order above −1, by DLMF 10.25.2. */
export function ascendToI(out: Pair, point: KelvinPoint, sign: number): void {
  const { order, derivative } = point;
  const nu = sign * order.value;
  const mu = order.fraction;
  startSeries(series, point, sign);
  let c =
    sign > 0 ? order.reciprocalFactorial : (order.gammaEven - mu * order.gammaOdd) * (order.whole === 0 ? 1 : -mu);
  for (let k = 0; append(series, derivative ? (nu + 2 * k) * c : c, 0, c); k++) c *= 1 / ((k + 1) * (nu + (k + 1)));
  sumSeries(out, series, point);
}

/** From this order on K's leading terms dominate until x² = 2ν. Below it the series cancels as Temme's does. */
const LEAST_DOMINATED_ORDER = 2;

export function isNearOriginForK({ order, x }: KelvinPoint): boolean {
  const { value: nu } = order;
  return nu < LEAST_DOMINATED_ORDER
    ? x * (1 + Math.SQRT1_2) <= TEMME_BORDER
    : x * x < 2 * nu && nu <= LARGEST_SERIES_ORDER;
}

const f = /* @__PURE__ */ new ComplexRegister();
const q = /* @__PURE__ */ new ComplexRegister();

/** Where p is divided by a and q by a + μ·d, f = (p − q)/μ follows without cancellation. @inline */
function divideBoth(f: ComplexRegister, q: ComplexRegister, a: number, d: number, mu: number): void {
  const inverse = 1 / a;
  scale(q, 1 / (a + mu * d));
  assign(f, (f.re + d * q.re) * inverse, (f.im + d * q.im) * inverse);
}

/**
 * out ← K_|ν|, from the series of I_(−ν) and I_ν (DLMF 10.27.4), with ν = n + μ. The first n coefficients are
 * (−1)^k·Γ(ν − k)/(2·k!). The rest are paired as in Temme's series: at k = n + j the coefficient is (−1)^n·(p − q)/μ, with
 *   p = Γ(1 + μ)/(2·(1 − μ)_j·k!),    q = (w/2)^(2μ)·Γ(1 − μ)/(2·(1 + μ)_k·j!).
 */
export function ascendToK(out: Pair, point: KelvinPoint): void {
  const { order, x, derivative } = point;
  const { value: nu, whole: n, fraction: mu } = order;
  startSeries(series, point, -1);
  let goesOn = true;
  let k = 0;
  for (let c = 0.5 / (nu * order.reciprocalFactorial); goesOn && k < n; k++) {
    goesOn = append(series, derivative ? (2 * k - nu) * c : c, 0, Math.abs(c));
    c /= (k + 1) * (k + 1 - nu);
  }

  // At a tiny x and μ < 0, q may overflow. The order is then not even, so the first term has both of the pair.
  if (goesOn && !(x < TINY_ARGUMENT && mu < 0)) {
    const { gammaEven: even, gammaOdd: odd } = order;
    const halfGamma = (n & 1 ? -0.5 : 0.5) / (even - mu * odd);
    setPowerSlope(f, order, series.logHalfW);
    assign(q, halfGamma * (1 + mu * f.re), halfGamma * mu * f.im);
    assign(f, -halfGamma * ((2 * odd) / (even + mu * odd) + f.re), -halfGamma * f.im);
    for (let m = 1; m <= n; m++) divideBoth(f, q, m, 1, mu);
    for (let j = 1; goesOn; j++, k++) {
      const size = roughSize(f.re, f.im) + roughSize(q.re, q.im);
      const re = derivative ? (2 * k - nu) * f.re - 2 * q.re : f.re;
      const im = derivative ? (2 * k - nu) * f.im - 2 * q.im : f.im;
      goesOn = append(series, re, im, size);
      divideBoth(f, q, (j - mu) * (n + j), n + 2 * j, mu);
    }
  }
  sumSeries(out, series, point);
}
