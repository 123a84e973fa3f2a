// Rows of Taylor coefficients, from a value, a derivative and the differential equation.

import { RECIPROCALS, WHOLES } from '../../arithmetic/counting.js';
import { exponential } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import type { Family } from '../../bessel/family.js';
import type { Flag, Kind } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { Pair } from '../../bessel/pair.js';
import { Point } from '../../bessel/point.js';
import { evaluate, sumTerms } from '../../connection/evaluate.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { computeValueAndSlope } from '../../real-line/evaluate.js';
import { parityOf } from '../describe.js';
import { FAR_TERMS } from '../kernels/far-real.js';
import { ROW_PAIRS, ROWS, type RowLayout } from '../kernels/rows.js';
import type { Kernel, Stage } from '../plan.js';
import { TABLE_ROW_LENGTH, type Tables } from '../stores.js';
import { endOfSeries, regularSeriesStage, seriesStage } from './ascending-stage.js';
import { debyeStage, takesDebye } from './debye-stage.js';
import { type FarForm, farFormOf, farStage, REAL_WAVE_FORM } from './far-stage.js';
import { type Row, type RowRange, rowStage } from './row-stage.js';

/** Rows reach down to here, or to where the function leaves the range. Few arrays have many points below. */
const SMALLEST_IN_ROWS = 2 ** -40;

/** J is about (e·x/2ν)^ν there, and rows take values down to e to minus this. */
const DEEPEST_EXPONENT = 630;

/** Beyond this x, and this order, rows would outnumber the points. */
const ROW_REACH = 4096;

/**
 * The range of a function that goes like x^±power near 0, as far as `end`. The row's last term is then about
 * C(power + 15, 16)/(2·rows + 1)^16, and further out (rate·width/2)^16/16!.
 */
export function taylorRange(
  power: number,
  isModified: Flag,
  parity: number,
  end: number,
  least = SMALLEST_IN_ROWS,
): RowRange | undefined {
  if (power > ROW_REACH) return undefined;
  const start = Math.max(least, power * Math.min(0.5, (2 / Math.E) * exponential(-DEEPEST_EXPONENT / (power + 1), 0)));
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
    // Horner's rule in i, for a complex row.
    let sumRe = 0;
    let sumIm = 0;
    if (!isComplex) for (let k = n; k > 0; k--) sumRe += growth[k] * re[n - k];
    else {
      for (let k = n; k > 0; k--) {
        const turned = -(sumIm + growth[k] * im[n - k]);
        sumIm = sumRe + growth[k] * re[n - k];
        sumRe = turned;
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

const terms = /* @__PURE__ */ new Pair();

/** The value at the order at.nu + shift, by the complex methods. */
function evaluateAtShift(out: ComplexRegister, kind: Kind, { nu, x }: Point, shift: number, scaled: boolean): void {
  kind.isSpherical ? setOrder(order, 0.5, nu + shift) : setOrder(order, nu, shift);
  assign(centre, x, 0);
  evaluate(kind, order, centre, scaled, BOTH_PARTS, terms);
  sumTerms(out, terms);
}

/** The coefficients of the function, times its scaling factor at the centre if `scaled`, with one to spare. */
export function expandInRow(row: Row, family: Family, nu: number, scaled: boolean): void {
  const { kind } = family;
  startRow(row, family, nu, scaled);
  setRowEquation(equation, kind, nu, row);
  continueTaylorSeries(row.re, TABLE_ROW_LENGTH + 1, equation);
  if (kind.isHankel) continueTaylorSeries(row.im, TABLE_ROW_LENGTH + 1, equation);
}

/**
 * The row of a scaled I or K. F = e^(σx)·f solves F″ = 2σ·F′ − (F′ − σ·F − ν²·F/x)/x, and a series is divided by x as in
 * `continueCell`. That takes a third of the work of multiplying by the exponential's series.
 */
function expandScaledInRow(row: Row, family: Family, nu: number): void {
  const { upward, isSpherical } = family.kind;
  const a = row.re;
  startRow(row, family, nu, true);
  const q = row.width / row.centre;
  const rate = upward * row.width;
  const level = nu * (nu + isSpherical);
  let term = a[0];
  let slope = a[1] + rate * term;
  for (let k = 1, inner = 0, outer = 0; k < TABLE_ROW_LENGTH; k++) {
    inner = q * (level * term - inner);
    outer = q * ((1 + isSpherical) * (slope - rate * term) - (inner + outer));
    term = slope * RECIPROCALS[k];
    slope = (2 * rate * slope - outer) * RECIPROCALS[k];
    a[k] = term;
  }
}

/** Sets the first two coefficients. */
function startRow(row: Row, family: Family, nu: number, scaled: boolean): void {
  const { kind } = family;
  at.nu = nu;
  at.x = row.centre;
  if (!computeValueAndSlope(family, at, scaled, first, second)) {
    // f′ = (ν/x)·f ∓ f_(ν+1), DLMF 10.6.2, 10.29.2, 10.51.2 and 10.51.5
    evaluateAtShift(first, kind, at, 0, scaled);
    evaluateAtShift(second, kind, at, 1, scaled);
    const factor = nu / row.centre;
    assign(second, factor * first.re - kind.upward * second.re, factor * first.im - kind.upward * second.im);
  }
  row.re[0] = first.re;
  row.re[1] = second.re * row.width;
  row.im[0] = first.im;
  row.im[1] = second.im * row.width;
}

/** Hankel's expansion far out, rows from `fill`, and near 0 the series. */
function threeStages(
  family: Family,
  nu: number,
  scaled: boolean,
  derivative: number,
  tables: Tables,
  fill: (row: Row) => void,
  far: FarForm,
  rows: Kernel<RowLayout>,
  series: typeof seriesStage,
): Stage[] {
  const { kind } = family;
  const parity = parityOf(kind, nu, derivative);
  const a = hankelCoefficients(kind, nu, derivative, FAR_TERMS + 2);
  const { stages, start } = farStage(far, kind, nu, scaled, derivative, parity, a);
  const border = endOfSeries(kind, nu, scaled);
  const power = Math.abs(nu) + derivative + kind.isSpherical;
  const range = taylorRange(power, kind.isModified, parity, start, border || SMALLEST_IN_ROWS);
  if (range !== undefined) stages.push(rowStage(rows, range, tables, fill));
  if (border > 0) stages.push(series(kind, nu, scaled, derivative));
  return stages;
}

/** The stages of a function or its derivative at real points. */
export function taylorStages(family: Family, nu: number, scaled: boolean, derivative: number, tables: Tables): Stage[] {
  const { kind } = family;
  if (takesDebye(kind, nu)) {
    const a = hankelCoefficients(kind, nu, derivative, FAR_TERMS + 2);
    const far = farStage(farFormOf(kind), kind, nu, scaled, derivative, Number.NaN, a);
    return [...far.stages, debyeStage(kind, nu, scaled, derivative)];
  }
  const hasFactor = scaled && isScaledOnAxis(kind);
  const fill = (row: Row): void => {
    expandInRow(row, family, nu, hasFactor);
    if (derivative) differentiateRow(row.re, row.width);
    if (derivative && kind.isHankel) differentiateRow(row.im, row.width);
    if (hasFactor) applyScalingToRow(row, kind);
  };
  const fillScaled = (row: Row): void => expandScaledInRow(row, family, nu);
  const isScaledValue = hasFactor && kind.isModified && !derivative;
  const rows = kind.isHankel ? ROW_PAIRS : ROWS;
  return threeStages(
    family,
    nu,
    scaled,
    derivative,
    tables,
    isScaledValue ? fillScaled : fill,
    farFormOf(kind),
    rows,
    seriesStage,
  );
}

/** The same for the value of J, without the code that its bundle would never run. */
export function stagesOfJ(family: Family, nu: number, _scaled: boolean, _derivative: number, tables: Tables): Stage[] {
  return threeStages(
    family,
    nu,
    false,
    0,
    tables,
    (row) => expandInRow(row, family, nu, false),
    REAL_WAVE_FORM,
    ROWS,
    regularSeriesStage,
  );
}
