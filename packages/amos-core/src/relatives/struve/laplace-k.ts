// K = 2A·∫ e^(−xt)·(1 + t²)^(ν−½) dt from 0 to ∞, DLMF 11.5.2, by Gauss's rule on panels that widen as the integrand
// falls. For ν < ½, where H − Y cancels.

import { exponential } from '../../arithmetic/exponential.js';
import { logOnePlus } from '../../arithmetic/portable.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { GAUSS_RULE } from './gauss.generated.js';

/**
 * The rule is right to ε across a panel in which e^(−xt) falls by e^21, or the power by e^7 as a Gaussian does, or
 * which is 2.5 times as wide as its distance from the branch points ±i.
 */
const LINEAR_FALL = 21;
const GAUSSIAN_FALL = 7;
const WIDENING = 2.5;

/** Once the integrand has fallen by e^this, the digits that are wanted of a panel allow twice the width. */
const DOUBLING_FALL = 24;

/** The integral alone. */
export function laplaceIntegralOfK(nu: number, x: number): number {
  const power = 0.5 - nu;
  let sum = 0;
  let start = 0;
  let fall = 0;
  do {
    const linear = x / LINEAR_FALL;
    const branch = 1 / (1 + WIDENING * start);
    const gaussian = power / (GAUSSIAN_FALL * (1 + start * start));
    const width = (1 + fall / DOUBLING_FALL) / Math.sqrt(linear * linear + branch * branch + gaussian);
    let panel = 0;
    for (let i = 0; i < GAUSS_RULE.length; i += 2) {
      const t = start + width * GAUSS_RULE[i];
      panel += GAUSS_RULE[i + 1] * exponential(-x * t - power * logOnePlus(t * t), 0);
    }
    sum += width * panel;
    start += width;
    // The length that remains goes like t, and takes back that much of the fall.
    fall = Math.max(0, x * start + (power - 0.5) * logOnePlus(start * start));
  } while (exponential(-fall, 0) > NEGLIGIBLE * sum);
  return sum;
}
