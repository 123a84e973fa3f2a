// The values of f on a panel, and all that can be learnt from them without knowing k.
import { notComplex } from '@amos644/amos-core/internal';
import type { Complex } from '@amos644/complex';
import type { Panel } from './panel.js';
import { dot, FAR_EDGE, interpolate, misfit, NEAR_EDGE, NODE_COUNT, POINT_COUNT, theRule, WITNESS } from './rule.js';

/** What a panel costs. Its witness was paid for by an ancestor. */
export const CALLS_PER_PANEL = FAR_EDGE + 1;

/** The relative error allowed for in f, the kernel and their product, before that of their arguments. */
const ROUNDING = 8 * Number.EPSILON;

/** A misfit of up to this many times the estimated noise is taken to be noise. */
export const NOISE_FACTOR = 3;

/** A sample this many times those two places away on both sides may be the foot of a far higher peak. */
const SPIKE_RATIO = 100;

/** In the place of its near edge, a panel that touches a break has a probe, at this fraction of r from it. */
const PROBE = 2 ** -40;

/** Plain arrays of doubles, which are many times quicker to make than typed ones. */
const ZEROS = Array.from({ length: POINT_COUNT }, () => -0);
const zeros = (): number[] => ZEROS.slice();

/** The arrays are indexed by point. */
export class Samples {
  readonly distance = zeros();
  readonly r = zeros();
  /** f, and |Re f| + |Im f|. */
  readonly re = zeros();
  readonly im = zeros();
  readonly height = zeros();
  /** r dr/dt, or r² dr/dt in the spherical form. */
  readonly measure = zeros();
  /** The error in f from rounding, that of r included. */
  readonly noise = zeros();
  /** The t of the witness, if there is one. */
  witness: number | undefined;
  /** Beside a break, how much of f times the measure the nodes may have missed. */
  hidden = 0;
  isComplex = false;
  /** How many of the values are NaN or infinite. */
  faults = 0;
  /** The misfit of f times the measure, as a fraction of its size; or 0, if rounding accounts for it. */
  roughness = 0;
  /** How often f turns between rising and falling. */
  turns = 0;
  /** The height of the tallest spike, or 0. */
  spike = 0;
  /** Whether that is new, or much taller than the parent's: the top of the peak has then not been seen. */
  isClimbing = false;
}

const product = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const otherProduct = /* @__PURE__ */ new Float64Array(POINT_COUNT);

function timesMeasure(part: readonly number[], { measure }: Samples, out = product): Float64Array {
  for (let i = 0; i < POINT_COUNT; i++) out[i] = part[i] * measure[i];
  return out;
}

function roughnessOf(samples: Samples): number {
  const { weights } = theRule();
  const misfitOf = (part: readonly number[]): number => misfit(timesMeasure(part, samples), samples.witness, true);
  const missed = misfitOf(samples.re) + (samples.isComplex ? misfitOf(samples.im) : 0);
  if (missed <= NOISE_FACTOR * dot(weights, timesMeasure(samples.noise, samples))) return 0;
  return Math.min(1, missed / dot(weights, timesMeasure(samples.height, samples)));
}

function countTurns({ re, im }: Samples): number {
  const rises = (i: number): boolean => re[i + 1] + im[i + 1] > re[i] + im[i];
  let turns = 0;
  for (let i = 1; i <= NODE_COUNT; i++) if (rises(i) !== rises(i - 1)) turns++;
  return turns;
}

function tallestSpike({ height }: Samples): number {
  let tallest = 0;
  for (let i = 1; i <= NODE_COUNT; i++) {
    const around = Math.max(height[Math.max(i - 2, 0)], height[Math.min(i + 2, FAR_EDGE)]);
    if (height[i] > SPIKE_RATIO * around) tallest = Math.max(tallest, height[i]);
  }
  return tallest;
}

/** ε·(|f| + r·|f′|), with the slope taken to the next point, or over the distance to a break if that is less. */
function estimateNoise({ distance, r, re, im, height, noise }: Samples): void {
  for (let i = 1; i <= NODE_COUNT; i++) {
    const change = Math.abs(re[i + 1] - re[i]) + Math.abs(im[i + 1] - im[i]);
    const step = Math.min(distance[i + 1] - distance[i], distance[i]) / r[i];
    noise[i] = ROUNDING * height[i] + change * (Number.EPSILON / Math.max(step, Number.EPSILON));
  }
}

/** What the probe shows to lie between the break and the first node, beyond the trend of the next two and its own noise. */
function hiddenBesideBreak({ distance, r, re, im, height, measure }: Samples, isSingular: boolean): number {
  const weight = (i: number): number => measure[isSingular ? i : 1];
  const change = (i: number): number =>
    Math.abs(re[i] * weight(i) - re[i + 1] * weight(i + 1)) + Math.abs(im[i] * weight(i) - im[i + 1] * weight(i + 1));
  const noise = ROUNDING * height[0] * weight(0) * (isSingular ? r[0] / distance[0] : 1);
  return theRule().weights[1] * Math.max(0, change(0) - change(1) - noise);
}

/** Calls f, and keeps what it gave. */
export class Sampler {
  evaluations = 0;
  /** Whether f has ever given a Complex. */
  isComplex = false;
  private readonly known = new Map<Panel, Samples>();

  constructor(
    private readonly f: (r: number) => number | Complex,
    private readonly isSpherical: boolean,
    private readonly maxEvaluations: number,
  ) {}

  /** Undefined if the evaluations have run out. */
  samplesOf(panel: Panel): Samples | undefined {
    let samples = this.known.get(panel);
    if (!samples && this.evaluations + CALLS_PER_PANEL <= this.maxEvaluations) {
      samples = this.sample(panel);
      this.known.set(panel, samples);
    }
    return samples;
  }

  private sample(panel: Panel): Samples {
    const samples = new Samples();
    const { points } = theRule();
    const { anchor, direction } = panel;
    const { distance, r, height, measure } = samples;
    const isTouching = panel.shape === 'touching';
    for (let i = 0; i <= FAR_EDGE; i++) {
      distance[i] = panel.distanceAt(points[i]);
      if (distance[i] === 0) distance[i] = Math.min(PROBE * anchor, panel.distanceAt(points[1]));
      r[i] = anchor + direction * distance[i];
      // The factor moves it to the next double.
      if (r[i] === anchor) r[i] += direction * anchor * (0.51 * Number.EPSILON);
      this.evaluate(samples, i);
    }
    // Where f is like d^(−½), the stretch at the d that f was really given cancels the rounding of r.
    const isSingular = isTouching && height[1] > 2 * height[2];
    for (let i = 0; i <= FAR_EDGE; i++) {
      measure[i] = this.measureAt(panel, r[i], isSingular ? Math.abs(r[i] - anchor) : distance[i]);
    }
    if (isTouching) {
      samples.hidden = hiddenBesideBreak(samples, isSingular);
      measure[NEAR_EDGE] = measure[1];
    }
    estimateNoise(samples);
    const parent = panel.parent && this.known.get(panel.parent);
    r[WITNESS] = r[FAR_EDGE];
    if (parent) this.chooseWitness(panel, samples, parent);
    samples.roughness = roughnessOf(samples);
    samples.turns = countTurns(samples);
    samples.spike = tallestSpike(samples);
    const isWitnessAlone = height[WITNESS] > SPIKE_RATIO * Math.max(...height.slice(0, WITNESS));
    samples.isClimbing = isWitnessAlone || samples.spike > 2 * (parent?.spike ?? 0);
    return samples;
  }

  private measureAt(panel: Panel, r: number, distance: number): number {
    return (this.isSpherical ? r * r : r) * panel.stretchAt(distance);
  }

  private evaluate(samples: Samples, i: number): void {
    const { f } = this;
    this.evaluations++;
    const value = f(samples.r[i]);
    if (typeof value === 'number') samples.re[i] = value;
    else {
      const [re, im] = [value?.re, value?.im];
      if (typeof re !== 'number' || typeof im !== 'number') throw notComplex(`f(${samples.r[i]})`, value);
      samples.re[i] = re;
      samples.im[i] = im;
      this.isComplex = samples.isComplex = true;
    }
    samples.height[i] = Math.abs(samples.re[i]) + Math.abs(samples.im[i]);
    if (!Number.isFinite(samples.height[i])) samples.faults++;
  }

  /** Of the parent's samples in this panel, keeps the one that fits worst, so that nothing once seen is lost between nodes. */
  private chooseWitness(panel: Panel, samples: Samples, parent: Samples): void {
    const re = timesMeasure(samples.re, samples);
    const im = timesMeasure(samples.im, samples, otherProduct);
    let worst = 0;
    for (let i = 1; i < POINT_COUNT; i++) {
      const distance = parent.distance[i];
      if (!(distance > panel.near && distance < panel.far)) continue;
      const t = panel.coordinateAt(distance);
      const measure = this.measureAt(panel, parent.r[i], distance);
      const missIm = (samples.isComplex ? interpolate(im, t) : 0) - parent.im[i] * measure;
      const miss = Math.abs(interpolate(re, t) - parent.re[i] * measure) + Math.abs(missIm);
      if (!(miss > worst && miss < Infinity)) continue;
      worst = miss;
      samples.witness = t;
      samples.measure[WITNESS] = measure;
      samples.distance[WITNESS] = distance;
      samples.r[WITNESS] = parent.r[i];
      samples.re[WITNESS] = parent.re[i];
      samples.im[WITNESS] = parent.im[i];
      samples.height[WITNESS] = parent.height[i];
    }
    samples.isComplex ||= samples.im[WITNESS] !== 0;
  }
}
