// Sine, exponential and logarithm as straight-line code. WebAssembly has no Math.sin, and these take their argument in
// two parts, so a large phase or exponent costs no accuracy.

import { binaryExponent, powerOfTwo } from './binary.js';
import { LN2_HIGH, LN2_LOW } from './elementary.generated.js';
import { nearestWhole } from './exact.js';
import { negateIfOdd } from './signs.js';
import { expTail, logTail, PI_HIGH, PI_LOW, PI_MIDDLE, sineTail } from './straight-line.generated.js';

/** Below 2^26 the multiple of π/4 that `shiftedSine` removes has 27 bits, and its products with π's parts are exact. */
export const SINE_END = 67108864;

/** `normalLogarithm` needs a normal number, with room to scale it. */
export const LOGARITHM_START = 1e-300;

/** Past it e^(−x) times any factor of the kernels is 0, and eˣ times it is infinite. */
export const EXPONENT_END = 760;

/** The power of 2 that is applied last, so that a result underflows or overflows in a single rounding. */
const HEADROOM = 128;

/** sin(nπ + r) for a whole n and |r| ≤ π/2. @inline */
export function reducedSine(n: number, r: number): number {
  const square = r * r;
  return negateIfOdd(r + r * square * sineTail(square), n);
}

/** sin(high + low + shift·π) for 0 ≤ high < SINE_END, a small `low`, and a multiple of 1/4 as `shift`. @inline */
export function shiftedSine(high: number, low: number, shift: number): number {
  const n = nearestWhole((high + low) * (1 / Math.PI) + shift);
  const m = n - shift;
  return reducedSine(n, high - m * PI_HIGH - m * PI_MIDDLE + (low - m * PI_LOW));
}

/** factor·e^(high + low), of which the factor 2^lastPower is applied last. @inline */
export function timesExponential(factor: number, high: number, low: number, lastPower: number): number {
  const k = nearestWhole(high * Math.LOG2E);
  const r = high - k * LN2_HIGH + (low - k * LN2_LOW);
  const scaled = factor * powerOfTwo(k - lastPower);
  return (scaled + scaled * (r + r * r * expTail(r))) * powerOfTwo(lastPower);
}

/** factor·e^(high + low) for a large high, up to about EXPONENT_END. @inline */
export function timesGrowth(factor: number, high: number, low: number): number {
  return timesExponential(factor, high, low, HEADROOM);
}

/** factor·e^−(high + low) for a large high, up to about EXPONENT_END. @inline */
export function timesDecay(factor: number, high: number, low: number): number {
  return timesExponential(factor, -high, -low, -HEADROOM);
}

/** ln x = k·ln 2 + 2·artanh s, where x = 2^k·(1 + f), s = f/(2 + f) and so 2s = f − s·f. @inline */
export function normalLogarithm(x: number): number {
  const k = binaryExponent(x * Math.SQRT2);
  const f = x * powerOfTwo(-k) - 1;
  const s = f / (2 + f);
  const square = s * s;
  return k * LN2_HIGH + (f - (s * (f - square * logTail(square)) - k * LN2_LOW));
}
