// What the descriptions of the functions that have an order share.

import { assign, ComplexRegister } from '../arithmetic/registers.js';
import type { Evaluator } from '../bessel/evaluator.js';
import type { Family } from '../bessel/family.js';
import type { Kind } from '../bessel/kinds.js';
import { Order, setOrderOf } from '../bessel/order.js';
import type { Point } from '../bessel/point.js';
import type { Description } from './plan.js';

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();

export function describeComplex(evaluator: Evaluator, stages: Description<Family>['stages']): Description<Family> {
  const evaluate = ({ kind }: Family, at: Point, scaled: boolean, out: ComplexRegister): void => {
    setOrderOf(order, kind, at.nu);
    assign(z, at.x, at.y);
    evaluator(kind, order, z, scaled, out);
  };
  return { inputs: 2, outputs: () => 2, evaluate, stages };
}

/** f(−x)/f(x), or NaN where the function has no such symmetry. */
export function parityOf(kind: Kind, nu: number, derivative: number): number {
  const isSymmetric = Number.isInteger(nu) && (kind.isRegular || (kind.isSpherical && kind.name === 'Y'));
  return isSymmetric ? 1 - 2 * (((nu % 2) + derivative + +!kind.isRegular) & 1) : Number.NaN;
}

export function outputsOf({ kind }: Family): number {
  return kind.isHankel ? 2 : 1;
}
