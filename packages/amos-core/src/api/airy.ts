// The Airy functions.

import type { Complex } from '@amos644/complex';
import { airyValue, allAiryValues, realAiryValue } from '../airy/evaluate.js';
import { AI, AI_PRIME, type AiryKind, BI, BI_PRIME } from '../airy/kinds.js';
import type { ScaleOptions } from '../arguments.js';
import { ComplexRegister } from '../arithmetic/registers.js';
import { fourAiryValues } from '../fitted/airy.js';
import { readPoint, type ValueAt } from './call.js';
import { scaledOption } from './options.js';

/** The four values that `airy` gives. */
export interface AiryValues<Value> {
  ai: Value;
  aiPrime: Value;
  bi: Value;
  biPrime: Value;
}

const point = /* @__PURE__ */ new ComplexRegister();
const result = /* @__PURE__ */ new ComplexRegister();
const cell = /* @__PURE__ */ new Float64Array(4);

/** @inline */
function throughCell(f: AiryKind, x: number, scaled: boolean): number {
  cell[0] = x;
  realAiryValue(f, scaled, cell, 0);
  return cell[0];
}

function airyFunction<Z extends number | Complex>(f: AiryKind, z: Z, scaled: boolean): ValueAt<Z> {
  if (typeof z === 'number') return throughCell(f, z, scaled) as ValueAt<Z>;
  readPoint(point, z);
  airyValue(f, point, scaled, result);
  return { re: result.re, im: result.im } as ValueAt<Z>;
}

/**
 * The Airy function Ai(z), the solution of w″ = z·w (DLMF 9.2.1) that decays along the positive axis and has
 * Ai(0) = 3^(−2/3)/Γ(2/3) (DLMF 9.2.3). `scaled` multiplies it by e^ζ, where ζ = (2/3)·z^(3/2). That factor is not real
 * for a number z < 0, which then gives NaN.
 *
 * @example
 * airyAi(0); // => 0.35502805…
 * [1, 2].map(airyAi); // => [0.13529241…, 0.034924130…]
 */
export function airyAi<Z extends number | Complex>(z: Z, options?: ScaleOptions | number): ValueAt<Z> {
  const scaled = scaledOption('airyAi', options, true);
  return airyFunction(AI, z, scaled);
}

/**
 * The derivative Ai′(z), with Ai′(0) = −3^(−1/3)/Γ(1/3) (DLMF 9.2.4). `scaled` multiplies the derivative by e^ζ, where
 * ζ = (2/3)·z^(3/2). That factor is not real for a number z < 0, which then gives NaN.
 *
 * @example airyAiPrime(0); // => -0.25881940…
 */
export function airyAiPrime<Z extends number | Complex>(z: Z, options?: ScaleOptions | number): ValueAt<Z> {
  const scaled = scaledOption('airyAiPrime', options, true);
  return airyFunction(AI_PRIME, z, scaled);
}

/**
 * The Airy function Bi(z), the solution of w″ = z·w (DLMF 9.2.1) with Bi(0) = √3·Ai(0) and Bi′(0) = −√3·Ai′(0)
 * (DLMF 9.2.5 and DLMF 9.2.6). `scaled` multiplies it by e^−|Re ζ|, where ζ = (2/3)·z^(3/2).
 *
 * @example airyBi(0); // => 0.61492662…
 */
export function airyBi<Z extends number | Complex>(z: Z, options?: ScaleOptions | number): ValueAt<Z> {
  const scaled = scaledOption('airyBi', options, true);
  return airyFunction(BI, z, scaled);
}

/**
 * The derivative Bi′(z), with Bi′(0) = 3^(1/6)/Γ(1/3) (DLMF 9.2.6). `scaled` multiplies the derivative by e^−|Re ζ|,
 * where ζ = (2/3)·z^(3/2).
 *
 * @example airyBiPrime(0); // => 0.44828835…
 */
export function airyBiPrime<Z extends number | Complex>(z: Z, options?: ScaleOptions | number): ValueAt<Z> {
  const scaled = scaledOption('airyBiPrime', options, true);
  return airyFunction(BI_PRIME, z, scaled);
}

const ALL_FOUR = [AI, AI_PRIME, BI, BI_PRIME];
const results = /* @__PURE__ */ ALL_FOUR.map(() => new ComplexRegister());

/**
 * Ai(z), Ai′(z), Bi(z) and Bi′(z) (DLMF 9.2) in one call, which shares most of the work among them. `scaled` multiplies
 * each by the same factor as in its own function.
 *
 * @example airy(1); // => { ai: 0.135292…, aiPrime: -0.159147…, bi: 1.20742…, biPrime: 0.932435… }
 */
export function airy<Z extends number | Complex>(z: Z, options?: ScaleOptions | number): AiryValues<ValueAt<Z>> {
  const scaled = scaledOption('airy', options, true);
  if (typeof z === 'number') {
    cell[0] = z;
    if (!scaled && fourAiryValues(cell)) {
      return { ai: cell[0], aiPrime: cell[1], bi: cell[2], biPrime: cell[3] } as AiryValues<ValueAt<Z>>;
    }
    const ai = throughCell(AI, z, scaled);
    const aiPrime = throughCell(AI_PRIME, z, scaled);
    const bi = throughCell(BI, z, scaled);
    return { ai, aiPrime, bi, biPrime: throughCell(BI_PRIME, z, scaled) } as AiryValues<ValueAt<Z>>;
  }
  readPoint(point, z);
  allAiryValues(ALL_FOUR, point, scaled, results);
  const copy = ({ re, im }: Complex): Complex => ({ re, im });
  const values = { ai: copy(results[0]), aiPrime: copy(results[1]), bi: copy(results[2]), biPrime: copy(results[3]) };
  return values as AiryValues<ValueAt<Z>>;
}
