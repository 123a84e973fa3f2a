// The derivative at a real argument.

import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { recurBriefly } from '../../methods/recurrence/brief.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { computeValueAndSlope, recurToValue, slopeFrom } from '../../real-line/evaluate.js';
import { complexDerivative } from './complex.js';

const unwanted = /* @__PURE__ */ new ComplexRegister();

export function realDerivative(family: Family, at: Point, scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  if (recurBriefly(out, family, at, scaled, 1)) {
    out.re = slopeFrom(kind, at.nu, at.x, out.im, out.re);
    return;
  }
  if (recurToValue(family, at, scaled, 1, out) || computeValueAndSlope(family, at, scaled, unwanted, out)) return;
  if (kind.isHankel || isRealAt(kind, at.nu, at.x)) evaluateAsComplex(complexDerivative, kind, at, scaled, out);
  else out.re = Number.NaN;
}
