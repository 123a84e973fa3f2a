// The even and odd parts of 1/Γ(1 + μ) for |μ| ≤ ½.

import type { BigFunction } from './support/fit.js';
import { Big } from './support/functions.js';
import type { GeneratedFile } from './support/generated-file.js';
import { polynomialSource } from './support/source.js';

/** Cutting Euler's integral here leaves out e^−100. */
const CUT = 100;

const STEP = '1e-11';

/** 1/Γ(a), from γ(a, N) = e^(−N)·N^a·Σ N^k/(a)_(k+1), DLMF 8.7.1. */
function reciprocalGamma(a: Big): Big {
  let sum = new Big(0);
  for (let k = 1, term = Big.div(1, a); term.gt(1e-6); k++) {
    sum = sum.plus(term);
    term = term.times(CUT).div(a.plus(k));
  }
  return Big.exp(CUT).div(Big.pow(CUT, a)).div(sum);
}

/** (1/Γ(1 + μ) + sign/Γ(1 − μ))/2 and μ, a hair away from √t so that μ is never 0. */
function half(t: Big, sign: number): { part: Big; mu: Big } {
  const mu = t.plus('1e-30').sqrt();
  return {
    part: reciprocalGamma(mu.plus(1))
      .plus(reciprocalGamma(mu.neg().plus(1)).times(sign))
      .div(2),
    mu,
  };
}

export function generate(): GeneratedFile[] {
  const domain = { from: 0, to: 0.25 };
  const odd = (t: Big): Big => {
    const { part, mu } = half(t, -1);
    return part.div(mu);
  };
  const even = (t: Big): Big => half(t, 1).part;
  // A one-sided difference of the second order, whose error is about 1e-22.
  const slope =
    (f: BigFunction): BigFunction =>
    (t) => {
      const at = (k: number): Big => f(t.plus(STEP).plus(Big.mul(STEP, k)));
      return at(0).times(-2.5).plus(at(1).times(4)).minus(at(2).times(1.5)).div(STEP);
    };
  const slopes = [
    polynomialSource('reciprocalGammaEvenSlope', 'The derivative in t of `reciprocalGammaEven`', slope(even), domain),
    polynomialSource('reciprocalGammaOddSlope', 'The derivative in t of `reciprocalGammaOdd`', slope(odd), {
      ...domain,
      unit: 1,
    }),
  ].join('\n');
  const text = [
    polynomialSource('reciprocalGammaEven', '(1/Γ(1 + μ) + 1/Γ(1 − μ))/2, t = μ²', even, domain),
    polynomialSource('reciprocalGammaOdd', '(1/Γ(1 + μ) − 1/Γ(1 − μ))/(2μ), t = μ²', odd, domain),
  ].join('\n');
  return [
    { path: 'bessel/gamma.generated.ts', text },
    { path: 'methods/series/gamma-slopes.generated.ts', text: slopes },
  ];
}
