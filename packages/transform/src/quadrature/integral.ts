// The transform at one k. The survey finds where f matters, and the integral is then made in passes, each with a smaller target
// for the error of a panel, since the tolerance is relative to a value that is not yet known.
import { modulusOf } from '@amos644/amos-core/internal';
import { better, doubt, type Estimate, errorOf, NOTHING, sumOf } from './estimate.js';
import { limitOf } from './extrapolation.js';
import type { Integrand } from './integrand.js';
import { cellOf, type Mesh } from './mesh.js';
import type { Panel } from './panel.js';
import { SERIES_LENGTH, type Survey, survey } from './survey.js';
import { integrateTail } from './tail.js';
import { integrateZone } from './zone.js';

/** A pass asks at most this much more than the last, so that a fair result is at hand when the evaluations run out. */
const LARGEST_STEP = 1e-4;

/** The error is shared among about this many panels. */
const SHARES = 20;

/** No pass can gain from a target below this fraction of the terms. */
const FINEST_TARGET = Number.EPSILON / 100;

const MOST_PASSES = 24;

/** Past this k, r² dr underflows where the kernel has its first waves. */
const LARGEST_K = 1e80;

/** Where the terms cancel, an error of this fraction of them counts as convergence. Rounding alone seldom leaves more. */
const CANCELLED = 1e-11;

export interface Integral {
  readonly re: number;
  readonly im: number;
  readonly error: number;
  readonly converged: boolean;
}

function integratePanels(integrand: Integrand, panels: readonly Panel[], target: number): Estimate {
  const integrate = (panel: Panel): Estimate =>
    panel.shape === 'touching' ? integrateZone(integrand, panel, target) : integrand.refine(panel, target);
  return sumOf(panels.map(integrate));
}

/** What lies past one end of the survey. */
function integratePast(integrand: Integrand, found: Survey, end: 'below' | 'above', target: number): Estimate {
  const bound = found[end];
  if (bound <= target / SHARES || !found.isSeries[end] || integrand.isExhausted) return doubt(bound);
  const cells = end === 'above' ? found.cells : [...found.cells].reverse();
  const terms = cells.slice(-SERIES_LENGTH).map(({ panels }) => integratePanels(integrand, panels, target / SHARES));
  const [limit, sum] = [limitOf(terms), sumOf(terms)];
  return { ...limit, re: limit.re - sum.re, im: limit.im - sum.im, mass: limit.mass - sum.mass };
}

function integrateAll(integrand: Integrand, mesh: Mesh, found: Survey, target: number): Estimate {
  const panels = found.cells.flatMap((cell) => cell.panels);
  const tailStart = mesh.breaks.at(-1) ?? 0;
  const isInTail = (panel: Panel): boolean => panel.anchor === 0 && panel.start >= tailStart;
  const head = integratePanels(
    integrand,
    panels.filter((panel) => !isInTail(panel)),
    target,
  );
  const origin = integratePast(integrand, found, 'below', target);
  const pastSurvey = (): Estimate => integratePast(integrand, found, 'above', target);
  const tail =
    mesh.upTo < Infinity ? NOTHING : integrateTail(integrand, panels.filter(isInTail), found, target, pastSurvey);
  return sumOf([origin, head, tail]);
}

/** At k = 0 the kernel of an order other than 0 is 0 or ∞. One panel is still read, to learn whether f is complex. */
function integrateDegenerate(integrand: Integrand, mesh: Mesh): Integral {
  for (const panel of mesh.cell(cellOf(Math.min(1, mesh.upTo / 2))).slice(0, 1)) integrand.read(panel);
  return integrand.kernel.nu > 0
    ? { re: 0, im: 0, error: 0, converged: true }
    : { re: NaN, im: NaN, error: Infinity, converged: false };
}

export function integrate(integrand: Integrand, mesh: Mesh, tolerance: number): Integral {
  if (integrand.k === 0 && integrand.kernel.nu !== 0) return integrateDegenerate(integrand, mesh);
  const found = survey(integrand, mesh);
  const isKnowable =
    found.isDecaying &&
    found.below < Infinity &&
    found.mass < Infinity &&
    integrand.k < LARGEST_K &&
    !integrand.isExhausted;
  const allowedIn = ({ re, im }: Estimate): number => tolerance * modulusOf(re, im);
  let target = Math.min(LARGEST_STEP * found.mass, Number.MAX_VALUE);
  let best = doubt(Infinity);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const sum = integrateAll(integrand, mesh, found, target);
    if (!isKnowable || !Number.isFinite(sum.re + sum.im))
      return { re: sum.re, im: sum.im, error: Infinity, converged: false };
    best = integrand.isExhausted ? better(best, sum) : sum;
    const isFinal =
      errorOf(sum) <= allowedIn(sum) || sum.truncation <= sum.rounding || target <= FINEST_TARGET * sum.mass;
    if (isFinal || integrand.isExhausted) break;
    target = Math.max(LARGEST_STEP * target, Math.min(target, allowedIn(sum)) / SHARES);
  }
  const error = errorOf(best);
  const isCancelled = !integrand.isExhausted && error <= Math.min(tolerance, CANCELLED) * best.mass;
  return { re: best.re, im: best.im, error, converged: error <= allowedIn(best) || isCancelled };
}
