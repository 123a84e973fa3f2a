// Checks on the arrays that callers pass, and what to do when an output shares memory with an input.
import { checkAttached, overlaps, typedArrayName, wrongType } from '@amos644/amos-core/internal';

/** An input: a typed array of numbers, or a plain array of them. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | readonly number[];

export type TypedArray = Exclude<NumberArray, readonly number[]>;
export type OutputArray = Float64Array | Float32Array;

type ArrayClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => TypedArray;

/** The built-in class of this name. Most arrays are of doubles, and are spared the look-up. */
function classOf(kind: string): ArrayClass {
  return (kind === 'Float64Array' ? Float64Array : Reflect.get(globalThis, kind)) as ArrayClass;
}

/**
 * The same memory, as an array of the built-in class `kind`. A subclass may have its own `length` or `set`, and `subarray`
 * calls its constructor, which may take other arguments.
 */
export function plainView<Values extends TypedArray>(name: string, values: Values, kind: string): Values {
  const BuiltIn = classOf(kind);
  if (values.constructor === BuiltIn && values.length > 0) return values;
  checkAttached(name, values);
  const [buffer, byteOffset, length] = ['buffer', 'byteOffset', 'length'].map((key) =>
    Reflect.get(BuiltIn.prototype, key, values),
  );
  return new BuiltIn(buffer, byteOffset, length) as Values;
}

/** Throws a TypeError that names the argument, or the first element that is not a number. */
export function checkedArray(name: string, value: unknown): NumberArray {
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      if (typeof value[i] !== 'number') throw wrongType(`${name}[${i}]`, 'a number', value[i]);
    }
    return value;
  }
  const kind = typedArrayName(value);
  if (kind !== 'Float64Array' && (kind === undefined || kind === 'DataView' || kind.startsWith('Big'))) {
    throw wrongType(name, 'a Float64Array, another typed array of numbers or an array of numbers', value);
  }
  return plainView(name, value as TypedArray, kind);
}

/** An input may shrink after its check, through a getter or while a pool is at work. */
export function checkStillLong(name: string, input: NumberArray, length: number): void {
  if (input.length < length) throw new TypeError(`${name} shrank or was detached during the call`);
}

/** An input that no write to the outputs changes, and whose reading runs none of the caller's code. It copies only if it must. */
export function apartFrom(input: NumberArray, ...outputs: unknown[]): TypedArray {
  return ArrayBuffer.isView(input) && !outputs.some((out) => overlaps(input, out)) ? input : new Float64Array(input);
}

/**
 * The same where `out` is filled in order, and each part of the input is read before that part of `out` is written. So it
 * may be `out` itself, and then no third array is needed. It may write to `out`: call it after every check, and after
 * `apartFrom` for any other input.
 */
export function readableWhileWriting(input: NumberArray, out: OutputArray): TypedArray {
  if (input.length !== out.length) return apartFrom(input, out);
  if (ArrayBuffer.isView(input)) {
    const isInPlace = input.byteOffset === out.byteOffset && input.byteLength === out.byteLength;
    if (isInPlace || !overlaps(input, out)) return input;
  }
  if (typedArrayName(out) !== 'Float64Array') return new Float64Array(input);
  out.set(input); // as if through a copy, where the two overlap
  return out;
}
