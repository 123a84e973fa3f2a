// The stage of a fitted kernel.

import type { RealKernel } from '../kernels/fitted.js';
import { Stage } from '../stage.js';

/** The range of x that the SIMD form of a fixed kernel may serve. */
interface Bounds {
  readonly least: number;
  readonly most: number;
}

const ALL_FINITE: Bounds = { least: -Number.MAX_VALUE, most: Number.MAX_VALUE };

/** The scalar function has the same kernel, so in JavaScript this stage claims nothing. */
export function fixedStage({ name, table }: RealKernel, { least, most } = ALL_FINITE): Stage {
  return new Stage({ name, run: () => false, outputs: 1, tables: [table] }, () => ({ least, most }));
}
