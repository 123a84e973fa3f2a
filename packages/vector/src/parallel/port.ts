// The messages between the pool and a thread, in Node and in browsers.
import type { Chunk } from './chunk.js';

interface Port {
  postMessage(message: Message, transfer: ArrayBufferLike[]): void;
}

export interface NodePort extends Port {
  on(event: 'message', listener: (chunk: Chunk) => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
  on(event: 'exit', listener: (code: number) => void): void;
}

export interface NodeWorker extends NodePort {
  ref(): void;
  unref(): void;
  terminate(): Promise<number>;
}

export interface WebPort extends Port {
  onmessage: (event: { data: Message }) => void;
  onmessageerror: (event: object) => void;
}

/** A Web Worker's first message, which shows that the page's policy has let it start, and that its script is ours. */
export const READY = 'amos644 worker ready';

type Message = Chunk | typeof READY;

/** The pool's end of a thread. */
export interface Thread {
  /** The chunk's memory is the thread's until the chunk comes back. */
  send(chunk: Chunk): void;
  /** Whether the thread keeps the process alive. */
  setBusy(busy: boolean): void;
  stop(): Promise<unknown>;
}

export interface ThreadEvents {
  onChunk(chunk: Chunk): void;
  /** May be called more than once, and after `stop`. */
  onDeath(reason: string, cause?: unknown): void;
  /** The thread never ran, for a reason that the next one would meet too. */
  onNoStart(reason: string, cause: unknown): void;
}

interface NodeModules {
  'node:os': { availableParallelism(): number };
  'node:worker_threads': { Worker: new (code: string, options: object) => NodeWorker; parentPort: NodePort };
}

declare const process: { getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name] };
declare const self: WebPort;

/** Node's modules are looked up at run time, since every browser bundle would have to configure an import away. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return typeof process === 'object' ? process.getBuiltinModule?.(name) : undefined;
}

export function post(port: Port, chunk: Chunk): void {
  port.postMessage(chunk, chunk.memory instanceof ArrayBuffer ? [chunk.memory] : []);
}

/** Within a thread: passes each chunk that arrives to `compute`, and sends it back. */
export function serveChunks(compute: (chunk: Chunk) => void): void {
  const parentPort = nodeModule('node:worker_threads')?.parentPort;
  const answer = (chunk: Chunk): void => {
    compute(chunk);
    post(parentPort ?? self, chunk);
  };
  if (parentPort) parentPort.on('message', answer);
  else {
    self.onmessage = ({ data }) => answer(data as Chunk);
    self.onmessageerror = () => {
      throw new Error('its work could not be read');
    };
    self.postMessage(READY, []);
  }
}
