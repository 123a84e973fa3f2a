// The factor 2ν/z of the three-term recurrences. A rounded 2/z would err the same way at every step, as if z were
// wrong, and lose a unit in the last place for each order. So 2/z is kept to 26 + 53 bits.

import { highHalf, productError, sumError } from '../../arithmetic/exact.js';
import type { ComplexRegister, WideRegister } from '../../arithmetic/registers.js';

/** out ← 2/z, with high parts whose products with a whole number under 2^27 are exact. For |z| within 2^±500. */
export function setTwoOver(out: WideRegister, { re, im }: ComplexRegister): void {
  const reSquared = re * re;
  const imSquared = im * im;
  const norm = reSquared + imSquared;
  const normLow =
    sumError(reSquared, imSquared, norm) + productError(re, re, reSquared) + productError(im, im, imSquared);
  const normHigh = highHalf(norm);
  const normRest = norm - normHigh + normLow;
  const inverse = 1 / norm;
  const highRe = highHalf(2 * re * inverse);
  const highIm = highHalf(-2 * im * inverse);
  out.re = highRe;
  out.im = highIm;
  out.reLow = (2 * re - highRe * normHigh - highRe * normRest) * inverse;
  out.imLow = (-2 * im - highIm * normHigh - highIm * normRest) * inverse;
}

/** One part of 2(n + μ)/z, rounded once, given that part of 2/z as high + low and of 2μ/z as offset. @inline */
export function recurrenceFactor(n: number, high: number, low: number, offset: number): number {
  return n * high + (n * low + offset);
}
