// The loops of the array functions in JavaScript. The arguments are already checked.

import { assign, ComplexRegister, storeMember } from '../arithmetic/registers.js';
import { Point } from '../bessel/point.js';
import type { Plan } from './plan.js';

/** Points and their values, interleaved where they are complex. */
export interface Points {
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

/** Fills the row or the cell that a stage needs for the point with this index. */
export function fillForPoint({ description, stages }: Plan, { input }: Points, index: number, stage: number): void {
  readPoint(z, input, description.inputs, index);
  stages[stage].fill?.(z);
}

/** Evaluates the point with this index, by the stages from `first` to before `end` and then by the scalar function. */
export function evaluatePoint(plan: Plan, { input, output }: Points, index: number, first: number, end: number): void {
  const { description, stages, outputs } = plan;
  readPoint(z, input, description.inputs, index);
  let stage = first;
  while (stage < end && !stages[stage].run(z, result)) stage++;
  if (stage === end || Number.isNaN(result.re) || (outputs === 2 && Number.isNaN(result.im))) {
    at.nu = plan.nu;
    at.parameter = plan.parameter;
    at.x = z.re;
    at.y = z.im;
    description.evaluate(plan.subject, at, plan.scaled, result);
  }
  storeMember(output, outputs, index, result);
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
