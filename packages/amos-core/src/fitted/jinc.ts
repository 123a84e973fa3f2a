// jinc x = 2J₁(x)/x. The first row of J₁'s table has no constant term, so the quotient keeps its digits near 0.

import { SINE_END } from '../arithmetic/straight-line.js';
import { j1InPlace, order1Wave } from './bessel-jy.js';
import { J1_TABLE } from './coefficients/bessel-j.generated.js';
import { HANKEL_START, J_WIDTH } from './intervals.js';
import { piecewise } from './rows.js';

/** Below this x²/8 is lost beside 1. */
const FLAT_END = 2 ** -26;

function replaceExtreme(values: Float64Array, i: number): number {
  const size = Math.abs(values[i]);
  values[i] = size;
  j1InPlace(values, i);
  return size < FLAT_END ? 1 : (2 * values[i]) / size;
}

export function jincInPlace(values: Float64Array, i: number): void {
  const x = Math.abs(values[i]);
  if (x >= FLAT_END && x < HANKEL_START) values[i] = (2 * piecewise(J1_TABLE, x, 0, J_WIDTH)) / x;
  else if (x >= HANKEL_START && x < SINE_END) values[i] = (2 * order1Wave(x, -0.25)) / x;
  else values[i] = replaceExtreme(values, i);
}

const cell = /* @__PURE__ */ new Float64Array(1);

export function realJinc(x: number): number {
  cell[0] = x;
  jincInPlace(cell, 0);
  return cell[0];
}
