// Looking up a fitted polynomial. `rowPolynomial` has a SIMD form with the same bits in packages/vector.

import { nearestWhole } from '../arithmetic/exact.js';
import { ROW_LENGTH } from './intervals.js';

/** c[at] + c[at + 2]·t² + … + c[at + 10]·t¹⁰. @inline */
function everyOtherTerm(c: Float64Array, at: number, t2: number, t4: number): number {
  return c[at] + t2 * c[at + 2] + t4 * (c[at + 4] + t2 * c[at + 6] + t4 * (c[at + 8] + t2 * c[at + 10]));
}

/** The polynomial in one row of a table. Its even and odd terms are summed apart, as two SIMD lanes do. @inline */
export function rowPolynomial(table: Float64Array, row: number, t: number): number {
  const at = ((row | 0) & 0xff) * ROW_LENGTH; // the mask tells the compiler that no index below overflows
  const t2 = t * t;
  const t4 = t2 * t2;
  const tail = everyOtherTerm(table, at + 2, t2, t4) + t * everyOtherTerm(table, at + 3, t2, t4);
  return table[at] + t * (table[at + 1] + t * tail);
}

/** The function whose table has a row about each multiple of `width`, from `start` on. @inline */
export function piecewise(table: Float64Array, x: number, start: number, width: number): number {
  const k = nearestWhole(x * (1 / width));
  return rowPolynomial(table, k - start / width, x - k * width);
}
