// The vertical magnetic field of a small horizontal loop that lies on a conducting half-space, as in a survey of the ground. It is a
// Sommerfeld integral over the horizontal wavenumber λ, whose integrand converges only by oscillation. It is known as a formula, and
// wanted at a few distances, which is the case for `hankelTransform`. Units are SI.
import { abs, add, type Complex, complex, deinterleave, div, exp, mul, neg, sqrt, sub } from 'amos644/complex';
import { hankelTransform } from 'amos644/transform';
import { fixedPair, printTable, scientific } from './table.js';

const CONDUCTIVITY = 0.01;
const FREQUENCY = 1000;

/** γ² = iωμσ */
const GAMMA_SQUARED = complex(0, 2 * Math.PI * FREQUENCY * 4e-7 * Math.PI * CONDUCTIVITY);

/** The ground's reflection coefficient (λ − u)/(λ + u) with u = √(λ² + γ²), in a form that does not cancel. */
function reflection(lambda: number): Complex {
  const sum = add(lambda, sqrt(add(lambda * lambda, GAMMA_SQUARED)));
  return neg(div(GAMMA_SQUARED, mul(sum, sum)));
}

/** The field at each distance ρ, over that in free space: 1 − ρ³ ∫ reflection·λ² J₀(λρ) dλ. */
export function fieldRatios(distances: number[]): Complex[] {
  const { value, converged } = hankelTransform(0, (lambda) => mul(reflection(lambda), lambda), distances);
  if (!converged) throw new Error('The integral did not converge');
  return deinterleave(value).map((integral, i) => sub(1, mul(integral, distances[i] ** 3)));
}

/** 2·(9 − (9 + 9x + 4x² + x³)·e^−x)/x², with x = γρ. */
export function exactFieldRatio(distance: number): Complex {
  const x = mul(sqrt(GAMMA_SQUARED), distance);
  const cubic = add(9, mul(x, add(9, mul(x, add(4, x)))));
  return div(mul(2, sub(9, mul(cubic, exp(neg(x))))), mul(x, x));
}

const distances = [10, 30, 100, 300, 1000, 3000];
const rows = fieldRatios(distances).map((ratio, i) => {
  const exact = exactFieldRatio(distances[i]);
  return [distances[i], fixedPair(ratio, 8), fixedPair(exact, 8), scientific(abs(sub(ratio, exact)), 1)];
});
printTable(
  'A magnetic dipole on ground of 100 Ω·m, at 1 kHz',
  ['ρ, m', 'field over that in free space', 'exact', 'error'],
  rows,
);
