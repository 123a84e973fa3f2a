// The integral from the last break to ∞.
//
// Once f is smooth and the kernel has many waves in an octave, all that lies further out cancels but for a term from the near edge,
// which one panel gives. So the walk outwards ends where that is so of all that the survey has seen, or where f has died out.
import { better, doubt, type Estimate, NOTHING, plus } from './estimate.js';
import type { Integrand } from './integrand.js';
import { Oscillation } from './oscillation.js';
import type { Panel } from './panel.js';
import { MOST_TURNS, type Survey } from './survey.js';

/** With this many radians to an octave, a pole that half-octave panels allow to be near the axis adds only e^−50. */
const ENOUGH_RADIANS = 128;

/** f is smooth if panels resolve it that are no shorter than half an octave, whose ends have a ratio of 4/3 or 3/2. */
const SHORTEST_SMOOTH = 1.6;

/** How much f's roughness on the panel could add to the integral, or undefined if it is too rough to be passed over. */
function doubtIfSmooth(integrand: Integrand, panel: Panel, target: number, surveyMass: number): number | undefined {
  const { samples, bound, mass } = integrand.read(panel);
  if (samples.faults > 0) return undefined;
  const roughness = samples.isClimbing ? Infinity : samples.roughness;
  if (roughness * bound <= target) return roughness * bound;
  // What is this faint is noise in f, which the waves cancel as they do the rest.
  if (roughness * surveyMass <= target) return roughness * mass;
  const isHopeless = samples.turns > MOST_TURNS || panel.far < SHORTEST_SMOOTH * panel.near;
  if (isHopeless || !integrand.canDivide(panel)) return undefined;
  let sum = 0;
  for (const child of [...panel.children].reverse()) {
    const part = doubtIfSmooth(integrand, child, target, surveyMass);
    if (part === undefined) return undefined;
    sum += part;
  }
  return sum;
}

/** The last stretch on which f is rough, and what the roughness past it could add. */
interface RoughStretch {
  start: number;
  end: number;
  /** Where it would end if an oscillation too faint to matter were counted. */
  faintEnd: number;
  doubtPast: number;
}

function lastRoughStretch(integrand: Integrand, panels: readonly Panel[], target: number, mass: number): RoughStretch {
  const stretch = { start: 0, end: 0, faintEnd: 0, doubtPast: 0 };
  for (const panel of [...panels].reverse()) {
    const part = doubtIfSmooth(integrand, panel, target, mass);
    if (part === undefined) {
      stretch.start = panel.start;
      stretch.end ||= panel.end;
      stretch.faintEnd ||= panel.end;
    } else if (stretch.end > 0) break;
    else {
      stretch.faintEnd = integrand.read(panel).samples.turns > MOST_TURNS ? stretch.faintEnd || panel.end : 0;
      if (integrand.k * panel.end > ENOUGH_RADIANS) stretch.doubtPast += part;
    }
  }
  return stretch;
}

/** `panels` are the survey's, from the last break on. `pastSurvey` gives what lies above them, should the walk get there. */
export function integrateTail(
  integrand: Integrand,
  panels: readonly Panel[],
  { mass, above }: Survey,
  target: number,
  pastSurvey: () => Estimate,
): Estimate {
  const { k } = integrand;
  const rough = lastRoughStretch(integrand, panels, target, mass);
  const oscillation = new Oscillation(integrand, rough.faintEnd, target);
  // A stack, with the nearest panel on top, and beside it the bound on all from each panel on.
  const ahead: Panel[] = [];
  const bounds: number[] = [];
  const push = (parts: readonly Panel[]): void => {
    for (const panel of [...parts].reverse()) {
      const { bound, samples } = integrand.read(panel);
      ahead.push(panel);
      bounds.push((bounds.at(-1) ?? above) + (samples.faults > 0 || samples.isClimbing ? Infinity : bound));
    }
  };
  push(panels);

  let sum = NOTHING;
  let fallback = doubt(Infinity);
  for (let panel = ahead.pop(); panel; panel = ahead.pop()) {
    const bound = bounds.pop() as number;
    const stopped = plus(sum, doubt(bound));
    if (bound <= target || Number.isNaN(sum.re)) return stopped;
    if (integrand.isExhausted) return fallback;
    fallback = oscillation.estimate ? better(stopped, oscillation.estimate) : stopped;
    const isRough = panel.end > rough.start && panel.start < rough.end;
    const hasWaves = k * panel.width >= ENOUGH_RADIANS && k * panel.end > 2 * integrand.kernel.wavesFrom;
    const mayClose = hasWaves && panel.start >= rough.end;
    if ((isRough || mayClose) && panel.shape === 'logarithmic' && integrand.canDivide(panel)) {
      push(panel.children);
      continue;
    }
    if (mayClose) {
      const rest = integrand.estimate(panel, target, 'endless');
      if (rest.truncation <= target) return plus(plus(sum, rest), doubt(rough.doubtPast));
    }
    if (isRough && panel.far === 2 * panel.near && doubtIfSmooth(integrand, panel, target, mass) === undefined) {
      if (oscillation.cutOver(panel, sum, ahead)) return oscillation.estimate as Estimate;
    } else oscillation.interrupt();
    sum = plus(sum, integrand.refine(panel, target));
  }
  return integrand.isExhausted ? fallback : plus(sum, pastSurvey());
}
