// A complex function from Taylor polynomials on square cells in the upper half plane. They have a fixed side far out, and
// shrink with |z| towards the singularity at 0. Cells are centred on the axes, which keeps a small part accurate there.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { ROOTS_OF_TWO, SINES } from '../../arithmetic/elementary.generated.js';
import { nearestWhole } from '../../arithmetic/exact.js';
import { exponential, rotateByPhase } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { timesSignOf } from '../../arithmetic/signs.js';
import { type Kernel, zeros } from '../stage.js';
import type { Store } from '../stores.js';
import { largerOf, smallerOf } from './extremes.js';
import { storedCellAt } from './primitives.js';

export class CellLayout {
  /** It serves from max(|x|, |y|) = `start` on: within the disc |z|² < `discNorm`, and the rectangle of these half sides. */
  start = Number.NaN;
  discNorm = Number.NaN;
  halfWidth = Number.NaN;
  halfHeight = Number.NaN;
  /** A cell's side is side·2^level, where 2^level is at or below this part of max(|x|, |y|), from `finestLevel` to 0. */
  side = Number.NaN;
  density = Number.NaN;
  fineness = Number.NaN;
  finestLevel = Number.NaN;
  /** A cell's key is firstKey + level·levelStride + row·rowStride + column, plus `lowerKey` for a point below the axis. */
  firstKey = Number.NaN;
  levelStride = Number.NaN;
  rowStride = Number.NaN;
  /** 0 unless the mirror image is another function, as H2 is of H1. */
  lowerKey = Number.NaN;
  /** f(−z)/f(z) if that is ±1, and then the right half of the cells serves the left too. Otherwise 0. */
  parity = Number.NaN;
  /** The scaling factor is exp(a·x + b·y + c·|x| + d·|y| + i(e·x + f·y)), with these six. */
  readonly scaling = zeros(6);
  store!: Store;
}

export class CellPlace {
  readonly centre = new ComplexRegister();
  level = Number.NaN;
  key = Number.NaN;
  /** From the centre, in units of 2^level. */
  readonly step = new ComplexRegister();
}

/** @inline */
export function isInCells(c: CellLayout, z: ComplexRegister): boolean {
  const x = Math.abs(z.re);
  const y = Math.abs(z.im);
  return (x >= c.start || y >= c.start) && (x * x + y * y < c.discNorm || (x < c.halfWidth && y < c.halfHeight));
}

/** @inline */
export function findCell(out: CellPlace, c: CellLayout, z: ComplexRegister): void {
  const level = largerOf(
    c.finestLevel,
    smallerOf(binaryExponent(largerOf(Math.abs(z.re), Math.abs(z.im)) * c.fineness), 0),
  );
  const x = (c.parity === 0 ? z.re : Math.abs(z.re)) * powerOfTwo(-level);
  const y = Math.abs(z.im) * powerOfTwo(-level);
  const column = nearestWhole(x * c.density);
  const row = nearestWhole(y * c.density);
  out.level = level;
  out.key = c.firstKey + level * c.levelStride + row * c.rowStride + column + (z.im < 0 ? c.lowerKey : 0);
  assign(out.centre, column * c.side, row * c.side);
  assign(out.step, x - out.centre.re, y - out.centre.im);
}

const place = /* @__PURE__ */ new CellPlace();

function readCell(c: CellLayout, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!isInCells(c, z)) return false;
  findCell(place, c, z);
  storedCellAt(out, c.store, place.key, place.step);
  const isFolded = z.re < 0 && c.parity !== 0;
  assign(out, (isFolded ? c.parity : 1) * out.re + 0, timesSignOf((isFolded ? -c.parity : 1) * out.im, z.im) + 0);
  return true;
}

function readScaledCell(c: CellLayout, z: ComplexRegister, out: ComplexRegister): boolean {
  if (!readCell(c, z, out)) return false;
  const s = c.scaling;
  rotateByPhase(out, s[4] * z.re + s[5] * z.im, 0);
  const size = exponential(s[0] * z.re + s[1] * z.im + (s[2] * Math.abs(z.re) + s[3] * Math.abs(z.im)), 0);
  assign(out, size * out.re + 0, size * out.im + 0);
  return true;
}

export const CELLS: Kernel<CellLayout> = {
  name: 'cells',
  run: readCell,
  Constants: CellLayout,
  inputs: 2,
  outputs: 2,
  tables: [],
};
export const SCALED_CELLS: Kernel<CellLayout> = {
  name: 'scaledCells',
  run: readScaledCell,
  Constants: CellLayout,
  inputs: 2,
  outputs: 2,
  tables: [SINES, ROOTS_OF_TWO],
};
