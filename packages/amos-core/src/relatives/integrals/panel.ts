// The integral of a Bessel function across a panel, from its Taylor series about the middle. The ends are exact, where
// the rounded nodes of a quadrature rule would each cost x·ε.

import { RECIPROCALS } from '../../arithmetic/counting.js';
import { cubeRoot } from '../../arithmetic/portable.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import type { Kind } from '../../bessel/kinds.js';
import type { Sample } from './sample.js';

/**
 * Half a panel is at most a quarter of the way to 0, and two radians or powers of e. So 4^−n and 2ⁿ/n! are negligible
 * here.
 */
const TERM_COUNT = 26;

/** Half the width of the panel that starts at x. */
export function halfWidth(kind: Kind, nu: number, x: number): number {
  // x times the local wave number or rate of growth, which at the turning point is that of an Airy function
  const rate = kind.isModified
    ? Math.sqrt(nu * nu + x * x)
    : Math.max(Math.sqrt(Math.abs(nu - x) * (nu + x)), turningRate(nu));
  return x / (3 + 0.5 * rate);
}

function turningRate(nu: number): number {
  return nu > 1 ? (2 * nu) / cubeRoot(nu) : 0;
}

const equation = /* @__PURE__ */ new Equation();
const coefficients = /* @__PURE__ */ new Float64Array(TERM_COUNT);

/** The integral from `from` to `to`, in the units of the sample at `centre`. */
export function integratePanel(
  kind: Kind,
  nu: number,
  from: number,
  centre: number,
  to: number,
  sample: Sample,
): number {
  const half = centre - from;
  const q = half / centre;
  setEquation(equation, kind.isModified, nu, centre, q);
  coefficients[0] = sample.value;
  coefficients[1] = sample.slope * q;
  continueTaylorSeries(coefficients, TERM_COUNT, equation);
  let even = 0;
  let atEnd = 0;
  for (let n = TERM_COUNT - 2; n >= 0; n -= 2) {
    even += coefficients[n] * RECIPROCALS[n + 1];
    atEnd += coefficients[n] + coefficients[n + 1];
  }
  // The centre is rounded, so the far end is off its mirror image by a sliver.
  return 2 * half * even + (to - centre - half) * atEnd;
}
