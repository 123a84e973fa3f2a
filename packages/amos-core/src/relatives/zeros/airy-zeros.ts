// The real zeros of the Airy functions, all negative. At the k-th, the phase ζ = ⅔|x|^(3/2) is β + c/β + O(β⁻³), where
// β = (k − lag)π (from DLMF 9.9.6–9.9.9 and 9.9.18–9.9.19). Newton's method does the rest.

import { airyValue } from '../../airy/evaluate.js';
import type { AiryFunction } from '../../airy/kinds.js';
import { AI_SOLUTION, BI_SOLUTION } from '../../airy/taylor-cells.js';
import { cubeRoot } from '../../arithmetic/portable.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { polishZero } from './newton.js';

/** One of the four functions. The complex methods serve it, since the real kernels' tables are three times their size. */
export interface AiryZeros extends AiryFunction {
  readonly lag: number;
}

export const AI: AiryZeros = { isBi: false, isDerivative: false, solution: AI_SOLUTION, lag: 0.25 };
export const BI: AiryZeros = { isBi: true, isDerivative: false, solution: BI_SOLUTION, lag: 0.75 };
export const AI_PRIME: AiryZeros = { isBi: false, isDerivative: true, solution: AI_SOLUTION, lag: 0.75 };
export const BI_PRIME: AiryZeros = { isBi: true, isDerivative: true, solution: BI_SOLUTION, lag: 0.25 };

/** (3π/2)^(2/3). */
const ZERO_SCALE = 2.810783666401909;

/** Up to here a rounding moves the phase by under 1e-5, so Newton's method is safe. Long before, c/β is below ε. */
const MAX_POLISHED_INDEX = 1e9;

/** From here the O(β⁻³) term of the phase is below 1e-12. */
export const ASYMPTOTIC_PHASE_INDEX = 1000;

export function asymptoticPhase({ lag, isDerivative }: AiryZeros, k: number): number {
  const beta = (k - lag) * Math.PI;
  return beta + (isDerivative ? -7 / 72 : 5 / 72) / beta;
}

function twoThirdsPower(x: number): number {
  const root = cubeRoot(x);
  return root * root;
}

const point = /* @__PURE__ */ new ComplexRegister();
const value = /* @__PURE__ */ new ComplexRegister();
const other = /* @__PURE__ */ new ComplexRegister();

/** f/f′; for a derivative, from w″ = xw. */
function newtonStep(family: AiryZeros, x: number): number {
  const { isBi, isDerivative, solution } = family;
  assign(point, x, 0);
  airyValue(family, point, false, value);
  airyValue({ isBi, isDerivative: !isDerivative, solution }, point, false, other);
  return value.re / (isDerivative ? x * other.re : other.re);
}

export function airyZero(family: AiryZeros, k: number): number {
  if (k > MAX_POLISHED_INDEX) return -ZERO_SCALE * twoThirdsPower(k - family.lag);
  return polishZero(-twoThirdsPower(1.5 * asymptoticPhase(family, k)), (x) => newtonStep(family, x));
}

/** ζ at the k-th zero. */
export function phaseAtZero(family: AiryZeros, k: number): number {
  if (k >= ASYMPTOTIC_PHASE_INDEX) return asymptoticPhase(family, k);
  const size = -airyZero(family, k);
  return (size * Math.sqrt(size)) / 1.5;
}
