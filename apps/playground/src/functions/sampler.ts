// Computes a picture's values on the page's own thread, in slices between which the page answers its user.
import { complex } from '@amos644/complex';
import * as complexTwins from '@amos644/vector/complex';
import * as realTwins from '@amos644/vector/real';
import { call, hasComplexOrder, valueAt } from './call.js';
import type { Choice } from './choice.js';

/** In milliseconds: long enough for most first pictures, and too short to be felt. */
const SLICE = 25;

/** The clock is read after this many points, which take a few milliseconds at worst. */
const BATCH = 256;
const SLOW_BATCH = 8;

/** Whether a value takes microseconds, or even a millisecond, so that a picture should start rough. */
export function isSlow(choice: Choice): boolean {
  return hasComplexOrder(choice) || choice.derivative > 1;
}

/** A complex order has no array twins. `inputs` is how many numbers a point has. */
function oneByOne(choice: Choice, points: Float64Array, inputs: number): Float64Array {
  const values = new Float64Array((2 * points.length) / inputs);
  for (let k = 0; k < values.length / 2; k++) {
    const value = valueAt(choice, complex(points[inputs * k], inputs === 2 ? points[2 * k + 1] : 0));
    values.set(typeof value === 'number' ? [value] : [value.re, value.im], 2 * k);
  }
  return values;
}

/** Its promises are rejected once `signal` is aborted. */
export class Sampler {
  private sliceEnd = performance.now() + SLICE;

  constructor(private readonly signal: AbortSignal) {}

  /** The values at real points, or else their real parts and their imaginary parts. */
  async partsAlong(choice: Choice, x: Float64Array): Promise<Float64Array[]> {
    const isComplex = choice.entry.isAlwaysComplex || hasComplexOrder(choice);
    const values = await this.sample(choice, x, 1, isComplex ? 2 : 1);
    return isComplex ? [0, 1].map((part) => x.map((_, i) => values[2 * i + part])) : [values];
  }

  /** The points and the values are interleaved. */
  valuesOver(choice: Choice, points: Float64Array): Promise<Float64Array> {
    return this.sample(choice, points, 2, 2);
  }

  private async sample(choice: Choice, points: Float64Array, inputs: number, outputs: number): Promise<Float64Array> {
    const count = points.length / inputs;
    const values = new Float64Array(count * outputs);
    const isScalar = hasComplexOrder(choice);
    const twins = inputs === 1 ? realTwins : complexTwins;
    const batch = isSlow(choice) ? SLOW_BATCH : BATCH;
    for (let start = 0; start < count; start += batch) {
      if (performance.now() > this.sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        this.sliceEnd = performance.now() + SLICE;
      }
      this.signal.throwIfAborted();
      const some = points.subarray(start * inputs, (start + batch) * inputs);
      values.set(isScalar ? oneByOne(choice, some, inputs) : call<Float64Array>(twins, choice, some), start * outputs);
    }
    return values;
  }
}
