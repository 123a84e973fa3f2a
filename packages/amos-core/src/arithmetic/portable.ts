// Elementary functions from +, −, ×, ÷ and √ alone. The language leaves the last bits of Math.log, Math.atan2 and their
// like to each engine, so the library calls none of them.

import { binaryExponent, powerOfTwo } from './binary.js';
import { LN2_HIGH, LN2_LOW } from './elementary.generated.js';
import { sumError } from './exact.js';
import { LOGARITHM_START, normalLogarithm } from './straight-line.js';

/** Lifts any subnormal number above LOGARITHM_START. */
const LIFT_POWER = 200;

/** ln x, for any x. */
export function naturalLog(x: number): number {
  if (x >= LOGARITHM_START && x < 1 / LOGARITHM_START) return normalLogarithm(x);
  if (!(x > 0 && x < Number.POSITIVE_INFINITY)) return x === 0 ? Number.NEGATIVE_INFINITY : x > 0 ? x : Number.NaN;
  const shift = x < 1 ? LIFT_POWER : -LIFT_POWER;
  return normalLogarithm(x * powerOfTwo(shift)) - shift * LN2_LOW - shift * LN2_HIGH;
}

/** ln(1 + x) for −1 < x < 1e300, by putting back what the sum rounds away. @inline */
export function logOnePlus(x: number): number {
  const sum = 1 + x;
  return normalLogarithm(sum) + sumError(1, x, sum) / sum;
}

/** ∛x for x ≥ 0, by two of Halley's steps from a guess that is within 1.3%. */
export function cubeRoot(x: number): number {
  if (!(x > 0 && x < Number.POSITIVE_INFINITY)) return x;
  if (x < LOGARITHM_START) return cubeRoot(x * powerOfTwo(3 * LIFT_POWER)) * powerOfTwo(-LIFT_POWER);
  const third = Math.floor(binaryExponent(x) / 3);
  const m = x * powerOfTwo(-3 * third);
  let root = 0.7167 + m * (0.3285 + m * (-0.0358 + m * 0.00183));
  for (let step = 0; step < 2; step++) {
    const cube = root * root * root;
    root += (root * (m - cube)) / (cube + cube + m);
  }
  return root * powerOfTwo(third);
}

/** |re + i·im|, overflowing or underflowing only if the result does. */
export function modulusOf(re: number, im: number): number {
  const larger = Math.max(Math.abs(re), Math.abs(im));
  if (!(larger > 0 && larger < Number.POSITIVE_INFINITY)) return larger;
  const unit = powerOfTwo(binaryExponent(larger));
  const x = re / unit;
  const y = im / unit;
  return Math.sqrt(x * x + y * y) * unit;
}
