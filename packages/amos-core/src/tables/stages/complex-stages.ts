// The stages of a value at complex points.

import type { Kind } from '../../bessel/kinds.js';
import type { Stage } from '../stage.js';
import type { Tables } from '../stores.js';
import { besselCellStages, expandInCell, leastWithoutDebye } from './taylor-cells.js';
import { waveStages } from './wave-stages.js';

export function complexValueStages(kind: Kind, nu: number, scaled: boolean, tables: Tables): Stage[] {
  const power = Math.abs(nu) + kind.isSpherical;
  const least = kind.isSpherical ? leastWithoutDebye(power) : 0;
  const cells = besselCellStages(kind, power, scaled, least, tables, (cell) => expandInCell(cell, kind, nu));
  return [...waveStages(kind, nu, 0, scaled), ...cells];
}
