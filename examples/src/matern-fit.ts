// The maximum-likelihood fit of the smoothness ν of a Gaussian field with the Matérn correlation
// c(r) = 2^(1−ν)/Γ(ν)·r^ν·K_ν(r). The gradient of the likelihood needs ∂c/∂ν at every distance.
import { maternCorrelation, maternCorrelationOrderDerivative } from 'amos644/vector/real';
import { randomLcg, randomNormal } from 'd3-random';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { printTable } from './table.js';

/** Fields that are observed at the same sites. */
export interface Observations {
  /** Between each two sites, in units of the correlation length. */
  distances: Matrix;
  /** A column for each field. */
  values: Matrix;
}

/** The correlations, and their derivatives in ν. */
function correlations(nu: number, distances: Matrix): { c: Matrix; slope: Matrix } {
  const r = distances.to1DArray();
  const square = (entries: Float64Array): Matrix => Matrix.from1DArray(distances.rows, distances.rows, entries);
  return { c: square(maternCorrelation(nu, r)), slope: square(maternCorrelationOrderDerivative(nu, r)) };
}

/** The log-likelihood but for a constant, its derivative in ν, and Fisher's information. */
export function likelihood(
  nu: number,
  { distances, values }: Observations,
): { value: number; gradient: number; information: number } {
  const { c, slope } = correlations(nu, distances);
  const cholesky = new CholeskyDecomposition(c);
  const weights = cholesky.solve(values);
  const change = cholesky.solve(slope);
  const halfLogDeterminant = cholesky.lowerTriangularMatrix.diag().reduce((sum, x) => sum + Math.log(x), 0);
  return {
    value: -0.5 * Matrix.mul(values, weights).sum() - values.columns * halfLogDeterminant,
    gradient: 0.5 * (Matrix.mul(weights, slope.mmul(weights)).sum() - values.columns * change.trace()),
    information: 0.5 * values.columns * change.mmul(change).trace(),
  };
}

/** Fisher's scoring gains a digit or two with each step, once it is near. */
const MOST_STEPS = 50;
const TOLERANCE = 1e-8;

export function fitSmoothness(observations: Observations): { nu: number; standardError: number } {
  let nu = 0.5;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { gradient, information } = likelihood(nu, observations);
    nu += gradient / information;
    if (Math.abs(gradient / information) < TOLERANCE) return { nu, standardError: 1 / Math.sqrt(information) };
  }
  throw new Error('The fit did not converge');
}

/** Draws 100 fields at 60 random sites in a square of side 5. */
export function drawObservations(nu: number, seed: number): Observations {
  const uniform = randomLcg(seed);
  const sites = Array.from({ length: 60 }, () => [5 * uniform(), 5 * uniform()]);
  const distances = new Matrix(sites.map(([x, y]) => sites.map(([u, v]) => Math.hypot(x - u, y - v))));
  const noise = Matrix.rand(sites.length, 100, { random: randomNormal.source(uniform)() });
  const { lowerTriangularMatrix } = new CholeskyDecomposition(correlations(nu, distances).c);
  return { distances, values: lowerTriangularMatrix.mmul(noise) };
}

const rows = [0.7, 1.3, 2.5].map((drawnWith, seed) => {
  const { nu, standardError } = fitSmoothness(drawObservations(drawnWith, seed + 1));
  return [drawnWith, nu.toFixed(4), standardError.toFixed(4)];
});
printTable('The smoothness of a Matérn field', ['drawn with', 'fitted', 'standard error'], rows);
