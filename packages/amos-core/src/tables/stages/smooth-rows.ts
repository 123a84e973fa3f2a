// Rows that interpolate the scalar function, for the logarithms and the ratios. These are smooth in log x, so a few rows to
// an octave serve at any order and as far out as is wanted. A row that does not fit is left to the scalar function.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { ComplexRegister } from '../../arithmetic/registers.js';
import type { RealEvaluator } from '../../bessel/evaluator.js';
import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import { Point } from '../../bessel/point.js';
import { ROWS } from '../kernels/rows.js';
import type { Stage } from '../plan.js';
import type { Tables } from '../stores.js';
import { rowStage } from './row-stage.js';

/** The Chebyshev points of degree 14 across a row, as multiples of 2^−10 so that each x is exact. The middle comes first. */
const NODES = /* @__PURE__ */ Float64Array.from(
  [57, -57, 169, -169, 272, -272, 362, -362, 434, -434, 483, -483, 509, -509],
  (n) => n / 1024,
);

/** The size across the row of the last term of Newton's form, over its coefficient: 2·(¼)^13. */
const LAST_TERM = 2 ** -25;

/** Rounding alone leaves a last term of about 1 ε. The terms that are left out are some 20 times smaller than it. */
const TOLERANCE = 2 ** -49;

/** Rounding errors are those of the largest value in the row. That may be this many times the smallest unit. */
const WIDEST_SPREAD = 4;

/** The polynomial through the values, by Newton's divided differences. An error is relative to at least `leastUnit`. */
function interpolate(a: Float64Array, leastUnit: number): void {
  const last = NODES.length - 1;
  let largest = 0;
  let smallest = Number.POSITIVE_INFINITY;
  for (let j = 0; j <= last; j++) {
    largest = Math.max(largest, Math.abs(a[j]));
    smallest = Math.min(smallest, a[j] * Math.sign(a[0]));
  }
  for (let k = 1; k <= last; k++) {
    for (let j = last; j >= k; j--) a[j] = (a[j] - a[j - 1]) / (NODES[j] - NODES[j - k]);
  }
  const unit = Math.max(smallest, leastUnit);
  const fits =
    largest <= WIDEST_SPREAD * unit &&
    (Math.abs(a[last]) + 0.0625 * Math.abs(a[last - 1])) * LAST_TERM <= TOLERANCE * unit;
  for (let k = last - 1; k >= 0; k--) {
    for (let j = k; j < last; j++) a[j] -= NODES[k] * a[j + 1];
  }
  a.fill(0, last + 1);
  if (!fits) a[0] = Number.NaN;
}

/** With the nearest singularity no closer than 0, this many rows to an octave leave ε/4. */
const ROWS_TO_AN_OCTAVE = 4;

/** A large order has more, since a logarithm then changes by far more than its unit across a row. */
export const LARGE_ORDER = 16;

/** From 2^−OCTAVES to 2^OCTAVES. */
const OCTAVES = 60;

const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

export function smoothStage(
  evaluate: (at: Point, out: ComplexRegister) => void,
  nu: number,
  leastUnit: number,
  end: number,
  tables: Tables,
  rows = Math.abs(nu) < LARGE_ORDER ? ROWS_TO_AN_OCTAVE : 4 * ROWS_TO_AN_OCTAVE,
  widestLevel = OCTAVES,
): Stage {
  const range = {
    start: powerOfTwo(-OCTAVES),
    end: Math.min(end, powerOfTwo(OCTAVES)),
    parity: Number.NaN,
    rows,
    widestLevel,
  };
  return rowStage(ROWS, range, tables, (row) => {
    for (let j = 0; j < NODES.length; j++) {
      at.nu = nu;
      at.x = row.centre + NODES[j] * row.width;
      evaluate(at, result);
      row.re[j] = result.re;
    }
    interpolate(row.re, leastUnit);
  });
}

/** An error is relative to at least `leastUnit`: 1 for a logarithm, but for those of J₀ and I₀, which keep their digits near 0. */
export function smoothStages(
  evaluator: RealEvaluator,
  family: Family,
  nu: number,
  leastUnit: number,
  tables: Tables,
): Stage[] {
  const { kind } = family;
  if (kind.isHankel) return [];
  const evaluate = (at: Point, out: ComplexRegister): void => evaluator(family, at, false, out);
  // J and Y have zeros from the turning point on.
  const end = kind.isModified ? Number.POSITIVE_INFINITY : Math.abs(nu) + 1;
  return [smoothStage(evaluate, nu, leastUnit, end, tables)];
}

/** Beyond this order the values are out of range at many points, and have many rows. */
const LARGEST_COMBINED_ORDER = 128;

/**
 * A smooth row is the quicker to read, but takes 14 values to fill. So it comes first only at the orders 0 and 1, which come
 * again and again, and at large ones.
 */
export function withSmoothStages(combining: Stage, smooth: Stage[], kind: Kind, nu: number): Stage[] {
  if (!(nu === 0 || nu === 1 || Math.abs(nu) > LARGEST_COMBINED_ORDER)) return [combining, ...smooth];
  return kind.isModified ? smooth : [...smooth, combining];
}
