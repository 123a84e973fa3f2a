// The factors that a Term takes from a complex order, whose real part is wide, and from other Terms.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { nearestWhole, productError } from '../../arithmetic/exact.js';
import { expMinusOne, rotateByPhase } from '../../arithmetic/exponential.js';
import { HALF_PI_LOW, type Logarithm } from '../../arithmetic/logarithm.js';
import {
  assign,
  assignQuotient,
  assignWide,
  ComplexRegister,
  multiply,
  WideRegister,
} from '../../arithmetic/registers.js';
import { addToExponent, setExponential, type Term } from '../../arithmetic/term.js';
import { copyWide, multiplyWide } from './wide.js';

const addend = /* @__PURE__ */ new WideRegister();

/** x modulo 8, exactly: as much of it as counts in a multiple of πx/4. @inline */
function modulo8(x: number): number {
  return x - 8 * Math.trunc(0.125 * x);
}

/** term ← term·e^(π·Im ν·turns/2) */
function growByTurns(term: Term, nu: WideRegister, turns: number): void {
  const angle = turns * (Math.PI / 2);
  const angleLow = productError(turns, Math.PI / 2, angle) + turns * HALF_PI_LOW;
  const exponent = angle * nu.im;
  assignWide(addend, exponent, productError(angle, nu.im, exponent) + angleLow * nu.im, 0, 0);
  addToExponent(term, addend);
}

/** term ← term·e^(iπν·turns/2). Factors of this kind that are reciprocal leave the phase exactly as it was. */
export function turnByOrder(term: Term, nu: WideRegister, turns: number): void {
  if (turns === 0) return;
  const rest = modulo8(nu.re);
  const whole = nearestWhole(rest);
  term.turns += turns * whole;
  term.fractionalTurns += turns * (rest - whole + nu.reLow);
  growByTurns(term, nu, -turns);
}

/** term ← term·e^(ν·log) */
export function multiplyByPower(term: Term, nu: WideRegister, log: Logarithm): void {
  copyWide(addend, log);
  multiplyWide(addend, nu);
  addToExponent(term, addend);
  turnByOrder(term, nu, log.turns);
}

/** term ← term/z, for any z ≠ 0. */
export function divideByPoint(term: Term, z: ComplexRegister): void {
  const power = binaryExponent(Math.max(Math.abs(z.re), Math.abs(z.im)));
  assignQuotient(term, term.re, term.im, z.re * powerOfTwo(-power), z.im * powerOfTwo(-power));
  term.power -= power;
}

const phasor = /* @__PURE__ */ new ComplexRegister();

/** out ← (i/π)·(plus·e^(iπν) + minus·e^(−iπν)), with a small relative error also where it is a sine or a cosine near 0. */
export function setWeightOfK(out: Term, nu: WideRegister, plus: number, minus: number): void {
  setExponential(out, 0, 0, 0, 0);
  if (plus === 0 || minus === 0) {
    assign(out, 0, (plus + minus) / Math.PI);
    turnByOrder(out, nu, plus === 0 ? -2 : 2);
    return;
  }
  // π·Re ν is whole quarter turns and an angle within π/4. Of the moduli e^(∓π·Im ν) the larger is taken out.
  const quarters = modulo8(2 * nu.re);
  const turns = nearestWhole(quarters);
  assign(phasor, 1, 0);
  rotateByPhase(phasor, (quarters - turns + 2 * nu.reLow) * (Math.PI / 2), 0);
  const other = turns & 1 ? -minus : minus;
  const decay = expMinusOne(-2 * Math.PI * Math.abs(nu.im));
  const sum = plus + other + decay * (nu.im > 0 ? plus : other);
  const difference = plus - other + decay * (nu.im > 0 ? plus : -other);
  assign(out, (sum * phasor.re) / Math.PI, (difference * phasor.im) / Math.PI);
  growByTurns(out, nu, nu.im > 0 ? 2 : -2);
  out.turns += turns + 1;
}

/** term ← term·other */
export function multiplyTerms(term: Term, other: Term): void {
  multiply(term, other.re, other.im);
  assignWide(addend, other.exponent, other.exponentLow, other.phase, other.phaseLow);
  addToExponent(term, addend);
  term.power += other.power;
  term.turns += other.turns;
  term.fractionalTurns += other.fractionalTurns;
}

export function conjugateTerm(term: Term): void {
  term.im = -term.im;
  term.phase = -term.phase;
  term.phaseLow = -term.phaseLow;
  term.turns = -term.turns;
  term.fractionalTurns = -term.fractionalTurns;
}
