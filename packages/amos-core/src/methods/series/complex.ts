// I_ν(w) = (w/2)^ν/Γ(ν + 1) · Σ (w²/4)^k / (k!·(ν + 1)_k)       DLMF 10.25.2; the paper's CSERI.
// For small |w|. Its terms alternate on the imaginary axis, and that cancellation sets its border.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { WHOLES } from '../../arithmetic/counting.js';
import { type Logarithm, setPower, wideLogarithm } from '../../arithmetic/logarithm.js';
import { assign, type ComplexRegister, multiply } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { type Order, rotateByOrder } from '../../bessel/order.js';
import { type QuadrantPoint, type Slope, setSlope } from '../../bessel/pair.js';

/** The terms' sizes then add up to at most about e² times the sum's: |w|²/4 ≤ ν + 1. */
export function powerSeriesIsStable(order: Order, w: QuadrantPoint): boolean {
  return w.modulus * w.modulus <= 4 * order.value + 4;
}

/**
 * From k = 9 on the k-th term is under ρ^k/k!, with ρ = |w|²/(4(ν + 4)). Below these ρ, 8 and 12 terms leave ε/8, and 18 do
 * in the rest of the region. Few distinct lengths keep the loop predictable.
 * @inline
 */
function termCount(order: Order, w: QuadrantPoint): number {
  const norm = w.modulus * w.modulus;
  const unit = 4 * (order.value + 4);
  return 8 + 4 * +(norm > 0.058 * unit) + 6 * +(norm > 0.3 * unit);
}

/**
 * out ← Σ q^k/(k!·(ν + step + 1)_k) from k = 1. Over a common denominator the coefficients are products, c_(k−1) = c_k·k(ν + k), and the
 * polynomial in q = w²/4 is divided by (x − q)(x − q̄), in real arithmetic.
 */
export function sumSeriesTail(out: ComplexRegister, order: Order, w: QuadrantPoint, step: number): void {
  const nu = order.value + step;
  const qRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const qIm = 0.5 * w.re * w.im;
  const trace = 2 * qRe;
  const norm = qRe * qRe + qIm * qIm;
  let coefficient = 1;
  let linear = 0;
  let constant = 0;
  for (let k = termCount(order, w); k > 0; k--) {
    const nextLinear = constant + trace * linear;
    constant = coefficient - norm * linear;
    linear = nextLinear;
    coefficient *= WHOLES[k] * (nu + WHOLES[k]);
  }
  const tailFactor = 1 / coefficient;
  const restRe = constant + linear * qRe;
  const restIm = linear * qIm;
  assign(out, tailFactor * (qRe * restRe - qIm * restIm), tailFactor * (qRe * restIm + qIm * restRe));
}

/** Below this w is lifted by a power of two in I's slope, whose mantissa might underflow. */
const TINY_ARGUMENT = 2 ** -300;
const LIFT = 600;

/** I′ = (ν/w)·I + I_(ν+1), DLMF 10.29.2 */
export function setSlopeOfI(slope: Slope, order: Order, w: QuadrantPoint): void {
  sumSeriesTail(slope, order, w, 1);
  const lift = w.modulus < TINY_ARGUMENT ? LIFT : 0;
  const factor = ((0.5 * order.reciprocalFactorial) / (order.value + 1)) * powerOfTwo(lift);
  setSlope(slope, order.value, 1 + slope.re, slope.im, 0 - lift);
  multiply(slope, factor * w.re, factor * w.im);
}

/** Sets the mantissa of I, which lacks the factor (w/2)^ν. @inline */
export function sumSeriesOfI(i: Term, order: Order, w: QuadrantPoint): void {
  sumSeriesTail(i, order, w, 0);
  const first = order.reciprocalFactorial;
  assign(i, first + first * i.re, first * i.im);
}

/** Sets the exponential of I to (w/2)^ν, and `logHalfW`. @inline */
export function setLeadingPower(i: Term, logHalfW: Logarithm, order: Order, w: QuadrantPoint): void {
  wideLogarithm(logHalfW, w, -1);
  setPower(i, logHalfW, order.value, order.low);
  rotateByOrder(i, order, logHalfW.turns);
}
