// The functions of orders 0 and 1, and jinc, over an array. Each is one fitted kernel, and another if it is scaled.

import {
  I0_KERNEL,
  I0_SCALED_KERNEL,
  I1_KERNEL,
  I1_SCALED_KERNEL,
  K0_KERNEL,
  K0_SCALED_KERNEL,
  K1_KERNEL,
  K1_SCALED_KERNEL,
  type RealKernel,
} from '../../tables/kernels/fitted.js';
import type { Description } from '../../tables/plan.js';
import { fixedStage } from '../../tables/stages/fixed-stage.js';

const cell = /* @__PURE__ */ new Float64Array(1);

export const REAL_FITTED: Description<RealKernel> = {
  inputs: 1,
  outputs: () => 1,
  evaluate(kernel, at, _scaled, out) {
    cell[0] = at.x;
    kernel.inPlace(cell, 0);
    out.re = cell[0];
  },
  stages: (kernel) => [fixedStage(kernel)],
};

export type KernelPair = readonly [plain: RealKernel, scaled: RealKernel];

export const I0_KERNELS: KernelPair = [I0_KERNEL, I0_SCALED_KERNEL];
export const I1_KERNELS: KernelPair = [I1_KERNEL, I1_SCALED_KERNEL];
export const K0_KERNELS: KernelPair = [K0_KERNEL, K0_SCALED_KERNEL];
export const K1_KERNELS: KernelPair = [K1_KERNEL, K1_SCALED_KERNEL];

export const REAL_SCALABLE_FITTED: Description<KernelPair> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: (kernels, at, scaled, out) => REAL_FITTED.evaluate(kernels[+scaled], at, scaled, out),
  stages: (kernels, _nu, scaled) => [fixedStage(kernels[+scaled])],
};
