// The positive zeros of J, Y, J′ and Y′. By the leading term of Olver's expansions (DLMF 10.21.41–10.21.43), the k-th
// is close to where the phase √(x² − ν²) − ν·arcsec(x/ν) equals that of the k-th zero of Ai, Bi, Ai′ or Bi′. This holds
// uniformly in k and down to ν = 0, so Newton's method starts beside the right zero and nothing is counted.
//
// With J_μ = M sin φ and Y_μ = −M cos φ, the angle φ rises from 0 at the origin (DLMF 10.18, where it is θ + π/2).
// J_−μ and Y_−μ are the same with μπ added to φ (DLMF 10.4.6), so their zeros are found in the same way, at
// other values of the phase.

import { argumentOf } from '../../arithmetic/logarithm.js';
import { cubeRoot, modulusOf } from '../../arithmetic/portable.js';
import { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { BESSEL_J, BESSEL_Y } from '../../bessel/kinds.js';
import { Point } from '../../bessel/point.js';
import { realDerivative } from '../../quantities/derivative/real.js';
import { realValue } from '../../quantities/value/real.js';
import { sumFirstKind, sumSecondKind } from '../../real-line/oscillating.js';
import {
  AI,
  AI_PRIME,
  type AiryZeros,
  ASYMPTOTIC_PHASE_INDEX,
  asymptoticPhase,
  BI,
  phaseAtZero,
} from './airy-zeros.js';
import { polishZero } from './newton.js';
import { argumentAtSmallAngle } from './small-angle.js';

/** The leading term is off by at most 0.13·x^(−4/3) of x, which from here is below a tenth of ε. */
const MAX_POLISHED_ZERO = 1e12;

/** Below this t, two terms of the inverse of t − arctan t give x to full precision, and Newton's method would not. */
const SMALL_TANGENT = 1e-3;

/** The phase is convex in w and the first guess is within 3%, so this many steps reach full precision. */
const PHASE_STEPS = 4;

/** Below this order the first zero of J′ leaves the others and falls to the origin. */
const SMALL_ORDER = 0.5;

/** That zero is √(2ν)·(1 + 3ν/8 + …), and below this order the bracket is 1. */
const TINY_ORDER = 1e-16;

/** The x ≥ ν at which the phase has the given value. With w = √(x² − ν²) = νt, the phase is ν(t − arctan t). */
function argumentAtPhase(nu: number, phase: number): number {
  const leading = cubeRoot(3 * (phase / nu));
  const t = leading * (1 + (leading * leading) / 5);
  if (t < SMALL_TANGENT) return nu + (nu * t * t) / (1 + Math.sqrt(1 + t * t));
  let w = phase + nu * argumentOf({ re: 1, im: t });
  for (let count = 0; count < PHASE_STEPS && w < Infinity; count++) {
    w -= (w - phase - nu * argumentOf({ re: nu, im: w })) * (1 + (nu / w) * (nu / w));
  }
  return modulusOf(nu, w);
}

const at = /* @__PURE__ */ new Point();
const value = /* @__PURE__ */ new ComplexRegister();
const slope = /* @__PURE__ */ new ComplexRegister();

/** The zero beside `guess` of a function C, or of C′, whose step C′/C″ comes from Bessel's equation. */
function polish(family: Family, isDerivative: boolean, nu: number, guess: number): number {
  return polishZero(guess, (x) => {
    at.nu = nu;
    at.x = x;
    realValue(family, at, false, value);
    realDerivative(family, at, false, slope);
    if (!isDerivative) return value.re / slope.re;
    return -slope.re / (slope.re / x + ((x - nu) / x) * ((x + nu) / x) * value.re);
  });
}

/** The k-th zero of a function that goes like `airy` about the turning point. */
function zeroLike(airy: AiryZeros, family: Family, nu: number, k: number): number {
  const mu = Math.abs(nu);
  if (mu === Infinity) return Infinity;
  if (airy === AI_PRIME && k === 1 && mu < SMALL_ORDER) {
    // The first two terms of the power series of J′ cancel here.
    const guess = Math.sqrt(2 * mu * ((2 * mu + 2) / (mu + 2)));
    return mu < TINY_ORDER ? guess : polish(family, true, nu, guess);
  }
  const guess = argumentAtPhase(mu, asymptoticPhase(airy, k));
  return guess > MAX_POLISHED_ZERO
    ? argumentAtPhase(mu, phaseAtZero(airy, k))
    : polish(family, airy.isDerivative, nu, guess);
}

/** φ/π at the first zero of J_−μ or Y_−μ, in (0, 1]. It is exact where it is small. */
function firstHalfTurns(airy: AiryZeros, mu: number): number {
  const fraction = mu - Math.floor(mu);
  if (airy === AI) return 1 - fraction;
  return (fraction < 0.5 ? 0.5 : 1.5) - fraction;
}

/** Of J or Y, at a negative order. */
function reflectedZero(airy: AiryZeros, family: Family, nu: number, k: number): number {
  const mu = -nu;
  // The first zero returns to the origin at every whole step of the order, so it alone has no limit.
  if (mu === Infinity) return k === 1 ? NaN : Infinity;
  const halfTurns = firstHalfTurns(airy, mu);
  // At a whole or half order the function is ±J_μ or ±Y_μ. At a half order it changes its kind, and needs no kernels.
  if (halfTurns === 1) return zeroLike(AI, { ...family, kind: BESSEL_J, anyOrder: sumFirstKind }, mu, k);
  if (halfTurns === 0.5) return zeroLike(BI, { ...family, kind: BESSEL_Y, anyOrder: sumSecondKind }, mu, k);
  const guess =
    k === 1 && halfTurns < 0.5
      ? argumentAtSmallAngle(mu, Math.PI * halfTurns, argumentAtPhase(mu, phaseAtZero(BI, 1)))
      : argumentAtPhase(mu, asymptoticPhase({ ...AI, lag: AI.lag + (1 - halfTurns) }, k));
  const isExact = guess > MAX_POLISHED_ZERO && k >= ASYMPTOTIC_PHASE_INDEX;
  return isExact ? guess : polish(family, false, nu, guess);
}

export function besselZero(airy: AiryZeros, family: Family, nu: number, k: number): number {
  if (nu >= 0) return zeroLike(airy, family, nu, k);
  return nu < 0 && !airy.isDerivative ? reflectedZero(airy, family, nu, k) : NaN;
}
