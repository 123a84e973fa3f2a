// Arrays of ratios.

import type { Family } from '../../bessel/family.js';
import { describeComplex, outputsOf } from '../../tables/describe.js';
import type { Description } from '../../tables/plan.js';
import { smoothStages } from '../../tables/stages/smooth-rows.js';
import { complexRatio } from './complex.js';
import { realRatio } from './real.js';

export const COMPLEX_RATIO = /* @__PURE__ */ describeComplex(complexRatio, () => []);

export const REAL_RATIO: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realRatio,
  stages: (family, nu, _, tables) => smoothStages(realRatio, family, nu, 0, tables),
};
