// A = (x/2)^ν/(√π·Γ(ν + ½)), the factor of every series and integral of the Struve functions.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { Logarithm } from '../../arithmetic/logarithm.js';
import { naturalLog } from '../../arithmetic/portable.js';
import { raiseByPower, raiseExponent, setLogarithmOf, setPlainTerm } from '../../bessel/real-exponent.js';
import type { RealTerm } from '../../bessel/real-term.js';
import { divideByFactorial } from '../gamma/factorial.js';
import { cosPi } from '../gamma/half-turns.js';

const RECIPROCAL_ROOT_OF_PI = 0.5641895835477563;

/** At −½, −1½ and so on A vanishes, and the Struve functions are Bessel functions. @inline */
export function isNegativeHalf(nu: number): boolean {
  return nu < 0 && nu - Math.floor(nu) === 0.5;
}

/** out ← 1/(√π·Γ(ν + ½)), by reflection (DLMF 5.5.3) at a negative argument. */
function setOrderFactor(out: RealTerm, nu: number): void {
  setPlainTerm(out, 1);
  if (nu >= 0.5) divideByFactorial(out, nu - 0.5);
  else if (nu > -0.5) {
    out.value = nu + 0.5;
    divideByFactorial(out, nu + 0.5);
  } else {
    divideByFactorial(out, -nu - 0.5);
    out.value = cosPi(nu) / (Math.PI * out.value);
    out.exponent = -out.exponent;
    out.exponentLow = -out.exponentLow;
  }
  out.value *= RECIPROCAL_ROOT_OF_PI;
}

/** Beyond this ν ± ½ is rounded, and ν·log x leaves too few digits. A is in range only where x is all but 2|ν|/e. */
const VAST_ORDER = 2 ** 50;

/** Past this exponent no sum that A multiplies brings it back into range. */
export const HOPELESS_EXPONENT = 3000;

/** How far ln(e·x/2|ν|) must be from 0 for its sign to be certain. */
const CERTAIN_LOGARITHM = 2 ** -36;

/** out ← A·e^exponent as 0 or ∞ by Stirling's first term, or NaN. */
function setVastFactor(out: RealTerm, nu: number, x: number, exponent: number): void {
  const rate = naturalLog(x) - naturalLog(Math.abs(nu)) + (1 - Math.LN2) + exponent / nu;
  setPlainTerm(out, Math.abs(rate) > CERTAIN_LOGARITHM ? (nu > 0 ? 1 : cosPi(nu)) : Number.NaN);
  out.exponent = 2 * HOPELESS_EXPONENT * Math.sign(nu) * Math.sign(rate);
}

/** Brings any large x into the range of the logarithm. */
const DROP = 200;

const log = /* @__PURE__ */ new Logarithm();

/** out ← A·(x/2)^lift·e^exponent, for a finite x > 0. */
export function setFactor(out: RealTerm, nu: number, x: number, lift: number, exponent = 0): void {
  if (Math.abs(nu) > VAST_ORDER) {
    setVastFactor(out, nu, x, exponent);
    return;
  }
  setOrderFactor(out, nu);
  if (x < 1) setLogarithmOf(log, x, -1);
  else setLogarithmOf(log, x * powerOfTwo(-DROP), DROP - 1);
  raiseByPower(out, log, nu);
  raiseExponent(out, lift * log.re, lift * log.reLow);
  if (exponent !== 0) raiseExponent(out, exponent, 0);
}
