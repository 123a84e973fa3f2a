// Hands the chunks of the calls to the threads, first come first served.
//
// No pool library is used. Piscina and Tinypool are for Node alone. workerpool has both platforms, but its idle
// workers keep Node alive, and it needs the worker's path, which a bundle or another origin breaks.
import type { OutputArray } from '../arrays.js';
import type { PoolCall } from './call.js';
import type { Chunk } from './chunk.js';
import { Job } from './job.js';
import { startThread, threadMemory } from './platform.js';
import type { Thread } from './port.js';

/** A thread holds one chunk beside the one it computes, so that it need not wait for the calling thread. */
const CHUNKS_IN_FLIGHT = 2;

/** The bytes that the chunks in flight share. Large chunks need few messages: on two threads, a quarter of this costs 5%. */
const POOL_BYTES = 8388608;

/** With very many threads the pool takes more memory, since smaller chunks would swamp the calling thread. */
const LEAST_CHUNK_BYTES = 262144;

function chunkBytes(threads: number): number {
  return Math.max(Math.floor(POOL_BYTES / (threads * CHUNKS_IN_FLIGHT)), LEAST_CHUNK_BYTES);
}

interface Lane {
  thread: Thread;
  /** The chunks that the thread holds, in the order in which they will come back. */
  held: { job: Job; start: number }[];
}

export class Scheduler {
  private readonly lanes = new Set<Lane>();
  private readonly spareMemory: ArrayBufferLike[] = [];
  /** The calls that have not settled, oldest first. */
  private readonly running = new Set<Job>();
  /** Those of them that may have chunks left to send. */
  private readonly waiting = new Set<Job>();
  private closing: Promise<void> | undefined;

  constructor(private readonly threads: number) {}

  async run(call: PoolCall): Promise<OutputArray> {
    if (this.closing) throw new Error('The pool is closed');
    const job = new Job(call, this.threads);
    this.running.add(job);
    this.waiting.add(job);
    this.dispatch();
    try {
      return await job.result;
    } finally {
      this.running.delete(job);
      this.waiting.delete(job);
    }
  }

  close(): Promise<void> {
    this.closing ??= this.drainAndStop();
    return this.closing;
  }

  private async drainAndStop(): Promise<void> {
    await Promise.allSettled([...this.running].map((job) => job.result));
    const lanes = [...this.lanes];
    this.lanes.clear();
    this.spareMemory.length = 0;
    await Promise.all(lanes.map(({ thread }) => thread.stop()));
  }

  private dispatch(): void {
    for (const job of this.waiting) {
      try {
        while (job.hasChunks) {
          const lane = this.laneWithRoom();
          if (!lane) return;
          this.send(job, lane);
        }
      } catch (error) {
        job.fail(error);
      }
      this.waiting.delete(job);
    }
  }

  /** The least busy thread; a new one is started only when all are at work. */
  private laneWithRoom(): Lane | undefined {
    let best: Lane | undefined;
    for (const lane of this.lanes) if (lane.held.length < (best?.held.length ?? CHUNKS_IN_FLIGHT)) best = lane;
    return best?.held.length !== 0 && this.lanes.size < this.threads ? this.startLane() : best;
  }

  private startLane(): Lane {
    const thread = startThread({
      onChunk: (chunk) => this.receive(lane, chunk),
      onDeath: (reason, cause) => this.bury(lane, reason, cause),
      // Otherwise the calls in the queue would each wait for a thread of their own to fail.
      onNoStart: (reason, cause) => this.bury(lane, reason, cause, this.waiting),
    });
    const lane: Lane = { thread, held: [] };
    thread.setBusy(false);
    this.lanes.add(lane);
    return lane;
  }

  private send(job: Job, lane: Lane): void {
    // One very long sequence may need more than the usual memory, which is then not kept.
    const usual = chunkBytes(this.threads);
    const memory =
      job.leastBytes > usual ? threadMemory(job.leastBytes) : (this.spareMemory.pop() ?? threadMemory(usual));
    const { chunk, start } = job.cut(memory);
    lane.thread.send(chunk);
    lane.thread.setBusy(true);
    lane.held.push({ job, start });
  }

  private receive(lane: Lane, chunk: Chunk): void {
    const held = this.lanes.has(lane) && lane.held.shift();
    if (!held) return;
    lane.thread.setBusy(lane.held.length > 0);
    held.job.gather(chunk, held.start);
    if (chunk.memory.byteLength === chunkBytes(this.threads)) this.spareMemory.push(chunk.memory);
    this.dispatch();
  }

  private bury(lane: Lane, reason: string, cause: unknown, alsoFailing: Iterable<Job> = []): void {
    if (!this.lanes.delete(lane)) return;
    lane.thread.stop();
    const error = new Error(`A worker of the pool died: ${reason}`, { cause });
    for (const job of [...lane.held.map(({ job }) => job), ...alsoFailing]) job.fail(error);
    this.dispatch();
  }
}
