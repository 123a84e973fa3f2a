// The coefficients of logGamma: Stirling's series, and a polynomial for ln Γ(x)/((x − 1)(x − 2)) on [1, 3].

import { fit } from './support/fit.js';
import { Big, PI } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';

/** The pole at 0 makes the error fall by 2 + √3 for each term. */
const DEGREE = 29;

/** At x = 10 the first term left out is below 2e-18. */
const STIRLING_TERMS = 8;

/** With this many terms at x > 40, Stirling's series gives the 45 digits that the fit starts from. */
const REFERENCE_TERMS = 20;
const REFERENCE_SHIFT = 40;

/** B₂ₖ/(2k(2k − 1)) from k = 1, with Bₙ/n! from Σ Bⱼ/(j!(n + 1 − j)!) = 0. */
function stirlingCoefficients(count: number): Big[] {
  const factorials = [new Big(1)];
  for (let n = 1; n <= 2 * count + 1; n++) factorials.push(factorials[n - 1].times(n));
  const reduced = [new Big(1)];
  for (let n = 1; n <= 2 * count; n++) {
    reduced.push(Big.sum(...reduced.map((b, j) => b.div(factorials[n + 1 - j]))).neg());
  }
  return Array.from({ length: count }, (_, k) => reduced[2 * k + 2].times(factorials[2 * k]));
}

const STIRLING = stirlingCoefficients(REFERENCE_TERMS);

/** DLMF 5.11.1 at a shifted argument, brought back by Γ(x + 1) = xΓ(x). */
function logGamma(x: Big): Big {
  let product = new Big(1);
  for (let k = 0; k < REFERENCE_SHIFT; k++) product = product.times(x.plus(k));
  const far = x.plus(REFERENCE_SHIFT);
  const leading = far.minus(0.5).times(far.ln()).minus(far).plus(PI.times(2).ln().div(2));
  return Big.sum(leading, ...STIRLING.map((c, k) => c.div(far.pow(2 * k + 1)))).minus(product.ln());
}

/** ln Γ(2 + t)/(t(t + 1)), a hair away from t so that the divisor is never 0. */
function withoutZeros(point: Big): Big {
  const t = point.plus('1e-22');
  return logGamma(t.plus(2)).div(t.times(t.plus(1)));
}

export function generate(): GeneratedFile[] {
  const { coefficients, error } = fit(withoutZeros, { from: -1, to: 1 }, DEGREE);
  const comment = `ln Γ(2 + t)/(t(t + 1)) in powers of t, for |t| ≤ 1. Error ${error.toFixed(2)} ε.`;
  const tables = [
    tableSource('LOG_GAMMA_POLYNOMIAL', comment, coefficients),
    tableSource('LOG_GAMMA_STIRLING', 'B₂ₖ/(2k(2k − 1)), from k = 1.', STIRLING.slice(0, STIRLING_TERMS).map(Number)),
  ];
  return [{ path: 'relatives/gamma/log-gamma.generated.ts', text: tables.join('\n') }];
}
