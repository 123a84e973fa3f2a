// Checks on what callers pass. The tests are small enough to inline; building a message is left to the failure.

import type { Complex } from '@amos644/complex';

/** Options of the functions that have an exponentially scaled form. */
export interface ScaleOptions {
  /** If true, the result is multiplied by the factor that removes its exponential growth or decay. */
  readonly scaled?: boolean | undefined;
}

/** Options of the derivatives of the Bessel and Hankel functions. */
export interface DerivativeOptions extends ScaleOptions {
  /** Which derivative, from 1 to 100. The default is the first. */
  readonly n?: number | undefined;
}

/** Options of the functions that fill an array. */
export interface ArrayOptions extends ScaleOptions {
  /** Receives the values, and is returned. Its length must be exactly that of the result. */
  readonly out?: Float64Array | undefined;
}

/** Options of the functions that fill an array and have no scaled form. */
export interface OutputOptions {
  /** Receives the values, and is returned. Its length must be exactly that of the result. */
  readonly out?: Float64Array | undefined;
}

/** Options of the sequences of orders. */
export interface SequenceOptions extends ArrayOptions {
  /** Receives the derivatives in z, laid out and scaled as the values are. It must not share memory with `out`. */
  readonly primes?: Float64Array | undefined;
}

/** The longest sequence: 160 MB of complex values. */
export const MAX_COUNT = 1e7;

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value)}`;
  if (typeof value === 'bigint') return `the BigInt ${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (ArrayBuffer.isView(value)) return `a value of type ${value.constructor.name}`;
  if (!('re' in value || 'im' in value)) return 'an object';
  const { re, im } = value as Record<string, unknown>;
  const part = (x: unknown): string => (typeof x === 'object' && x !== null ? 'an object' : describe(x));
  return `an object whose re is ${part(re)} and whose im is ${part(im)}`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but got ${describe(value)}`);
}

export function outOfRange(name: string, expected: string, value: number): RangeError {
  return new RangeError(`${name} must be ${expected}, but got ${value}`);
}

export function checkNumber(name: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
}

/** For the order of a function that has a form for complex orders elsewhere. */
export function checkRealOrder(nu: unknown): asserts nu is number {
  if (typeof nu !== 'number') throw notRealOrder(nu);
}

function notRealOrder(nu: unknown): TypeError {
  const hint =
    're' in Object(nu) ? ' (amos644/complex-order, or @amos644/amos-core/complex-order, takes a complex one)' : '';
  return wrongType('nu', `a number${hint}`, nu);
}

/** For an argument that may be real or complex, once it is known not to be a number. */
export function checkComplex(name: string, value: unknown): asserts value is Complex {
  const z = value as Complex | null | undefined;
  if (typeof z?.re !== 'number' || typeof z.im !== 'number') throw notComplex(name, value);
}

export function notComplex(name: string, value: unknown): TypeError {
  return wrongType(name, 'a number or a complex number {re, im}', value);
}

export function checkWhole(name: string, value: unknown, least: number): asserts value is number {
  checkNumber(name, value);
  if (!Number.isInteger(value) || value < least) throw outOfRange(name, `a whole number from ${least}`, value);
}

export function checkCount(name: string, value: unknown, most = MAX_COUNT): asserts value is number {
  checkNumber(name, value);
  if (!Number.isInteger(value) || value < 1 || value > most) {
    throw outOfRange(name, `a whole number from 1 to ${most}`, value);
  }
}

/** The name of a typed array's class, which unlike `instanceof` also holds for arrays from another realm. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}

export function isFloat64Array(value: unknown): value is Float64Array {
  return typedArrayName(value) === 'Float64Array';
}

/** An array that is detached or out of its buffer's bounds has the length 0. Only its methods tell it from an empty one. */
export function checkAttached(name: string, values: ArrayBufferView): void {
  try {
    Float64Array.prototype.keys.call(values);
  } catch {
    throw new TypeError(`${name} must not be detached or out of bounds`);
  }
}

/** An output that the caller may pass, checked. */
export function readOutput(name: string, out: unknown, length: number): Float64Array | undefined {
  if (out === undefined) return undefined;
  if (!isFloat64Array(out)) throw wrongType(name, 'a Float64Array', out);
  if (out.length === 0) checkAttached(name, out);
  if (out.length !== length) throw outOfRange(`the length of ${name}`, String(length), out.length);
  return out;
}

/** Whether two arrays have a byte in common. */
export function overlaps(a: unknown, b: unknown): boolean {
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b) || a.buffer !== b.buffer) return false;
  return Math.max(a.byteOffset, b.byteOffset) < Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
}

export function checkApart(out: unknown, primes: unknown): void {
  if (primes !== undefined && overlaps(out, primes))
    throw new RangeError('options.primes must not share memory with options.out');
}
