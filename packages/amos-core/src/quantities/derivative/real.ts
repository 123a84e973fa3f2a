// The derivative at a real argument.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { recurBriefly } from '../../methods/recurrence/brief.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { computeReal, slopeFrom } from '../../real-line/evaluate.js';
import { complexDerivative } from './complex.js';

export function realDerivative(family: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  if (recurBriefly(out, family, at, scaled, 1)) {
    out.re = slopeFrom(kind, at.nu, at.x, out.im, out.re);
    return;
  }
  if (computeReal(family, at, scaled, 1, out)) return;
  if (kind.isHankel || isRealAt(kind, at.nu, at.x)) evaluateAsComplex(complexDerivative, kind, at, scaled, out);
  else out.re = Number.NaN;
}
