// A Web Worker, started in the first way that the page allows.
import type { Chunk } from './chunk.js';
import { post, READY, type Thread, type ThreadEvents, type WebPort } from './port.js';
import { explain, type Failure, watchPolicy } from './web-failure.js';

interface WebWorker extends WebPort {
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  terminate(): void;
}

declare const Worker: new (url: object | string, options?: object) => WebWorker;
declare const document: { currentScript?: { src?: string } };
declare const Blob: new (parts: string[], options: object) => object;
declare const URL: { new (url: string, base: string): object; createObjectURL(blob: object): string };
declare function setInterval(action: () => void, milliseconds: number): number;
declare function clearInterval(timer: number | undefined): void;

let blobUrl: string | undefined;

function fromText(text: string): WebWorker {
  blobUrl ??= URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  return new Worker(blobUrl);
}

/** For a policy that allows only the page's origin. Vite and webpack recognise this expression, and emit the file. */
function fromFile(): WebWorker {
  return new Worker(new URL('./worker.js', (import.meta as { url: string }).url), { type: 'module' });
}

/** A bundle that is a plain script has no import.meta, but knows its own address while it is first run. */
const SCRIPT_URL = /* @__PURE__ */ (() => (typeof document === 'object' ? document.currentScript?.src : undefined))();

function fromFileBesideScript(): WebWorker {
  return new Worker(String(new URL('worker.js', SCRIPT_URL ?? '')));
}

const WAYS = [fromText, fromFile, fromFileBesideScript];

/** The way that worked last is tried first, so that a policy reports no violation for the threads that start later. */
let firstWay = 0;

/**
 * Only silence tells another program's worker.js from ours, which loads within this at 400 kbit/s with time to spare.
 * The seconds are counted one by one, so that a page that is busy or asleep, and can start no worker, uses up only one.
 */
const SECONDS_TO_ANSWER = 8;

export function webThread(text: string, { onChunk, onDeath, onNoStart }: ThreadEvents): Thread {
  let worker: WebWorker | undefined;
  let timer: number | undefined;
  /** Chunks wait here until a worker is ready, as one that fails to start would take their memory with it. */
  let waiting: Chunk[] | undefined = [];
  const untried = [...new Set([firstWay, ...WAYS.keys()])];
  const failures: Failure[] = [];
  const policy = watchPolicy();

  function abandon(): void {
    clearInterval(timer);
    worker?.terminate();
    worker = undefined;
  }

  function start(): void {
    abandon();
    const way = untried.shift();
    if (way === undefined) {
      const { advice, cause } = explain(failures, policy.refusals);
      Promise.resolve().then(() => onNoStart(advice, cause));
      return;
    }
    try {
      worker = WAYS[way](text);
      awaitReady(worker, way);
    } catch (cause) {
      failures[way] = { kind: 'thrown', cause };
      start();
    }
  }

  function awaitReady(started: WebWorker, way: number): void {
    const fail = (kind: Failure['kind'], message: string): void => {
      if (started !== worker) return;
      failures[way] = { kind, cause: new Error(`The worker's script ${message}`) };
      start();
    };
    let seconds = 0;
    timer = setInterval(() => {
      if (++seconds === SECONDS_TO_ANSWER) fail('foreign', `did not answer in ${seconds} seconds`);
    }, 1000);
    started.onerror = (event) => {
      event.preventDefault();
      if (event.message) fail('foreign', `threw: ${event.message}`);
      else fail('not loaded', 'was not loaded');
    };
    started.onmessage = ({ data }) => {
      if (data !== READY) return fail('foreign', "sent a message that is not the pool's");
      firstWay = way;
      serve(started);
    };
  }

  function serve(ready: WebWorker): void {
    clearInterval(timer);
    policy.stop();
    ready.onmessage = ({ data }) => onChunk(data as Chunk);
    ready.onmessageerror = (event) => onDeath('its answer could not be read', event);
    ready.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message ?? 'it failed', event);
    };
    try {
      for (const chunk of waiting ?? []) post(ready, chunk);
    } catch (error) {
      onDeath('its work could not be sent', error);
    }
    waiting = undefined;
  }

  start();
  return {
    send: (chunk) => (waiting ? waiting.push(chunk) : post(worker as WebWorker, chunk)),
    setBusy: () => {},
    stop: async () => {
      policy.stop();
      abandon();
    },
  };
}
