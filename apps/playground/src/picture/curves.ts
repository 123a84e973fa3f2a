// What a graph along the real axis shows: its curves, their zeros, and the heights that fit them.
import { type Choice, raised } from '../functions/choice.js';
import { type Gap, gapOf } from '../functions/gaps.js';
import type { Sampler } from '../functions/sampler.js';
import type { View } from '../state/view.js';
import type { Subject } from './drawing.js';
import { peaksOf, type Range, rangeOf } from './heights.js';

/** The real or the imaginary part of a curve. */
export interface Trace {
  /** At each x: the value, or on a logarithmic scale log₁₀ of its size. */
  heights: Float64Array;
  peaks: number[];
  zeros: number[];
  /** Whether it has too many zeros for them to be marked. */
  isCrowded: boolean;
}

/** The function at one order. */
export interface Curve {
  choice: Choice;
  /** One where the values are real. */
  traces: Trace[];
  gaps: (Gap | undefined)[];
}

export interface Graph extends Range {
  x: Float64Array;
  curves: Curve[];
}

const SAMPLES_PER_PIXEL = 2;

/** A narrow picture has as many samples as this, so that it finds the same peaks as a wide one. */
const LEAST_STEPS = 1000;

const ROUGH_STEPS = 200;

/** With fewer pixels than this to a zero, the marks would hide the curve. */
const LEAST_PIXELS_PER_ZERO = 8;

/** Enough to reach neighbouring doubles. */
const BISECTIONS = 60;

/** Bisection leaves less than this fraction of the step across a zero, and more at a pole or a jump. */
const MOST_RESIDUAL = 1e-3;

type Evaluate = (x: Float64Array) => Promise<Float64Array>;

/** `changes` are the indices after which the sign changes. */
async function crossingsOf(at: Evaluate, x: Float64Array, values: Float64Array, changes: number[]): Promise<number[]> {
  const [left, right] = [0, 1].map((step) => Float64Array.from(changes, (i) => x[i + step]));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = left.map((a, k) => (a + right[k]) / 2);
    for (const [k, value] of (await at(middle)).entries()) {
      (Math.sign(value) === Math.sign(values[changes[k]]) ? left : right)[k] = middle[k];
    }
  }
  const residuals = await at(right);
  return [...right].filter(
    (_, k) => Math.abs(residuals[k]) < MOST_RESIDUAL * Math.abs(values[changes[k]] - values[changes[k] + 1]),
  );
}

async function zerosOf(
  at: Evaluate,
  x: Float64Array,
  values: Float64Array,
  width: number,
): Promise<number[] | undefined> {
  const changes = [...x.keys()].filter((i) => Math.sign(values[i]) * Math.sign(values[i + 1]) < 0);
  if (changes.length * LEAST_PIXELS_PER_ZERO > width) return undefined;
  // An exact zero counts unless it is an underflow.
  const touches = x.filter((_, i) => values[i] === 0 && values[i - 1] !== 0 && values[i + 1] !== 0);
  return [...touches, ...(await crossingsOf(at, x, values, changes))];
}

/** A rough graph has few samples, and no zeros. */
export async function graphOf(
  subject: Subject,
  { centre, span, width }: View,
  sampler: Sampler,
  isRough = false,
): Promise<Graph> {
  const { curveCount, isLogarithmic } = subject;
  const steps = isRough ? ROUGH_STEPS : Math.max(LEAST_STEPS, SAMPLES_PER_PIXEL * width);
  const x = Float64Array.from({ length: steps + 1 }, (_, i) => centre.re + span * (i / steps - 0.5));
  const curves: Curve[] = [];
  for (let step = 0; step < curveCount; step++) {
    const choice = raised(subject.choice, step);
    const [re, im] = await sampler.partsAlong(choice, x);
    const traces: Trace[] = [];
    // K of an imaginary order is real.
    for (const [part, values] of (im?.some((value) => Math.abs(value) > 0) ? [re, im] : [re]).entries()) {
      const at: Evaluate = async (points) => (await sampler.partsAlong(choice, points))[part];
      const zeros = isRough ? [] : await zerosOf(at, x, values, width);
      const heights = isLogarithmic ? values.map((value) => Math.log10(Math.abs(value))) : values;
      traces.push({ heights, peaks: peaksOf(values).map((i) => heights[i]), zeros: zeros ?? [], isCrowded: !zeros });
    }
    curves.push({ choice, traces, gaps: Array.from(re, (value, i) => gapOf(value, im?.[i])) });
  }
  const traces = curves.flatMap((curve) => curve.traces);
  const required = [...traces.flatMap(({ peaks }) => peaks), ...(isLogarithmic ? [] : [0])];
  const heights = traces.flatMap((trace) => [...trace.heights]);
  return { x, curves, ...rangeOf(heights, required) };
}
