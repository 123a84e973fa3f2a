// Between arrays of objects and the interleaved layout re, im, re, im, …
import { type Complex, isComplex, operand, typeError } from './complex.js';

/**
 * Packs numbers as re, im, re, im, …: the layout of NumPy and of stdlib's Complex128Array.
 * @example interleave([complex(1, 2), complex(3, 4)]); // => [1, 2, 3, 4]
 */
export function interleave(values: readonly (Complex | number)[]): Float64Array {
  if (!Array.isArray(values)) throw typeError('values', 'an array of complex numbers', values);
  const parts = new Float64Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const z = isComplex(value) ? value : operand(`values[${i}]`, value);
    parts[2 * i] = z.re;
    parts[2 * i + 1] = z.im;
  }
  return parts;
}

/** An array without its memory has the length 0, and only its methods tell it from an empty one. */
function isAttached(values: Float64Array): boolean {
  try {
    Float64Array.prototype.keys.call(values);
    return true;
  } catch {
    return false;
  }
}

/**
 * Unpacks re, im, re, im, … An odd length is a `RangeError`.
 * @example deinterleave(Float64Array.of(1, 2)); // => [{ re: 1, im: 2 }]
 */
export function deinterleave(parts: Float64Array): Complex[] {
  // The tag, unlike `instanceof`, also holds for an array from another realm.
  if (parts?.[Symbol.toStringTag] !== 'Float64Array') throw typeError('parts', 'a Float64Array', parts);
  if (parts.length === 0 && !isAttached(parts)) throw new TypeError('parts must not be detached or out of bounds');
  if (parts.length % 2 !== 0) throw new RangeError(`the length of parts must be even, but got ${parts.length}`);
  const values: Complex[] = [];
  for (let i = 0; i < parts.length; i += 2) values.push({ re: parts[i], im: parts[i + 1] });
  return values;
}
