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
}

export const RATIO_COMPLEMENT: RatioKind = { evaluate: ratioComplement, end: Number.POSITIVE_INFINITY };
export const RATIO_PRIME: RatioKind = { evaluate: ratioDerivative, end: Number.POSITIVE_INFINITY };
export const RATIO_INVERSE: RatioKind = { evaluate: ratioInverse, end: 1 };

export const REAL_RATIO_RELATIVE: Description<RatioKind> = {
  inputs: 1,
  outputs: () => 1,
  evaluate: ({ evaluate }, at, _scaled, out) => evaluate(at, out),
  stages: ({ evaluate, end }, nu, _scaled, tables) => (nu >= 0 ? [smoothStage(evaluate, nu, 0, end, tables)] : []),
};
