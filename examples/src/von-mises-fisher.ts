// The maximum-likelihood fit of a von Mises-Fisher distribution to unit vectors in d dimensions. Its density is
// κ^ν·e^(κ μ·x)/((2π)^(d/2)·I_ν(κ)) with ν = d/2 − 1. In high dimension I_ν(κ) overflows; its logarithm and ratio do not.
import { besselIRatioInverse, besselIRatioPrime, logBesselI } from 'amos644';
import { printTable } from './table.js';

export interface Fit {
  /** μ. */
  direction: number[];
  /** κ. */
  concentration: number;
  /** Of κ, for many samples. */
  standardError: number;
  /** For each sample. */
  logLikelihood: number;
}

function length(vector: number[]): number {
  return Math.sqrt(vector.reduce((sum, x) => sum + x * x, 0));
}

function normalised(vector: number[]): number[] {
  const size = length(vector);
  return vector.map((x) => x / size);
}

export function fitVonMisesFisher(samples: number[][]): Fit {
  const d = samples[0].length;
  const nu = d / 2 - 1;
  const mean = samples[0].map((_, i) => samples.reduce((sum, sample) => sum + sample[i], 0) / samples.length);
  const r = length(mean);
  // κ solves I_(ν+1)(κ)/I_ν(κ) = r, and the slope of that ratio is Fisher's information in one sample.
  const kappa = besselIRatioInverse(nu, r);
  const standardError = 1 / Math.sqrt(samples.length * besselIRatioPrime(nu, kappa));
  const logLikelihood = nu * Math.log(kappa) + kappa * r - (d / 2) * Math.log(2 * Math.PI) - logBesselI(nu, kappa);
  return { direction: normalised(mean), concentration: kappa, standardError, logLikelihood };
}

/** Twenty directions about the first axis. The sines stand in for noise, and are the same on every run. */
export function scatteredDirections(d: number): number[][] {
  const coordinate = (i: number, j: number): number => (i === 0 ? Math.sqrt(d) : Math.sin(i * i * (j + 1)));
  return Array.from({ length: 20 }, (_, j) => normalised(Array.from({ length: d }, (_, i) => coordinate(i, j))));
}

const rows = [3, 100, 10000].map((d) => {
  const { direction, concentration, standardError, logLikelihood } = fitVonMisesFisher(scatteredDirections(d));
  return [d, ...[direction[0], concentration, standardError, logLikelihood].map((x) => x.toFixed(6))];
});
printTable(
  'A von Mises-Fisher fit',
  ['dimension', 'direction[0]', 'concentration', 'standard error', 'log-likelihood'],
  rows,
);
