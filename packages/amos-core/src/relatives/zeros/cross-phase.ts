// The phase of a cross product. With J + iY = M·e^(iθ) and J′ + iY′ = N·e^(iφ) (DLMF 10.18), each cross product is a positive
// multiple of the sine of a difference of such phases, taken at the two walls of a ring. θ starts from −π/2 and φ from π/2.

import { productError } from '../../arithmetic/exact.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { modulusOf } from '../../arithmetic/portable.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import { Point } from '../../bessel/point.js';
import { realDerivative } from '../../quantities/derivative/real.js';
import { realValue } from '../../quantities/value/real.js';
import { FAMILY_H1 } from '../../real-line/families.js';

/** The walls are at inner·x and outer·x. One of the two factors is 1. */
export interface Ring {
  readonly nu: number;
  readonly inner: number;
  readonly outer: number;
  /** Whether the derivatives are taken at each wall, as 1 or 0. */
  readonly innerSlope: number;
  readonly outerSlope: number;
}

const at = /* @__PURE__ */ new Point();

/** Sets `out` to e^(iθ) or e^(iφ) at the rounded factor·x, and returns the phase that the rounding has left out. */
function setDirection(out: ComplexRegister, nu: number, factor: number, x: number, isSlope: number): number {
  const t = factor * x;
  at.nu = nu;
  at.x = t;
  (isSlope ? realDerivative : realValue)(FAMILY_H1, at, false, out);
  const modulus = modulusOf(out.re, out.im);
  if (modulus === Number.POSITIVE_INFINITY) {
    assign(out, 0, isSlope ? 1 : -1);
    return 0;
  }
  assign(out, out.re / modulus, out.im / modulus);
  // DLMF 10.18.8.
  const bend = isSlope ? ((t - nu) / t / modulus) * ((t + nu) / t / modulus) : 1 / modulus / modulus;
  return (2 / Math.PI) * (productError(factor, x, t) / t) * bend;
}

/**
 * The difference of the phases to within π/2. Beyond the turning point θ is about w − ν·arctan(w/ν) − π/4, where
 * w = √(t² − ν²) (DLMF 10.19.6), and φ is π/2 more. Before it they are within π/4 of the same with w = 0.
 */
function roughPhase({ nu, inner, outer, innerSlope, outerSlope }: Ring, x: number): number {
  const rootAt = (t: number): number => (t > nu ? Math.sqrt(t - nu) * Math.sqrt(t + nu) : 0);
  const [low, high] = [rootAt(inner * x), rootAt(outer * x)];
  const rise = low > 0 ? (outer - inner) * x * (((outer + inner) * x) / (low + high)) : high;
  const turn = nu > 0 ? nu * argumentOf({ re: nu + (low / nu) * high, im: rise }) : 0;
  return rise - turn + (Math.PI / 2) * (outerSlope - innerSlope);
}

const inside = /* @__PURE__ */ new ComplexRegister();
const outside = /* @__PURE__ */ new ComplexRegister();

/** The phase at the outer wall less that at the inner one, less halfTurns·π. The whole turns come from `roughPhase`. */
export function phaseMiss(ring: Ring, halfTurns: number, x: number): number {
  const { nu, inner, outer, innerSlope, outerSlope } = ring;
  const leftOut = setDirection(outside, nu, outer, x, outerSlope) - setDirection(inside, nu, inner, x, innerSlope);
  const sign = halfTurns % 2 === 0 ? 1 : -1;
  const cosine = sign * (outside.re * inside.re + outside.im * inside.im);
  const sine = sign * (outside.im * inside.re - outside.re * inside.im);
  const angle = argumentOf({ re: cosine, im: sine }) + leftOut;
  return angle + 2 * Math.PI * Math.round((roughPhase(ring, x) - halfTurns * Math.PI - angle) / (2 * Math.PI));
}

/** A step is at most this part of its distance from the singularity t^−ν at 0, and 1/ν of it. Then this many terms reach ε. */
const LONGEST_STEP = 0.25;
const STEP_TERMS = 36;

const equation = /* @__PURE__ */ new Equation();
const coefficients = /* @__PURE__ */ new Float64Array(STEP_TERMS);

/**
 * −t·u′/u at the outer wall, for the solution of Bessel's equation that is flat at the inner one. It has the sign of
 * J′Y′ − Y′J′, and keeps its digits where the two phases are too close for their difference to.
 */
export function fallAtOuterWall({ nu, inner, outer }: Ring, x: number): number {
  const end = outer * x;
  let rate = 0;
  for (let t = inner * x; t < end; ) {
    const next = Math.min(end, t * (1 + Math.min(LONGEST_STEP, 1 / nu)));
    const step = (next - t) / t;
    setEquation(equation, 0, nu, t, step);
    coefficients[0] = 1;
    coefficients[1] = rate * step;
    continueTaylorSeries(coefficients, STEP_TERMS, equation);
    let [value, slope] = [0, 0];
    for (let n = STEP_TERMS - 1; n >= 0; n--) {
      value += coefficients[n];
      slope += n * coefficients[n];
    }
    rate = (slope / value) * (next / (next - t));
    t = next;
  }
  return -rate;
}
