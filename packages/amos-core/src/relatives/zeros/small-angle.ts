// The angle φ = arctan(−J_μ/Y_μ) below the first zero of Y_μ, where no oscillation guides a guess. It goes like x^(2μ)
// at the origin, and ln φ bends only one way against ln x, so Newton's method in those two converges from any start.

import { exponential } from '../../arithmetic/exponential.js';
import { argumentOf } from '../../arithmetic/logarithm.js';
import { naturalLog } from '../../arithmetic/portable.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import { HANKEL_1 } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { complexValue } from '../../quantities/value/complex.js';

/** Twice the most that any order was found to take. */
const MAX_STEPS = 12;

/** In ln φ. The step that is taken from here leaves about its square. */
const LAST_MISS = 1e-3;

const order = /* @__PURE__ */ new Order();
const point = /* @__PURE__ */ new ComplexRegister();
const wave = /* @__PURE__ */ new ComplexRegister();

/** Nearly the x at which φ is `angle`, for an angle below π/2. `start` is about the first zero of Y_μ. */
export function argumentAtSmallAngle(mu: number, angle: number, start: number): number {
  setOrder(order, mu, 0);
  let x = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    assign(point, x, 0);
    complexValue(HANKEL_1, order, point, false, wave);
    const { re: j, im: y } = wave;
    const phi = argumentOf({ re: -y, im: j });
    const miss = naturalLog(angle / phi);
    // By the Wronskian, dφ/d(ln x) = 2/(π(J² + Y²)) (DLMF 10.18.8).
    x *= exponential(miss * phi * (Math.PI / 2) * (j * j + y * y), 0);
    if (Math.abs(miss) < LAST_MISS) break;
  }
  return x;
}
