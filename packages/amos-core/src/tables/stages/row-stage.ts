// A stage that reads rows, and fills those that are missing.

import { powerOfTwo } from '../../arithmetic/binary.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import { isInRealRange } from '../kernels/real-range.js';
import { findRow, RowLayout, RowPlace } from '../kernels/rows.js';
import { type Kernel, Stage } from '../stage.js';
import { type Store, slotOf, TABLE_ROW_LENGTH, type Tables } from '../stores.js';

/** Where a table serves, and how fine it is. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
  /** f(−x)/f(x), or NaN if negative points are left to the scalar function. */
  readonly parity: number;
  /** A row is from 1/(2·rows) to 1/rows of x wide, and at most 2^widestLevel. */
  readonly rows: number;
  readonly widestLevel: number;
}

/** The row about `centre`, in powers of t = (x − centre)/width. A complex value has two. NaN leaves it to the scalar function. */
export class Row {
  centre = Number.NaN;
  width = Number.NaN;
  /** With room for a coefficient that differentiation takes away. */
  readonly re = new Float64Array(TABLE_ROW_LENGTH + 1);
  readonly im = new Float64Array(TABLE_ROW_LENGTH + 1);
}

/** Between these no coefficient that counts overflows, or is rounded as a subnormal number. */
export const SMALLEST_TABULATED = 1e-280;
export const LARGEST_TABULATED = 1e280;

function keepRow(store: Store, key: number, coefficients: Float64Array): void {
  const start = store.take(key);
  const size = Math.abs(coefficients[0]) + Math.abs(coefficients[1]);
  const factor = size > SMALLEST_TABULATED && size < LARGEST_TABULATED ? 1 : Number.NaN;
  const kept = store.coefficients;
  for (let n = 0; n < TABLE_ROW_LENGTH; n++) kept[start + n] = factor * coefficients[n];
}

const place = /* @__PURE__ */ new RowPlace();
const row = /* @__PURE__ */ new Row();

function fillRowsAt(c: RowLayout, z: ComplexRegister, outputs: number, fill: (row: Row) => void): boolean {
  const { store } = c;
  if (!isInRealRange(c, z.re)) return false;
  findRow(place, c, z.re);
  const key = place.key | 0;
  const secondKey = (place.key + c.span) | 0;
  let wasMissing = false;
  // Keeping one of two rows may push out the other, though hardly twice.
  while (slotOf(store, key) === 0 || (outputs === 2 && slotOf(store, secondKey) === 0)) {
    row.width = powerOfTwo(place.level);
    row.centre = (place.number + 0.5) * row.width;
    fill(row);
    keepRow(store, key, row.re);
    if (outputs === 2) keepRow(store, secondKey, row.im);
    wasMissing = true;
  }
  return wasMissing;
}

function layOutRows({ start, end, parity, rows, widestLevel }: RowRange, outputs: number, tables: Tables): RowLayout {
  const c = new RowLayout();
  c.start = start;
  c.end = end;
  c.least = Number.isNaN(parity) ? 0 : -end;
  c.parity = parity;
  c.fineness = 1 / rows;
  c.widestLevel = widestLevel;
  c.stride = 2 * Math.ceil(rows) + 2;
  c.store = tables.rows;
  c.firstKey = 0;
  findRow(place, c, start);
  const firstLevel = place.level;
  findRow(place, c, Math.max(start, end));
  // An odd span keeps the two rows of a complex value at different places of the directory.
  c.span = (place.key - firstLevel * c.stride + c.stride) | 1;
  c.firstKey = tables.takeKeys(outputs * c.span) - firstLevel * c.stride;
  return c;
}

export function rowStage(kernel: Kernel<RowLayout>, range: RowRange, tables: Tables, fill: (row: Row) => void): Stage {
  const stage: Stage<RowLayout> = new Stage(
    kernel,
    () => layOutRows(range, kernel.outputs, tables),
    0,
    (z) => fillRowsAt(stage.constants, z, kernel.outputs, fill),
  );
  return stage;
}
