// One call on the pool: cuts the input into chunks as threads ask for them, and gathers the values.
import type { OutputArray } from '../arrays.js';
import { checkInputs } from '../call.js';
import { unwatchAbort, watchAbort } from './abort.js';
import { type PoolCall, withoutOverlap } from './call.js';
import { bytesForAPoint, type Chunk, partsOf, type Shape } from './chunk.js';

/** A chunk is at most this part of a thread's share of the points that are left, so that the threads finish together. */
const LARGEST_PART_OF_REST = 1 / 2;

/** Chunks stop shrinking at this part of a thread's share of the whole call. */
const SMALLEST_PART_OF_CALL = 1 / 32;

/** Fewer values than this take less time than their message. */
const FEWEST_VALUES = 512;

function copyPart(source: ArrayLike<number>, start: number, target: Float64Array): void {
  if (ArrayBuffer.isView(source)) target.set((source as Float64Array).subarray(start, start + target.length));
  else for (let i = 0; i < target.length; i++) target[i] = source[start + i];
}

export class Job {
  readonly result: Promise<OutputArray>;
  private resolve!: (out: OutputArray) => void;
  private reject!: (reason: unknown) => void;
  private readonly shape: Shape;
  private readonly total: number;
  private sent = 0;
  private done = 0;
  private settled = false;

  constructor(
    private call: PoolCall,
    private readonly threads: number,
  ) {
    const { inputs, outputs } = call.twin;
    const values = outputs * call.count;
    const points = values === inputs ? 0 : inputs;
    this.shape = { values, primes: call.primes ? values : 0, points, orders: typeof call.nu === 'number' ? 0 : 1 };
    this.total = call.pointCount;
    this.result = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    if (call.signal) watchAbort(call.signal, this.abort);
    if (call.signal?.aborted) this.abort();
    else if (this.total === 0) this.finish();
    else this.call = withoutOverlap(call);
  }

  get hasChunks(): boolean {
    return !this.settled && this.sent < this.total;
  }

  /** The least memory that a chunk needs. */
  get leastBytes(): number {
    return bytesForAPoint(this.shape);
  }

  /** Copies the next points into `memory`. `start` is the index of the first. */
  cut(memory: ArrayBufferLike): { chunk: Chunk; start: number } {
    const { shape } = this;
    const { domain, twin, nu, parameter, count, scaled } = this.call;
    checkInputs(this.call, nu, this.call.points);
    const start = this.sent;
    const rest = this.total - start;
    const part = Math.ceil(Math.max(rest * LARGEST_PART_OF_REST, this.total * SMALLEST_PART_OF_CALL) / this.threads);
    const capacity = Math.floor(memory.byteLength / this.leastBytes);
    const pointCount = Math.min(Math.max(part, Math.ceil(FEWEST_VALUES / count)), capacity, rest);
    const order = typeof nu === 'number' ? nu : Number.NaN;
    const chunk: Chunk = { domain, name: twin.name, order, parameter, count, scaled, shape, pointCount, memory };
    const { points, orders } = partsOf(chunk);
    copyPart(this.call.points, start * twin.inputs, points);
    if (typeof nu === 'object') copyPart(nu, start, orders);
    this.sent += pointCount;
    return { chunk, start };
  }

  gather(chunk: Chunk, start: number): void {
    if (this.settled) return;
    const { out, primes, onProgress } = this.call;
    try {
      const parts = partsOf(chunk);
      out.set(parts.values, start * this.shape.values);
      primes?.set(parts.primes, start * this.shape.values);
      this.done += chunk.pointCount;
      onProgress?.(this.done, this.total);
    } catch (error) {
      this.fail(error);
    }
    if (this.done === this.total) this.finish();
  }

  fail(reason: unknown): void {
    this.release();
    this.reject(reason);
  }

  private finish(): void {
    this.release();
    this.resolve(this.call.result);
  }

  private release(): void {
    this.settled = true;
    if (this.call.signal) unwatchAbort(this.call.signal, this.abort);
  }

  private readonly abort = (): void => this.fail(this.call.signal?.reason);
}
