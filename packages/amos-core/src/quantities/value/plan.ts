// Arrays of values.

import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import { FAMILY_I, FAMILY_J, FAMILY_K, FAMILY_Y } from '../../real-line/families.js';
import { outputsOf } from '../../tables/describe.js';
import {
  I0_KERNEL,
  I0_SCALED_KERNEL,
  I1_KERNEL,
  I1_SCALED_KERNEL,
  J0_KERNEL,
  J1_KERNEL,
  K0_KERNEL,
  K0_SCALED_KERNEL,
  K1_KERNEL,
  K1_SCALED_KERNEL,
  type RealKernel,
  Y0_KERNEL,
  Y1_KERNEL,
} from '../../tables/kernels/fitted.js';
import type { Description } from '../../tables/plan.js';
import { complexValueStages } from '../../tables/stages/complex-stages.js';
import { fixedStage } from '../../tables/stages/fixed-stage.js';
import { stagesOfJ, taylorStages } from '../../tables/stages/taylor-rows.js';
import { complexValueOfPoint } from './complex.js';
import { realValue } from './real.js';

/** Its subject is only a kind, since a family would bring all the real methods into a bundle. */
export const COMPLEX_VALUE: Description<Kind> = {
  inputs: 2,
  outputs: () => 2,
  evaluate: complexValueOfPoint,
  stages: complexValueStages,
};

/** A function, with its kernels at orders 0 and 1 and then the same scaled, if it has any. */
export interface WithKernels {
  readonly family: Family;
  readonly kernels: readonly RealKernel[];
  /** The stages at other orders. */
  readonly stages: typeof taylorStages;
}

export const KERNELS_OF_J: WithKernels = {
  family: FAMILY_J,
  stages: stagesOfJ,
  kernels: [J0_KERNEL, J1_KERNEL, J0_KERNEL, J1_KERNEL],
};
export const KERNELS_OF_Y: WithKernels = {
  family: FAMILY_Y,
  stages: taylorStages,
  kernels: [Y0_KERNEL, Y1_KERNEL, Y0_KERNEL, Y1_KERNEL],
};
export const KERNELS_OF_I: WithKernels = {
  family: FAMILY_I,
  stages: taylorStages,
  kernels: [I0_KERNEL, I1_KERNEL, I0_SCALED_KERNEL, I1_SCALED_KERNEL],
};
export const KERNELS_OF_K: WithKernels = {
  family: FAMILY_K,
  stages: taylorStages,
  kernels: [K0_KERNEL, K1_KERNEL, K0_SCALED_KERNEL, K1_SCALED_KERNEL],
};

export const REAL_BESSEL: Description<WithKernels> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: ({ family }, at, scaled, out) => realValue(family, at, scaled, out),
  stages: ({ family, kernels, stages }, nu, scaled, tables) =>
    nu === 0 || nu === 1 ? [fixedStage(kernels[scaled ? nu + 2 : nu])] : stages(family, nu, scaled, 0, tables),
};

export const REAL_VALUE: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realValue,
  stages: (family, nu, scaled, tables) => taylorStages(family, nu, scaled, 0, tables),
};
