// The loops of the array functions in JavaScript. The arguments are already checked.

import { assign, ComplexRegister, storeMember } from '../arithmetic/registers.js';
import { Point } from '../bessel/point.js';
import type { Plan, Stage } from './plan.js';

/** Points and their values, interleaved where they are complex. */
export interface Points {
  /** How many numbers a point has. */
  readonly inputs: number;
  readonly input: Float64Array;
  readonly output: Float64Array;
}

const z = /* @__PURE__ */ new ComplexRegister();
const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

/** @inline */
function readPoint(out: ComplexRegister, input: Float64Array, inputs: number, index: number): void {
  assign(out, input[inputs * index], inputs === 2 ? input[2 * index + 1] : 0);
}

/** Fills the row or the cell that a stage needs for the point with this index, and says whether it was missing. */
export function fillForPoint(stage: Stage, { input, inputs }: Points, index: number): boolean {
  readPoint(z, input, inputs, index);
  return stage.fill?.(z) === true;
}

/** Runs a stage at the point with this index, and says whether it claims the point. */
export function runAtPoint(stage: Stage, { input, inputs, output }: Points, index: number): boolean {
  readPoint(z, input, inputs, index);
  if (!stage.run(z, result)) return false;
  storeMember(output, stage.kernel.outputs, index, result);
  return true;
}

/** Evaluates the point with this index by the scalar function. */
export function evaluatePoint(plan: Plan, { input, inputs, output }: Points, index: number): void {
  at.nu = plan.nu;
  at.parameter = plan.parameter;
  at.x = input[inputs * index];
  at.y = inputs === 2 ? input[2 * index + 1] : 0;
  plan.description.evaluate(plan.subject, at, plan.scaled, result);
  storeMember(output, plan.outputs, index, result);
}

/** Evaluates `count` points, each at its own order, by the scalar function. */
export function evaluateAtOrders(
  { description, subject, scaled, parameter, outputs }: Plan,
  { input, output }: Points,
  orders: Float64Array,
  count: number,
): void {
  const { inputs, evaluate } = description;
  at.parameter = parameter;
  for (let i = 0; i < count; i++) {
    at.nu = orders[i];
    at.x = input[inputs * i];
    at.y = inputs === 2 ? input[2 * i + 1] : 0;
    evaluate(subject, at, scaled, result);
    storeMember(output, outputs, i, result);
  }
}
