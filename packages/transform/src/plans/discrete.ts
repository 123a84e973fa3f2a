// The discrete Hankel transform (Guizar-Sicairos and Gutiérrez-Vega 2004). With jᵢ the zeros of J_ν and S = jₙ₊₁, the grids are
// rᵢ = R jᵢ/S and kᵢ = jᵢ/R, and the Fourier–Bessel series (DLMF 10.23(iii)) of F and of f give
//
//   F(kₘ) = 2(R/S)² Σ f(rᵢ) J_ν(jₘjᵢ/S) / J_ν₊₁(jᵢ)²,      f(rᵢ) = (2/R²) Σ F(kₘ) J_ν(jₘjᵢ/S) / J_ν₊₁(jₘ)².
//
// The spherical transform of f is √(π/2k) times that of order n + ½ of f·√r.
import { besselJZero } from '@amos644/amos-core';
import { besselJ } from '@amos644/vector/real';
import { checkPositive, checkRequiredOptions, checkSize, readSpherical, type SphericalOptions } from '../arguments.js';
import { type Direction, type HankelPlan, sampleTransform } from './plan.js';
import { symmetricMatrix } from './symmetric-matrix.js';

/** Options of {@link createDiscreteHankelTransform}. */
export interface DiscreteHankelOptions extends SphericalOptions {
  /** f vanishes beyond this r. */
  readonly radius: number;
}

/** Half of its matrix takes 268 MB. */
const LARGEST_SIZE = 8192;

/**
 * A plan for the transform of n samples of an f that vanishes beyond `radius`, and whose transform vanishes beyond about
 * πn/`radius`. The grids are the first n zeros of J_ν, scaled, and n is at most 8,192. The plan holds 4n² bytes, and each use takes
 * time in proportion.
 *
 * @example
 * const plan = createDiscreteHankelTransform(0, 64, { radius: 10 });
 * const F = plan.forward(plan.r.map((r) => Math.exp((-r * r) / 2)));
 * plan.k[3]; // => 1.17915344…
 * F[3]; // => 0.49897…
 */
export function createDiscreteHankelTransform(nu: number, n: number, options: DiscreteHankelOptions): HankelPlan {
  checkRequiredOptions('createDiscreteHankelTransform', ['radius', 'spherical'], options);
  const isSpherical = readSpherical(nu, options);
  checkSize(n, 1, LARGEST_SIZE);
  const { radius } = options;
  checkPositive('options.radius', radius);

  const order = isSpherical ? nu + 0.5 : nu;
  const zeros = new Float64Array(n).map((_, i) => besselJZero(order, i + 1));
  const nextZero = besselJZero(order, n + 1);
  const map = symmetricMatrix(zeros, 1 / nextZero, (entries) => besselJ(order, entries, { out: entries }));
  const slopes = besselJ(order + 1, zeros);

  /** From the grid of the zeros times `step`, to that of the zeros over `step`·S. */
  const direction = (step: number, sphericalFactor: number) => (): Direction => ({
    before: slopes.map((slope, i) => ((isSpherical ? Math.sqrt(zeros[i]) : 1) * step) / (slope * slope)),
    map,
    after: zeros.map((zero) => 2 * step * (isSpherical ? step * Math.sqrt((sphericalFactor * nextZero) / zero) : 1)),
    isReversed: false,
  });
  return {
    r: zeros.map((zero) => radius * (zero / nextZero)),
    k: zeros.map((zero) => zero / radius),
    forward: sampleTransform('forward', n, direction(radius / nextZero, Math.PI / 2)),
    inverse: sampleTransform('inverse', n, direction(1 / radius, 2 / Math.PI)),
  };
}
