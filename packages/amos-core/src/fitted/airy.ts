// The Airy functions: tables for |x| < AIRY_TABLE_END. To the right they are x^(∓1/4)·e^(∓ζ) times a polynomial in 1/ζ
// (DLMF 9.7.5–8), and to the left |x|^(∓1/4)·modulus·sin(ζ + phase + shift·π) (DLMF 9.8), with ζ in double-double.

import { shiftedSine, timesDecay, timesGrowth } from '../arithmetic/straight-line.js';
import { distantSine, NEAR_PHASE_END, zetaHigh, zetaLow } from './airy-phase.js';
import {
  AI_PRIME_TABLE,
  AI_TABLE,
  aiEnvelope,
  aiPrimeEnvelope,
  airyModulus,
  airyPhase,
  airyPrimeModulus,
  airyPrimePhase,
  BI_PRIME_TABLE,
  BI_TABLE,
  biEnvelope,
  biPrimeEnvelope,
} from './coefficients/airy.generated.js';
import { AIRY_TABLE_END, AIRY_WIDTH } from './intervals.js';
import { piecewise } from './rows.js';

/** Here ζ is about EXPONENT_END: Ai and Ai′ are 0, Bi and Bi′ infinite. */
const AIRY_END = 109;

/** @inline */
function tabulated(table: Float64Array, x: number): number {
  return piecewise(table, x, -AIRY_TABLE_END, AIRY_WIDTH);
}

/** Ai(−x) or Bi(−x), by the shift. @inline */
function airyWave(x: number, shift: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  const w = 1 / zeta;
  const t = w * w;
  return (airyModulus(t) / Math.sqrt(root)) * shiftedSine(zeta, zetaLow(x, root, zeta) + w * airyPhase(t), shift);
}

/** Ai′(−x) or Bi′(−x). @inline */
function airyPrimeWave(x: number, shift: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  const w = 1 / zeta;
  const t = w * w;
  return (
    airyPrimeModulus(t) * Math.sqrt(root) * shiftedSine(zeta, zetaLow(x, root, zeta) + w * airyPrimePhase(t), shift)
  );
}

/** A double that is passed to a call is boxed; one in here is not. */
const distant = /* @__PURE__ */ new Float64Array(3);

/** A wave from NEAR_PHASE_END on, where modulus and phase are down to their leading terms. @inline */
function distantAiryWave(x: number, phase: number, shift: number): number {
  distant[0] = x;
  distant[1] = phase / zetaHigh(x, Math.sqrt(x));
  distant[2] = shift;
  distantSine(distant);
  return airyModulus(0) * distant[0];
}

/** `airyWave` from NEAR_PHASE_END on. @inline */
function farAiry(x: number, shift: number): number {
  return x === Infinity ? 0 : distantAiryWave(x, -5 / 72, shift) / Math.sqrt(Math.sqrt(x));
}

/** `airyPrimeWave` from NEAR_PHASE_END on. @inline */
function farAiryPrime(x: number, shift: number): number {
  return distantAiryWave(x, 7 / 72, shift) * Math.sqrt(Math.sqrt(x));
}

/** @inline */
function aiTail(x: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  return timesDecay(aiEnvelope(1 / zeta) / Math.sqrt(root), zeta, zetaLow(x, root, zeta));
}

/** @inline */
function aiPrimeTail(x: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  return timesDecay(aiPrimeEnvelope(1 / zeta) * Math.sqrt(root), zeta, zetaLow(x, root, zeta));
}

/** @inline */
function biTail(x: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  return timesGrowth(biEnvelope(1 / zeta) / Math.sqrt(root), zeta, zetaLow(x, root, zeta));
}

/** @inline */
function biPrimeTail(x: number): number {
  const root = Math.sqrt(x);
  const zeta = zetaHigh(x, root);
  return timesGrowth(biPrimeEnvelope(1 / zeta) * Math.sqrt(root), zeta, zetaLow(x, root, zeta));
}

export function aiInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (Math.abs(x) < AIRY_TABLE_END) values[i] = tabulated(AI_TABLE, x);
  else if (x < 0 && x > -NEAR_PHASE_END) values[i] = airyWave(-x, 0.25);
  else if (x > 0 && x < AIRY_END) values[i] = aiTail(x);
  else values[i] = x > 0 ? 0 : farAiry(-x, 0.25);
}

export function aiPrimeInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (Math.abs(x) < AIRY_TABLE_END) values[i] = tabulated(AI_PRIME_TABLE, x);
  else if (x < 0 && x > -NEAR_PHASE_END) values[i] = airyPrimeWave(-x, -0.25);
  else if (x > 0 && x < AIRY_END) values[i] = aiPrimeTail(x);
  else values[i] = x > 0 ? -0 : farAiryPrime(-x, -0.25);
}

export function biInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (Math.abs(x) < AIRY_TABLE_END) values[i] = tabulated(BI_TABLE, x);
  else if (x < 0 && x > -NEAR_PHASE_END) values[i] = airyWave(-x, 0.75);
  else if (x > 0 && x < AIRY_END) values[i] = biTail(x);
  else values[i] = x > 0 ? Infinity : farAiry(-x, 0.75);
}

export function biPrimeInPlace(values: Float64Array, i: number): void {
  const x = values[i];
  if (Math.abs(x) < AIRY_TABLE_END) values[i] = tabulated(BI_PRIME_TABLE, x);
  else if (x < 0 && x > -NEAR_PHASE_END) values[i] = airyPrimeWave(-x, 0.25);
  else if (x > 0 && x < AIRY_END) values[i] = biPrimeTail(x);
  else values[i] = x > 0 ? Infinity : farAiryPrime(-x, 0.25);
}

/** @inline */
function setFour(values: Float64Array, ai: number, aiPrime: number, bi: number, biPrime: number): void {
  values[0] = ai;
  values[1] = aiPrime;
  values[2] = bi;
  values[3] = biPrime;
}

/** From x in values[0], sets Ai, Ai′, Bi and Bi′, or returns false. In one function the compiler shares what they repeat. */
export function fourAiryValues(values: Float64Array): boolean {
  const x = values[0];
  if (Math.abs(x) < AIRY_TABLE_END) {
    setFour(
      values,
      tabulated(AI_TABLE, x),
      tabulated(AI_PRIME_TABLE, x),
      tabulated(BI_TABLE, x),
      tabulated(BI_PRIME_TABLE, x),
    );
  } else if (x < 0 && x > -NEAR_PHASE_END) {
    setFour(values, airyWave(-x, 0.25), airyPrimeWave(-x, -0.25), airyWave(-x, 0.75), airyPrimeWave(-x, 0.25));
  } else if (x > 0 && x < AIRY_END) setFour(values, aiTail(x), aiPrimeTail(x), biTail(x), biPrimeTail(x));
  else return false;
  return true;
}
