// The rule on every panel: interpolation at the 32 Gauss–Legendre nodes of [−1, 1], in Legendre's polynomials.
//
// A panel has more points than nodes. Its two edges and one more point, the witness, do not enter the polynomial but test it.
import { phasor } from '@amos644/amos-core/internal';

export const NODE_COUNT = 32;

/** The layout of a panel's points: the near edge, the nodes from 1 to NODE_COUNT, the far edge, the witness. */
export const NEAR_EDGE = 0;
export const FAR_EDGE = NODE_COUNT + 1;
export const WITNESS = NODE_COUNT + 2;
export const POINT_COUNT = NODE_COUNT + 3;

/** The coefficients from this degree on measure what the polynomial misses. Six do not all vanish by accident. */
const FIRST_TESTED_DEGREE = NODE_COUNT - 6;

/** The first guess at a node has three digits, and each of Newton's steps doubles them. */
const NEWTON_STEPS = 4;

export interface Rule {
  /** The t of the edges and the nodes. */
  readonly points: Float64Array;
  /** Gauss's weights. Like each row below, it is indexed by point, and is 0 but at the nodes. */
  readonly weights: Float64Array;
  readonly barycentric: Float64Array;
  /** Row n takes values to the coefficient of Pₙ. */
  readonly toCoefficient: readonly Float64Array[];
  /** The rows that take values to the polynomial's at each edge. */
  readonly toNearEdge: Float64Array;
  readonly toFarEdge: Float64Array;
}

/** P₀(t) … P_NODE_COUNT(t), by DLMF 18.9.1. */
function legendre(t: number): number[] {
  const p = [1, t];
  for (let n = 1; n < NODE_COUNT; n++) p.push(((2 * n + 1) * t * p[n] - n * p[n - 1]) / (n + 1));
  return p;
}

function legendreSlope(t: number, p: number[]): number {
  return (NODE_COUNT * (p[NODE_COUNT - 1] - t * p[NODE_COUNT])) / ((1 - t) * (1 + t));
}

function node(index: number): number {
  let t = -phasor((Math.PI * (index - 0.25)) / (NODE_COUNT + 0.5)).re;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const p = legendre(t);
    t -= p[NODE_COUNT] / legendreSlope(t, p);
  }
  return t;
}

/** Σ row·values over the nodes. */
export function dot(row: Float64Array, values: Float64Array): number {
  let odd = 0;
  let even = 0;
  for (let i = 1; i <= NODE_COUNT; i += 2) {
    odd += row[i] * values[i];
    even += row[i + 1] * values[i + 1];
  }
  return odd + even;
}

/** out ← Σ factors[n]·rows[n] */
export function combineRows(out: Float64Array, rows: readonly Float64Array[], factors: Float64Array): Float64Array {
  out.fill(0);
  for (let n = 0; n < NODE_COUNT; n += 4) {
    const a = rows[n];
    const b = rows[n + 1];
    const c = rows[n + 2];
    const d = rows[n + 3];
    const [fa, fb, fc, fd] = [factors[n], factors[n + 1], factors[n + 2], factors[n + 3]];
    for (let i = 1; i <= NODE_COUNT; i++) out[i] += fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]);
  }
  return out;
}

function rowAt(toCoefficient: readonly Float64Array[], t: number): Float64Array {
  return combineRows(new Float64Array(POINT_COUNT), toCoefficient, new Float64Array(legendre(t)));
}

function makeRule(): Rule {
  const points = Float64Array.from({ length: FAR_EDGE + 1 }, (_, i) => (i === 0 ? -1 : i === FAR_EDGE ? 1 : node(i)));
  const values = Array.from(points, legendre);
  const polynomials = Array.from({ length: NODE_COUNT }, (_, n) => points.map((_, i) => values[i][n]));
  const gauss = points.map((t, i) => {
    const slope = legendreSlope(t, values[i]);
    return i === NEAR_EDGE || i === FAR_EDGE ? 0 : 2 / ((1 - t) * (1 + t) * slope * slope);
  });
  // The polynomials are orthogonal only at the exact nodes. One step of Newton's for the inverse of a matrix mends that.
  const projections = polynomials.map((p, n) => p.map((value, i) => (n + 0.5) * gauss[i] * value));
  const toCoefficient = projections.map((row, n) => {
    const residual = Float64Array.from(polynomials, (p, m) => Number(m === n) - dot(row, p));
    const correction = combineRows(new Float64Array(POINT_COUNT), projections, residual);
    return correction.map((small, i) => (i > NODE_COUNT ? 0 : row[i] + small));
  });
  const weights = toCoefficient[0].map((half) => 2 * half);
  const barycentric = points.map((t, i) => (i % 2 === 0 ? 1 : -1) * Math.sqrt((1 - t) * (1 + t) * weights[i]));
  return {
    points,
    weights,
    barycentric,
    toCoefficient,
    toNearEdge: rowAt(toCoefficient, -1),
    toFarEdge: rowAt(toCoefficient, 1),
  };
}

let rule: Rule | undefined;

export function theRule(): Rule {
  rule ??= makeRule();
  return rule;
}

/** The polynomial through the values, at t, by the barycentric formula. */
export function interpolate(values: Float64Array, t: number): number {
  const { points, barycentric } = theRule();
  let sum = 0;
  let total = 0;
  for (let i = 1; i <= NODE_COUNT; i++) {
    if (t === points[i]) return values[i];
    const weight = barycentric[i] / (t - points[i]);
    sum += weight * values[i];
    total += weight;
  }
  return sum / total;
}

/**
 * An estimate of ∫ |g − its polynomial| dt: the last coefficients, of polynomials whose mean square is 1, and the misses at
 * the test points, each times the gap between nodes in which it could hide.
 */
export function misfit(g: Float64Array, witness: number | undefined, hasNearEdge: boolean): number {
  const { weights, toCoefficient, toNearEdge, toFarEdge } = theRule();
  let sum = 0;
  for (let n = FIRST_TESTED_DEGREE; n < NODE_COUNT; n++) {
    sum += (2 * Math.abs(dot(toCoefficient[n], g))) / Math.sqrt(2 * n + 1);
  }
  sum += weights[1] * Math.abs(dot(toFarEdge, g) - g[FAR_EDGE]);
  if (hasNearEdge) sum += weights[1] * Math.abs(dot(toNearEdge, g) - g[NEAR_EDGE]);
  if (witness !== undefined) sum += weights[NODE_COUNT / 2] * Math.abs(interpolate(g, witness) - g[WITNESS]);
  return sum;
}
