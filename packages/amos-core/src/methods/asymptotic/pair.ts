// What Hankel's and Debye's expansions share: with r = w or √(ν² + w²), and sums of even and odd terms,
//   I ~ e^E/√(2πr)·(1 + even + odd),      K ~ e^(−E)·√(π/2r)·(1 + even − odd).

import { assign, assignQuotient, type ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { setInverseExponential } from '../../arithmetic/term.js';
import type { Pair } from '../../bessel/pair.js';

export class ParitySums {
  evenRe = Number.NaN;
  evenIm = Number.NaN;
  oddRe = Number.NaN;
  oddIm = Number.NaN;
}

/** The odd sum is still to be multiplied by t. @inline */
export function setSums(
  out: ParitySums,
  evenRe: number,
  evenIm: number,
  oddRe: number,
  oddIm: number,
  tRe: number,
  tIm: number,
): void {
  out.evenRe = evenRe;
  out.evenIm = evenIm;
  out.oddRe = oddRe * tRe - oddIm * tIm;
  out.oddIm = oddRe * tIm + oddIm * tRe;
}

/** out ← top/(1 + bottom), each taken as even + sign·odd. */
export function divideSums(out: ComplexRegister, top: ParitySums, bottom: ParitySums, sign: number): void {
  assignQuotient(
    out,
    top.evenRe + sign * top.oddRe,
    top.evenIm + sign * top.oddIm,
    1 + (bottom.evenRe + sign * bottom.oddRe),
    bottom.evenIm + sign * bottom.oddIm,
  );
}

/** out ← factor·(½ + slopeSums/(1 + sums)): what the root and the sum take from a logarithmic derivative. @inline */
export function setCorrection(
  out: ComplexRegister,
  sums: ParitySums,
  slopeSums: ParitySums,
  sign: number,
  factorRe: number,
  factorIm: number,
): void {
  divideSums(out, slopeSums, sums, sign);
  out.re += 0.5;
  multiply(out, factorRe, factorIm);
}

/** term ← factor·inverseRoot·(1 + re + i·im) @inline */
export function setMantissa(
  term: ComplexRegister,
  inverseRoot: ComplexRegister,
  factor: number,
  re: number,
  im: number,
): void {
  const rootRe = factor * inverseRoot.re;
  const rootIm = factor * inverseRoot.im;
  assign(term, rootRe + (rootRe * re - rootIm * im), rootIm + (rootRe * im + rootIm * re));
}

/** Beyond this Re E, the second exponential is under 2^−60 of the first. */
const HIDDEN_EXPONENT = 21;

/**
 * Completes the terms, given e^E in `pair.i` and 1/√r = inverseRoot·2^power. I gains its second exponential
 * past the Stokes line.
 */
export function setAsymptoticPair(
  pair: Pair,
  isPastStokesLine: boolean,
  inverseRoot: ComplexRegister,
  sums: ParitySums,
  power: number,
): void {
  pair.split = pair.needsI & +isPastStokesLine & +!(pair.i.exponent > HIDDEN_EXPONENT);
  setMantissa(pair.i, inverseRoot, Math.sqrt(0.5 / Math.PI), sums.evenRe + sums.oddRe, sums.evenIm + sums.oddIm);
  pair.i.power = power;
  if (pair.needsK | pair.split) {
    setInverseExponential(pair.k, pair.i);
    setMantissa(pair.k, inverseRoot, Math.sqrt(0.5 * Math.PI), sums.evenRe - sums.oddRe, sums.evenIm - sums.oddIm);
    pair.k.power = power;
  }
}
