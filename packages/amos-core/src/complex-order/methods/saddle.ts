// The exponent of Debye's expansion, E = r + ν·log q with r = √(ν² + w²) and q = w/(ν + r), and the sector of the point.
//
// ξ = iπν/2 − E vanishes like (w − iν)^(3/2) at the turning point, so its angle φ runs through 3π in one circuit. Around
// φ = 0, π and −π one solution is recessive: I_ν(w), K_ν(w) and K_ν(w·e^(−iπ)). These three rays are the Stokes lines.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { argumentOf, Logarithm } from '../../arithmetic/logarithm.js';
import { assign, assignQuotient, assignRoot, ComplexRegister, multiply, scale } from '../../arithmetic/registers.js';
import { setLogarithm } from '../arithmetic/wide.js';
import type { Problem } from './problem.js';

export class Saddle {
  readonly r = new ComplexRegister();
  /** w and q, times 2^lift. */
  readonly w = new ComplexRegister();
  readonly q = new ComplexRegister();
  lift = 0;
  /** log q, without the lift. */
  readonly logQ = new Logarithm();
  /** Re ξ and φ, which is within ±2π. */
  depth = Number.NaN;
  angle = Number.NaN;
}

/** Below this power of two r = ν, so w is lifted to it, where |q|² cannot underflow. */
const LEAST_POWER = -200;

/** z ← the square root of z that lies within a right angle of (re, im). |z|² must be in range. */
export function takeRootNear(z: ComplexRegister, re: number, im: number): void {
  const mirror = z.im < 0 ? -1 : 1;
  assignRoot(z, z.re, mirror * z.im, Math.sqrt(z.re * z.re + z.im * z.im));
  z.im *= mirror;
  if (z.re * re + z.im * im < 0) scale(z, -1);
}

const xi = /* @__PURE__ */ new ComplexRegister();

/** Takes r = ν·√(1 + w²/ν²) with the principal root, so that the cut runs from the turning point outwards. */
export function findSaddle(out: Saddle, { nu, w, turned, orderSize, pointSize }: Problem): void {
  const { r, q, logQ } = out;
  const isPastCut = turned.re < 0;
  const cos = nu.re / orderSize;
  const sin = nu.im / orderSize;
  // r/ν is in the quadrant of (1, side).
  const side = isPastCut || turned.im < 0 ? -1 : 1;
  assign(r, nu.re - w.im + nu.reLow, nu.im + w.re);
  multiply(r, nu.re + w.im, nu.im - w.re);
  if (r.re !== 0 || r.im !== 0) takeRootNear(r, cos - side * sin, sin + side * cos);

  out.lift = Math.max(0, LEAST_POWER - binaryExponent(pointSize));
  assign(out.w, w.re * powerOfTwo(out.lift), w.im * powerOfTwo(out.lift));
  assignQuotient(q, out.w.re, out.w.im, nu.re + r.re, nu.im + r.im);
  if (isPastCut) q.im = Math.abs(q.im); // rounding must not take it across the negative axis
  setLogarithm(logQ, q, 0 - out.lift);

  // The angle of ξ/ν is from 0 to 3π/2 before the cut, and from −3π/2 to 0 past it.
  assign(xi, -logQ.re, (1 - logQ.turns) * (Math.PI / 2) - logQ.im);
  out.depth = xi.re * nu.re - xi.im * nu.im - r.re;
  assign(xi, orderSize * xi.re - (r.re * cos + r.im * sin), orderSize * xi.im - (r.im * cos - r.re * sin));
  const angle = argumentOf(xi);
  const circuits = isPastCut ? -(angle > Math.PI / 4) : +(angle < -Math.PI / 4);
  out.angle = angle + circuits * 2 * Math.PI + argumentOf(nu);
}

export type Recessive = 'I' | 'K' | 'continued K';

/** The solution that is recessive in the point's sector. */
export function recessiveAt({ angle }: Saddle): Recessive {
  if (Math.abs(angle) <= Math.PI / 2) return 'I';
  return angle > 0 === Math.abs(angle) < 1.5 * Math.PI ? 'K' : 'continued K';
}
