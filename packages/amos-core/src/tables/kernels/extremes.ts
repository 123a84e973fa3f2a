// Math.max and Math.min for numbers that are not NaN. In this form each is one SIMD instruction, and not five.
// biome-ignore-all lint/complexity/useMathMinMax: the form is the point

/** @inline */
export function largerOf(a: number, b: number): number {
  return a < b ? b : a;
}

/** @inline */
export function smallerOf(a: number, b: number): number {
  return b < a ? b : a;
}
