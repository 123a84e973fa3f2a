// Arrays of the Airy functions.

import { AIRY_U, AIRY_V } from '../../airy/asymptotic.generated.js';
import { ASYMPTOTIC_RADIUS } from '../../airy/asymptotic.js';
import { airyValue, realAiryValue } from '../../airy/evaluate.js';
import { AI, AI_PRIME, type AiryKind, BI, BI_PRIME } from '../../airy/kinds.js';
import { CELL_SIDE } from '../../airy/seeds.generated.js';
import { continueAirySeries, sumCell } from '../../airy/taylor-cells.js';
import { assign, assignWide, ComplexRegister, WideRegister } from '../../arithmetic/registers.js';
import { TERM_COUNT } from '../../arithmetic/taylor.js';
import type { Point } from '../../bessel/point.js';
import { CELLS, CellLayout } from '../../tables/kernels/cells.js';
import { AiryWaves, FAR_AIRY, SCALED_FAR_AIRY } from '../../tables/kernels/far-airy.js';
import {
  AI_KERNEL,
  AI_PRIME_KERNEL,
  BI_KERNEL,
  BI_PRIME_KERNEL,
  type RealKernel,
} from '../../tables/kernels/fitted.js';
import { SECTOR_COUNT } from '../../tables/kernels/two-waves.js';
import type { Description } from '../../tables/plan.js';
import { Stage } from '../../tables/stage.js';
import { cellStage, differentiateCell, giveKeys } from '../../tables/stages/cell-stage.js';
import { fixedStage } from '../../tables/stages/fixed-stage.js';
import { LARGE_ORDER, smoothStage } from '../../tables/stages/smooth-rows.js';
import { startCell } from '../../tables/stages/taylor-cells.js';
import { pairsNeeded } from '../../tables/stages/wave-stages.js';
import type { Tables } from '../../tables/stores.js';

/** An Airy function, and its kernel at real points. */
export interface AiryWithKernel {
  readonly kind: AiryKind;
  readonly kernel: RealKernel;
}

export const KERNEL_OF_AI: AiryWithKernel = { kind: AI, kernel: AI_KERNEL };
export const KERNEL_OF_AI_PRIME: AiryWithKernel = { kind: AI_PRIME, kernel: AI_PRIME_KERNEL };
export const KERNEL_OF_BI: AiryWithKernel = { kind: BI, kernel: BI_KERNEL };
export const KERNEL_OF_BI_PRIME: AiryWithKernel = { kind: BI_PRIME, kernel: BI_PRIME_KERNEL };

const place = /* @__PURE__ */ new Float64Array(1);

function evaluateReal({ kind }: AiryWithKernel, at: Point, scaled: boolean, out: ComplexRegister): void {
  place[0] = at.x;
  realAiryValue(kind, scaled, place, 0);
  out.re = place[0];
}

export const REAL_AIRY: Description<AiryWithKernel> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: evaluateReal,
  stages(subject, _, scaled, tables) {
    if (!scaled) return [fixedStage(subject.kernel)];
    // Right of 0 a scaled function is smooth in log x. To the left Bi is not scaled, and Ai is not real.
    const evaluate = (at: Point, out: ComplexRegister): void => evaluateReal(subject, at, true, out);
    const right = smoothStage(evaluate, LARGE_ORDER, 0, Number.POSITIVE_INFINITY, tables);
    return subject.kind.isBi ? [right, fixedStage(subject.kernel, { least: -Number.MAX_VALUE, most: 0 })] : [right];
  },
};

const z = /* @__PURE__ */ new ComplexRegister();
const wide = /* @__PURE__ */ new WideRegister();
const value = /* @__PURE__ */ new ComplexRegister();
const slope = /* @__PURE__ */ new ComplexRegister();

/** The same cells as the scalar function has, with a coefficient more. */
function airyCellStage({ solution, isDerivative }: AiryKind, tables: Tables): Stage {
  const c = new CellLayout();
  Object.assign(c, { start: 0, discNorm: ASYMPTOTIC_RADIUS * ASYMPTOTIC_RADIUS, halfWidth: 0, halfHeight: 0 });
  Object.assign(c, { side: CELL_SIDE, fineness: 1, finestLevel: 0, parity: 0 });
  giveKeys(c, 0, false, tables);
  return cellStage(
    CELLS,
    () => c,
    (cell) => {
      assignWide(wide, cell.centre.re, 0, cell.centre.im, 0);
      sumCell(solution, wide, value, slope);
      startCell(cell, value, slope);
      continueAirySeries(cell.a, TERM_COUNT + 1, cell.centre.re, cell.centre.im);
      if (isDerivative) differentiateCell(cell);
    },
  );
}

/** Each band starts at this |z|. */
const AIRY_BANDS = [18, 12, ASYMPTOTIC_RADIUS];

function farAiryStage({ isBi, isDerivative }: AiryKind, scaled: boolean, radius: number): Stage {
  const c = new AiryWaves();
  const series = isDerivative ? AIRY_V : AIRY_U;
  c.start = radius * radius;
  c.isDerivative = +isDerivative;
  c.pairs = pairsNeeded(series, (2 / 3) * radius * Math.sqrt(radius));
  c.coefficients = c.coefficients.map((_, k) => (k < 2 * c.pairs ? series[k + 1] : 0));
  c.sectors = c.sectors.slice();
  const g = 0.5 / Math.sqrt(Math.PI);
  const d = isDerivative ? -g : g;
  for (let sector = 0; sector < SECTOR_COUNT; sector++) {
    const part = sector & 3;
    const waves = isBi ? [part === 3 ? g : 2 * g, 0, 0, part === 0 ? 0 : d] : [0, part === 3 ? g : 0, d, 0];
    const scaling = isBi ? [part < 2 ? -1 : 1, 0] : [1, 1];
    c.sectors.splice(8 * sector, 7, ...waves, sector < 4 ? 1 : -1, ...scaling);
  }
  return new Stage(scaled ? SCALED_FAR_AIRY : FAR_AIRY, () => c, c.start);
}

export const COMPLEX_AIRY: Description<AiryKind> = {
  inputs: 2,
  outputs: () => 2,
  evaluate(kind, at, scaled, out) {
    assign(z, at.x, at.y);
    airyValue(kind, z, scaled, out);
  },
  stages: (kind, _, scaled, tables) => [
    ...(scaled ? [] : [airyCellStage(kind, tables)]),
    ...AIRY_BANDS.map((radius) => farAiryStage(kind, scaled, radius)),
  ],
};
