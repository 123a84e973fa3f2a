// Arrays of ratios: quotients of the values, and at real points smooth rows where the values are out of range.

import type { Family } from '../../bessel/family.js';
import { describeComplex, outputsOf } from '../../tables/describe.js';
import { QUOTIENT, REAL_QUOTIENT } from '../../tables/kernels/combinations.js';
import type { Description, Stage } from '../../tables/plan.js';
import { combiningStage, GREAT_GROWTH } from '../../tables/stages/combining-stage.js';
import { complexValueStages } from '../../tables/stages/complex-stages.js';
import { smoothStages, withSmoothStages } from '../../tables/stages/smooth-rows.js';
import { taylorStages } from '../../tables/stages/taylor-rows.js';
import { waveStages } from '../../tables/stages/wave-stages.js';
import type { Tables } from '../../tables/stores.js';
import { complexRatio } from './complex.js';
import { realRatio } from './real.js';

/**
 * Just below a power of two, ν + 1 may not be a double. Both parts are then taken at the nearest order for which it is.
 * That moves the ratio by as large a part of itself, times π/2 where it oscillates, and times up to log(2/|z|) near 0.
 */
function shiftOf(nu: number): number {
  return Math.abs(nu + 1 - 1 - nu);
}

const LARGEST_SHIFT = 2 * Number.EPSILON;
const LEAST_SHIFTED_ARGUMENT = 2 ** -20;

function startOf(nu: number): number {
  return shiftOf(nu) > 0 ? LEAST_SHIFTED_ARGUMENT : 0;
}

/** Beyond this order ν + 1 − 1 may be another whole number. Near 0 it may be 0, at which a function has another form. */
function hasNeighbour(nu: number): boolean {
  return Math.abs(nu) < 2 ** 52 && (nu === 0 || Math.abs(nu) > 2 ** -30);
}

function complexStages({ kind }: Family, nu: number, _: boolean, tables: Tables): Stage[] {
  if (!hasNeighbour(nu) || shiftOf(nu) > LARGEST_SHIFT) return [];
  const start = startOf(nu);
  const far = (): Stage[][] => [waveStages(kind, nu + 1 - 1, 0, true), waveStages(kind, nu + 1, 0, true)];
  const near = (): Stage[][] => [
    complexValueStages(kind, nu + 1 - 1, false, tables),
    complexValueStages(kind, nu + 1, false, tables),
  ];
  return [
    combiningStage({ kernel: QUOTIENT, kind, nu, start, leastGrowth: GREAT_GROWTH, scaled: true, parts: far }),
    combiningStage({ kernel: QUOTIENT, kind, nu, start, leastGrowth: 0, scaled: false, parts: near }),
  ];
}

function realStages(family: Family, nu: number, _: boolean, tables: Tables): Stage[] {
  const { kind } = family;
  const scaled = kind.isModified === 1;
  const smooth = smoothStages(realRatio, family, nu, 0, tables);
  // I and K do not oscillate, and their ratios move by only the shift over ν.
  if (!hasNeighbour(nu)) return smooth;
  if (!scaled && shiftOf(nu) > LARGEST_SHIFT) return [];
  const parts = (): Stage[][] => [
    taylorStages(family, nu + 1 - 1, scaled, 0, tables),
    taylorStages(family, nu + 1, scaled, 0, tables),
  ];
  const combining = combiningStage({
    kernel: REAL_QUOTIENT,
    kind,
    nu,
    start: startOf(nu),
    leastGrowth: 0,
    scaled,
    parts,
  });
  return withSmoothStages(combining, smooth, kind, nu);
}

export const COMPLEX_RATIO = /* @__PURE__ */ describeComplex(complexRatio, complexStages);

export const REAL_RATIO: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realRatio,
  stages: realStages,
};
