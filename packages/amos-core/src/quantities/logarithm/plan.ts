// Arrays of logarithms: those of the values, and at real points smooth rows where the values are out of range.

import type { Family } from '../../bessel/family.js';
import { describeComplex, outputsOf } from '../../tables/describe.js';
import { LOG, PAIR_LOG, REAL_LOG, SCALED_LOG } from '../../tables/kernels/combinations.js';
import type { Description, Stage } from '../../tables/plan.js';
import { combiningStage, GREAT_GROWTH } from '../../tables/stages/combining-stage.js';
import { complexValueStages } from '../../tables/stages/complex-stages.js';
import { smoothStages, withSmoothStages } from '../../tables/stages/smooth-rows.js';
import { taylorStages } from '../../tables/stages/taylor-rows.js';
import { waveStages } from '../../tables/stages/wave-stages.js';
import type { Tables } from '../../tables/stores.js';
import { complexLogarithm } from './complex.js';
import { realLogarithm } from './real.js';

/** The logarithms of J₀ and I₀ keep their digits near 0, where the values do not have them: for |z| < 1. */
function isNearlyZero({ kind }: Family, nu: number): boolean {
  return nu === 0 && kind.isRegular === 1;
}

function complexStages(family: Family, nu: number, _: boolean, tables: Tables): Stage[] {
  const { kind } = family;
  const start = isNearlyZero(family, nu) ? Math.SQRT2 : 0;
  const far = (): Stage[][] => [waveStages(kind, nu, 0, true)];
  const near = (): Stage[][] => [complexValueStages(kind, nu, false, tables)];
  return [
    combiningStage({ kernel: SCALED_LOG, kind, nu, start, leastGrowth: GREAT_GROWTH, scaled: true, parts: far }),
    combiningStage({ kernel: LOG, kind, nu, start, leastGrowth: 0, scaled: false, parts: near }),
  ];
}

function realStages(family: Family, nu: number, _: boolean, tables: Tables): Stage[] {
  const { kind } = family;
  const scaled = kind.isModified === 1;
  const kernel = kind.isHankel ? PAIR_LOG : REAL_LOG;
  const start = isNearlyZero(family, nu) ? 1 : 0;
  const parts = (): Stage[][] => [taylorStages(family, nu, scaled, 0, tables)];
  const combining = combiningStage({ kernel, kind, nu, start, leastGrowth: 0, scaled, parts });
  return withSmoothStages(combining, smoothStages(realLogarithm, family, nu, 1 - start, tables), kind, nu);
}

export const COMPLEX_LOGARITHM = /* @__PURE__ */ describeComplex(complexLogarithm, complexStages);

export const REAL_LOGARITHM: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realLogarithm,
  stages: realStages,
};
