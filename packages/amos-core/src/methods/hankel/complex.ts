// K_ν(w) ~ √(π/2w)·e^(−w)·Σ a_k/w^k,   a_k = a_(k−1)·(ν² − (k − ½)²)/(2k),   and I_ν with alternating signs.
// DLMF 10.40.2 and 10.40.5; the paper's CASYI. For |w| large beside ν².

import { powerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS, WHOLES } from '../../arithmetic/counting.js';
import { assignInverseRoot, ComplexRegister } from '../../arithmetic/registers.js';
import { setExponential } from '../../arithmetic/term.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE, type Pair, type QuadrantPoint, type Slopes, setRate } from '../../bessel/pair.js';
import { ParitySums, setAsymptoticPair, setCorrection, setSums } from '../asymptotic/pair.js';

/** The smallest term, the 2|w|-th, is about e^(−2|w|): from here on it is negligible. */
export const HANKEL_RADIUS = 19;
export const MOST_HANKEL_TERMS = 2 * HANKEL_RADIUS;

/** a_k/a_(k−1) if `step` is ½, and the ratio of the terms at the radius r if it is 1/2r. @inline */
export function hankelRatio(nu: number, k: number, step: number): number {
  return (nu - (WHOLES[k] - 0.5)) * step * (nu + (WHOLES[k] - 0.5)) * RECIPROCALS[k];
}

/** At small orders the terms shrink much faster than those of the exponential below. */
const ORDER_ALLOWANCE = 3;

/** The sum is near exp(±ν²/2w) and its terms add up to exp(ν²/2|w|): this keeps the loss under e^1.3 where |w| − Re w/2 is greater. @inline */
export function hankelBorder(nu: number): number {
  return 0.4 * nu * nu - ORDER_ALLOWANCE;
}

export function hankelExpansionConverges(order: Order, w: QuadrantPoint): boolean {
  return w.modulus >= HANKEL_RADIUS && hankelBorder(order.value) < w.modulus - 0.5 * w.re;
}

/** The Stokes line is the real axis. Up to this line the second exponential is below ε, and would spoil a small part. @inline */
export function isPastHankelStokesLine(w: ComplexRegister): boolean {
  return w.im > 0.125 * w.re;
}

/** The power of two by which w is scaled: beyond 2^500, |w|² would overflow. @inline */
export function hankelShift(w: QuadrantPoint): number {
  return w.modulus < 2 ** 500 ? 0 : -600;
}

/** A small part of a slope has the k-th term times k². */
const NEGLIGIBLE_IN_SLOPE = 2 ** -62;

const inverseRoot = /* @__PURE__ */ new ComplexRegister();
const correction = /* @__PURE__ */ new ComplexRegister();
const sums = /* @__PURE__ */ new ParitySums();
const slopeSums = /* @__PURE__ */ new ParitySums();

export function hankelExpansion(order: Order, w: QuadrantPoint, pair: Pair, slopes?: Slopes): void {
  const nu = order.value;
  const shift = hankelShift(w);
  const shrink = powerOfTwo(shift);
  const x = w.re * shrink;
  const y = w.im * shrink;
  const norm = x * x + y * y;
  const modulus = shift === 0 ? w.modulus : Math.sqrt(norm);

  // a_k/w^k is a real size times a power of u, which has the modulus 1. So the sizes alone say when to stop.
  const step = (0.5 * shrink) / modulus;
  const uRe = x * (modulus / norm);
  const uIm = -y * (modulus / norm);
  const u2Re = (uRe - uIm) * (uRe + uIm);
  const u2Im = 2 * uRe * uIm;
  const negligible = slopes === undefined ? 2 * NEGLIGIBLE : NEGLIGIBLE_IN_SLOPE;
  let size = 1;
  let powerRe = 1;
  let powerIm = 0;
  let evenRe = 0;
  let evenIm = 0;
  let oddRe = 0;
  let oddIm = 0;
  let evenSlopeRe = 0;
  let evenSlopeIm = 0;
  let oddSlopeRe = 0;
  let oddSlopeIm = 0;
  for (let k = 1; k < MOST_HANKEL_TERMS; k += 2) {
    const oddSize = size * hankelRatio(nu, k, step);
    size = oddSize * hankelRatio(nu, k + 1, step);
    const oddTermRe = oddSize * powerRe;
    const oddTermIm = oddSize * powerIm;
    const nextRe = powerRe * u2Re - powerIm * u2Im;
    powerIm = powerRe * u2Im + powerIm * u2Re;
    powerRe = nextRe;
    oddRe -= oddTermRe;
    oddIm -= oddTermIm;
    evenRe += size * powerRe;
    evenIm += size * powerIm;
    if (slopes !== undefined) {
      oddSlopeRe -= WHOLES[k] * oddTermRe;
      oddSlopeIm -= WHOLES[k] * oddTermIm;
      evenSlopeRe += WHOLES[k + 1] * size * powerRe;
      evenSlopeIm += WHOLES[k + 1] * size * powerIm;
    }
    if (Math.abs(size) < negligible) break;
  }
  setSums(sums, evenRe, evenIm, oddRe, oddIm, uRe, uIm);

  setExponential(pair.i, w.re, 0, w.im, 0);
  assignInverseRoot(inverseRoot, x, y, modulus);
  setAsymptoticPair(pair, isPastHankelStokesLine(w), inverseRoot, sums, shift >> 1);
  if (slopes === undefined) return;

  const tRe = (x / norm) * shrink;
  const tIm = (-y / norm) * shrink;
  // I′/I = 1 − (½ + Σ k·term/Σ term)/w
  setSums(slopeSums, evenSlopeRe, evenSlopeIm, oddSlopeRe, oddSlopeIm, uRe, uIm);
  setCorrection(correction, sums, slopeSums, 1, tRe, tIm);
  setRate(slopes.i, pair.i, 0, 1 - correction.re, -correction.im, 0);
  setCorrection(correction, sums, slopeSums, -1, tRe, tIm);
  setRate(slopes.k, pair.k, 0, -1 - correction.re, -correction.im, 0);
}
