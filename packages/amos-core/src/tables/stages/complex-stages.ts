// The stages of a value at complex points.

import type { Kind } from '../../bessel/kinds.js';
import { parityOf } from '../describe.js';
import type { Stage } from '../stage.js';
import type { Tables } from '../stores.js';
import type { Cell } from './cell-stage.js';
import { besselCellStages, expandInCell, leastWithoutDebye } from './taylor-cells.js';
import { waveStages } from './wave-stages.js';

export function complexValueStages(kind: Kind, nu: number, scaled: boolean, tables: Tables): Stage[] {
  const power = Math.abs(nu) + kind.isSpherical;
  const least = kind.isSpherical ? leastWithoutDebye(power) : 0;
  const fill = (cell: Cell): void => expandInCell(cell, kind, nu);
  const stages = waveStages(kind, nu, 0, scaled);
  stages.push(...besselCellStages(kind, power, scaled, least, tables, fill, parityOf(kind, nu, 0)));
  return stages;
}
