// Where a kernel of real points serves.

export class RealRange {
  /** It serves |x| from `start` to `end`, and x from `least` on. */
  start = Number.NaN;
  end = Number.NaN;
  least = Number.NaN;
  /** f(−x)/f(x) */
  parity = Number.NaN;
}

/** @inline */
export function isInRealRange(c: RealRange, x: number): boolean {
  return Math.abs(x) >= c.start && x < c.end && x > c.least;
}
