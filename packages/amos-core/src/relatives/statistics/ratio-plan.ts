// The complement, the derivative and the inverse of the ratio of I over an array, from rows that interpolate them.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Point } from '../../bessel/point.js';
import type { Description } from '../../tables/plan.js';
import { smoothStage } from '../../tables/stages/smooth-rows.js';
import { ratioComplement, ratioDerivative, ratioInverse } from './ratio.js';

export interface RatioKind {
  readonly evaluate: (at: Point, out: ComplexRegister) => void;
  /** Where its domain ends. */
  readonly end: number;
  /** Its rows are at most 2^widestLevel wide. */
  readonly widestLevel?: number;
}

export const RATIO_COMPLEMENT: RatioKind = { evaluate: ratioComplement, end: Number.POSITIVE_INFINITY };
export const RATIO_PRIME: RatioKind = { evaluate: ratioDerivative, end: Number.POSITIVE_INFINITY };

/** A row fits only if it is some four widths from the pole at 1. These serve up to r = 0.98. */
export const RATIO_INVERSE: RatioKind = { evaluate: ratioInverse, end: 1, widestLevel: -8 };

/** The ratio's poles are on the imaginary axis, so a large order needs no more rows than a small one. */
const ROWS_TO_AN_OCTAVE = 4;

export const REAL_RATIO_RELATIVE: Description<RatioKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: ({ evaluate }, at, _scaled, out) => evaluate(at, out),
  stages: ({ evaluate, end, widestLevel }, nu, _scaled, tables) =>
    nu >= 0 ? [smoothStage(evaluate, nu, 0, end, tables, ROWS_TO_AN_OCTAVE, widestLevel)] : [],
};
