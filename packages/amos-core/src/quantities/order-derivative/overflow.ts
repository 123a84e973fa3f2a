// The derivative in the order where it overflows beside the axis of oscillation. A small part is there a difference of the
// changes of K's phase and of its coefficient's, and the rounding error of that would be an infinity of either sign. So the
// singular term is taken as β·Y_|ν|(x), as in connection/axis.ts, whose derivative is (β′ + β·∂log Y)·Y.

import { binaryExponent } from '../../arithmetic/binary.js';
import { assign, assignQuotient, ComplexRegister, multiply, roughSize } from '../../arithmetic/registers.js';
import { copyTerm, Term } from '../../arithmetic/term.js';
import { addProduct, type Change } from '../../bessel/changes.js';
import { BESSEL_Y, type Connection } from '../../bessel/kinds.js';
import { Order, prepareSinCos, setOrder, setOrderRotation } from '../../bessel/order.js';
import { Pair, type QuadrantPoint } from '../../bessel/pair.js';
import { setAxisCoefficients } from '../../connection/axis.js';
import { type Reduction, sineWeight, turnTerm } from '../../connection/connection.js';
import { evaluate } from '../../connection/evaluate.js';
import { BOTH_PARTS } from '../../connection/parts.js';

/** Further from the axis than this part of |w|, a small part is well above the rounding error of the large one. */
const NARROW_STRIP = 2 ** -36;

/** With the coefficient's share, a term over this power of two may overflow. */
const LARGEST_POWER = 1018;

/** Whether that is so for the change of K. Beyond the turning point an overflow has no small part. @inline */
export function overflowsBesideAxis(k: Term, change: Change, order: Order, w: QuadrantPoint): boolean {
  return (
    w.re / NARROW_STRIP < w.im &&
    w.im < order.value &&
    k.power + change.power + k.exponent * Math.LOG2E + binaryExponent(roughSize(change.re, change.im)) > LARGEST_POWER
  );
}

const rotation = /* @__PURE__ */ new Term();

/** out ← ∂β/∂|ν|, with the c, s, m and p of `setAxisCoefficients`. */
function setCoefficientChange(out: ComplexRegister, connection: Connection, order: Order): void {
  const { b: c, sigma, turns } = connection;
  const s = sineWeight(connection, order);
  const k = order.sign * connection.m - 1;
  prepareSinCos(order);
  const [cos, sin] = sigma === 0 ? [1, 0] : [order.cosPi, order.sinPi];
  assign(out, (Math.PI / 4) * (2 * s + k * c) * cos, (Math.PI / 4) * (2 * c + k * s) * sin);
  setOrderRotation(rotation, order, k);
  multiply(out, rotation.re, rotation.im);
  if (turns !== 0) multiply(out, 0, turns);
}

const unsigned = /* @__PURE__ */ new Order();
const x = /* @__PURE__ */ new ComplexRegister();
const rate = /* @__PURE__ */ new ComplexRegister();
const alpha = /* @__PURE__ */ new ComplexRegister();
const beta = /* @__PURE__ */ new ComplexRegister();
const factor = /* @__PURE__ */ new ComplexRegister();
const ofY = /* @__PURE__ */ new Pair();

/** out ← the derivative of the singular term in the signed order, given K and its change. */
export function setChangeFromY(
  out: Term,
  k: Term,
  change: Change,
  connection: Connection,
  order: Order,
  { w, mirror }: Reduction,
): void {
  // The real part of ∂log Y is K's. The imaginary part is that of arcosh(ν/x), from Debye's exponent.
  const size = roughSize(k.re, k.im);
  assignQuotient(rate, change.re / size, change.im / size, k.re / size, k.im / size);
  const depth = w.im / order.value;
  rate.im = w.re / w.im / Math.sqrt((1 - depth) * (1 + depth));
  setCoefficientChange(factor, connection, order);
  setAxisCoefficients(alpha, beta, connection, order);
  addProduct(factor, beta, rate.re, rate.im);

  setOrder(unsigned, order.sign * order.nu, order.sign * order.shift);
  assign(x, w.im, -w.re);
  evaluate(BESSEL_Y, unsigned, x, false, BOTH_PARTS, ofY);
  copyTerm(out, ofY.k);
  multiply(out, factor.re, factor.im);
  turnTerm(out, order, order.sign, 0, 0, mirror);
}
