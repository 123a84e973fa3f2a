// A real argument where no real method serves.

import { assign, ComplexRegister } from '../arithmetic/registers.js';
import type { Evaluator } from '../bessel/evaluator.js';
import type { Kind } from '../bessel/kinds.js';
import { Order, setOrderOf } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();

export function evaluateAsComplex(
  evaluator: Evaluator,
  kind: Kind,
  at: Point,
  scaled: boolean,
  out: ComplexRegister,
): void {
  setOrderOf(order, kind, at.nu);
  assign(z, at.x, 0);
  evaluator(kind, order, z, scaled, out);
}
