// The arguments of a call on the pool: those of the direct call, checked in the same way, and two more options.
import { overlaps, wrongType } from '@amos644/amos-core/internal';
import { apartFrom, type NumberArray, readableWhileWriting } from '../arrays.js';
import { type Call, type CallOptions, checkedCall } from '../call.js';
import type { Domain } from './chunk.js';
import { SIGNATURES } from './functions.generated.js';
import type { PoolCallOptions, Signal } from './types.js';

export interface PoolCall extends Call, Pick<PoolCallOptions, 'signal' | 'onProgress'> {
  readonly domain: Domain;
}

function isSignal(signal: Signal | null): boolean {
  return typeof signal?.addEventListener === 'function' && typeof signal.removeEventListener === 'function';
}

/** Writes nothing. `values` are the arguments as they came. */
export function checkedPoolCall(domain: Domain, name: string, values: unknown[]): PoolCall {
  const twin = SIGNATURES[domain][name];
  const nu = (twin.order ? values.shift() : 0) as number;
  const parameter = twin.parameter ? values.shift() : 1;
  const points = values.shift() as NumberArray;
  const extra = (twin.count ? values.shift() : parameter) as number;
  const options = values[0] as (CallOptions & PoolCallOptions) | undefined;
  const { signal, onProgress } = options ?? {};
  const withControls = { ...twin, options: [...twin.options, 'signal', 'onProgress'] };
  const call = checkedCall(withControls, nu, points, extra, options, !twin.order || values.length > 1);
  if (signal !== undefined && !isSignal(signal)) throw wrongType('options.signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType('options.onProgress', 'a function', onProgress);
  }
  return { ...call, domain, signal, onProgress };
}

/** The same call, arranged so that no value is written over an input that is still to be read. It may write to `out`. */
export function withoutOverlap(call: PoolCall): PoolCall {
  const { out, primes } = call;
  const apart = <Input>(input: Input): Input | NumberArray =>
    overlaps(input, out) || overlaps(input, primes) ? apartFrom(input as NumberArray, out, primes) : input;
  const nu = apart(call.nu);
  const points = overlaps(call.points, out) && !primes ? readableWhileWriting(call.points, out) : apart(call.points);
  return { ...call, nu, points };
}
