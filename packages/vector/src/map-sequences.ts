// Sequences over many points: all the members of the first point, then those of the second.
import { evaluateSequences, type Family, isFloat64Array, type SequenceFiller } from '@amos644/amos-core/internal';
import { apartFrom, type OutputArray, type TypedArray } from './arrays.js';
import { type Call, checkInputs, type Signature } from './call.js';

export interface SequenceTwin extends Signature {
  readonly fill: SequenceFiller;
  readonly family: Family;
}

/** Members that are to be rounded to single precision wait in an array of about this many doubles. */
const BATCH_LENGTH = 4096;

const doubles = (values: TypedArray): Float64Array => (isFloat64Array(values) ? values : new Float64Array(values));

export function mapSequences(call: Call<SequenceTwin>): OutputArray {
  const { nu, points, pointCount, count, scaled, out, primes } = call;
  const { fill, family, inputs, outputs: width } = call.twin;
  const orders = doubles(apartFrom(typeof nu === 'number' ? [nu] : nu, out, primes));
  const task = { fill, family, scaled, count, inputs, orders, input: doubles(apartFrom(points, out, primes)) };
  checkInputs(call, typeof nu === 'number' ? nu : orders, task.input);
  if (isFloat64Array(out) && (primes === undefined || isFloat64Array(primes))) {
    evaluateSequences(task, 0, pointCount, { values: out, primes, width });
    return call.result;
  }

  const length = count * width;
  const batch = Math.ceil(BATCH_LENGTH / length);
  const target = {
    values: new Float64Array(batch * length),
    primes: primes && new Float64Array(batch * length),
    width,
  };
  for (let first = 0; first < pointCount; first += batch) {
    const end = Math.min(pointCount, first + batch);
    evaluateSequences(task, first, end, target);
    out.set(target.values.subarray(0, (end - first) * length), first * length);
    if (target.primes) primes?.set(target.primes.subarray(0, (end - first) * length), first * length);
  }
  return call.result;
}
