// The τ method in real arithmetic, for x > 0. The formulas are in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import type { Order } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { chebyshevDegree, LEGENDRE_COEFFICIENTS, POWERS_BORDER, powersDegree } from './complex.js';

/** As in complex.ts: a·g(0), g(1) − g(0) and g′(1). */
class RealSolution {
  start = Number.NaN;
  change = Number.NaN;
  slope = Number.NaN;
}

function solveRealPowers(out: RealSolution, { fraction: mu }: Order, { x }: Point): void {
  const a = (0.5 - mu) * (0.5 + mu);
  let g = 0;
  let change = 0;
  let slope = 0;
  for (let k = powersDegree(x, x), row = (k * (k + 1)) >> 1; k > 0; k--) {
    const next = WHOLES[k + 1];
    const inverse = 1 / (WHOLES[k] * next + a);
    g = LEGENDRE_COEFFICIENTS[row + k] * inverse - (next + next) * inverse * x * g;
    change += g;
    slope += change;
  }
  out.start = 1 - 2 * x * g;
  out.change = change;
  out.slope = slope;
}

function solveRealChebyshev(out: RealSolution, { fraction: mu }: Order, { x }: Point): void {
  const a = (0.5 - mu) * (0.5 + mu);
  let c = 1;
  let e = 0;
  let s = 0;
  let d = 0;
  let odd = 0;
  let even = 0;
  let slope = 0;
  for (let i = chebyshevDegree(x, x); i > 0; i--) {
    const n = WHOLES[i];
    const sum = even + c;
    even = odd;
    odd = sum;
    const next = e + (n + n) * c;
    s += n * (e + next);
    e = next;
    d = e - d;
    slope += e;
    c = (i > 1 ? -1 / (n * (n - 1) + a) : -1) * (n * e + s + 4 * x * d);
  }
  out.start = 0.5 * c + a * (even - odd);
  out.change = 2 * odd;
  out.slope = slope;
}

const solution = /* @__PURE__ */ new RealSolution();

/** members[0] ← eˣ·K_μ(x) and members[1] ← eˣ·K_(μ+1)(x). */
export function solveRealTau(members: Float64Array, order: Order, at: Point): void {
  const { x } = at;
  const mu = order.fraction;
  if (3 * x < POWERS_BORDER) solveRealChebyshev(solution, order, at);
  else solveRealPowers(solution, order, at);
  const root = Math.sqrt((0.5 * Math.PI) / x);
  const weight = (root * ((0.5 - mu) * (0.5 + mu))) / solution.start;
  members[0] = root + solution.change * weight;
  members[1] = members[0] + (solution.slope * weight + (0.5 + mu) * members[0]) / x;
}
