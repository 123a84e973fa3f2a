// The Matérn correlation M near x = 0, where it is near 1 and its factors x^ν and K_ν(x) are far from it.

import { WHOLES } from '../../../arithmetic/counting.js';
import { expMinusOne, exponential, ORDINARY_EXPONENT } from '../../../arithmetic/exponential.js';
import { Logarithm } from '../../../arithmetic/logarithm.js';
import { logOnePlus, naturalLog } from '../../../arithmetic/portable.js';
import { assign, ComplexRegister } from '../../../arithmetic/registers.js';
import { reciprocalGammaEven, reciprocalGammaOdd } from '../../../bessel/gamma.generated.js';
import { NEGLIGIBLE } from '../../../bessel/pair.js';
import { Point } from '../../../bessel/point.js';
import { raiseByPower, setLogarithmOf, setPlainTerm } from '../../../bessel/real-exponent.js';
import type { RealTerm } from '../../../bessel/real-term.js';
import { reciprocalGammaEvenSlope, reciprocalGammaOddSlope } from '../../../methods/series/gamma-slopes.generated.js';

/** The first term of the series may be this large. Beyond it the terms cancel. */
const LARGEST_FIRST_TERM = 0.5;

/**
 * M = Σ (x²/4)^k/(k!·(1 − ν)_k). M is the mean of e^(−x²/4G) over a gamma variable G of shape ν, so for k < ν the error
 * is less than the first term left out. Sets out.re to M and out.im to ∂M/∂ν, or returns false if the terms do not get
 * small in time.
 */
export function sumEvenSeries(out: ComplexRegister, { nu, x }: Point): boolean {
  const half = 0.5 * x;
  if (!(half * half < LARGEST_FIRST_TERM * (nu - 1))) return false;
  let term = 1;
  let rate = 0;
  let sum = 0;
  let change = 0;
  for (let i = 1; WHOLES[i] + 0.5 < nu; i++) {
    const reciprocal = 1 / (WHOLES[i] - nu);
    term *= ((half * reciprocal) / WHOLES[i]) * half;
    rate += reciprocal;
    sum += term;
    change += term * rate;
    if (Math.abs(term) < NEGLIGIBLE) {
      assign(out, 1 + sum, change);
      return true;
    }
  }
  return false;
}

/** Up to here x² is negligible beside 1, and K's real methods do not serve. */
export const TINY_ARGUMENT = 2 ** -30;

/**
 * From this order on a tiny x leaves M at 1. Towards ν = 1 the term in x^2ν has a pole, which only that in x² would
 * cancel.
 */
const LEAST_FLAT_ORDER = 0.95;

/**
 * ln(Γ(1 − ν)/Γ(1 + ν)). The polynomials are fitted up to ν = ½, and beyond it they lose less than x^2ν hides. @inline
 */
function logGammaQuotient(nu: number): number {
  const odd = nu * reciprocalGammaOdd(nu * nu);
  return logOnePlus((2 * odd) / (reciprocalGammaEven(nu * nu) - odd));
}

/** Below this order M is linear in ν, and ν·ln x may be subnormal. */
const TINY_ORDER = 2 ** -100;

/** M = 1 − (x/2)^2ν·Γ(1 − ν)/Γ(1 + ν) at a tiny x, from DLMF 10.27.4. Sets out.re to M and out.im to ∂M/∂ν. */
export function sumLeadingTerms(out: ComplexRegister, at: Point): void {
  if (at.nu > LEAST_FLAT_ORDER) {
    assign(out, 1, 0);
    return;
  }
  const nu = Math.max(at.nu, TINY_ORDER);
  const square = nu * nu;
  const logSquare = 2 * (naturalLog(at.x) - Math.LN2);
  const exponent = Math.max(nu * logSquare + logGammaQuotient(nu), -ORDINARY_EXPONENT);
  // 1/Γ(1 ± ν) = even ± odd
  const even = reciprocalGammaEven(square);
  const odd = nu * reciprocalGammaOdd(square);
  const evenSlope = 2 * nu * reciprocalGammaEvenSlope(square);
  const oddSlope = reciprocalGammaOdd(square) + 2 * square * reciprocalGammaOddSlope(square);
  const quotientSlope = (2 * (even * oddSlope - odd * evenSlope)) / ((even - odd) * (even + odd));
  assign(out, -expMinusOne(exponent) * (at.nu / nu), -exponential(exponent, 0) * (logSquare + quotientSlope));
}

const mirrored = /* @__PURE__ */ new Point();
const sums = /* @__PURE__ */ new ComplexRegister();
const log = /* @__PURE__ */ new Logarithm();

/** −M′ = (x/2)^(2ν−1)·M_(1−ν)·Γ(1 − ν)/Γ(ν) at a tiny x, for ν ≤ 1. */
export function setLeadingSlope(out: RealTerm, { nu, x }: Point): void {
  mirrored.nu = Math.max(1 - nu, TINY_ORDER);
  mirrored.x = x;
  sumLeadingTerms(sums, mirrored);
  const lesser = Math.min(nu, mirrored.nu);
  const quotient = exponential(logGammaQuotient(lesser), 0);
  setPlainTerm(out, nu === lesser ? sums.re * quotient : sums.re / quotient);
  setLogarithmOf(log, lesser, 0);
  raiseByPower(out, log, nu === lesser ? 1 : -1);
  setLogarithmOf(log, x, -1);
  raiseByPower(out, log, 2 * nu);
  raiseByPower(out, log, -1);
}
