// The routines that return one value: the Airy functions and ln Γ.

import type { Complex } from '@amos644/complex';
import { airyAi, airyAiPrime, airyBi, airyBiPrime } from '../api/airy.js';
import { checkNumber, type ScaleOptions } from '../arguments.js';
import { modulusOf } from '../arithmetic/portable.js';
import { logGamma } from '../relatives/gamma/log-gamma.js';
import {
  BAD_INPUT,
  hasValues,
  type Ierr,
  lossFlag,
  OVERFLOW,
  realInput,
  SCALED,
  SUCCESS,
  UNSCALED,
  unboundedFlag,
  underflows,
} from './flags.js';
import type { Precision } from './precision.js';

/** Ai or Ai′. It is NaN unless `ierr` is 0 or 3. */
export interface AiResult {
  /** The real part. */
  air: number;
  /** The imaginary part. */
  aii: number;
  /** 1 if the value was set to zero because it underflows, else 0. */
  nz: number;
  ierr: Ierr;
}

/** Bi or Bi′. It is NaN unless `ierr` is 0 or 3. */
export interface BiResult {
  /** The real part. */
  bir: number;
  /** The imaginary part. */
  bii: number;
  ierr: Ierr;
}

/** ln Γ(x). It is NaN unless `ierr` is 0. */
export interface LogGammaResult {
  value: number;
  ierr: Ierr;
}

type AiryFunction = (z: Complex, options: ScaleOptions) => Complex;

function failure(ierr: Ierr): AiResult {
  return { air: NaN, aii: NaN, nz: 0, ierr };
}

function airyValue(
  precision: Precision<unknown>,
  f: AiryFunction,
  zr: number,
  zi: number,
  id: number,
  kode: number,
): AiResult {
  const z = { re: realInput('zr', zr, precision), im: realInput('zi', zi, precision) };
  checkNumber('id', id);
  checkNumber('kode', kode);
  const hasValidOptions = (id === 0 || id === 1) && (kode === UNSCALED || kode === SCALED);
  if (!hasValidOptions || Number.isNaN(z.re) || Number.isNaN(z.im)) return failure(BAD_INPUT);
  const ierr = lossFlag(modulusOf(z.re, z.im), precision.airy);
  if (!hasValues(ierr)) return failure(ierr);
  const { re, im } = f(z, { scaled: kode === SCALED });
  // Ai and Ai′ decay only to the right; to the left a zero is a root.
  if (z.re > 0 && underflows(re, im, precision)) return { air: 0, aii: 0, nz: 1, ierr };
  const air = precision.round(re);
  const aii = precision.round(im);
  return Number.isFinite(air) && Number.isFinite(aii) ? { air, aii, nz: 0, ierr } : failure(unboundedFlag(re, im));
}

export function aiValue(precision: Precision<unknown>, zr: number, zi: number, id: number, kode: number): AiResult {
  return airyValue(precision, id === 1 ? airyAiPrime : airyAi, zr, zi, id, kode);
}

export function biValue(precision: Precision<unknown>, zr: number, zi: number, id: number, kode: number): BiResult {
  const { air, aii, ierr } = airyValue(precision, id === 1 ? airyBiPrime : airyBi, zr, zi, id, kode);
  return { bir: air, bii: aii, ierr };
}

export function logGammaValue(precision: Precision<unknown>, x: number): LogGammaResult {
  const rounded = realInput('x', x, precision);
  if (!(rounded > 0)) return { value: NaN, ierr: BAD_INPUT };
  const value = precision.round(logGamma(rounded));
  return value === Infinity ? { value: NaN, ierr: OVERFLOW } : { value, ierr: SUCCESS };
}
