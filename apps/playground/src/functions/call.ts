// How the chosen function is called. The value at a point, the pictures and the code to copy all take their arguments here.
import * as core from '@amos644/amos-core';
import * as complexOrder from '@amos644/amos-core/complex-order';
import type { Complex } from '@amos644/complex';
import type { Choice } from './choice.js';
import { type Entry, takesComplexPoint } from './entries.js';

export type Value = number | Complex;

export function takesComplexOrder({ name }: Entry): boolean {
  return name in complexOrder;
}

export function hasComplexOrder({ order }: Choice): boolean {
  return order.im !== 0;
}

/** The options are left out where all have their defaults. */
function argumentsOf(choice: Choice, point: unknown, more?: object): unknown[] {
  const { entry, order, parameter, derivative, scaled } = choice;
  const options = { ...(scaled && { scaled }), ...(derivative > 1 && { n: derivative }), ...more };
  return [
    ...(entry.order ? [hasComplexOrder(choice) ? order : order.re] : []),
    ...(entry.parameter ? [parameter] : []),
    point,
    ...(Object.keys(options).length > 0 ? [options] : []),
  ];
}

/** `library` is a module or a half of the pool: each has the function under the same name. */
export function call<Result>(library: object, choice: Choice, point: unknown, more?: object): Result {
  return Reflect.get(library, choice.entry.name)(...argumentsOf(choice, point, more));
}

export function valueAt(choice: Choice, z: Value): Value {
  return call(hasComplexOrder(choice) ? complexOrder : core, choice, z);
}

/** A real z is passed as a number, unless the value there is not real. */
export function argumentFor(choice: Choice, z: Complex): Value {
  if (!takesComplexPoint(choice.entry)) return z.re;
  return z.im === 0 && !Number.isNaN(valueAt(choice, z.re)) ? z.re : z;
}

function sourceOf(argument: unknown): string {
  if (typeof argument !== 'object' || argument === null) return String(argument);
  const fields = Object.entries(argument).map(([key, value]) => `${key}: ${value}`);
  return `{ ${fields.join(', ')} }`;
}

/** A program that prints what `valueAt` gives. */
export function codeFor(choice: Choice, z: Value): string {
  const { name } = choice.entry;
  const path = hasComplexOrder(choice) ? 'amos644/complex-order' : 'amos644';
  return `import { ${name} } from '${path}';\nconsole.log(${name}(${argumentsOf(choice, z).map(sourceOf).join(', ')}));`;
}
