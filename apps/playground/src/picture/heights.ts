// Which heights a graph shows: every peak, but not all of a singularity.
import { quantiles } from './quantiles.js';

export interface Range {
  low: number;
  high: number;
}

/** The range goes this many times the spread of most values beyond them, so that a singularity does not flatten the rest. */
const REACH = 1.5;
const MARGIN = 0.06;

/** Beyond these the range's own length would overflow, or the steps of its ticks underflow. */
const LARGEST_HEIGHT = 1e307;
const LEAST_MARGIN = 1e-320;

/**
 * The neighbours of a peak are within this fraction of it, while those of a pole fall away. The edge of the view has one
 * neighbour, which must be closer, since a curve may be running off to a pole there.
 */
const FALL_AT_PEAK = 0.1;
const FALL_AT_EDGE = 0.005;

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
  const [low, high] = quantiles(ends, [0, 1]).map((end) => Math.max(-LARGEST_HEIGHT, Math.min(end, LARGEST_HEIGHT)));
  const margin = high === 0 && low === 0 ? 1 : Math.max(MARGIN * (high - low), 1e-12 * Math.abs(high), LEAST_MARGIN);
  return { low: low - margin, high: high + margin };
}
