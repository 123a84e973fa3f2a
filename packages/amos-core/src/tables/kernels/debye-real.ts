// Debye's expansion of I or K at a real x > 0, with the coefficients of one order. See methods/debye/.

import { LOG_SCALES, ROOTS_OF_TWO } from '../../arithmetic/elementary.generated.js';
import { exponential, ORDINARY_EXPONENT } from '../../arithmetic/exponential.js';
import { Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import { raiseExponent } from '../../bessel/real-exponent.js';
import { RealTerm, setRealPower } from '../../bessel/real-term.js';
import { finishRealSaddle } from '../../methods/debye/real.js';
import { type Doubles, type Kernel, zeros } from '../stage.js';
import { fourTerms } from './far-real.js';

/** That of ten pairs of Debye's polynomials. */
const DEGREE = 60;

export class RealDebye {
  nu = Number.NaN;
  /** 1 for I, and −1 for K. */
  sign = Number.NaN;
  /** The factor of x in the exponent of the scaling factor. */
  rate = Number.NaN;
  /** 1 or 0. */
  isDerivative = Number.NaN;
  amplitude = Number.NaN;
  /** Those of p, p², …, where p = ±ν/r. */
  readonly coefficients = zeros(DEGREE);
}

/** Twenty terms from c[at] on, plus t²⁰ times `rest`. @inline */
function twentyTerms(c: Doubles, at: number, t: number, t2: number, t4: number, rest: number): number {
  const upper = fourTerms(c, at + 12, t, t2) + t4 * (fourTerms(c, at + 16, t, t2) + t4 * rest);
  return fourTerms(c, at, t, t2) + t4 * (fourTerms(c, at + 4, t, t2) + t4 * (fourTerms(c, at + 8, t, t2) + t4 * upper));
}

/** Within these no intermediate result leaves the range, and a scaling leaves the exponent its digits. */
const SMALLEST_ARGUMENT = 2 ** -40;
const LARGEST_ARGUMENT = 2 ** 40;

const log = /* @__PURE__ */ new Logarithm();
const term = /* @__PURE__ */ new RealTerm();

/** A derivative has the factor r/x. A value near the end of the range is NaN. */
function sumDebyeAtRealPoint(c: RealDebye, { re: x }: ComplexRegister, out: ComplexRegister): boolean {
  if (!(x >= SMALLEST_ARGUMENT && x < LARGEST_ARGUMENT)) return false;
  const r = Math.sqrt(c.nu * c.nu + x * x);
  const t = 1 / r;
  const p = c.sign * c.nu * t;
  const p2 = p * p;
  const p4 = p2 * p2;
  const upper = twentyTerms(c.coefficients, 20, p, p2, p4, twentyTerms(c.coefficients, 40, p, p2, p4, 0));
  const root = c.amplitude * Math.sqrt(t) * (c.isDerivative > 0 ? r / x : 1);
  const sum = c.nu + r;
  const q = x / sum;
  setRealLogarithm(log, q, 0);
  setRealPower(term, root + root * (p * twentyTerms(c.coefficients, 0, p, p2, p4, upper)), log, c.nu, 0);
  finishRealSaddle(term, x, q, sum, c.sign, 1);
  raiseExponent(term, c.rate * x, 0);
  const fits = Math.abs(term.exponent) < ORDINARY_EXPONENT;
  out.re = (fits ? term.value : Number.NaN) * exponential(fits ? term.exponent : 0, term.exponentLow);
  return true;
}

export const REAL_DEBYE: Kernel<RealDebye> = {
  name: 'realDebye',
  run: sumDebyeAtRealPoint,
  Constants: RealDebye,
  inputs: 1,
  outputs: 1,
  tables: [LOG_SCALES, ROOTS_OF_TWO],
};
