import type { ArrayOptions, DerivativeOptions, SequenceOptions } from '@amos644/amos-core/internal';
import type { NumberArray } from '../arrays.js';
import type { Float32Options, Float32SequenceOptions } from '../options.js';
import type { AppliedFunctions, ComplexFunctions, KelvinFunctions, RealFunctions } from './functions.generated.js';

/** The part of an `AbortSignal` that the pool uses. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Options of `createPool`. */
export interface PoolOptions {
  /** The most threads to start. The default is the number of cores. */
  readonly threads?: number | undefined;
}

/** Options of a call on a pool. */
export interface PoolCallOptions extends ArrayOptions {
  /** Cancels the call, which rejects with the signal's reason. Nothing is written to `out` after that. */
  readonly signal?: Signal | undefined;
  /** Called as the values arrive, with counts of points. If it throws, the call rejects with what it threw. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

type Controls = Pick<PoolCallOptions, 'signal' | 'onProgress'>;

/** The same call with a Float32Array as `out`. */
type InFloat32<Leading extends unknown[], Options> = (
  ...values: [...Leading, options: Options & Controls]
) => Promise<Float32Array>;

export type WithOrder = InFloat32<[nu: number | NumberArray, z: NumberArray], Float32Options> &
  ((nu: number | NumberArray, z: NumberArray, options?: PoolCallOptions) => Promise<Float64Array>);
export type WithoutOrder = InFloat32<[z: NumberArray], Float32Options> &
  ((z: NumberArray, options?: PoolCallOptions) => Promise<Float64Array>);
export type WithParameter = InFloat32<[nu: number | NumberArray, a: number, b: NumberArray], Float32Options> &
  ((nu: number | NumberArray, a: number, b: NumberArray, options?: PoolCallOptions) => Promise<Float64Array>);
export type WithDerivativeOptions = InFloat32<
  [nu: number | NumberArray, z: NumberArray],
  Float32Options & DerivativeOptions
> &
  ((nu: number | NumberArray, z: NumberArray, options: PoolCallOptions & DerivativeOptions) => Promise<Float64Array>);
export type WithCount = InFloat32<[nu: number | NumberArray, z: NumberArray, n: number], Float32SequenceOptions> &
  ((
    nu: number | NumberArray,
    z: NumberArray,
    n: number,
    options?: SequenceOptions & Controls,
  ) => Promise<Float64Array>);

/** Threads that evaluate arrays. A call reads its arrays as it goes, so leave them alone until its promise settles. */
export interface Pool {
  /** The functions of `@amos644/vector/complex`: interleaved in and out. */
  readonly complex: ComplexFunctions;
  /** The functions of `@amos644/vector/real`. */
  readonly real: RealFunctions & KelvinFunctions & AppliedFunctions;
  /** The most threads that the pool runs. */
  readonly threads: number;
  /** Refuses further calls, lets those already made finish, and stops the threads. */
  close(): Promise<void>;
}
