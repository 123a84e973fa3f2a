// Arrays of derivatives.

import type { Family } from '../../bessel/family.js';
import { describeComplex, outputsOf, parityOf } from '../../tables/describe.js';
import type { Description, Stage } from '../../tables/plan.js';
import { type Cell, differentiateCell } from '../../tables/stages/cell-stage.js';
import { besselCellStages, expandInCell, leastWithoutDebye } from '../../tables/stages/taylor-cells.js';
import { taylorStages } from '../../tables/stages/taylor-rows.js';
import { waveStages } from '../../tables/stages/wave-stages.js';
import type { Tables } from '../../tables/stores.js';
import { complexDerivative, NEARLY_LINEAR } from './complex.js';
import { realDerivative } from './real.js';

function derivativeStages({ kind }: Family, nu: number, scaled: boolean, tables: Tables): Stage[] {
  // Where a derivative is nearly constant, differentiating a cell would lose its small part.
  const power = Math.abs(nu) + 1 + kind.isSpherical;
  const least =
    kind.isRegular && Math.abs(Math.abs(nu) - 1) < NEARLY_LINEAR ? 1 : kind.isSpherical ? leastWithoutDebye(power) : 0;
  const fill = (cell: Cell): void => {
    expandInCell(cell, kind, nu);
    differentiateCell(cell);
  };
  const cells = besselCellStages(kind, power, scaled, least, tables, fill, parityOf(kind, nu, 1));
  return [...waveStages(kind, nu, 1, scaled), ...cells];
}

export const COMPLEX_DERIVATIVE = /* @__PURE__ */ describeComplex(complexDerivative, derivativeStages);

export const REAL_DERIVATIVE: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realDerivative,
  stages: (family, nu, scaled, tables) => taylorStages(family, nu, scaled, 1, tables),
};
