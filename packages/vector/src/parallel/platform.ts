// Worker threads in Node and Web Workers in browsers, behind one interface. A thread starts from the text of its
// script, which stays with this code wherever a bundler or a CDN puts it.
import { type NodeWorker, nodeModule, post, type Thread, type ThreadEvents } from './port.js';
import { webThread } from './web-thread.js';

/** The build puts the text of dist/worker.js here. */
declare const WORKER_TEXT: string;
declare const navigator: { hardwareConcurrency?: number };
declare const Worker: unknown;
declare const crossOriginIsolated: boolean | undefined;

export function coreCount(): number {
  const inBrowser = typeof navigator === 'object' ? navigator.hardwareConcurrency : undefined;
  return nodeModule('node:os')?.availableParallelism() ?? inBrowser ?? 1;
}

/**
 * Memory that can pass between threads without a copy. Shared memory is preferred: once any buffer has been
 * transferred, V8 recompiles the thread's typed-array code, the caller's included, with checks for detachment.
 * A page that is not isolated may see SharedArrayBuffer, but may not send one.
 */
export function threadMemory(bytes: number): ArrayBufferLike {
  const maySend = typeof crossOriginIsolated !== 'boolean' || crossOriginIsolated;
  return maySend && typeof SharedArrayBuffer === 'function' ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

function nodeThread(worker: NodeWorker, { onChunk, onDeath }: ThreadEvents): Thread {
  worker.on('message', onChunk);
  worker.on('error', (error) => onDeath(error.message, error));
  worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
  return {
    send: (chunk) => post(worker, chunk),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    stop: () => worker.terminate(),
  };
}

export function startThread(events: ThreadEvents): Thread {
  const text = WORKER_TEXT;
  const threads = nodeModule('node:worker_threads');
  // The parent's flags and NODE_OPTIONS are not passed on: some, such as --input-type, stop a worker from starting.
  if (threads) return nodeThread(new threads.Worker(text, { eval: true, execArgv: [], env: {} }), events);
  if (typeof Worker !== 'function') throw new Error('The pool needs Web Workers, or Node 20.16, 22.3 or later');
  return webThread(text, events);
}
