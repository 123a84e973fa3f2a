// Arrays of values.

import type { Family } from '../../bessel/family.js';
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
import type { Description, Stage } from '../../tables/plan.js';
import { fixedStage } from '../../tables/stages/fixed-stage.js';
import { besselCellStages, expandInCell, leastWithoutDebye } from '../../tables/stages/taylor-cells.js';
import { taylorStages } from '../../tables/stages/taylor-rows.js';
import { debyeStages, hankelStages } from '../../tables/stages/wave-stages.js';
import type { Tables } from '../../tables/stores.js';
import { complexValueOfPoint } from './complex.js';
import { realValue } from './real.js';

function valueStages({ kind }: Family, nu: number, scaled: boolean, tables: Tables): Stage[] {
  const power = Math.abs(nu) + kind.isSpherical;
  const least = kind.isSpherical ? leastWithoutDebye(power) : 0;
  const cells = besselCellStages(kind, power, scaled, least, tables, (cell) => expandInCell(cell, kind, nu));
  return [...hankelStages(kind, nu, 0, scaled), ...debyeStages(kind, nu, scaled), ...cells];
}

export const COMPLEX_VALUE: Description<Family> = {
  inputs: 2,
  outputs: () => 2,
  evaluate: complexValueOfPoint,
  stages: valueStages,
};

/** A function, with its kernels at orders 0 and 1 and then the same scaled, if it has any. */
export interface WithKernels {
  readonly family: Family;
  readonly kernels: readonly RealKernel[];
}

export const KERNELS_OF_J: WithKernels = { family: FAMILY_J, kernels: [J0_KERNEL, J1_KERNEL, J0_KERNEL, J1_KERNEL] };
export const KERNELS_OF_Y: WithKernels = { family: FAMILY_Y, kernels: [Y0_KERNEL, Y1_KERNEL, Y0_KERNEL, Y1_KERNEL] };
export const KERNELS_OF_I: WithKernels = {
  family: FAMILY_I,
  kernels: [I0_KERNEL, I1_KERNEL, I0_SCALED_KERNEL, I1_SCALED_KERNEL],
};
export const KERNELS_OF_K: WithKernels = {
  family: FAMILY_K,
  kernels: [K0_KERNEL, K1_KERNEL, K0_SCALED_KERNEL, K1_SCALED_KERNEL],
};

export const REAL_BESSEL: Description<WithKernels> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: ({ family }, at, scaled, out) => realValue(family, at, scaled, out),
  stages: ({ family, kernels }, nu, scaled, tables) =>
    nu === 0 || nu === 1 ? [fixedStage(kernels[scaled ? nu + 2 : nu])] : taylorStages(family, nu, scaled, 0, tables),
};

export const REAL_VALUE: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realValue,
  stages: (family, nu, scaled, tables) => taylorStages(family, nu, scaled, 0, tables),
};
