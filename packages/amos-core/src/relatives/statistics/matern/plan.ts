// The Matérn correlation over an array, from rows of Taylor coefficients. M solves x·M″ + (1 − 2ν)·M′ − x·M = 0, which
// is Bessel's modified equation of order 0 with another damping. Its derivative in the order solves the same with 2M′
// on the right.

import { WHOLES } from '../../../arithmetic/counting.js';
import { ComplexRegister } from '../../../arithmetic/registers.js';
import { continueTaylorSeries, Equation, setEquation } from '../../../bessel/equation.js';
import { Point } from '../../../bessel/point.js';
import { ROWS } from '../../../tables/kernels/rows.js';
import type { Description } from '../../../tables/plan.js';
import { type Row, rowStage } from '../../../tables/stages/row-stage.js';
import { differentiateRow } from '../../../tables/stages/taylor-rows.js';
import { TABLE_ROW_LENGTH } from '../../../tables/stores.js';
import { matern, maternDerivative, maternOrderDerivative } from './matern.js';
import { computeOrderRate } from './order-rate.js';

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();
const equation = /* @__PURE__ */ new Equation();

/** M's coefficients, with one to spare. */
function expandValue({ re, centre, width }: Row, nu: number): void {
  at.nu = nu;
  at.x = centre;
  matern(at, result);
  re[0] = result.re;
  maternDerivative(at, result);
  re[1] = result.re * width;
  setEquation(equation, 1, 0, centre, width / centre);
  equation.damping = 1 - 2 * nu;
  continueTaylorSeries(re, TABLE_ROW_LENGTH + 1, equation);
}

function expandDerivative(row: Row, nu: number): void {
  expandValue(row, nu);
  differentiateRow(row.re, row.width);
}

const source = /* @__PURE__ */ new Float64Array(TABLE_ROW_LENGTH);

function expandOrderDerivative(row: Row, nu: number): void {
  const { re } = row;
  expandValue(row, nu);
  // The coefficients of x·M′, times the width over the centre.
  for (let n = 0; n < TABLE_ROW_LENGTH; n++) source[n] = WHOLES[n + 1] * re[n + 1] + equation.q * WHOLES[n] * re[n];
  equation.pull = -2 * equation.q;
  for (let drop = 0; drop < 2; drop++) {
    computeOrderRate(result, at, drop);
    re[drop] *= result.re / nu;
  }
  continueTaylorSeries(re, TABLE_ROW_LENGTH, equation, source);
}

/** The correlation or one of its derivatives. */
export interface MaternKind {
  readonly evaluate: (at: Point, out: ComplexRegister) => void;
  readonly expand: (row: Row, nu: number) => void;
}

export const MATERN: MaternKind = { evaluate: matern, expand: expandValue };
export const MATERN_PRIME: MaternKind = { evaluate: maternDerivative, expand: expandDerivative };
export const MATERN_ORDER_DERIVATIVE: MaternKind = { evaluate: maternOrderDerivative, expand: expandOrderDerivative };

/** Beyond this order the rows would outnumber the points. */
const LARGEST_ORDER = 2048;

/**
 * From this times √(ν + 1) on, M is below 1 − 2^−35. So no rounding carries it past 1, nor its derivative in the order
 * below 0.
 */
const START = 2 ** -16;

/** M has underflowed by x = ν + this. */
const REACH = 1024;

export const REAL_MATERN: Description<MaternKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: ({ evaluate }, at, _scaled, out) => evaluate(at, out),
  stages({ expand }, nu, _scaled, tables) {
    if (!(nu > 0 && nu <= LARGEST_ORDER)) return [];
    // The equation's other solution goes like x^2ν. Across half a row it grows by a factor e at most.
    const range = {
      start: START * Math.sqrt(nu + 1),
      end: nu + REACH,
      parity: Number.NaN,
      rows: nu + 7,
      widestLevel: 0,
    };
    return [rowStage(ROWS, range, tables, (row) => expand(row, nu))];
  },
};
