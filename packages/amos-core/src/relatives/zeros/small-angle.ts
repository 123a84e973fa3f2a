// The angle φ = arctan(−J_μ/Y_μ) below the first zero of Y_μ, where no oscillation guides a guess. It goes like x^(2μ)
// at the origin, and ln φ bends only one way against ln x, so Newton's method in those two converges from any start.

import { besselJ, besselY } from '../../api/bessel.js';
import { exponential } from '../../arithmetic/exponential.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { naturalLog } from '../../arithmetic/portable.js';

/** Twice the most that any order was found to take. */
const MAX_STEPS = 12;

/** In ln φ. The step that is taken from here leaves about its square. */
const LAST_MISS = 1e-3;

/** Nearly the x at which φ is `angle`, for an angle below π/2. `start` is about the first zero of Y_μ. */
export function argumentAtSmallAngle(mu: number, angle: number, start: number): number {
  let x = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    const j = besselJ(mu, x);
    const y = besselY(mu, x);
    const phi = argumentOf({ re: -y, im: j });
    const miss = naturalLog(angle / phi);
    // By the Wronskian, dφ/d(ln x) = 2/(π(J² + Y²)) (DLMF 10.18.8).
    x *= exponential(miss * phi * (Math.PI / 2) * (j * j + y * y), 0);
    if (Math.abs(miss) < LAST_MISS) break;
  }
  return x;
}
