// What the methods for Marcum's functions give. A point has a as its parameter and b as its argument. In the formulas
// x = a²/2 and y = b²/2.

import { RealTerm } from '../../../bessel/real-term.js';

/** Q or P, whichever is at most ¾, so that the other follows without loss. */
export class Tail extends RealTerm {
  /** Whether it is Q. */
  isUpper = false;
  /** y·∂P/∂y and Q_(ν+1) − Q_ν, as mantissas with the same exponent. They start a Taylor series in b. */
  density = Number.NaN;
  step = Number.NaN;
}
