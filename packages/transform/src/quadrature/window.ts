// A smooth step, with which to cut off an oscillating integrand. Its slope is Kaiser's window I₀(β√(1 − t²)), whose Fourier
// transform is below β/sinh β at every frequency past β.
import { naturalExp } from '@amos644/amos-core/internal';

/** The cut then leaves 4·10⁻¹⁵ of a wave's amplitude. */
const BETA = 37;

/** The series of I₀(β) has converged by then. */
const TERMS = 60;

/** Falls from 1 at t = −1 to 0 at t = 1. Term m of the series needs Aₘ = ∫₀ᵗ (1 − t²)ᵐ dt, which is found by parts. */
export function smoothStep(t: number): number {
  const base = (1 - t) * (1 + t);
  let [coefficient, power, integral, sum] = [1, 1, t, t];
  for (let m = 1; m < TERMS; m++) {
    coefficient *= (BETA * BETA) / (4 * m * m);
    power *= base;
    integral = (t * power + 2 * m * integral) / (2 * m + 1);
    sum += coefficient * integral;
  }
  return 0.5 - (sum * BETA) / naturalExp(BETA);
}
