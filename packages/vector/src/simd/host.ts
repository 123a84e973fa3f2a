// What is used of the host. WebAssembly may be missing, or forbidden by a content security policy.
import { textToBytes } from './text.js';

/** One of amos-core's kernels, compiled by the build. */
export interface SimdModule {
  readonly name: string;
  /** Where it expects its fixed tables. */
  readonly addresses: readonly number[];
  /** Copies a stage's constants to the doubles from `at` on, as the kernel expects them, and returns where they end. */
  place(constants: object, doubles: Float64Array, at: number): number;
  /** As text.ts writes them. */
  readonly bytes: string;
}

/** Takes the bytes in the list of unclaimed points and the address of its constants. See scripts/assembly-source.ts. */
export type SimdKernel = (left: number, constants: number) => number;

export interface Memory {
  readonly buffer: ArrayBuffer;
}

interface Instance {
  readonly exports: { readonly evaluate: SimdKernel };
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => Instance;
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: Instance }>;
};

const PAGE_BYTES = 65536;

export interface Host {
  /** It never grows. */
  readonly memory: Memory;
  /** See assembly/probe.ts. */
  readonly largestNorm: (left: number, inputs: number) => number;
}

/** Undefined if the probe does not compile: WebAssembly or its SIMD is then not to be had. */
export function createHost(bytes: number, probe: string): Host | undefined {
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const module = new WebAssembly.Module(textToBytes(probe));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    return { memory, largestNorm: new WebAssembly.Instance(module, { env: { memory } }).exports.evaluate };
  } catch {
    return undefined;
  }
}

/** Passes the kernel to `adopt`: at once, later, or if it cannot be compiled, never. */
export function instantiate({ bytes }: SimdModule, memory: Memory, adopt: (kernel: SimdKernel) => void): void {
  const imports = { env: { memory } };
  try {
    adopt(new WebAssembly.Instance(new WebAssembly.Module(textToBytes(bytes)), imports).exports.evaluate);
  } catch (error) {
    // Some browsers refuse, with a RangeError, to compile more than 4 kB at once on the main thread.
    if (!(error instanceof RangeError)) return;
    WebAssembly.instantiate(textToBytes(bytes), imports).then(
      ({ instance }) => adopt(instance.exports.evaluate),
      () => undefined,
    );
  }
}
