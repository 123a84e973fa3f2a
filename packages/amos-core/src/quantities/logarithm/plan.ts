// Arrays of logarithms.

import type { Family } from '../../bessel/family.js';
import { describeComplex, outputsOf } from '../../tables/describe.js';
import type { Description } from '../../tables/plan.js';
import { smoothStages } from '../../tables/stages/smooth-rows.js';
import { complexLogarithm } from './complex.js';
import { realLogarithm } from './real.js';

export const COMPLEX_LOGARITHM = /* @__PURE__ */ describeComplex(complexLogarithm, () => []);

export const REAL_LOGARITHM: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realLogarithm,
  stages: (family, nu, _, tables) =>
    smoothStages(realLogarithm, family, nu, nu === 0 && family.kind.isRegular ? 0 : 1, tables),
};
