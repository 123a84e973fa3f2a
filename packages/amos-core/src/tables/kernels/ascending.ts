// The ascending series at a real x > 0, with the coefficients of one function and order. With q = x²/4,
//   J and I are (x/2)^ν·R(q),      Y and K are (x/2)^−ν·[P(q) + L·Q(q)],   L = ((x/2)^(2μ) − 1)/μ,
// where μ is the order's distance from a whole number. A derivative has the same form times 2/x.

import { LOG_SCALES, ROOTS_OF_TWO, ROOTS_OF_TWO_LOW } from '../../arithmetic/elementary.generated.js';
import { productError, sumError } from '../../arithmetic/exact.js';
import { expMinusOne, exponential } from '../../arithmetic/exponential.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import { type Kernel, zeros } from '../stage.js';
import { FAR_TERMS, sumSixteenTerms } from './far-real.js';

export class AscendingSeries {
  start = Number.NaN;
  end = Number.NaN;
  /** ν or −ν */
  power = Number.NaN;
  /** The factor of x in the exponent of the scaling factor. */
  rate = Number.NaN;
  /** 1 or 0. */
  isDerivative = Number.NaN;
  /** R, or P. */
  readonly plain = zeros(FAR_TERMS);
}

export class SingularSeries extends AscendingSeries {
  fraction = Number.NaN;
  /** Q */
  readonly logarithmic = zeros(FAR_TERMS);
}

export class HankelSeries extends SingularSeries {
  /** R, for the real part. */
  readonly regular = zeros(FAR_TERMS);
}

const log = /* @__PURE__ */ new Logarithm();

/** (x/2)^power·e^(rate·x). It sets `logHalf` to log(x/2). @inline */
function leadingPower(logHalf: Logarithm, c: AscendingSeries, x: number): number {
  setRealLogarithm(logHalf, x, -1);
  const head = c.power * logHalf.re;
  const exponent = head + c.rate * x;
  const low = sumError(head, c.rate * x, exponent) + productError(c.power, logHalf.re, head);
  return exponential(exponent, low + c.power * logHalf.reLow);
}

/** @inline */
function divisorOf(c: AscendingSeries, x: number): number {
  return c.isDerivative > 0 ? 0.5 * x : 1;
}

/** P + L·Q @inline */
function sumSingularTerms(c: SingularSeries, q: number, logHalf: Logarithm): number {
  const slope = expMinusOne(2 * c.fraction * (logHalf.re + logHalf.reLow)) / c.fraction;
  return sumSixteenTerms(c.plain, q) + slope * sumSixteenTerms(c.logarithmic, q);
}

function sumRegular(c: AscendingSeries, { re: x }: ComplexRegister, out: ComplexRegister): boolean {
  if (!(x >= c.start && x < c.end)) return false;
  out.re = (sumSixteenTerms(c.plain, 0.25 * x * x) / divisorOf(c, x)) * leadingPower(log, c, x);
  return true;
}

function sumSingular(c: SingularSeries, { re: x }: ComplexRegister, out: ComplexRegister): boolean {
  if (!(x >= c.start && x < c.end)) return false;
  const power = leadingPower(log, c, x);
  out.re = (sumSingularTerms(c, 0.25 * x * x, log) / divisorOf(c, x)) * power;
  return true;
}

function sumBoth(c: HankelSeries, { re: x }: ComplexRegister, out: ComplexRegister): boolean {
  if (!(x >= c.start && x < c.end)) return false;
  const power = leadingPower(log, c, x);
  out.re = sumSixteenTerms(c.regular, 0.25 * x * x) / (divisorOf(c, x) * power);
  out.im = (sumSingularTerms(c, 0.25 * x * x, log) / divisorOf(c, x)) * power;
  return true;
}

export const REGULAR_SERIES: Kernel<AscendingSeries> = {
  name: 'regularSeries',
  run: sumRegular,
  Constants: AscendingSeries,
  inputs: 1,
  outputs: 1,
  tables: [LOG_SCALES, ROOTS_OF_TWO],
};
export const SINGULAR_SERIES: Kernel<SingularSeries> = {
  name: 'singularSeries',
  run: sumSingular,
  Constants: SingularSeries,
  inputs: 1,
  outputs: 1,
  tables: [LOG_SCALES, ROOTS_OF_TWO, ROOTS_OF_TWO_LOW],
};
export const HANKEL_SERIES: Kernel<HankelSeries> = {
  name: 'hankelSeries',
  run: sumBoth,
  Constants: HankelSeries,
  inputs: 1,
  outputs: 2,
  tables: [LOG_SCALES, ROOTS_OF_TWO, ROOTS_OF_TWO_LOW],
};
