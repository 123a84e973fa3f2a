// The description of Kelvin's functions. A pair F solves x²F″ + x·F′ − (ν² + i·x²)·F = 0 (DLMF 10.61.3), which gives its rows.

import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Kind } from '../../bessel/kinds.js';
import { Point } from '../../bessel/point.js';
import { parityOf } from '../../tables/describe.js';
import { ROWS } from '../../tables/kernels/rows.js';
import type { Description } from '../../tables/plan.js';
import { type Row, rowStage } from '../../tables/stages/row-stage.js';
import { differentiateRow, taylorRange } from '../../tables/stages/taylor-rows.js';
import { TABLE_ROW_LENGTH } from '../../tables/stores.js';
import { type KelvinKind, kelvinValue } from './kelvin.js';
import { kelvinPair } from './pair.js';

const point = /* @__PURE__ */ new Point();
const start = /* @__PURE__ */ new ComplexRegister();

/** As in bessel/equation.ts, with s = −i. */
function expandPair({ re, im, centre, width }: Row, kind: Kind, nu: number): void {
  point.nu = nu;
  point.x = centre;
  for (let n = 0; n < 2; n++) {
    kelvinPair(kind, point, n, start);
    re[n] = n === 0 ? start.re : start.re * width;
    im[n] = n === 0 ? start.im : start.im * width;
  }
  const q = width / centre;
  const own = (a: Float64Array, n: number): number =>
    q * ((n + 1) * (2 * n + 1) * a[n + 1] + q * (n - nu) * (n + nu) * a[n]);
  const other = (a: Float64Array, n: number): number =>
    width * width * (a[n] + q * (2 * (n > 0 ? a[n - 1] : 0) + q * (n > 1 ? a[n - 2] : 0)));
  for (let n = 0; n < TABLE_ROW_LENGTH - 1; n++) {
    re[n + 2] = -(own(re, n) + other(im, n)) / ((n + 1) * (n + 2));
    im[n + 2] = -(own(im, n) - other(re, n)) / ((n + 1) * (n + 2));
  }
}

/** Within this of the orders ±2 for ker, and −2 for ber, it is nearly constant for x < 1: its higher derivatives cancel in the equation. */
const NEAR_ORDER_TWO = 0.05;

export const REAL_KELVIN: Description<KelvinKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: kelvinValue,
  stages({ kind, isImaginary, derivative }, nu, _, tables) {
    // The smaller function of a pair goes like a power of x that is greater by 2.
    const range = taylorRange(
      Math.abs(nu) + derivative + 2,
      1,
      parityOf(kind, nu, derivative),
      Number.POSITIVE_INFINITY,
    );
    if (range === undefined) return [];
    const fill = (row: Row): void => {
      expandPair(row, kind, nu);
      if (isImaginary) row.re.set(row.im);
      if (derivative) differentiateRow(row.re, row.width);
    };
    const isNearlyConstant = derivative && Math.abs((kind.isRegular ? -nu : Math.abs(nu)) - 2) < NEAR_ORDER_TWO;
    return [rowStage(ROWS, isNearlyConstant ? { ...range, start: 1 } : range, tables, fill)];
  },
};
