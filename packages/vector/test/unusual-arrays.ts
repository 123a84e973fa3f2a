// Arrays that users have, and that behave unlike a plain Float64Array.

/** Its constructor takes values alone, so `subarray` gives the wrong part. Its `length` and `set` are its own too. */
export class Samples extends Float64Array {
  constructor(values) {
    super(values);
  }

  get length() {
    return super.length / 2;
  }

  set() {}
}

/** A copy whose length follows that of its buffer, which can be resized. */
export function resizable(values: Float64Array) {
  const copy = new Float64Array(new ArrayBuffer(values.byteLength, { maxByteLength: values.byteLength }));
  copy.set(values);
  return copy;
}
