// A stage that reads cells, and fills those that are missing.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { WHOLES } from '../../arithmetic/counting.js';
import { assign, ComplexRegister, roughSize } from '../../arithmetic/registers.js';
import { CELL_LENGTH } from '../../arithmetic/taylor.js';
import { type CellLayout, CellPlace, findCell, isInCells } from '../kernels/cells.js';
import { type Kernel, Stage } from '../stage.js';
import { slotOf, type Tables } from '../stores.js';
import { LARGEST_TABULATED, SMALLEST_TABULATED } from './row-stage.js';

/** The cell about `centre`, in powers of (z − centre)/unit. NaN leaves it to the scalar function. */
export class Cell {
  readonly centre = new ComplexRegister();
  unit = Number.NaN;
  /** Whether it is the mirror image of the function below the axis, where that is another function. */
  isMirrored = false;
  /** Interleaved, with room for a coefficient that differentiation takes away. */
  readonly a = new Float64Array(CELL_LENGTH + 2);
  readonly kept = this.a.subarray(0, CELL_LENGTH);
}

/** Takes the derivative in z. */
export function differentiateCell({ a, unit }: Cell): void {
  for (let i = 0; i < CELL_LENGTH; i++) a[i] = (WHOLES[(i >> 1) + 1] * a[i + 2]) / unit;
}

const place = /* @__PURE__ */ new CellPlace();
const cell = /* @__PURE__ */ new Cell();

function fillCellAt(c: CellLayout, z: ComplexRegister, fill: (cell: Cell) => void): boolean {
  const { store } = c;
  if (!isInCells(c, z)) return false;
  findCell(place, c, z);
  if (slotOf(store, place.key | 0) !== 0) return false;
  cell.unit = powerOfTwo(place.level);
  assign(cell.centre, place.centre.re * cell.unit + 0, place.centre.im * cell.unit);
  cell.isMirrored = c.lowerKey > 0 && z.im < 0;
  fill(cell);
  const { a } = cell;
  const size = roughSize(a[0], a[1]) + roughSize(a[2], a[3]);
  const start = store.take(place.key | 0);
  const { coefficients } = store;
  coefficients.set(cell.kept, start);
  if (!(size > SMALLEST_TABULATED && size < LARGEST_TABULATED)) coefficients[start] = Number.NaN;
  return true;
}

/** Gives the layout its keys. `innerRows` is the most rows that a level below 0 has. */
export function giveKeys(c: CellLayout, innerRows: number, hasTwoHalves: boolean, tables: Tables): CellLayout {
  const radius = Math.sqrt(c.discNorm);
  c.density = 1 / c.side;
  const columns = Math.ceil(Math.max(Math.max(c.halfWidth, radius) * c.density, innerRows)) + 1;
  const rows = Math.ceil(Math.max(Math.max(c.halfHeight, radius) * c.density, innerRows)) + 2;
  c.rowStride = 2 * columns + 1;
  c.levelStride = (Math.ceil(innerRows) + 2) * c.rowStride;
  const span = rows * c.rowStride - c.finestLevel * c.levelStride;
  c.lowerKey = hasTwoHalves ? span : 0;
  c.firstKey = tables.takeKeys(span + c.lowerKey) - c.finestLevel * c.levelStride + columns;
  c.store = tables.cells;
  return c;
}

export function cellStage(kernel: Kernel<CellLayout>, layOut: () => CellLayout, fill: (cell: Cell) => void): Stage {
  const stage: Stage<CellLayout> = new Stage(kernel, layOut, 0, (z) => fillCellAt(stage.constants, z, fill));
  return stage;
}
