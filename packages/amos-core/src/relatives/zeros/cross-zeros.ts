// The zeros of the cross products (DLMF 10.21(x)), which are the modes of a ring. By Sturm's theory the difference of the
// phases at its walls crosses each multiple of π once, and upward. So the k-th zero is where it has a known value, and no
// zero can be missed or found twice.

import { naturalLog } from '../../arithmetic/portable.js';
import { fallAtOuterWall, phaseMiss, type Ring } from './cross-phase.js';

/** Whether the derivatives are taken at x and at λx, as 1 or 0. */
export type Walls = readonly [atX: number, atRatio: number];

/** Halving alone would cross any bracket to the last bit in this many steps. */
const MAX_STEPS = 80;

/** The zero of `f`, which is negative at `low` and positive at `high`, by secants that stay within the bracket. */
function bracketedZero(f: (x: number) => number, low: number, high: number): number {
  let [from, to] = [low, high];
  let [last, atLast, x] = [high, f(high), Math.sqrt(low) * Math.sqrt(high)];
  for (let count = 0; count < MAX_STEPS; count++) {
    const atX = f(x);
    if (Number.isNaN(atX)) return Number.NaN;
    if (atX < 0) from = x;
    else to = x;
    const secant = x - (x - last) * (atX / (atX - atLast));
    if (Math.abs(secant - x) <= Number.EPSILON * x) return secant;
    if (to - from <= 2 * Number.EPSILON * x) return x;
    [last, atLast] = [x, atX];
    x = secant > from && secant < to ? secant : Math.sqrt(from) * Math.sqrt(to);
  }
  return Number.NaN;
}

/** Below this ν·ln λ, the lowest mode is constant across the ring to the last bit. */
const FLAT_MODE = 1e-9;

/** Up to this ν·ln λ and this ratio, Taylor steps cross the ring in a few microseconds and without cancelling. */
const GENTLE_MODE = 4;
const WIDEST_STEPPED_RING = 1000;

/** The first zero of J′Y′ − Y′J′, where its two phases are close, or NaN elsewhere. */
function gentleLowestMode(ring: Ring): number {
  const { nu, inner, outer } = ring;
  const width = naturalLog(outer) - naturalLog(inner);
  // Rayleigh's quotient of a constant, which bounds the zero from above.
  const bound = nu * (Math.sqrt((2 * width) / (outer - inner)) / Math.sqrt(outer + inner));
  if (nu * width < FLAT_MODE) return Math.abs(bound);
  if (nu * width > GENTLE_MODE || outer > WIDEST_STEPPED_RING * inner) return Number.NaN;
  return bracketedZero((x) => fallAtOuterWall(ring, x), nu / outer, bound * (1 + 4 * Number.EPSILON));
}

/** Beyond these the phase at the turning point has too few digits, or x or λx leaves the range of exact products. */
const LARGEST_ORDER = 1e12;
const LARGEST_RATIO = 1e290;

/** At no order and ratio is the outer wall of any other mode nearer to 0. */
const LEAST_OUTER_WALL = 0.01;

export function crossZero([atX, atRatio]: Walls, nu: number, ratio: number, k: number): number {
  if (!(nu >= 0 && ratio > 0 && ratio !== 1)) return Number.NaN;
  if (ratio === Number.POSITIVE_INFINITY) return nu < ratio ? 0 : Number.NaN;
  if (nu === Number.POSITIVE_INFINITY) return nu;
  if (nu > LARGEST_ORDER || ratio > LARGEST_RATIO || ratio * LARGEST_RATIO < 1) return Number.NaN;
  const [inner, outer, innerSlope, outerSlope] = ratio > 1 ? [1, ratio, atX, atRatio] : [ratio, 1, atRatio, atX];
  const ring = { nu, inner, outer, innerSlope, outerSlope };
  const isLowest = innerSlope + outerSlope === 2 && k === 1;
  const gentle = isLowest ? gentleLowestMode(ring) : Number.NaN;
  if (gentle >= 0) return gentle;

  const halfTurns = k - innerSlope;
  // The phases differ by the width of the ring, to within 3π/2 either way and νπ/2 less.
  const perHalfTurn = Math.PI / (outer - inner);
  const low = Math.max((halfTurns - 1.5) * perHalfTurn, (isLowest ? nu : Math.max(nu, LEAST_OUTER_WALL)) / outer);
  const high = (halfTurns + 1.5 + nu / 2) * perHalfTurn;
  return high - low > 2 * Number.EPSILON * low ? bracketedZero((x) => phaseMiss(ring, halfTurns, x), low, high) : high;
}
