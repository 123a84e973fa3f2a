// The integral over the zone on one side of a break.
import { better, type Estimate, NOTHING, plus } from './estimate.js';
import { limitOf } from './extrapolation.js';
import type { Integrand } from './integrand.js';
import type { Panel } from './panel.js';

/** A zone between two very close breaks sheds too few panels to extrapolate. */
const LEAST_TERMS = 6;

/**
 * The panel that touches the break shrinks until its own rule serves, as it soon does for a jump or an inverse square root. At
 * any other singularity it shrinks to the spacing of doubles, and the integrals over what it has shed are extrapolated.
 */
export function integrateZone(integrand: Integrand, zone: Panel, target: number): Estimate {
  const terms: Estimate[] = [];
  let shed = NOTHING;
  let best: Estimate | undefined;
  for (let panel = zone; ; panel = panel.children[0]) {
    const touching = integrand.estimate(panel, target);
    const whole = plus(shed, touching);
    if (!(touching.truncation > target) || Number.isNaN(whole.re)) return whole;
    best = best ? better(best, whole) : whole;
    if (!panel.isDivisible) return terms.length < LEAST_TERMS ? best : limitOf(terms);
    if (!integrand.canDivide(panel)) return best;
    terms.push(integrand.refine(panel.children[1], target));
    shed = plus(shed, terms[terms.length - 1]);
  }
}
