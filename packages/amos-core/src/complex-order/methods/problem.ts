// What the methods are asked, and how they answer.
//
// They see an order ν and a point w, both in the right half plane. Every function is a multiple of K_ν(w), or of
//   I_ν(w) − (i/π)·(plus·e^(iπν) + minus·e^(−iπν))·K_ν(w)
// with whole numbers `plus` and `minus`. At a complex order I_ν and K_ν can be nearly proportional, and that difference
// would cancel. So a method gives K with a partner of the same form that is far from proportional to it, and the whole
// numbers are subtracted instead.

import { ComplexRegister, WideRegister } from '../../arithmetic/registers.js';
import { Term } from '../../arithmetic/term.js';

/** A solution of the form above. */
export interface Solution {
  plus: number;
  minus: number;
}

/** I_ν(w), which vanishes at w = 0. */
export const REGULAR: Readonly<Solution> = { plus: 0, minus: 0 };

/** K_ν(w·e^(−iπ))/(iπ), DLMF 10.34.2, which is the single wave e^w/√(2πw) far out. */
export const CONTINUED: Readonly<Solution> = { plus: 1, minus: 0 };

/** I_−ν(w), DLMF 10.27.2. */
export const REFLECTED: Readonly<Solution> = { plus: 1, minus: -1 };

/** @inline */
export function isSame(a: Readonly<Solution>, b: Readonly<Solution>): boolean {
  return a.plus === b.plus && a.minus === b.minus;
}

export class Problem {
  /** Its real part is wide, since an order ν + k need not be a double. */
  readonly nu = new WideRegister();
  readonly w = new ComplexRegister();
  /** |ν| and |w| */
  orderSize = Number.NaN;
  pointSize = Number.NaN;
  /** w·e^(−i·arg ν): the point as it would lie for a real order, whose turning points are ±i|ν|. */
  readonly turned = new ComplexRegister();
  /** An estimate of how far the exponent is from its value at the nearer turning point. */
  distance = Number.NaN;
  /** Whether the derivatives in w are wanted instead of the values. */
  isDerivative = false;
  /** Whether the function is a multiple of K. If not, it is one of `wanted`. */
  isKAlone = false;
  readonly wanted: Solution = { plus: 0, minus: 0 };
}

/** A method's answer, beside the Solution that it returns. It may leave out a term that is not needed. */
export class Basis {
  readonly partner = new Term();
  readonly k = new Term();
}

/** @inline */
export function needsK(problem: Problem, partner: Readonly<Solution>): boolean {
  return problem.isKAlone || !isSame(problem.wanted, partner);
}
