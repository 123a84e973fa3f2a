// Which heights a graph shows: every peak, but not all of a singularity.
import { quantiles } from './quantiles.js';

export interface Range {
  low: number;
  high: number;
}

/** The range goes this many times the spread of most values beyond them, so that a singularity does not flatten the rest. */
const REACH = 1.5;
const MARGIN = 0.06;

/** Below these, neighbouring ticks would be the same double. */
const LEAST_RELATIVE_MARGIN = 1e-12;
const LEAST_MARGIN = 1e-320;

/**
 * The neighbours of a peak are within this fraction of it, while those of a pole fall away. The edge of the view has one
 * neighbour, which must be closer, since a curve may be running off to a pole there.
 */
const FALL_AT_PEAK = 0.1;
const FALL_AT_EDGE = 0.005;

/** A part of the range's length, all of which may overflow. */
export function fractionOf({ low, high }: Range, fraction: number): number {
  return fraction * high - fraction * low;
}

/** The indices at which the size of the values has a smooth maximum. */
export function peaksOf(values: Float64Array): number[] {
  const fall = (from: number, to: number): number => 1 - values[to] / values[from];
  const isWithin = (fraction: number, most: number): boolean => fraction >= 0 && fraction < most;
  const last = values.length - 1;
  return [...values.keys()].filter((i) =>
    i === 0 || i === last
      ? isWithin(fall(i, i === 0 ? 1 : last - 1), FALL_AT_EDGE)
      : isWithin(fall(i, i - 1), FALL_AT_PEAK) && isWithin(fall(i, i + 1), FALL_AT_PEAK),
  );
}

/** The range that shows most of `heights`, and all of `required`. */
export function rangeOf(heights: number[], required: number[]): Range {
  const [least, lower, upper, most] = quantiles(heights, [0, 0.1, 0.9, 1]);
  const reach = REACH * (upper - lower) || Infinity;
  const ends = [Math.max(least, lower - reach), Math.min(most, upper + reach), ...required];
  const [low, high] = quantiles(ends, [0, 1]);
  if (low === 0 && high === 0) return { low: -1, high: 1 };
  const margin = Math.max(fractionOf({ low, high }, MARGIN), LEAST_RELATIVE_MARGIN * Math.abs(high), LEAST_MARGIN);
  return { low: Math.max(low - margin, -Number.MAX_VALUE), high: Math.min(high + margin, Number.MAX_VALUE) };
}
