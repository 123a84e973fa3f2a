// Changes of sign without a branch. Each has a SIMD form with the same bits in packages/vector.

/** (−1)ⁿ·value for a whole n, |n| < 2^31. @inline */
export function negateIfOdd(value: number, n: number): number {
  return value * (1 - 2 * (n & 1));
}

/** An odd function at x, from its value at |x|. Both zeros count as positive. @inline */
export function timesSignOf(value: number, x: number): number {
  return value * (1 - 2 * +(x < 0));
}
