// Sequences at many points. The arguments are already checked.

import type { Family } from '../../bessel/family.js';
import { Point } from '../../bessel/point.js';
import type { SequenceTarget } from './complex.js';
import type { SequenceFiller } from './fillers.js';

const at = /* @__PURE__ */ new Point();

/** Sequences of `count` orders at many points. */
export interface SequenceTask {
  readonly fill: SequenceFiller;
  readonly family: Family;
  readonly scaled: boolean;
  readonly count: number;
  /** How many numbers a point has. */
  readonly inputs: number;
  readonly input: Float64Array;
  /** One for all points, or one for each. */
  readonly orders: Float64Array;
}

/** Fills the target with the sequences of the points from `first` to before `end`. */
export function evaluateSequences(
  { fill, family, scaled, count, inputs, input, orders }: SequenceTask,
  first: number,
  end: number,
  target: SequenceTarget,
): void {
  at.isReal = inputs === 1;
  for (let i = first; i < end; i++) {
    at.nu = orders[orders.length === 1 ? 0 : i];
    at.x = input[inputs * i];
    at.y = inputs === 2 ? input[2 * i + 1] : 0;
    fill(family, at, scaled, count, target, (i - first) * count);
  }
}
