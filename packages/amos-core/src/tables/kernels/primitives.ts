// The steps of the kernels that loop or read a store. Each has a SIMD form with the same bits in
// packages/vector/assembly/primitives.ts.

import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import { CELL_LENGTH, sumTaylor } from '../../arithmetic/taylor.js';
import type { Doubles } from '../stage.js';
import { type Store, slotOf, TABLE_ROW_LENGTH } from '../stores.js';

/** c[at] + c[at + 2]·t² + … + c[at + 12]·t¹². @inline */
function everyOtherCoefficient(c: Float64Array, at: number, t2: number, t4: number): number {
  return (
    c[at] + t2 * c[at + 2] + t4 * (c[at + 4] + t2 * c[at + 6] + t4 * (c[at + 8] + t2 * c[at + 10] + t4 * c[at + 12]))
  );
}

/** The row with this key at t, or NaN if it is missing. Its even and odd terms are summed apart, as two SIMD lanes do. @inline */
export function storedRowAt(store: Store, key: number, t: number): number {
  const c = store.coefficients;
  const at = slotOf(store, key | 0) * TABLE_ROW_LENGTH;
  const t2 = t * t;
  const t4 = t2 * t2;
  const tail = everyOtherCoefficient(c, at + 2, t2, t4) + t * everyOtherCoefficient(c, at + 3, t2, t4);
  return c[at] + t * (c[at + 1] + t * tail);
}

/** out ← the cell with this key at the step h, or NaN if it is missing. @inline */
export function storedCellAt(out: ComplexRegister, store: Store, key: number, h: ComplexRegister): void {
  const slot = slotOf(store, key | 0);
  if (slot === 0) assign(out, Number.NaN, Number.NaN);
  else sumTaylor(out, store.coefficients, slot * CELL_LENGTH, h);
}

/** Two polynomials with real coefficients, each as its remainder linear·x + constant modulo x² − trace·x + norm. */
export class Remainders {
  trace = Number.NaN;
  norm = Number.NaN;
  firstLinear = Number.NaN;
  firstConstant = Number.NaN;
  secondLinear = Number.NaN;
  secondConstant = Number.NaN;
}

/** Sets the remainders of two polynomials of `count` coefficients, which alternate in the table from the lowest on. */
export function dividePolynomials(out: Remainders, coefficients: Doubles, count: number): void {
  const { trace, norm } = out;
  let firstLinear = 0;
  let firstConstant = 0;
  let secondLinear = 0;
  let secondConstant = 0;
  for (let i = 2 * (count | 0) - 2; i >= 0; i -= 2) {
    const first = firstConstant + trace * firstLinear;
    const second = secondConstant + trace * secondLinear;
    firstConstant = coefficients[i] - norm * firstLinear;
    secondConstant = coefficients[i + 1] - norm * secondLinear;
    firstLinear = first;
    secondLinear = second;
  }
  out.firstLinear = firstLinear;
  out.firstConstant = firstConstant;
  out.secondLinear = secondLinear;
  out.secondConstant = secondConstant;
}
