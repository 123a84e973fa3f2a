// How the chosen function is called: at a point, along the real axis, and over the plane.
import * as core from '@amos644/amos-core';
import type { Complex } from '@amos644/complex';
import type { Pool } from '@amos644/vector/parallel';
import * as real from '@amos644/vector/real';
import type { Choice } from '../state/scene.js';

function call<Result>(library: object, { entry, order, scaled }: Choice, z: unknown, more?: object): Result {
  const f: (...args: unknown[]) => Result = Reflect.get(library, entry.name);
  return f(...(entry.orders === 'none' ? [] : [order]), z, { scaled, ...more });
}

export function valueAt(choice: Choice, z: number | Complex): number | Complex {
  return call(core, choice, z);
}

/** A real z is passed as a number, unless the value there is not real. */
export function argumentFor(choice: Choice, z: Complex): number | Complex {
  if (!choice.entry.hasComplexArgument) return z.re;
  return z.im === 0 && !Number.isNaN(valueAt(choice, z.re)) ? z.re : z;
}

/** The call that `valueAt` makes. */
export function codeFor({ entry, order, scaled }: Choice, z: number | Complex): string {
  const point = typeof z === 'number' ? String(z) : `{ re: ${z.re}, im: ${z.im} }`;
  const args = [entry.orders !== 'none' && String(order), point, scaled && '{ scaled: true }'];
  return `${entry.name}(${args.filter(Boolean).join(', ')});`;
}

/** The values at real points, or for a Hankel function their real parts and their imaginary parts. */
export function partsAlong(choice: Choice, x: Float64Array): Float64Array[] {
  const values = call<Float64Array>(real, choice, x);
  return values.length === x.length ? [values] : [0, 1].map((part) => x.map((_, i) => values[2 * i + part]));
}

/** Replaces the interleaved points by the values there. */
export function evaluateInPlace(
  pool: Pool,
  choice: Choice,
  points: Float64Array,
  signal?: AbortSignal,
): Promise<Float64Array> {
  return call(pool.complex, choice, points, { out: points, signal });
}
