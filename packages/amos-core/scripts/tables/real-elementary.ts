// The polynomials and constants of the sine, exponential and logarithm that the real kernels use.

import type { BigFunction } from './support/fit.js';
import { Big, PI } from './support/functions.js';
import type { GeneratedFile } from './support/generated-file.js';
import { polynomialSource, splitConstantSource } from './support/source.js';

/** Σ tᵏ·coefficient(k), to far more terms than a double can tell. */
function series(coefficient: (k: number) => Big): BigFunction {
  const coefficients = Array.from({ length: 30 }, (_, k) => coefficient(k));
  return (t) => coefficients.reduceRight((sum, c) => sum.times(t).plus(c));
}

const factorial = (n: number): Big => (n < 2 ? new Big(1) : factorial(n - 1).times(n));

export function generate(): GeneratedFile[] {
  const sineTail = series((k) => Big.div(k % 2 ? 1 : -1, factorial(2 * k + 3)));
  const expTail = series((k) => Big.div(1, factorial(k + 2)));
  const logTail = series((k) => Big.div(2, 2 * k + 3));
  // Each unit is the whole function over the factor of its tail, where that is least.
  const parts = [
    splitConstantSource(['PI_HIGH', 'PI_MIDDLE', 'PI_LOW'], 'π in parts of 26, 26 and 53 bits.', PI, 26),
    polynomialSource('sineTail', '(sin r − r)/r³ at t = r², |r| ≤ π/2', sineTail, { from: 0, to: 2.47, unit: 0.25 }),
    polynomialSource('expTail', '(eᵗ − 1 − t)/t², |t| ≤ (ln 2)/2', expTail, { from: -0.347, to: 0.347, unit: 5 }),
    polynomialSource('logTail', '(2·artanh s − 2s)/s³ at t = s², |s| ≤ 3 − 2√2', logTail, {
      from: 0,
      to: 0.0295,
      unit: 60,
    }),
  ];
  return [{ path: 'arithmetic/straight-line.generated.ts', text: parts.join('\n') }];
}
