// Arrays of derivatives with the option n. The first has stages, and the others are computed point by point.

import type { Family } from '../../bessel/family.js';
import type { Description } from '../../tables/plan.js';
import { complexHigherDerivative, realHigherDerivative } from './higher.js';
import { COMPLEX_DERIVATIVE, REAL_DERIVATIVE } from './plan.js';

function withHigher(first: Description<Family>, higher: Description<Family>['evaluate']): Description<Family> {
  return {
    ...first,
    evaluate: (family, at, scaled, out) => (at.parameter === 1 ? first.evaluate : higher)(family, at, scaled, out),
    stages: (family, nu, scaled, tables, n) => (n === 1 ? first.stages(family, nu, scaled, tables, n) : []),
  };
}

export const REAL_NTH_DERIVATIVE = /* @__PURE__ */ withHigher(REAL_DERIVATIVE, realHigherDerivative);
export const COMPLEX_NTH_DERIVATIVE = /* @__PURE__ */ withHigher(COMPLEX_DERIVATIVE, complexHigherDerivative);
