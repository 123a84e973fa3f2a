// The description of the integrals. A row is that of the Bessel function, integrated, and so is the far stage.

import { RECIPROCALS } from '../../arithmetic/counting.js';
import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import { Point } from '../../bessel/point.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { FAR_TERMS } from '../../tables/kernels/far-real.js';
import { ROWS } from '../../tables/kernels/rows.js';
import type { Description } from '../../tables/plan.js';
import { farFormOf, farStage } from '../../tables/stages/far-stage.js';
import { type Row, rowStage } from '../../tables/stages/row-stage.js';
import { applyScalingToRow, expandInRow, taylorRange } from '../../tables/stages/taylor-rows.js';
import { TABLE_ROW_LENGTH } from '../../tables/stores.js';
import { besselIntegral } from './integrals.js';
import { descendingBorder } from './lommel.js';

/** An antiderivative of e^(λx)·x^−½·Σ a_k·(−1/λx)^k is the same over λ, with b_k = a_k − (k − ½)·b_(k−1). */
function integratedCoefficients(kind: Kind, nu: number): number[] {
  const b = hankelCoefficients(kind, nu, 0, FAR_TERMS + 2);
  for (let k = 1; k < b.length; k++) b[k] -= (k - 0.5) * b[k - 1];
  return b;
}

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

function fillRow(row: Row, family: Family, nu: number, scaled: boolean): void {
  const { re: a, centre, width } = row;
  expandInRow(row, family, nu, scaled);
  const step = family.kind.isRegular ? width : -width;
  for (let n = TABLE_ROW_LENGTH - 1; n > 0; n--) a[n] = step * a[n - 1] * RECIPROCALS[n];
  at.nu = nu;
  at.x = centre;
  besselIntegral(family, at, scaled, result);
  a[0] = result.re;
  if (scaled) applyScalingToRow(row, family.kind);
}

export const REAL_INTEGRAL: Description<Family> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: besselIntegral,
  stages(family, nu, scaled, tables) {
    if (nu < 0) return [];
    const { kind } = family;
    // The factor is 1/λ from 0 and −1/λ to ∞: 1 for I and K, and for J and Y that of the derivatives −1 and 1.
    const derivative = kind.isModified ? 0 : kind.isRegular ? -1 : 1;
    const far = farStage(farFormOf(kind), kind, nu, scaled, derivative, Number.NaN, integratedCoefficients(kind, nu));
    // The rows come first: at an odd order the expansion converges before the constant in I's integral is negligible.
    const range = taylorRange(nu + 1, kind.isModified, Number.NaN, Math.max(far.start, descendingBorder(kind, nu)));
    if (range === undefined) return far.stages;
    return [rowStage(ROWS, range, tables, (row) => fillRow(row, family, nu, scaled)), ...far.stages];
  },
};
