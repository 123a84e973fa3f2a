// The logarithm at a real argument.

import { argumentOf, Logarithm, setRealLogarithm } from '../../arithmetic/logarithm.js';
import { logOnePlus, naturalLog } from '../../arithmetic/portable.js';
import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import { normalLogarithm } from '../../arithmetic/straight-line.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt, type Kind } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { RealTerm } from '../../bessel/real-term.js';
import { NEAR_ZERO } from '../../connection/at-zero.js';
import { sumRealTail } from '../../methods/series/real.js';
import { evaluateAsComplex } from '../../real-line/as-complex.js';
import { computeAnyOrder, computeReal, isSmallWhole, SMALLEST_PLAIN_ARGUMENT } from '../../real-line/evaluate.js';
import { complexLogarithm } from './complex.js';

const realTerm = /* @__PURE__ */ new RealTerm();
const log = /* @__PURE__ */ new Logarithm();

/** The logarithm of a negative value is not real. */
function takeFromComplex(kind: Kind, at: Point, out: ComplexRegister): void {
  evaluateAsComplex(complexLogarithm, kind, at, false, out);
  if (!kind.isHankel && !(out.im === 0 && isRealAt(kind, at.nu, at.x))) out.re = Number.NaN;
}

export function realLogarithm(family: Family, at: Point, _scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  const { nu, x } = at;
  if (nu === 0 && kind.isRegular && Math.abs(x) < 1) {
    // log I₀ and log J₀ are as small there as the tail of their series.
    sumRealTail(out, 0, at, kind.isModified ? 1 : -1);
    out.re = logOnePlus(out.re);
  } else if (
    x > SMALLEST_PLAIN_ARGUMENT &&
    (!kind.isModified || isSmallWhole(kind, at, true)) &&
    computeReal(family, at, kind.isModified === 1, 0, out)
  ) {
    if (kind.isHankel) assign(out, 0.5 * naturalLog(out.re * out.re + out.im * out.im), argumentOf(out));
    else if (kind.isModified) out.re = normalLogarithm(out.re) + (kind.isRegular ? x : -x);
    else out.re = x > nu && Math.abs(out.re) < NEAR_ZERO ? Number.POSITIVE_INFINITY : naturalLog(out.re);
    // The square of a large Y may overflow, and at a zero the value has no digits.
    if (out.re === Number.POSITIVE_INFINITY) takeFromComplex(kind, at, out);
  } else if (kind.isModified && computeAnyOrder(realTerm, kind, at, false)) {
    // In the power series the mantissa's logarithm may cancel the exponent.
    setRealLogarithm(log, realTerm.value, 0);
    out.re = realTerm.exponent + log.re + (realTerm.exponentLow + log.reLow);
  } else takeFromComplex(kind, at, out);
}
