// What the complex orders need of Γ: the Maclaurin series of 1/Γ(1 + μ), and the constant of Stirling's series.

import { shortest } from './support/fit.js';
import { Big, PI } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';
import { splitConstantSource } from './support/source.js';

/** Temme's series takes |Re μ| ≤ ½ and |Im μ| ≤ 1. */
const RADIUS = Math.sqrt(1.25);
const TOLERANCE = 2 ** -57;

/** Both sums below have more than 35 digits after this many terms. */
const TERMS = 120;

/** ζ(s), by Euler's transformation of the alternating series: its term k is weighted by the tail of a binomial distribution. */
function zeta(s: number): Big {
  let binomial = Big.pow(2, -TERMS);
  let weight = new Big(1);
  let sum = new Big(0);
  for (let k = 1; k <= TERMS; k++) {
    weight = weight.minus(binomial);
    binomial = binomial.times(TERMS - k + 1).div(k);
    sum = sum.plus(weight.times(k % 2 ? 1 : -1).div(Big.pow(k, s)));
  }
  return sum.div(Big.sub(1, Big.pow(2, 1 - s)));
}

/** n·c_n = Σ (−1)^(k−1)·ζ(k)·c_(n−k), with γ for ζ(1): DLMF 5.7.2. γ = 1 − Σ (ζ(k) − 1)/k. */
function reciprocalGammaSeries(length: number): Big[] {
  const zetas = Array.from({ length: TERMS }, (_, j) => zeta(j + 2));
  zetas.unshift(Big.sub(1, Big.sum(...zetas.map((value, j) => value.minus(1).div(j + 2)))));
  const c = [new Big(1)];
  for (let n = 1; n < length; n++) {
    c.push(Big.sum(...c.map((_, j) => zetas[j].times(c[n - 1 - j]).times(j % 2 ? -1 : 1))).div(n));
  }
  return c;
}

export function generate(): GeneratedFile[] {
  const tolerance = (n: number): number => Big.div(TOLERANCE, Big.pow(RADIUS, n)).toNumber();
  const series = reciprocalGammaSeries(40);
  const count = Math.max(...series.map((c, n) => (c.abs().gt(tolerance(n)) ? n + 1 : 0)));
  const rounded = series.slice(0, count + (count % 2)).map((c, n) => shortest(c, tolerance(n) / 8));
  const text = [
    splitConstantSource(
      ['HALF_LOG_TWO_PI', 'HALF_LOG_TWO_PI_LOW'],
      '½·ln 2π in double-double.',
      PI.times(2).ln().div(2),
      53,
    ),
    tableSource('RECIPROCAL_GAMMA_SERIES', '1/Γ(1 + μ) in powers of μ, for |μ|² ≤ 5/4.', rounded),
  ].join('\n');
  return [{ path: 'complex-order/arithmetic/gamma.generated.ts', text }];
}
