// H at an order ν = ½ + η near ½. H_½ = √(2/πx)·(1 − cos x) has double zeros (DLMF 11.4.5), and beside them K and Y, or
// the terms of the power series, cancel to a multiple of η. Here H = (2A/x)·h, and h keeps its digits at any η.

import { sumError } from '../../arithmetic/exact.js';
import { applyPhase, expMinusOne } from '../../arithmetic/exponential.js';
import { naturalLog } from '../../arithmetic/portable.js';
import { assign, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { setExponential, Term } from '../../arithmetic/term.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { timesTerm } from '../../bessel/real-exponent.js';
import { RealTerm } from '../../bessel/real-term.js';
import { logGamma } from '../gamma/log-gamma.js';
import { asymptoticTail } from './asymptotic.js';
import { setFactor } from './factor.js';
import { powerSeries } from './series.js';

/** From here the smallest term of K's series, about η·e^(−x), is a few ε of the depth of a trough, η·ln x. */
export const TROUGHS_FROM = 31;

/** Whether the troughs of H are so close to 0 that K + Y loses digits in them. */
export function hasDeepTroughs(nu: number, x: number): boolean {
  return Math.abs(nu - 0.5) < 0.15 && Math.abs(nu - 0.5) * naturalLog(x) < 0.5;
}

const EULER_GAMMA = 0.5772156649015329;

const halfTurn = /* @__PURE__ */ new Term();
const hankelTerm = /* @__PURE__ */ new ComplexRegister();
const factor = /* @__PURE__ */ new RealTerm();

/** out ← e^(iθ/2), where θ = x − πη/2. */
function setHalfPhase(out: Term, eta: number, x: number): void {
  assign(out, 1, 0);
  setExponential(out, 0, 0, 0.5 * x, 0);
  out.fractionalTurns = -0.5 * eta;
  applyPhase(out);
}

/**
 * H for x ≥ TROUGHS_FROM. With K's series 1 + S, Hankel's 1 + W (DLMF 10.17.5) and g = Γ(1 + η)·(2/x)^η,
 *   h = 1 + S − g·Re e^(iθ)(1 + W) = S − (g − 1) + g·(2·sin²(θ/2) − Re e^(iθ)W),
 * in which S, W and g − 1 are multiples of η.
 */
export function sumTroughs(nu: number, x: number): number {
  const eta = nu - 0.5;
  const tolerance = NEGLIGIBLE * Math.abs(eta);
  setHalfPhase(halfTurn, eta, x);
  const versine = 2 * halfTurn.im * halfTurn.im;
  let wave = 0;
  assign(hankelTerm, 1 - versine, 2 * halfTurn.re * halfTurn.im);
  for (let k = 1; Math.abs(hankelTerm.re) + Math.abs(hankelTerm.im) > tolerance; k++) {
    multiply(hankelTerm, 0, ((eta - (k - 1)) * (eta + k)) / (2 * k) / x);
    wave += hankelTerm.re;
  }
  const logFactorial = logGamma(1 + eta) - EULER_GAMMA * sumError(1, eta, 1 + eta);
  const excess = expMinusOne(logFactorial - eta * naturalLog(0.5 * x));
  setFactor(factor, nu, x, -1);
  return timesTerm(asymptoticTail(nu, x, 1, tolerance) - excess + (1 + excess) * (versine - wave), factor);
}

/** Within this of ½ a trough may be too shallow for the power series. A quartic in η is right to ε across it. */
export const TINY_OFFSET = 2 ** -16;

/** H for |η| < TINY_OFFSET and 1 < x < TROUGHS_FROM, by the quartic through H_½ and the series at ±1 and ±2 offsets. */
export function interpolateTroughs(nu: number, x: number): number {
  setHalfPhase(halfTurn, 0, x);
  const middle = Math.sqrt(8 / Math.PI / x) * halfTurn.im * halfTurn.im;
  if (nu === 0.5) return middle;
  const t = (nu - 0.5) / TINY_OFFSET;
  let change = 0;
  for (const node of [-2, -1, 1, 2]) {
    const lagrange = Math.abs(node) === 1 ? (4 - t * t) / 6 : (t * t - 1) / 24;
    change += lagrange * (t + node) * (powerSeries(0.5 + node * TINY_OFFSET, x, -1, 0) - middle);
  }
  return middle + t * change;
}
