// ∂(ln M)/∂ν for the Matérn correlation. As ln(x/2) − ψ(ν) + ∂(ln K)/∂ν its terms cancel. But in DLMF 10.32.10,
//   M = 1/Γ(ν) ∫ exp(νt − e^t − x²e^−t/4) dt,
// it is the mean of t, less ψ(ν). The integrand peaks at e^t = p = (r + ν)/2, where r = √(ν² + x²). With t = ln p + τ
// and q = p − ν it is a constant times exp(−p(e^τ − 1 − τ) − q(e^−τ − 1 + τ)), which suits the trapezoidal rule.

import { expMinusOne, exponential } from '../../../arithmetic/exponential.js';
import { addWide, assignWide, type ComplexRegister, WideRegister } from '../../../arithmetic/registers.js';
import type { Point } from '../../../bessel/point.js';
import { logLessDigamma } from '../../gamma/factorial.js';

/** The rule ends where the integrand is e^−40 of its peak. */
const REACH = 40;

/**
 * The rule's error is about exp(−2π²/(r·h²)) at a large r, and e^(−π²/h) at a small one. So the spacing h has
 * 1/h² = SPACING_RATE·r + LEAST_DENSITY.
 */
const SPACING_RATE = 2.2;
const LEAST_DENSITY = 22;

/**
 * The integral and its first moment. At a small order the mean is as large as ln x, and the rounding of a long sum
 * would show.
 */
const sums = /* @__PURE__ */ new WideRegister();

/**
 * Sets out.re to ν·∂(ln M)/∂ν, which stays finite as ν → 0. If `drop` is 1 it is the same of −M′, whose integrand has
 * ν − 1 for ν. For x > 2^−30, where the rule has at most 250 pairs of nodes.
 */
export function computeOrderRate(out: ComplexRegister, { nu, x }: Point, drop: number): void {
  const order = Math.abs(nu - drop);
  const r = Math.sqrt(order * order + x * x);
  const p = 0.5 * (r + order);
  const q = (0.25 * x * x) / p;
  const spacing = 1 / Math.sqrt(SPACING_RATE * r + LEAST_DENSITY);
  assignWide(sums, 1, 0, 0, 0);
  // The nodes ±τ share an exponential, and the left side falls the more slowly.
  for (let tau = spacing, k = 2; ; tau = spacing * k++) {
    const growth = expMinusOne(tau);
    const steep = growth - tau;
    const gentle = tau - growth / (1 + growth);
    const left = p * gentle + q * steep;
    if (!(left < REACH)) break;
    const right = p * steep + q * gentle;
    const leftWeight = exponential(-left, 0);
    const rightWeight = right < REACH ? exponential(-right, 0) : 0;
    addWide(sums, rightWeight + leftWeight, 0, tau * (rightWeight - leftWeight), 0);
  }
  // A negative order mirrors the integrand.
  const mean = sums.im / sums.re;
  out.re = 1 + nu * (nu < drop ? logLessDigamma(q, nu) - mean : logLessDigamma(p, nu) + mean);
}
