// What a graph along the real axis shows: its curves, their zeros, and the heights that fit them.
import { partsAlong } from '../functions/call.js';
import { type Choice, curvesOf, type Scene } from '../state/scene.js';
import { quantiles } from './quantiles.js';

export interface Curve {
  /** Which of the orders it belongs to. */
  index: number;
  isImaginary: boolean;
  /** At each x: the value, or on a logarithmic scale log₁₀ of its size. */
  heights: Float64Array;
  zeros: number[];
}

export interface Graph {
  x: Float64Array;
  curves: Curve[];
  low: number;
  high: number;
}

const SAMPLES_PER_PIXEL = 2;

/** With fewer samples than this to a zero, the marks would hide the curve. */
const LEAST_SAMPLES_PER_ZERO = 16;

/** Enough to reach neighbouring doubles. */
const BISECTIONS = 60;

/** The changes of sign, found by bisection, but for those at a pole or a jump. */
function zerosOf(choice: Choice, part: number, x: Float64Array, values: Float64Array): number[] {
  const changes = [...x.keys()].filter((i) => Math.sign(values[i]) * Math.sign(values[i + 1]) < 0);
  if (changes.length * LEAST_SAMPLES_PER_ZERO > x.length) return [];
  const at = (points: Float64Array): Float64Array => partsAlong(choice, points)[part];
  const [left, right] = [0, 1].map((step) => Float64Array.from(changes, (i) => x[i + step]));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = left.map((a, k) => (a + right[k]) / 2);
    for (const [k, value] of at(middle).entries()) {
      (Math.sign(value) === Math.sign(values[changes[k]]) ? left : right)[k] = middle[k];
    }
  }
  const residuals = at(right);
  const crossings = right.filter(
    (_, k) => Math.abs(residuals[k]) < 1e-3 * Math.abs(values[changes[k]] - values[changes[k] + 1]),
  );
  // An exact zero counts unless it is an underflow.
  const touches = x.filter((_, i) => values[i] === 0 && values[i - 1] !== 0 && values[i + 1] !== 0);
  return [...touches, ...crossings];
}

/** The range goes this many times the spread of most values beyond them, so that a singularity does not flatten the rest. */
const REACH = 1.5;
const MARGIN = 0.06;

/** Further out the range's own length would overflow. */
const LARGEST_HEIGHT = 1e307;

export function rangeOf(heights: number[], includesZero: boolean): { low: number; high: number } {
  const [least, lower, upper, most] = quantiles(heights, [0, 0.1, 0.9, 1]);
  const reach = REACH * (upper - lower) || Infinity;
  const ends = [Math.max(least, lower - reach), Math.min(most, upper + reach), ...(includesZero ? [0] : [])];
  const [low, high] = [Math.max(Math.min(...ends), -LARGEST_HEIGHT), Math.min(Math.max(...ends), LARGEST_HEIGHT)];
  const margin = Math.max(MARGIN * (high - low), 1e-12 * Math.abs(high)) || 1;
  return { low: low - margin, high: high + margin };
}

export function graphOf(scene: Scene): Graph {
  const { centre, span, width } = scene.view;
  const steps = Math.max(2, SAMPLES_PER_PIXEL * width);
  const x = Float64Array.from({ length: steps + 1 }, (_, i) => centre.re + span * (i / steps - 0.5));
  const curves = curvesOf(scene).flatMap((choice, index) =>
    partsAlong(choice, x).map((values, part) => ({
      index,
      isImaginary: part === 1,
      heights: scene.isLogarithmic ? values.map((value) => Math.log10(Math.abs(value))) : values,
      zeros: zerosOf(choice, part, x, values),
    })),
  );
  const heights = curves.flatMap((curve) => [...curve.heights]);
  return { x, curves, ...rangeOf(heights, !scene.isLogarithmic) };
}
