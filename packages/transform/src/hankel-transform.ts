import { checkNumber, checkOptions, checkWhole, outOfRange, wrongType } from '@amos644/amos-core/internal';
import type { Complex } from '@amos644/complex';
import { checkedArray, type NumberArray } from '@amos644/vector/internal';
import { readSpherical, type SphericalOptions } from './arguments.js';
import { type Integral, integrate } from './quadrature/integral.js';
import { Integrand } from './quadrature/integrand.js';
import { Kernel } from './quadrature/kernel.js';
import { Mesh } from './quadrature/mesh.js';
import { Sampler } from './quadrature/samples.js';

/** Options of {@link hankelTransform}. */
export interface HankelTransformOptions extends SphericalOptions {
  /** The relative error to aim for, above 0 and below 1. The default is 1e-10. */
  readonly tolerance?: number | undefined;
  /** f vanishes beyond this r. It may jump there, or have an integrable singularity. */
  readonly upTo?: number | undefined;
  /** The r at which f jumps, has a kink or an integrable singularity, or has a very narrow peak, in any order. */
  readonly breaks?: NumberArray | undefined;
  /** The most calls of f, for all k together. By default each k may use 500,000, and 2,000 more for each break. */
  readonly maxEvaluations?: number | undefined;
}

/** What {@link hankelTransform} returns. */
export interface HankelTransformResult<Value, Bound = number> {
  /** F(k). For an array of k it is a `Float64Array`, interleaved if f gave a `Complex`. */
  value: Value;
  /** A bound on the absolute error of the value at each k, rounding included. It is ∞ where the integral diverges. */
  error: Bound;
  /** How many times f was called. */
  evaluations: number;
  /**
   * Whether at every k the error is within the tolerance or, where the integral cancels to almost nothing, is as small as
   * rounding allows. It is false if the integral diverges, f gives NaN or the evaluations run out.
   */
  converged: boolean;
}

const OPTION_NAMES = ['tolerance', 'upTo', 'breaks', 'spherical', 'maxEvaluations'];

const DEFAULT_TOLERANCE = 1e-10;

/** The default budget for each k. It covers some 15,000 periods of an oscillating f, and the hardest singularity at each break. */
const EVALUATIONS = { base: 500_000, perBreak: 2000 };

function checkRadius(name: string, value: number): void {
  if (!(value >= 0 && value < Infinity)) throw outOfRange(name, 'a finite number from 0', value);
}

/** A checked copy, which f cannot change. */
function readRadii(name: string, values: NumberArray): number[] {
  const copy = Array.from(checkedArray(name, values));
  for (const [i, value] of copy.entries()) checkRadius(`${name}[${i}]`, value);
  return copy;
}

function readWavenumbers(k: number | NumberArray): number[] {
  if (Array.isArray(k) || ArrayBuffer.isView(k)) return readRadii('k', k);
  if (typeof k !== 'number') throw wrongType('k', 'a number or an array of numbers', k);
  checkRadius('k', k);
  return [k];
}

/**
 * The Hankel transform F(k) = ∫ f(r) J_ν(kr) r dr, from 0 to ∞, of a function that gives a number or a `Complex`. It is its own
 * inverse (DLMF 10.22(v)). The order is above −1, and k ≥ 0. For an array of k the samples of f are shared, and each value is the
 * one that its k gives alone.
 *
 * f is never called at 0, at `upTo` or at a break, and what it throws reaches the caller.
 *
 * @example hankelTransform(0, (r) => Math.exp(-r) / r, 1).value; // => 0.70710678…
 * @example hankelTransform(0, () => 1, [0, 2], { upTo: 1 }).value; // => [0.50000000…, 0.28836240…]
 */
export function hankelTransform<Value extends number | Complex>(
  nu: number,
  f: (r: number) => Value,
  k: number,
  options?: HankelTransformOptions,
): HankelTransformResult<Value extends number ? number : Complex>;
export function hankelTransform(
  nu: number,
  f: (r: number) => number | Complex,
  k: NumberArray,
  options?: HankelTransformOptions,
): HankelTransformResult<Float64Array, Float64Array>;
export function hankelTransform(
  nu: number,
  f: (r: number) => number | Complex,
  k: number | NumberArray,
  given?: HankelTransformOptions,
): HankelTransformResult<number | Complex | Float64Array, number | Float64Array> {
  const options = given !== undefined && checkOptions('hankelTransform', OPTION_NAMES, given, false) ? given : {};
  const isSpherical = readSpherical(nu, options);
  if (typeof f !== 'function') throw wrongType('f', 'a function', f);
  const wavenumbers = readWavenumbers(k);
  const { tolerance = DEFAULT_TOLERANCE, upTo = Infinity, breaks = [], maxEvaluations } = options;
  checkNumber('options.tolerance', tolerance);
  if (!(tolerance > 0 && tolerance < 1)) throw outOfRange('options.tolerance', 'above 0 and below 1', tolerance);
  checkNumber('options.upTo', upTo);
  if (!(upTo > 0)) throw outOfRange('options.upTo', 'above 0', upTo);
  const mesh = new Mesh(readRadii('options.breaks', breaks), upTo);
  if (maxEvaluations !== undefined && maxEvaluations !== Infinity)
    checkWhole('options.maxEvaluations', maxEvaluations, 1);

  const kernel = new Kernel(nu, isSpherical);
  const sampler = new Sampler(f, isSpherical, maxEvaluations ?? Infinity);
  const budget = maxEvaluations ?? EVALUATIONS.base + EVALUATIONS.perBreak * mesh.breaks.length;
  const integrals = wavenumbers.map(
    (one): Integral => integrate(new Integrand(kernel, one, sampler, budget), mesh, tolerance),
  );

  const { evaluations, isComplex } = sampler;
  const converged = integrals.every((integral) => integral.converged);
  if (typeof k === 'number') {
    const [{ re, im, error }] = integrals;
    return { value: isComplex ? { re, im } : re, error, evaluations, converged };
  }
  const value = new Float64Array(integrals.flatMap(({ re, im }) => (isComplex ? [re, im] : re)));
  return { value, error: Float64Array.from(integrals, ({ error }) => error), evaluations, converged };
}
