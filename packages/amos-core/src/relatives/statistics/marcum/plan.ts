// Marcum's functions over an array of b, from rows of Taylor coefficients. With the density F = ∂P/∂b and the step
// D = Q_(ν+1) − Q_ν,
//   D′ = F − bD,   bF′ = (2ν − 1 − b²)·F + a²bD,
// by DLMF 10.29.2. Both methods give F and D beside the tail, so a row costs little more than one value.

import { binaryExponent } from '../../../arithmetic/binary.js';
import { RECIPROCALS, WHOLES } from '../../../arithmetic/counting.js';
import { ComplexRegister } from '../../../arithmetic/registers.js';
import { Point } from '../../../bessel/point.js';
import { roundTerm } from '../../../bessel/real-exponent.js';
import { ROWS } from '../../../tables/kernels/rows.js';
import type { Description, Stage } from '../../../tables/plan.js';
import { type Row, rowStage } from '../../../tables/stages/row-stage.js';
import { TABLE_ROW_LENGTH, type Tables } from '../../../tables/stores.js';
import { computeTail, finishTail, type MarcumKind, marcum } from './marcum.js';
import { Tail } from './tail.js';

export { LOG_MARCUM_P, LOG_MARCUM_Q, MARCUM_P, MARCUM_Q, type MarcumKind } from './marcum.js';

/** Sets the row's coefficients from the second on to those of P, given F and D at the centre. */
function integrateDensity({ re, centre, width }: Row, { nu, parameter: a }: Point, start: ComplexRegister): void {
  const q = width / centre;
  const level = 2 * nu - 1 - centre * centre;
  let { re: density, im: step } = start;
  let densityBelow = 0;
  let densityTwoBelow = 0;
  let stepBelow = 0;
  for (let n = 0; n < TABLE_ROW_LENGTH - 1; n++) {
    const reciprocal = RECIPROCALS[n + 1];
    const stepTimesB = centre * step + width * stepBelow;
    const rest = a * a * stepTimesB - width * (2 * centre * densityBelow + width * densityTwoBelow);
    re[n + 1] = width * reciprocal * density;
    stepBelow = step;
    step = width * reciprocal * (density - stepTimesB);
    densityTwoBelow = densityBelow;
    densityBelow = density;
    density = q * reciprocal * ((level - WHOLES[n]) * density + rest);
  }
}

const slopes = /* @__PURE__ */ new Float64Array(TABLE_ROW_LENGTH);

/** Replaces the coefficients of f, from the second on, by those of ln f. The first is taken as 1. */
function takeLogarithm(f: Float64Array): void {
  for (let n = 1; n < TABLE_ROW_LENGTH; n++) {
    let sum = WHOLES[n] * f[n];
    for (let k = 1; k < n; k++) sum -= slopes[k] * f[n - k];
    slopes[n] = sum;
  }
  for (let n = 1; n < TABLE_ROW_LENGTH; n++) f[n] = slopes[n] * RECIPROCALS[n];
}

const at = /* @__PURE__ */ new Point();
const tail = /* @__PURE__ */ new Tail();
const result = /* @__PURE__ */ new ComplexRegister();

function fillRow(row: Row, kind: MarcumKind, nu: number, a: number): void {
  at.nu = nu;
  at.parameter = a;
  at.x = row.centre;
  computeTail(tail, at);
  finishTail(result, kind, tail);
  row.re[0] = result.re;
  // A logarithm starts from the series of the function over its value at the centre.
  const smaller = roundTerm(tail);
  const size = !kind.isLogarithm ? smaller : kind.isUpper === tail.isUpper ? 1 : smaller / (1 - smaller);
  const factor = (kind.isUpper ? -size : size) / tail.value;
  result.re = (2 * factor * tail.density) / row.centre;
  result.im = factor * tail.step;
  integrateDensity(row, at, result);
  if (kind.isLogarithm) takeLogarithm(row.re);
}

/** Beyond these a, b and ν the rows would outnumber the points. */
const LARGEST_ARGUMENT = 256;
const LARGEST_ORDER = 1024;

/** Few arrays have many points below. */
const SMALLEST_ARGUMENT = 2 ** -20;

/** Below this order the series' mantissas may be too small to divide by. */
const SMALLEST_ORDER = 2 ** -100;

/**
 * Within a distance d of the mean, ln Q and ln P change by at most 2d to a unit of b, and by 48 before they underflow.
 * Half a row may span a change of ¾. These are the distances that rows of the widths 2^level serve.
 */
const BANDS = [
  { distance: 5, level: -3 },
  { distance: 10, level: -4 },
  { distance: Number.POSITIVE_INFINITY, level: -5 },
];

/**
 * The equations' other solution, with K for I, parts from this one like e^(2ab). It magnifies rounding by e^(a·width).
 */
const LARGEST_PARTING = 2.5;

function stages(kind: MarcumKind, nu: number, _scaled: boolean, tables: Tables, a: number): Stage[] {
  if (!(nu >= SMALLEST_ORDER && nu <= LARGEST_ORDER && a >= 0 && a < LARGEST_ARGUMENT)) return [];
  const mean = Math.sqrt(a * a + 2 * nu);
  const stableLevel = binaryExponent(LARGEST_PARTING / Math.max(a, 1));
  return BANDS.map(({ distance, level }) => {
    const range = {
      start: Math.max(SMALLEST_ARGUMENT, mean - distance),
      end: Math.min(LARGEST_ARGUMENT + 2 * BANDS[1].distance, mean + distance),
      parity: Number.NaN,
      // Near 0, P goes like b^2ν.
      rows: 2 * nu + 7,
      widestLevel: Math.min(level, stableLevel),
    };
    return rowStage(ROWS, range, tables, (row) => fillRow(row, kind, nu, a));
  });
}

export const REAL_MARCUM: Description<MarcumKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: (kind, at, _scaled, out) => marcum(kind, at, out),
  stages,
};
