// The description of the Struve functions. Their rows come from the differential equation, DLMF 11.2.7 and 11.2.9:
//   x²f″ + x·f′ + (±x² − ν²)·f = 2x·A.
// Far out L is I, and the rows of K and M are those of their asymptotic series, which widen with x.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS } from '../../arithmetic/counting.js';
import { sumError } from '../../arithmetic/exact.js';
import { continueTaylorSeries, Equation, setEquation } from '../../bessel/equation.js';
import { BESSEL_I } from '../../bessel/kinds.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { FAR_TERMS } from '../../tables/kernels/far-real.js';
import { ROWS } from '../../tables/kernels/rows.js';
import type { Description, Stage } from '../../tables/plan.js';
import { farFormOf, farStage } from '../../tables/stages/far-stage.js';
import { type Row, rowStage } from '../../tables/stages/row-stage.js';
import { applyScalingToRow, taylorRange } from '../../tables/stages/taylor-rows.js';
import { TABLE_ROW_LENGTH, type Tables } from '../../tables/stores.js';
import { asymptoticBorder, termRatio } from './asymptotic.js';
import { isNegativeHalf, setFactor } from './factor.js';
import { type StruveKind, struveParity, struveValue } from './struve.js';

export { STRUVE_H, STRUVE_K, STRUVE_L, STRUVE_M, type StruveKind } from './struve.js';

const factor = /* @__PURE__ */ new RealTerm();

/** A·(x/2)^lift, times e^−x if `scaled`. */
function factorAt(nu: number, x: number, lift: number, scaled: boolean): number {
  setFactor(factor, nu, x, lift, scaled ? -x : 0);
  return timesTerm(1, factor);
}

/** Adds the coefficients of size·(1 + qt)^power. */
function addPower(a: Float64Array, size: number, power: number, q: number): void {
  for (let n = 0, term = size; n < TABLE_ROW_LENGTH; n++) {
    a[n] += term;
    term *= (power - n) * q * RECIPROCALS[n + 1];
  }
}

/** From here on the rounding of ν − 1 changes no value by more than a few ε. */
const LEAST_ROUNDED_ORDER = -0.25;

/** A slope that is the difference of terms this many times the function is not kept. */
const MOST_CANCELLATION = 8;

/** f′ from a neighbouring order that is exact, DLMF 11.4.27–30, or NaN. */
function slopeAt(kind: StruveKind, nu: number, { centre: x, width }: Row, value: number, scaled: boolean): number {
  if (nu > LEAST_ROUNDED_ORDER || sumError(nu, -1, nu - 1) === 0)
    return kind.compute(nu - 1, x, scaled) - (nu / x) * value;
  const source = factorAt(nu + 1, x, -1, scaled);
  const slope = (nu / x) * value + (kind.isModified ? 1 : -1) * kind.compute(nu + 1, x, scaled) + source;
  return Math.abs(source) * width > MOST_CANCELLATION * (Math.abs(value) + Math.abs(slope) * width)
    ? Number.NaN
    : slope;
}

/** Within this of ½ the troughs of H are under a tenth of its crests. */
const TROUGH_ORDERS = 1 / 16;

/** Whether the parabola of a row has its lowest point in the row, or within a quarter of it. */
function holdsTrough(a: Float64Array): boolean {
  return Math.abs(a[1]) < 1.5 * a[2];
}

const equation = /* @__PURE__ */ new Equation();
const source = /* @__PURE__ */ new Float64Array(TABLE_ROW_LENGTH);

function fillByEquation(row: Row, kind: StruveKind, nu: number, scaled: boolean): void {
  const { re: a, centre, width } = row;
  const q = width / centre;
  a[0] = kind.compute(nu, centre, scaled);
  a[1] = width * slopeAt(kind, nu, row, a[0], scaled);
  addPower(source.fill(0), 4 * factorAt(nu, centre, 1, scaled), nu + 1, q);
  setEquation(equation, kind.isModified, nu, centre, q);
  equation.pull = -q * q;
  continueTaylorSeries(a, TABLE_ROW_LENGTH, equation, source);
  if (scaled) applyScalingToRow(row, BESSEL_I);
  const isH = kind.isRegular && !kind.isModified;
  if (isH && Math.abs(nu - 0.5) < TROUGH_ORDERS && centre > Math.PI && holdsTrough(a)) a[0] = Number.NaN;
}

function fillByAsymptoticSeries({ re: a, centre, width }: Row, sign: number, nu: number): void {
  const q = width / centre;
  a.fill(0);
  for (let k = 0.5, term = 1; Math.abs(term) > NEGLIGIBLE; k++) {
    term *= termRatio(nu, 1 / centre, sign, k);
    addPower(a, term, nu - 2 * k - 2, q);
  }
  addPower(a, 1, nu - 1, q);
  const size = sign * factorAt(nu, centre, -1, false);
  for (let n = 0; n < TABLE_ROW_LENGTH; n++) a[n] *= size;
}

/** From this multiple of the asymptotic series' border on, what it leaves out is far below ε across a whole row. */
const FAR_MULTIPLE = 2;

/** The rows of K and M go on to 2^this. */
const FAR_OCTAVES = 60;

/** The stages beyond the rows of the equation, and where they start. */
function farStages(kind: StruveKind, nu: number, scaled: boolean, tables: Tables): { stages: Stage[]; start: number } {
  const least = Math.max(FAR_MULTIPLE * asymptoticBorder(nu), FAR_MULTIPLE * nu);
  if (kind.isRegular && kind.isModified) {
    const series = hankelCoefficients(BESSEL_I, nu, 0, FAR_TERMS + 2);
    const { stages, start } = farStage(farFormOf(BESSEL_I), BESSEL_I, nu, scaled, 0, struveParity(kind, nu), series);
    return { stages, start: Math.max(start, least) };
  }
  const near = taylorRange(Math.abs(nu) + 1, 0, Number.NaN, least);
  if (kind.isRegular || isNegativeHalf(nu) || near === undefined)
    return { stages: [], start: Number.POSITIVE_INFINITY };
  const range = { ...near, start: least, end: powerOfTwo(FAR_OCTAVES), widestLevel: FAR_OCTAVES };
  const sign = kind.isModified ? -1 : 1;
  return { stages: [rowStage(ROWS, range, tables, (row) => fillByAsymptoticSeries(row, sign, nu))], start: least };
}

export const REAL_STRUVE: Description<StruveKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: struveValue,
  stages(kind, nu, scaled, tables) {
    const far = farStages(kind, nu, scaled, tables);
    const range = taylorRange(Math.abs(nu) + 2, kind.isModified, struveParity(kind, nu), far.start);
    if (range === undefined) return [];
    return [rowStage(ROWS, range, tables, (row) => fillByEquation(row, kind, nu, scaled)), ...far.stages];
  },
};
