// Rows of Taylor coefficients, from a value, a derivative and the differential equation.

import { timesPowerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS, WHOLES } from '../../arithmetic/counting.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import type { Family } from '../../bessel/family.js';
import type { Flag, Kind } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import { Point } from '../../bessel/point.js';
import { valueAndDerivative } from '../../connection/value-and-slope.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { computeValueAndSlope } from '../../real-line/evaluate.js';
import { outputsOf, parityOf } from '../describe.js';
import { FAR_TERMS } from '../kernels/far-real.js';
import type { Stage } from '../plan.js';
import { TABLE_ROW_LENGTH, type Tables } from '../stores.js';
import { farStage } from './far-stage.js';
import { type Row, type RowRange, rowStage } from './row-stage.js';

/** Rows reach down to here, or to where the function leaves the range. Few arrays have many points below. */
const SMALLEST_IN_ROWS = 2 ** -40;

/** Beyond this x, and this order, rows would outnumber the points. */
const ROW_REACH = 4096;

/**
 * The range of a function that goes like x^±power near 0, as far as `end`. The row's last term is then about
 * C(power + 15, 16)/(2·rows + 1)^16, and further out (rate·width/2)^16/16!.
 */
export function taylorRange(power: number, isModified: Flag, parity: number, end: number): RowRange | undefined {
  if (power > ROW_REACH) return undefined;
  const start = Math.max(SMALLEST_IN_ROWS, 0.5 * power * timesPowerOfTwo(1, Math.floor(-1000 / (power + 1))));
  return {
    start,
    end: Math.min(end, ROW_REACH + 2 * power),
    parity,
    rows: 0.95 * power + 6.5,
    widestLevel: isModified && power > 2 ? -1 : 0,
  };
}

/** Takes the derivative in x of a row that has one coefficient more. */
export function differentiateRow(a: Float64Array, width: number): void {
  for (let n = 0; n < TABLE_ROW_LENGTH; n++) a[n] = (WHOLES[n + 1] * a[n + 1]) / width;
}

const growth = /* @__PURE__ */ new Float64Array(TABLE_ROW_LENGTH);

/** Multiplies a row by e^(rate·t), or by e^(i·rate·t) if it is complex. */
function multiplyByExponential({ re, im }: Row, rate: number, isComplex: Flag): void {
  growth[0] = 1;
  for (let k = 1; k < TABLE_ROW_LENGTH; k++) growth[k] = growth[k - 1] * rate * RECIPROCALS[k];
  for (let n = TABLE_ROW_LENGTH - 1; n > 0; n--) {
    let sumRe = 0;
    let sumIm = 0;
    for (let k = n; k > 0; k--) {
      const factor = isComplex && k & 2 ? -growth[k] : growth[k];
      if (!isComplex) sumRe += factor * re[n - k];
      else {
        sumRe += factor * (k & 1 ? -im[n - k] : re[n - k]);
        sumIm += factor * (k & 1 ? re[n - k] : im[n - k]);
      }
    }
    re[n] += sumRe;
    im[n] += sumIm;
  }
}

/** The scaling factor of J and Y is 1 on the real axis. */
export function isScaledOnAxis(kind: Kind): boolean {
  return kind.isModified + kind.isHankel > 0;
}

/** Makes the row of a scaled function from that of the plain one times the factor at the centre. */
export function applyScalingToRow(row: Row, kind: Kind): void {
  const rate = kind.name === 'K' || kind.name === 'H2' ? row.width : -row.width;
  multiplyByExponential(row, rate, kind.isHankel);
}

const at = /* @__PURE__ */ new Point();
const order = /* @__PURE__ */ new Order();
const centre = /* @__PURE__ */ new ComplexRegister();
const first = /* @__PURE__ */ new ComplexRegister();
const second = /* @__PURE__ */ new ComplexRegister();
const equation = /* @__PURE__ */ new Equation();

/** @inline */
export function setRowEquation(out: Equation, kind: Kind, nu: number, row: Row): void {
  setEquation(out, kind.isModified, nu, row.centre, row.width / row.centre);
  out.level -= kind.isSpherical ? nu * out.q * out.q : 0;
  out.damping = kind.isSpherical ? 2 : 1;
}

/** The coefficients of the function, times its scaling factor at the centre if `scaled`, with one to spare. */
export function expandInRow(row: Row, family: Family, nu: number, scaled: boolean): void {
  const { kind } = family;
  at.nu = nu;
  at.x = row.centre;
  if (!computeValueAndSlope(family, at, scaled, first, second)) {
    setOrderOf(order, kind, nu);
    assign(centre, row.centre, 0);
    valueAndDerivative(kind, order, centre, scaled, first, second);
  }
  setRowEquation(equation, kind, nu, row);
  row.re[0] = first.re;
  row.re[1] = second.re * row.width;
  continueTaylorSeries(row.re, TABLE_ROW_LENGTH + 1, equation);
  if (!kind.isHankel) return;
  row.im[0] = first.im;
  row.im[1] = second.im * row.width;
  continueTaylorSeries(row.im, TABLE_ROW_LENGTH + 1, equation);
}

/** Rows, and beyond them Hankel's expansion, for the function or its derivative. */
export function taylorStages(family: Family, nu: number, scaled: boolean, derivative: number, tables: Tables): Stage[] {
  const { kind } = family;
  const parity = parityOf(kind, nu, derivative);
  const far = farStage(kind, nu, scaled, derivative, parity, hankelCoefficients(kind, nu, derivative, FAR_TERMS + 2));
  const range = taylorRange(Math.abs(nu) + derivative + kind.isSpherical, kind.isModified, parity, far.start);
  if (range === undefined) return far.stages;
  const hasFactor = scaled && isScaledOnAxis(kind);
  const rows = rowStage(range, outputsOf(family), tables, (row) => {
    expandInRow(row, family, nu, hasFactor);
    if (derivative) differentiateRow(row.re, row.width);
    if (derivative && kind.isHankel) differentiateRow(row.im, row.width);
    if (hasFactor) applyScalingToRow(row, kind);
  });
  return [...far.stages, rows];
}
