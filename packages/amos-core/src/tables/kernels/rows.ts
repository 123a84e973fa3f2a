// A real function from a table of rows. They have a fixed width far out, and shrink with x towards the singularity at 0.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Kernel } from '../plan.js';
import type { Store } from '../stores.js';
import { smallerOf } from './extremes.js';
import { storedRowAt } from './primitives.js';
import { isInRealRange, RealRange } from './real-range.js';

export class RowLayout extends RealRange {
  /** A row's width is the power of two at or below this part of x, and at most 2^widestLevel. */
  fineness = Number.NaN;
  widestLevel = Number.NaN;
  /** The key of row k at the width 2^level is firstKey + level·stride + k. A complex value has a second row `span` on. */
  firstKey = Number.NaN;
  stride = Number.NaN;
  span = Number.NaN;
  store!: Store;
}

/** The row that a point is in: from number·2^level to (number + 1)·2^level. */
export class RowPlace {
  level = Number.NaN;
  number = Number.NaN;
  key = Number.NaN;
  /** From −½ to ½ across the row. */
  t = Number.NaN;
}

/** @inline */
export function findRow(out: RowPlace, c: RowLayout, x: number): void {
  const level = smallerOf(binaryExponent(Math.abs(x) * c.fineness), c.widestLevel);
  const widths = Math.abs(x) * powerOfTwo(-level);
  out.level = level;
  out.number = Math.floor(widths);
  out.key = c.firstKey + level * c.stride + out.number;
  out.t = widths - out.number - 0.5;
}

const place = /* @__PURE__ */ new RowPlace();

function readRow(c: RowLayout, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInRealRange(c, z.re)) return false;
  findRow(place, c, z.re);
  out.re = storedRowAt(c.store, place.key, place.t) * (z.re < 0 ? c.parity : 1);
  return true;
}

function readRowPair(c: RowLayout, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInRealRange(c, z.re)) return false;
  findRow(place, c, z.re);
  out.re = storedRowAt(c.store, place.key, place.t);
  out.im = storedRowAt(c.store, place.key + c.span, place.t);
  return true;
}

export const ROWS: Kernel<RowLayout> = {
  name: 'rows',
  run: readRow,
  Constants: RowLayout,
  inputs: 1,
  outputs: 1,
  tables: [],
};
export const ROW_PAIRS: Kernel<RowLayout> = {
  name: 'rowPairs',
  run: readRowPair,
  Constants: RowLayout,
  inputs: 1,
  outputs: 2,
  tables: [],
};
