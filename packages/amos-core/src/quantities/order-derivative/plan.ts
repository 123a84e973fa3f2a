// The descriptions of the derivatives in the order. g = ∂f/∂ν solves Bessel's equation with 2ν·f on the right, so its Taylor
// coefficients follow from the function's own.

import type { Complex } from '@amos644/complex';
import { powerOfTwo } from '../../arithmetic/binary.js';
import { exponential } from '../../arithmetic/exponential.js';
import { assign, assignQuotient, ComplexRegister } from '../../arithmetic/registers.js';
import { CELL_LENGTH } from '../../arithmetic/taylor.js';
import { continueTaylorSeries, Equation } from '../../bessel/equation.js';
import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { hankelChanges, hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { describeComplex, outputsOf } from '../../tables/describe.js';
import { FAR_TERMS } from '../../tables/kernels/far-real.js';
import { ROW_PAIRS, ROWS } from '../../tables/kernels/rows.js';
import type { Description, Stage } from '../../tables/plan.js';
import { doubleWaveFormOf, farFormOf, farStage } from '../../tables/stages/far-stage.js';
import { Row, rowStage } from '../../tables/stages/row-stage.js';
import { smoothStages } from '../../tables/stages/smooth-rows.js';
import {
  besselCellStages,
  continueCell,
  expandInCell,
  kindOfCell,
  leastWithoutDebye,
  startCell,
} from '../../tables/stages/taylor-cells.js';
import {
  applyScalingToRow,
  expandInRow,
  isScaledOnAxis,
  setRowEquation,
  taylorRange,
} from '../../tables/stages/taylor-rows.js';
import { TABLE_ROW_LENGTH, type Tables } from '../../tables/stores.js';
import { complexLogOrderDerivative, complexOrderDerivative } from './complex.js';
import { realLogOrderDerivative, realOrderDerivative } from './real.js';
import { TINY_ORDER_POWER } from './terms.js';

const order = /* @__PURE__ */ new Order();
const change = /* @__PURE__ */ new ComplexRegister();
const changeSlope = /* @__PURE__ */ new ComplexRegister();

/** g and g′ = (f + ν·g)/z ∓ g_(ν+1), from DLMF 10.6.2 and 10.29.2, given f. */
function startChange(
  g: ComplexRegister,
  slope: ComplexRegister,
  kind: Kind,
  nu: number,
  z: ComplexRegister,
  scaled: boolean,
  f: Complex,
): void {
  setOrder(order, nu, 1);
  complexOrderDerivative(kind, order, z, scaled, g);
  const { re, im } = g;
  setOrder(order, nu, 0);
  complexOrderDerivative(kind, order, z, scaled, g);
  assignQuotient(slope, f.re + nu * g.re, f.im + nu * g.im, z.re, z.im);
  assign(slope, slope.re - kind.upward * re, slope.im - kind.upward * im);
}

/** The derivative of K is then 0, or so small that a table's coefficients might underflow. */
function isVanishing({ name }: Kind, nu: number): boolean {
  return name === 'K' && Math.abs(nu) < powerOfTwo(TINY_ORDER_POWER);
}

/** K's derivative is proportional to a small order, but the terms of its slope are not: they cancel by 1/ν. */
function slopeCancels({ name }: Kind, nu: number): boolean {
  return name === 'K' && Math.abs(nu) < 0.5;
}

const ownRow = /* @__PURE__ */ new Row();
const equation = /* @__PURE__ */ new Equation();
const centre = /* @__PURE__ */ new ComplexRegister();

/** The two ends of a row, t = ∓½. */
function valuesAtEnds(a: Float64Array): number[] {
  return [-0.5, 0.5].map((t) => a.subarray(0, TABLE_ROW_LENGTH).reduceRight((sum, c) => c + t * sum));
}

/** Starts a row of K's derivative from its values at the two ends, without a slope. */
function startFromEnds(row: Row, kind: Kind, nu: number, scaled: boolean, equation: Equation, own: Row): void {
  const solve = (first: number, second: number, source?: Float64Array): number[] => {
    row.re[0] = first;
    row.re[1] = second;
    continueTaylorSeries(row.re, TABLE_ROW_LENGTH, equation, source);
    return valuesAtEnds(row.re);
  };
  setOrder(order, nu, 0);
  const [left, right] = solve(0, 0, own.re).map((forced, end) => {
    const step = (end - 0.5) * row.width;
    assign(centre, row.centre + step, 0);
    complexOrderDerivative(kind, order, centre, scaled, change);
    return (scaled ? exponential(-step, 0) : 1) * change.re - forced;
  });
  const [even, odd] = [solve(1, 0), solve(0, 1)];
  const determinant = even[0] * odd[1] - even[1] * odd[0];
  row.re[0] = (left * odd[1] - right * odd[0]) / determinant;
  row.re[1] = (right * even[0] - left * even[1]) / determinant;
}

function expandChangeInRow(row: Row, family: Family, nu: number, scaled: boolean): void {
  const { kind } = family;
  ownRow.centre = row.centre;
  ownRow.width = row.width;
  expandInRow(ownRow, family, nu, scaled);
  setRowEquation(equation, kind, nu, row);
  if (slopeCancels(kind, nu)) startFromEnds(row, kind, nu, scaled, equation, ownRow);
  else {
    assign(centre, row.centre, 0);
    startChange(change, changeSlope, kind, nu, centre, scaled, {
      re: ownRow.re[0],
      im: kind.isHankel ? ownRow.im[0] : 0,
    });
    row.re[0] = change.re;
    row.re[1] = changeSlope.re * row.width;
  }
  continueTaylorSeries(row.re, TABLE_ROW_LENGTH, equation, ownRow.re);
  if (kind.isHankel) {
    row.im[0] = change.im;
    row.im[1] = changeSlope.im * row.width;
    continueTaylorSeries(row.im, TABLE_ROW_LENGTH, equation, ownRow.im);
  }
  if (scaled) applyScalingToRow(row, kind);
}

/** About where Hankel's expansion begins to serve a small order. */
const TYPICAL_START = 40;

function realStages(family: Family, nu: number, scaled: boolean, tables: Tables): Stage[] {
  const { kind } = family;
  if (isVanishing(kind, nu)) return [];
  const a = hankelCoefficients(kind, nu, 0, FAR_TERMS + 2);
  // A wave's factor e^(−iπν/2) has a derivative too.
  const turning = kind.isModified ? undefined : a.map((coefficient) => (-Math.PI / 2) * coefficient);
  const changes = hankelChanges(nu, a);
  // K has no second series to sum, so one only sets the start: where the terms left out are small beside the first, ν/x.
  const relative =
    kind.name === 'K' ? changes.map((change) => change * Math.max(1, TYPICAL_START / Math.abs(nu))) : undefined;
  const form = turning ? doubleWaveFormOf(kind) : farFormOf(kind);
  const far = farStage(form, kind, nu, scaled, 0, Number.NaN, changes, turning ?? relative);
  const range = taylorRange(Math.abs(nu), kind.isModified, Number.NaN, far.start);
  if (range === undefined) return far.stages;
  const hasFactor = scaled && isScaledOnAxis(kind);
  return [
    ...far.stages,
    rowStage(kind.isHankel ? ROW_PAIRS : ROWS, range, tables, (row) => expandChangeInRow(row, family, nu, hasFactor)),
  ];
}

const ownCoefficients = /* @__PURE__ */ new Float64Array(CELL_LENGTH + 2);

function complexStages({ kind }: Family, nu: number, scaled: boolean, tables: Tables): Stage[] {
  if (slopeCancels(kind, nu)) return [];
  const power = Math.abs(nu) + 1;
  return besselCellStages(kind, power, scaled, leastWithoutDebye(power), tables, (cell) => {
    expandInCell(cell, kind, nu);
    ownCoefficients.set(cell.a);
    startChange(change, changeSlope, kindOfCell(kind, cell), nu, cell.centre, false, { re: cell.a[0], im: cell.a[1] });
    startCell(cell, change, changeSlope);
    continueCell(cell, kind, nu, ownCoefficients);
  });
}

export const REAL_ORDER_DERIVATIVE: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realOrderDerivative,
  stages: realStages,
};

export const REAL_LOG_ORDER_DERIVATIVE: Description<Family> = {
  inputs: 1,
  outputs: outputsOf,
  evaluate: realLogOrderDerivative,
  stages: (family, nu, _, tables) =>
    isVanishing(family.kind, nu) ? [] : smoothStages(realLogOrderDerivative, family, nu, family.kind.isRegular, tables),
};

export const COMPLEX_ORDER_DERIVATIVE = /* @__PURE__ */ describeComplex(complexOrderDerivative, complexStages);
export const COMPLEX_LOG_ORDER_DERIVATIVE = /* @__PURE__ */ describeComplex(complexLogOrderDerivative, () => []);
