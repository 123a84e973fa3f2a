// What the methods read and write. They compute I_ν(w) and K_ν(w) for ν ≥ 0 and w in the first quadrant.

import { assign, ComplexRegister } from '../arithmetic/registers.js';
import { copyTerm, Term } from '../arithmetic/term.js';

export class QuadrantPoint {
  re = Number.NaN;
  im = Number.NaN;
  /** |w|. Where its square overflows or underflows it is only good enough to choose a method. */
  modulus = Number.NaN;
}

/** @inline */
export function setQuadrantPoint(w: QuadrantPoint, re: number, im: number): void {
  w.re = re;
  w.im = im;
  const modulus = Math.sqrt(re * re + im * im);
  w.modulus = modulus < Number.POSITIVE_INFINITY ? modulus : Math.max(re, im);
}

/** Copies the terms that `evaluate` has left. */
export function copyPair(out: Pair, pair: Pair): void {
  copyTerm(out.i, pair.i);
  copyTerm(out.k, pair.k);
  out.hasI = pair.hasI;
  out.hasK = pair.hasK;
}

/** Multiplies both terms by 2^power. @inline */
export function shiftPair(pair: Pair, power: number): void {
  pair.i.power += power;
  pair.k.power += power;
}

/** @inline */
export function dropI(pair: Pair): void {
  pair.hasI = 0;
  assign(pair.i, 0, 0);
}

/** @inline */
export function dropK(pair: Pair): void {
  pair.hasK = 0;
  assign(pair.k, 0, 0);
}

/** A method fills the terms with I and K. `evaluate` then multiplies each by its coefficient in the function. */
export class Pair {
  /** What is asked of a method, as 1 or 0. */
  needsI = 0;
  needsK = 0;
  readonly i = new Term();
  readonly k = new Term();
  /**
   * A method may set it to 1 where I oscillates. `i` then holds only its growing part,
   * G = I_ν(w) − (i/π)·e^(iπν)·K_ν(w) = K_ν(w·e^(−iπ))/(πi) (DLMF 10.34.2), and `k` is filled too.
   */
  split = Number.NaN;
  /** After `evaluate`, whether the function has each term, as 1 or 0. One that it lacks has the mantissa 0. */
  hasI = 0;
  hasK = 0;
}

/**
 * The derivative of a Term t, as t′ = (lead/w)·t + g. Here g has this mantissa and power, times the exponential of t.
 *
 * The lead is ±ν where t goes like w^±ν. Then g is the function at the neighbouring order that is the smaller one, and
 * neither t′ nor either neighbour is a small difference. Near a turning point, where t′ would be, the lead is 0.
 */
export class Slope {
  lead = Number.NaN;
  re = Number.NaN;
  im = Number.NaN;
  power = 0;
  /** g/t without the power, from the asymptotic expansions only. It has a small part more accurately than a quotient has. */
  readonly rate = new ComplexRegister();
}

/** What a method fills beside a Pair, if it is given one. */
export class Slopes {
  readonly i = new Slope();
  readonly k = new Slope();
}

/** @inline */
export function setSlope(slope: Slope, lead: number, re: number, im: number, power: number): void {
  slope.lead = lead;
  slope.re = re;
  slope.im = im;
  slope.power = power;
}

/** The same from g/t. @inline */
export function setRate(slope: Slope, term: Term, lead: number, re: number, im: number, power: number): void {
  assign(slope.rate, re, im);
  setSlope(slope, lead, re * term.re - im * term.im, re * term.im + im * term.re, power);
}

/** Beyond this part of the way from 0 to the turning point, ν/w and a neighbour's ratio cancel in a derivative. */
export const NEAR_TURNING_POINT = 0.7;

/** A series stops at a term this far below its sum: an eighth of ε. */
export const NEGLIGIBLE = 2 ** -55;
