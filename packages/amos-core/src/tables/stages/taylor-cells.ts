// Cells of a Bessel function, from a value, a derivative and the differential equation: bessel/equation.ts about a complex
// centre. About a point on an axis, a part that is zero by symmetry stays exactly zero.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS } from '../../arithmetic/counting.js';
import { addValue } from '../../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { TERM_COUNT } from '../../arithmetic/taylor.js';
import type { Term } from '../../arithmetic/term.js';
import { HANKEL_1, HANKEL_2, imaginarySign, type Kind, SPHERICAL_H1, SPHERICAL_H2 } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import { Pair, type Slope, Slopes } from '../../bessel/pair.js';
import { relativeWavelength } from '../../connection/axis.js';
import { evaluate } from '../../connection/evaluate.js';
import { combineWithSlope } from '../../connection/neighbours.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { CELLS, CellLayout, SCALED_CELLS } from '../kernels/cells.js';
import type { Stage } from '../stage.js';
import type { Tables } from '../stores.js';
import { type Cell, cellStage, giveKeys } from './cell-stage.js';

/**
 * Continues the cell's first two coefficients, by f″ = −s·f − (f′ − ν²·f/z)/z. With q = unit/centre, a series is divided by z
 * in one step to a term: (f/z)_n = q·(a_n − (f/z)_(n−1)). Given a function's own as `source`, the coefficients are those of
 * its derivative in the order, whose equation has 2ν·f/z² more.
 */
export function continueCell({ a, centre, unit }: Cell, kind: Kind, nu: number, source?: Float64Array): void {
  const overNorm = unit / (centre.re * centre.re + centre.im * centre.im);
  const qRe = overNorm * centre.re;
  const qIm = -overNorm * centre.im;
  const square = kind.isModified ? unit * unit : -unit * unit;
  // A spherical function has 2f′ and n(n + 1).
  const damping = 1 + kind.isSpherical;
  const level = nu * (nu + kind.isSpherical);
  let re = a[0];
  let im = a[1];
  let slopeRe = a[2];
  let slopeIm = a[3];
  let innerRe = 0;
  let innerIm = 0;
  let outerRe = 0;
  let outerIm = 0;
  for (let k = 1; k < TERM_COUNT; k++) {
    let x = level * re - innerRe;
    let y = level * im - innerIm;
    if (source !== undefined) {
      x += 2 * nu * source[2 * k - 2];
      y += 2 * nu * source[2 * k - 1];
    }
    innerRe = qRe * x - qIm * y;
    innerIm = qRe * y + qIm * x;
    x = damping * slopeRe - (innerRe + outerRe);
    y = damping * slopeIm - (innerIm + outerIm);
    outerRe = qRe * x - qIm * y;
    outerIm = qRe * y + qIm * x;
    const inverse = RECIPROCALS[k];
    x = (square * re - outerRe) * inverse;
    y = (square * im - outerIm) * inverse;
    re = slopeRe * inverse;
    im = slopeIm * inverse;
    slopeRe = x;
    slopeIm = y;
    a[2 * k] = re;
    a[2 * k + 1] = im;
  }
  a[2 * TERM_COUNT] = slopeRe / TERM_COUNT;
  a[2 * TERM_COUNT + 1] = slopeIm / TERM_COUNT;
}

/** @inline */
export function startCell(cell: Cell, first: ComplexRegister, slope: ComplexRegister): void {
  cell.a[0] = first.re;
  cell.a[1] = first.im;
  cell.a[2] = slope.re * cell.unit;
  cell.a[3] = slope.im * cell.unit;
}

/** The function whose values above the axis are the conjugates of this one's below it. */
export function kindOfCell(kind: Kind, { isMirrored }: Cell): Kind {
  if (!isMirrored) return kind;
  if (kind.isSpherical) return kind.name === 'H1' ? SPHERICAL_H2 : SPHERICAL_H1;
  return kind.name === 'H1' ? HANKEL_2 : HANKEL_1;
}

const order = /* @__PURE__ */ new Order();
const value = /* @__PURE__ */ new ComplexRegister();
const slope = /* @__PURE__ */ new ComplexRegister();

/** Around a turning point the wavelength is longer than this, and the cells next to the axis's own are within the part below of it. */
const LONG_WAVELENGTH = 1.5;
const NEAREST_OFF_AXIS = 0.3;

/** Such a cell would not keep a small part to the bound, so its points are left to the scalar function. */
function isTooNearAxis({ centre }: Cell, kind: Kind, order: Order): boolean {
  const along = Math.abs(kind.isModified ? centre.im : centre.re);
  const across = Math.abs(kind.isModified ? centre.re : centre.im);
  if (across === 0 || across > NEAREST_OFF_AXIS * along) return false;
  // The wavelength is at most along/√|along² − ν²|, which spares most cells a cube root.
  if (along * along <= LONG_WAVELENGTH * LONG_WAVELENGTH * Math.abs((along - order.value) * (along + order.value)))
    return false;
  const wavelength = along * relativeWavelength(order.value, along);
  return wavelength > LONG_WAVELENGTH && across < NEAREST_OFF_AXIS * wavelength;
}

const factor = /* @__PURE__ */ new ComplexRegister();

/** Adds a term to f and its derivative to f′. They share one exponential, so a sum near the end of the range may be lost. */
function addTerm(f: ComplexRegister, slope: ComplexRegister, term: Term, own: Slope, z: ComplexRegister): void {
  const { re, im, power } = term;
  combineWithSlope(term, own.lead, z, own);
  const shift = powerOfTwo(term.power - power);
  const slopeRe = shift * term.re;
  const slopeIm = shift * term.im;
  assign(term, 1, 0);
  term.power = power;
  assign(factor, 0, 0);
  addValue(factor, term);
  assign(f, f.re + (re * factor.re - im * factor.im), f.im + (re * factor.im + im * factor.re));
  slope.re += slopeRe * factor.re - slopeIm * factor.im;
  slope.im += slopeRe * factor.im + slopeIm * factor.re;
}

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();

function evaluateAtCentre(
  f: ComplexRegister,
  slope: ComplexRegister,
  kind: Kind,
  order: Order,
  z: ComplexRegister,
): void {
  evaluate(kind, order, z, false, BOTH_PARTS, terms, slopes);
  assign(f, 0, 0);
  assign(slope, 0, 0);
  if (terms.hasI) addTerm(f, slope, terms.i, slopes.i, z);
  if (terms.hasK) addTerm(f, slope, terms.k, slopes.k, z);
}

export function expandInCell(cell: Cell, kind: Kind, nu: number): void {
  setOrderOf(order, kind, nu);
  if (isTooNearAxis(cell, kind, order)) value.re = slope.re = Number.NaN;
  else evaluateAtCentre(value, slope, kindOfCell(kind, cell), order, cell.centre);
  startCell(cell, value, slope);
  continueCell(cell, kind, nu);
}

/** Cells reach down to 2^FINEST_LEVEL. Few arrays have many points nearer to 0. */
const FINEST_LEVEL = -16;

/**
 * The fewest cells from 0 to a point, for a function that goes like z^±power. The first figure leaves the last term,
 * C(power + 19, 20)/(√2·cells)^20, under ε/8. The second keeps the terms of a large order from cancelling.
 */
function cellsFromOrigin(power: number): number {
  return Math.max(0.7 * power + 5, power + 2);
}

/** Beyond this |z|, and this order, cells would outnumber the points. */
const DISC_RADIUS = 64;

/** Along the axis of oscillation, where the expansions do not keep a small part, a strip of cells goes on this far. */
const STRIP_LENGTH = 1024;
const STRIP_HALF_WIDTH = 0.5;
const LARGEST_STRIP_ORDER = 256;

/** Beyond this order each level of shrinking cells has thousands, and they serve only beside Debye's expansion. */
const LARGEST_SHRINKING_POWER = 16;

/** The `least` of `besselCellStages` for a function that has no stage of Debye's to take most points near 0. */
export function leastWithoutDebye(power: number): number {
  return power > LARGEST_SHRINKING_POWER ? cellsFromOrigin(power) : 0;
}

/** Cells for a function that goes like z^±power near 0, from max(|x|, |y|) = `least` on. `parity` is f(−z)/f(z), if any. */
export function besselCellStages(
  kind: Kind,
  power: number,
  scaled: boolean,
  least: number,
  tables: Tables,
  fill: (cell: Cell) => void,
  parity = Number.NaN,
): Stage[] {
  if (power > LARGEST_STRIP_ORDER) return [];
  const layOut = (): CellLayout => {
    const c = new CellLayout();
    const cells = cellsFromOrigin(power);
    c.side = 1;
    c.parity = parity || 0;
    c.fineness = 1 / cells;
    c.finestLevel = FINEST_LEVEL;
    c.start = Math.max(least, 1.01 * cells * powerOfTwo(FINEST_LEVEL));
    c.discNorm = power < DISC_RADIUS ? DISC_RADIUS * DISC_RADIUS : 0;
    c.halfWidth = kind.isModified ? STRIP_HALF_WIDTH : STRIP_LENGTH;
    c.halfHeight = kind.isModified ? STRIP_LENGTH : STRIP_HALF_WIDTH;
    if (kind.isHankel) {
      c.scaling[1] = imaginarySign(kind);
      c.scaling[4] = -imaginarySign(kind);
    } else if (kind.name === 'K') c.scaling[0] = c.scaling[5] = 1;
    else c.scaling[kind.isModified ? 2 : 3] = -1;
    return giveKeys(c, 2 * cells + 1, kind.isHankel === 1, tables);
  };
  return [cellStage(scaled ? SCALED_CELLS : CELLS, layOut, fill)];
}
