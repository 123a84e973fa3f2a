// The four Airy functions as the evaluators see them.

import { aiInPlace, aiPrimeInPlace, biInPlace, biPrimeInPlace } from '../fitted/airy.js';
import { AI_SOLUTION, type AirySolution, BI_SOLUTION } from './taylor-cells.js';

/** One of the four, as the complex methods need it. */
export interface AiryFunction {
  readonly isBi: boolean;
  readonly isDerivative: boolean;
  readonly solution: AirySolution;
}

/** Holding a function's tables here lets a bundler drop those of the others. */
export interface AiryKind extends AiryFunction {
  readonly realKernel: (values: Float64Array, i: number) => void;
}

export const AI: AiryKind = { isBi: false, isDerivative: false, solution: AI_SOLUTION, realKernel: aiInPlace };
export const AI_PRIME: AiryKind = {
  isBi: false,
  isDerivative: true,
  solution: AI_SOLUTION,
  realKernel: aiPrimeInPlace,
};
export const BI: AiryKind = { isBi: true, isDerivative: false, solution: BI_SOLUTION, realKernel: biInPlace };
export const BI_PRIME: AiryKind = { isBi: true, isDerivative: true, solution: BI_SOLUTION, realKernel: biPrimeInPlace };
