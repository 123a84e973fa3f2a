// The value at a real argument: by real arithmetic where a real method serves, and by the complex methods elsewhere.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { recurBriefly } from '../../methods/recurrence/brief.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { computeReal } from '../../real-line/evaluate.js';
import { complexValue } from './complex.js';

export function realValue(family: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  if ((at.nu === (at.nu | 0) && recurBriefly(out, family, at, scaled, 0)) || computeReal(family, at, scaled, 0, out))
    return;
  if (kind.isHankel || isRealAt(kind, at.nu, at.x)) evaluateAsComplex(complexValue, kind, at, scaled, out);
  else out.re = Number.NaN;
}
