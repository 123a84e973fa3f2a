// The integral to ∞ of an f that never stops oscillating.
//
// It is cut off smoothly over one octave after another. Once an octave holds a dozen beats between f and the kernel, the cut
// leaves nothing, whatever the mixture of frequencies. Where there is no beat, because f has the kernel's own frequency or k = 0,
// the results approach their limit as powers of r, and are extrapolated.
import { doubt, type Estimate, errorOf, gapBetween, NOTHING, plus } from './estimate.js';
import { limitOfPowers } from './extrapolation.js';
import type { Integrand } from './integrand.js';
import type { Panel } from './panel.js';
import { FAR_EDGE } from './rule.js';
import type { Samples } from './samples.js';
import { MOST_TURNS } from './survey.js';

/** If f has died out within this factor of r, it is integrated to its end. That assumes nothing, and costs little more. */
const WORTH_CUTTING = 16;

/** The change from one octave to the next that is left may go on for about this many, as it does for r^−1.1. */
const SLOWEST_DECAY = 20;

/** Two results do not agree to this fraction of their terms by accident, so a third is not needed. */
const NO_ACCIDENT = 1e-11;

/** A change above this fraction of the octave's terms may be the start of a slow beat, which can add any amount further out. */
const FAINTEST_BEAT = 1e-8;

/** A steady f turns twice as often in the next octave, to within this fraction and this many turns. A chirp turns four times as often. */
const STEADINESS = { fraction: 0.1, turns: 3 };

/** The changes that powers of r make fall from one octave to the next by a ratio between these. */
const FALLING = 0.95;
const FASTEST_POWER = 2 ** -8;

const PANELS_IN_A_RUN = 1e4;

/** With kr below this, the kernel has not yet its asymptotic form, and the powers of r cannot be trusted to go on. */
const ASYMPTOTIC = 128;

function turnsOn(integrand: Integrand, panel: Panel): number {
  const { turns } = integrand.read(panel).samples;
  if (turns <= MOST_TURNS / 2 || !integrand.canDivide(panel)) return turns;
  return panel.children.reduce((sum, child) => sum + turnsOn(integrand, child), 0);
}

const peakOf = ({ height }: Samples): number => Math.max(...height);

export class Oscillation {
  /** The best that can be said so far. */
  estimate: Estimate | undefined;
  /** The results for the last octaves in a row. */
  private sums: Estimate[] = [];
  private octaves: Panel[] = [];
  private turns = 0;

  /** `end` is where f is smooth again, or the survey ends. */
  constructor(
    private readonly integrand: Integrand,
    private readonly end: number,
    private readonly target: number,
  ) {}

  /** Starts again, after a panel that is not a whole octave of oscillation. */
  interrupt(): void {
    this.sums = [];
    this.octaves = [];
    this.estimate = undefined;
  }

  /** Takes the next octave, given the integral below it and the panels above it. Tells whether `estimate` is final. */
  cutOver(octave: Panel, below: Estimate, above: readonly Panel[]): boolean {
    const { integrand, target } = this;
    const last = plus(below, integrand.refine(octave, target, 'fading'));
    const isSteady = this.keepsItsDistance(octave);
    if (integrand.isExhausted) return false;
    const { sums } = this;
    sums.push(last);
    this.octaves.push(octave);
    this.estimate = undefined;
    if (sums.length < 2 || !isSteady || !this.holdsNoSurprise(octave, above, Math.min(target, NO_ACCIDENT * last.mass)))
      return false;

    const [change, earlierChange] = [1, 2].map((back) => {
      const [a, b] = [sums.at(-back), sums.at(-back - 1)];
      return a && b ? gapBetween(a, b) : Infinity;
    });
    if (change <= last.rounding) {
      this.estimate = { ...last, rounding: last.rounding + change };
      return true;
    }
    // What does not cancel may be a smooth part of f, and that may grow as the whole does.
    const { bound, mass } = integrand.read(octave);
    const growth = above.reduce((sum, panel) => sum + integrand.read(panel).mass, 0) / mass;
    const unexplained = change <= NO_ACCIDENT * mass ? change : Math.max(change, earlierChange);
    const mayHideBeat = integrand.k > 0 && unexplained > FAINTEST_BEAT * bound;
    const left = mayHideBeat ? Infinity : (SLOWEST_DECAY + growth) * unexplained;
    // Going further cannot shrink a change that is within the error of the panels. The next pass can.
    const isFinal = left <= target || unexplained <= last.truncation;
    if (isFinal || change < FALLING * earlierChange) this.estimate = plus(last, doubt(left));
    if (isFinal) return true;

    const isLikePowers = sums.length > 3 && change < FALLING * earlierChange && change > FASTEST_POWER * earlierChange;
    if (!isLikePowers || (integrand.k > 0 && integrand.k * octave.start < ASYMPTOTIC)) return false;
    const remainder = this.extrapolatedRemainder(NO_ACCIDENT * last.mass);
    if (!(errorOf(remainder) <= NO_ACCIDENT * last.mass) || integrand.isExhausted) return false;
    this.estimate = plus(last, remainder);
    return true;
  }

  /** It is made to this accuracy whatever the tolerance, since only then does a slow beat show. */
  private extrapolatedRemainder(accuracy: number): Estimate {
    const target = Math.min(this.target, accuracy / PANELS_IN_A_RUN);
    let below = NOTHING;
    const sums = this.octaves.map((octave, i) => {
      if (i > 0) below = plus(below, this.integrand.refine(this.octaves[i - 1], target));
      return plus(below, this.integrand.refine(octave, target, 'fading'));
    });
    const [limit, last] = [limitOfPowers(sums), sums[sums.length - 1]];
    return { ...limit, re: limit.re - last.re, im: limit.im - last.im, mass: 0 };
  }

  /** Whether the frequency of f is not heading for the kernel's. Where the two meet, they add to the integral. */
  private keepsItsDistance(octave: Panel): boolean {
    const expected = 2 * this.turns;
    this.turns = turnsOn(this.integrand, octave);
    const isFaster = this.turns * Math.PI > this.integrand.k * octave.width;
    const approach = isFaster ? expected - this.turns : this.turns - expected;
    return this.integrand.k === 0 || approach <= STEADINESS.fraction * expected + STEADINESS.turns;
  }

  /** Whether the survey's samples show f going on for long, without rising again or stopping short. */
  private holdsNoSurprise(octave: Panel, above: readonly Panel[], negligible: number): boolean {
    const { integrand } = this;
    const peak = peakOf(integrand.read(octave).samples);
    let reach = 0;
    for (const panel of above) {
      const { samples } = integrand.read(panel);
      if (peakOf(samples) > 2 * peak) return false;
      for (let i = 0; i < FAR_EDGE; i++) {
        if (integrand.densityAt(samples, i) <= negligible) continue;
        reach = Math.max(reach, samples.r[i]);
        if (samples.height.slice(i + 1, FAR_EDGE + 1).every((height) => height === 0)) return false;
      }
    }
    return Math.min(reach, this.end) > WORTH_CUTTING * octave.end;
  }
}
