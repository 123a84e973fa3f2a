// log Γ(z) ~ (z − ½)·log z − z + ½·log 2π + Σ B₂ₖ/(2k(2k − 1)·z^(2k−1)), DLMF 5.11.1, after Γ(z) = Γ(z + n)/(z)ₙ has
// moved z away from the poles. It is an exponent, so it is carried in double-double.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { argumentOf, Logarithm } from '../../arithmetic/logarithm.js';
import { naturalLog } from '../../arithmetic/portable.js';
import {
  addWide,
  assign,
  assignQuotient,
  assignWide,
  ComplexRegister,
  multiply,
  roughSize,
  scaleWide,
  WideRegister,
} from '../../arithmetic/registers.js';
import { LOG_GAMMA_STIRLING } from '../../relatives/gamma/log-gamma.generated.js';
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from './gamma.generated.js';
import { addSigned, assignShifted, copyWide, multiplyWide, setLogarithmOfWide } from './wide.js';

/** This far from the nearest pole, the terms of the table leave 2e-18. */
const STIRLING_DISTANCE = 10;

/** @inline */
export function isFarFromPoles(re: number, im: number): boolean {
  return !((re > 0 ? re * re : 0) + im * im < STIRLING_DISTANCE * STIRLING_DISTANCE);
}

const log = /* @__PURE__ */ new Logarithm();
const factor = /* @__PURE__ */ new WideRegister();
const inverse = /* @__PURE__ */ new ComplexRegister();
const tail = /* @__PURE__ */ new ComplexRegister();

/** out ← the sum over k. */
function setTail(out: ComplexRegister, z: ComplexRegister): void {
  assignQuotient(inverse, 1, 0, z.re, z.im);
  const squareRe = (inverse.re - inverse.im) * (inverse.re + inverse.im);
  const squareIm = 2 * inverse.re * inverse.im;
  assign(out, 0, 0);
  for (let k = LOG_GAMMA_STIRLING.length - 1; k >= 0; k--) {
    multiply(out, squareRe, squareIm);
    out.re += LOG_GAMMA_STIRLING[k];
  }
  multiply(out, inverse.re, inverse.im);
}

/** out ← log Γ(z), far from the poles, where Im z is a double. */
export function stirlingSeries(out: WideRegister, z: WideRegister): void {
  setTail(tail, z);

  // (z − ½)·(log z − 1) + ½·log 2π − ½
  setLogarithmOfWide(log, z, 0);
  copyWide(out, log);
  addWide(out, -1, 0, 0, 0);
  assignShifted(factor, z, -0.5);
  multiplyWide(out, factor);
  addWide(out, HALF_LOG_TWO_PI - 0.5, HALF_LOG_TWO_PI_LOW + tail.re, 0, tail.im);
}

const shifted = /* @__PURE__ */ new WideRegister();
const rising = /* @__PURE__ */ new WideRegister();

/**
 * out ← a logarithm of Γ(z), on any branch, with an absolute error of 2^−56 + 2^−72·|z|. For |z| < 1e150 that is not a
 * pole. Beside the negative axis it takes a step for each unit of |z|.
 */
export function complexLogGamma(out: WideRegister, z: ComplexRegister): void {
  assignWide(shifted, z.re, 0, z.im, 0);
  if (isFarFromPoles(z.re, z.im)) {
    stirlingSeries(out, shifted);
    return;
  }
  assignWide(rising, 1, 0, 0, 0);
  let power = 0;
  for (let n = Math.ceil(STIRLING_DISTANCE - z.re); n > 0; n--) {
    multiplyWide(rising, shifted);
    addWide(shifted, 1, 0, 0, 0);
    const shift = binaryExponent(roughSize(rising.re, rising.im));
    scaleWide(rising, powerOfTwo(-shift), 0);
    power += shift;
  }
  stirlingSeries(out, shifted);
  setLogarithmOfWide(log, rising, power);
  addSigned(out, -1, log);
}

const point = /* @__PURE__ */ new ComplexRegister();
const product = /* @__PURE__ */ new ComplexRegister();
const wideResult = /* @__PURE__ */ new WideRegister();

/** out ← log z */
function setRoundedLogarithm(out: ComplexRegister, z: ComplexRegister): void {
  assign(out, naturalLog(z.re * z.re + z.im * z.im) / 2, argumentOf(z));
}

/** Nearer to the pole at 0 than this, the square of z could underflow. */
const LEAST_ROUNDED = 1e-100;

/** The same in one double, to a few ε of the terms of the series, which are at least 20. It is quicker where Re z > 0. */
export function roundedLogGamma(out: ComplexRegister, z: ComplexRegister): void {
  if (!(z.re > LEAST_ROUNDED)) {
    complexLogGamma(wideResult, z);
    assign(out, wideResult.re + wideResult.reLow, wideResult.im + wideResult.imLow);
    return;
  }
  assign(point, z.re, z.im);
  assign(product, 1, 0);
  for (; !isFarFromPoles(point.re, point.im); point.re++) multiply(product, point.re, point.im);
  setTail(tail, point);
  setRoundedLogarithm(out, point);
  out.re -= 1;
  multiply(out, point.re - 0.5, point.im);
  assign(out, out.re + (HALF_LOG_TWO_PI - 0.5 + tail.re), out.im + tail.im);
  if (point.re === z.re) return;
  setRoundedLogarithm(product, product);
  assign(out, out.re - product.re, out.im - product.im);
}
