// Hankel's expansion, differentiated in the order.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS, WHOLES } from '../../arithmetic/counting.js';
import { assign, assignInverseRoot, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { type Changes, setChange } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE, type Pair, type QuadrantPoint } from '../../bessel/pair.js';
import { ParitySums, setSums } from '../asymptotic/pair.js';
import { hankelExpansion, MOST_HANKEL_TERMS } from './complex.js';

const changeSums = /* @__PURE__ */ new ParitySums();
const power = /* @__PURE__ */ new ComplexRegister();
const rate = /* @__PURE__ */ new ComplexRegister();

/** The terms' derivatives carry 2ν/w. Beyond this |w| they are lifted by 2^LIFT, so as not to underflow. */
const HUGE_ARGUMENT = 2 ** 500;
const LIFT = 600;

/** change ← ±√(π/2w)·Σ (±1)^k·(∂a_k/∂ν)/w^k. The exponent does not depend on the order. */
export function differentiateHankel(order: Order, w: QuadrantPoint, pair: Pair, changes: Changes): void {
  hankelExpansion(order, w, pair);
  const nu = order.value;
  const lift = w.modulus < HUGE_ARGUMENT ? 0 : LIFT;
  const x = w.re * powerOfTwo(-lift);
  const y = w.im * powerOfTwo(-lift);
  const modulus = Math.sqrt(x * x + y * y);
  const step = (0.5 / modulus) * powerOfTwo(-lift);
  const uRe = x / modulus;
  const uIm = -y / modulus;
  let size = 1;
  let change = 0;
  setSums(changeSums, 0, 0, 0, 0, 0, 0);
  assign(power, 1, 0);
  for (let k = 1; k < MOST_HANKEL_TERMS; k++) {
    const factor = (nu - (WHOLES[k] - 0.5)) * step * (nu + (WHOLES[k] - 0.5)) * RECIPROCALS[k];
    change = change * factor + size * (nu / modulus) * RECIPROCALS[k];
    size *= factor;
    multiply(power, uRe, uIm);
    if (k & 1) {
      changeSums.oddRe -= change * power.re;
      changeSums.oddIm -= change * power.im;
    } else {
      changeSums.evenRe += change * power.re;
      changeSums.evenIm += change * power.im;
    }
    if (Math.abs(size) * nu + Math.abs(change) * modulus < NEGLIGIBLE * nu) break;
  }
  assignInverseRoot(rate, x, y, modulus);
  const { evenRe, evenIm, oddRe, oddIm } = changeSums;
  setChange(changes.i, rate, (evenRe + oddRe) * Math.sqrt(0.5 / Math.PI), (evenIm + oddIm) * Math.sqrt(0.5 / Math.PI));
  setChange(changes.k, rate, (evenRe - oddRe) * Math.sqrt(0.5 * Math.PI), (evenIm - oddIm) * Math.sqrt(0.5 * Math.PI));
  changes.i.power = 0 - lift;
  changes.k.power = 0 - lift;
}
