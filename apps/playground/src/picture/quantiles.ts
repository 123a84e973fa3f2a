/** The values below which these fractions of the finite values lie. All are 0 if there are none. */
export function quantiles(values: ArrayLike<number>, fractions: number[]): number[] {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return fractions.map((fraction) => sorted[Math.round(fraction * (sorted.length - 1))] ?? 0);
}
