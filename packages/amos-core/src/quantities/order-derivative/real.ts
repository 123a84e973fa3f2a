// The derivatives in the order at a real argument.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import type { Point } from '../../bessel/point.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { complexLogOrderDerivative, complexOrderDerivative } from './complex.js';

/** On the cut the factor e^(iπν) has a derivative that is not real, even at a whole order. */
export function realOrderDerivative({ kind }: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  if (at.x < 0 && !kind.isHankel) out.re = Number.NaN;
  else evaluateAsComplex(complexOrderDerivative, kind, at, scaled, out);
}

export function realLogOrderDerivative({ kind }: Family, at: Point, _scaled: boolean, out: ComplexRegister): void {
  if (at.x < 0) out.re = Number.NaN;
  else evaluateAsComplex(complexLogOrderDerivative, kind, at, false, out);
}
