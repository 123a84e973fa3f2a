// What the public functions share: check the arguments, evaluate, and hand back the result.
//
// A getter of the caller's may call the library too. So everything is read before any reused object is written.

import type { Complex } from '@amos644/complex';
import {
  checkApart,
  checkCount,
  checkRealOrder,
  checkWhole,
  notComplex,
  readOutput,
  type SequenceOptions,
} from '../arguments.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import type { Evaluator, RealEvaluator } from '../bessel/evaluator.js';
import type { Family } from '../bessel/family.js';
import type { Kind } from '../bessel/kinds.js';
import { Order, setOrderOf } from '../bessel/order.js';
import { Point } from '../bessel/point.js';
import type { Quantity } from '../quantities/quantity.js';
import { type SequenceFiller, valueSequence } from '../quantities/sequence/fillers.js';
import { complexValueOfPoint } from '../quantities/value/complex.js';
import { realValue } from '../quantities/value/real.js';
import { checkOptions, readScaled } from './options.js';
import type { OptionNames } from './slip.js';

/** The result for an argument of type Z: a number for a number, and `Complex` for anything else. */
export type ValueAt<Z> = Z extends number ? number : Complex;

/** Reads each part of z once, checks them, and only then writes. */
export function readPoint(out: ComplexRegister, z: Complex): void {
  if (z === null || z === undefined) throw notComplex('z', z);
  const { re, im } = z;
  if (typeof re !== 'number' || typeof im !== 'number') throw notComplex('z', z);
  assign(out, re, im);
}

/** @inline */
function checkOrder(kind: Kind, nu: number): void {
  kind.isSpherical ? checkWhole('n', nu, 0) : checkRealOrder(nu);
}

const order = /* @__PURE__ */ new Order();
const point = /* @__PURE__ */ new ComplexRegister();
const at = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

function complexCall(evaluator: Evaluator, kind: Kind, nu: number, z: Complex, scaled: boolean): Complex {
  checkOrder(kind, nu);
  readPoint(point, z);
  setOrderOf(order, kind, nu);
  evaluator(kind, order, point, scaled, result);
  return { re: result.re, im: result.im };
}

/** The same for the value of a function that is not spherical, which is spared an indirect call. */
export function complexValueCall(family: Family, nu: number, z: Complex, scaled: boolean): Complex {
  checkRealOrder(nu);
  readPoint(point, z);
  at.nu = nu;
  at.x = point.re;
  at.y = point.im;
  complexValueOfPoint(family.kind, at, scaled, result);
  return { re: result.re, im: result.im };
}

export function realValueCall(family: Family, nu: number, x: number, scaled: boolean): number {
  checkRealOrder(nu);
  at.nu = nu;
  at.x = x;
  realValue(family, at, scaled, result);
  return result.re;
}

/** Leaves the result in `out`. It is expanded in each function, so that the call of the evaluator is a direct one. @inline */
function evaluateReal(
  out: ComplexRegister,
  evaluator: RealEvaluator,
  family: Family,
  nu: number,
  x: number,
  scaled: boolean,
): ComplexRegister {
  checkOrder(family.kind, nu);
  at.nu = nu;
  at.x = x;
  evaluator(family, at, scaled, out);
  return out;
}

/** @inline */
function realCall(evaluator: RealEvaluator, family: Family, nu: number, x: number, scaled: boolean): number {
  return evaluateReal(result, evaluator, family, nu, x, scaled).re;
}

/** A number for a number, and else a complex result. */
export function call<Z extends number | Complex>(
  form: Quantity,
  family: Family,
  nu: number,
  z: Z,
  scaled: boolean,
): ValueAt<Z> {
  if (typeof z !== 'number') return complexCall(form.complex, family.kind, nu, z, scaled) as ValueAt<Z>;
  return realCall(form.real, family, nu, z, scaled) as ValueAt<Z>;
}

/** A complex result, whatever z is. */
export function hankelCall(form: Quantity, family: Family, nu: number, z: number | Complex, scaled: boolean): Complex {
  if (typeof z !== 'number') return complexCall(form.complex, family.kind, nu, z, scaled);
  const { re, im } = evaluateReal(result, form.real, family, nu, z, scaled);
  return { re, im };
}

const OF_VALUES: OptionNames = ['scaled', 'out', 'primes'];
const OF_RATIOS: OptionNames = ['out'];

export function sequenceCall(
  name: string,
  fill: SequenceFiller,
  family: Family,
  nu: number,
  z: number | Complex,
  count: number,
  options: SequenceOptions | undefined,
  mayBeIndex: boolean,
): Float64Array {
  const { kind } = family;
  checkOrder(kind, nu);
  const isOfValues = fill === valueSequence;
  const hasOptions =
    options !== undefined && checkOptions(name, isOfValues ? OF_VALUES : OF_RATIOS, options, mayBeIndex);
  const scaled = hasOptions && isOfValues && readScaled(options);
  const isReal = typeof z === 'number';
  if (isReal) assign(point, z, 0);
  else readPoint(point, z);
  const { re, im } = point;
  checkCount(kind.isSpherical ? 'count' : 'n', count);
  const width = isReal && !kind.isHankel ? 1 : 2;
  const givenOut = options?.out;
  const primes = isOfValues ? readOutput('options.primes', options?.primes, width * count) : undefined;
  const out = readOutput('options.out', givenOut, width * count);
  checkApart(out, primes);
  const values = out ?? new Float64Array(width * count);
  at.nu = nu;
  at.x = re;
  at.y = im;
  at.isReal = isReal;
  fill(family, at, scaled, count, { values, primes, width }, 0);
  return values;
}
