// Hankel's expansion, differentiated in the order.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { RECIPROCALS } from '../../arithmetic/counting.js';
import { assign, assignInverseRoot, ComplexRegister, multiply } from '../../arithmetic/registers.js';
import { type Changes, setChange } from '../../bessel/changes.js';
import type { Order } from '../../bessel/order.js';
import { NEGLIGIBLE, type Pair, type QuadrantPoint } from '../../bessel/pair.js';
import { ParitySums, setSums } from '../asymptotic/pair.js';
import { hankelExpansion, hankelRatio, hankelShift, MOST_HANKEL_TERMS } from './complex.js';

const changeSums = /* @__PURE__ */ new ParitySums();
const power = /* @__PURE__ */ new ComplexRegister();
const rate = /* @__PURE__ */ new ComplexRegister();

/** change ← ±√(π/2w)·Σ (±1)^k·(∂a_k/∂ν)/w^k. The exponent does not depend on the order. */
export function differentiateHankel(order: Order, w: QuadrantPoint, pair: Pair, changes: Changes): void {
  hankelExpansion(order, w, pair);
  const nu = order.value;
  const shift = hankelShift(w); // the terms' derivatives carry 2ν/w, and would underflow
  const x = w.re * powerOfTwo(shift);
  const y = w.im * powerOfTwo(shift);
  const modulus = Math.sqrt(x * x + y * y);
  const step = (0.5 / modulus) * powerOfTwo(shift);
  const uRe = x / modulus;
  const uIm = -y / modulus;
  let size = 1;
  let change = 0;
  setSums(changeSums, 0, 0, 0, 0, 0, 0);
  assign(power, 1, 0);
  for (let k = 1; k < MOST_HANKEL_TERMS; k++) {
    const factor = hankelRatio(nu, k, step);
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
  changes.i.power = shift;
  changes.k.power = shift;
}
