// From a power spectrum to its correlation function, ξ(r) = ∫ P(k) j₀(kr) k² dk / 2π². The spectrum spans many decades, which is the
// case for the logarithmic plan. It is a model with a known answer: clustering that falls off exponentially, and a shell at the scale
// of the baryon acoustic oscillations. Lengths are in Mpc.
import { sphericalJ } from 'amos644';
import { createLogHankelTransform } from 'amos644/transform';
import { printTable, scientific } from './table.js';

const CLUSTERING_LENGTH = 15;
const SHELL = { radius: 150, width: 10, weight: 2e4 };

const gaussian = (x: number): number => Math.exp((-x * x) / 2);

function power(k: number): number {
  const clustering = (8 * Math.PI * CLUSTERING_LENGTH ** 3) / (1 + (k * CLUSTERING_LENGTH) ** 2) ** 2;
  return clustering + SHELL.weight * sphericalJ(0, k * SHELL.radius) * gaussian(k * SHELL.width);
}

export function exactCorrelation(r: number): number {
  const { radius, width, weight } = SHELL;
  const shell = (gaussian((r - radius) / width) - gaussian((r + radius) / width)) / (r * radius * width);
  return Math.exp(-r / CLUSTERING_LENGTH) + (weight * shell) / (2 * (2 * Math.PI) ** 1.5);
}

// The plan's first grid holds the wavenumbers here, and its second the separations.
const plan = createLogHankelTransform(0, 4096, { from: 1e-8, to: 1e4, spherical: true });
export const separations = plan.k;
export const correlation = plan.forward(plan.r.map(power)).map((value) => value / (2 * Math.PI ** 2));

const rows = [1, 10, 50, 100, 130, 150, 170].map((wanted) => {
  const i = separations.findIndex((r) => r >= wanted);
  return [separations[i].toFixed(2), scientific(correlation[i], 8), scientific(exactCorrelation(separations[i]), 8)];
});
printTable('A correlation function from its power spectrum', ['r, Mpc', 'ξ', 'exact'], rows);
