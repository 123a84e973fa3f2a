// One thread's memory, plans and compiled kernels, made on first use. A block of points goes through the stages of a plan
// by SIMD where it can, and by the same kernels in JavaScript where it cannot. Both give the same bits.
import {
  evaluatePoint,
  fillForPoint,
  type Plan,
  Planner,
  type Points,
  type Stage,
  TABLES_BYTES,
  Tables,
} from '@amos644/amos-core/internal';
import { createMemory, instantiate, type SimdKernel, type SimdModule } from './host.js';
import {
  BLOCK_LENGTH,
  CLAIMED,
  CONSTANTS,
  HAS_NAN,
  INPUT,
  OUTPUT,
  REST,
  STAGE_BYTES,
  STORES,
  SUBSETS,
} from './layout.js';
import { PROBE_BYTES } from './modules.generated.js';

export class Engine implements Points {
  private readonly memory = createMemory(STORES + TABLES_BYTES, PROBE_BYTES);
  private readonly buffer = this.memory?.buffer ?? new ArrayBuffer(STORES + TABLES_BYTES);
  private readonly doubles = new Float64Array(this.buffer, 0, STORES / 8);
  readonly planner = new Planner(new Tables(this.buffer, STORES));

  /** A block of points, and their values. */
  readonly input = new Float64Array(this.buffer, INPUT, 2 * BLOCK_LENGTH);
  readonly output = new Float64Array(this.buffer, OUTPUT, 2 * BLOCK_LENGTH);

  /** The points that no stage has claimed, in order, each as 8 times its index. */
  readonly rest = new Int32Array(this.buffer, REST, BLOCK_LENGTH);
  private readonly claimed = new Int32Array(this.buffer, CLAIMED, BLOCK_LENGTH);
  private readonly savedRest = new Int32Array(BLOCK_LENGTH);
  private readonly allPoints = Int32Array.from({ length: BLOCK_LENGTH }, (_, i) => 8 * i);

  /** By name. A kernel that is not ready is undefined. */
  private readonly kernels = new Map<string, SimdKernel | undefined>();
  /** The stages whose constants are in memory, and their kernels. */
  private loaded: readonly Stage[] = [];
  private loadedKernels: SimdKernel[] = [];

  constructor() {
    const subsets = new Uint8Array(this.buffer, SUBSETS, 256);
    for (let set = 0; set < 16; set++) {
      for (let byte = 0, at = 16 * set; byte < 16; byte++) if (set & (1 << (byte >> 2))) subsets[at++] = byte;
    }
  }

  get hasSimd(): boolean {
    return this.memory !== undefined;
  }

  private kernelOf({ kernel: { name, tables } }: Stage, modules: readonly SimdModule[]): SimdKernel | undefined {
    if (!this.kernels.has(name) && this.memory) {
      const module = modules.find((candidate) => candidate.name === name);
      if (!module) throw new Error(`The SIMD form of the kernel ${name} is not among this function's modules`);
      this.kernels.set(name, undefined);
      for (const [k, table] of tables.entries()) this.doubles.set(table, module.addresses[k] / 8);
      instantiate(module, this.memory, (kernel) => this.kernels.set(name, kernel));
    }
    return this.kernels.get(name);
  }

  /** Readies the stages for `runStages`, or returns false if a kernel has no SIMD form yet. */
  load(stages: readonly Stage[], modules: readonly SimdModule[]): boolean {
    if (stages === this.loaded) return true;
    const kernels = stages.map((stage) => this.kernelOf(stage, modules));
    if (kernels.includes(undefined)) return false;
    for (const [k, { constants }] of stages.entries()) {
      let at = (CONSTANTS + k * STAGE_BYTES) / 8;
      for (const field of Object.values(constants)) {
        if (typeof field === 'number') this.doubles[at++] = field;
        else if (field instanceof Float64Array) {
          this.doubles.set(field, at);
          at += field.length;
        }
      }
    }
    this.loaded = stages;
    this.loadedKernels = kernels as SimdKernel[];
    return true;
  }

  /** Runs one loaded stage on the first `count` points of `rest`. */
  private runStage(stage: number, count: number): number {
    return this.loadedKernels[stage](4 * count, CONSTANTS + stage * STAGE_BYTES);
  }

  /**
   * Runs the loaded stages on `count` points of `inputs` numbers, and returns how many points are left in `rest`. The plan is
   * needed if a stage may give NaN.
   */
  runStages(count: number, inputs: number, plan?: Plan): number {
    const padding = INPUT / 8 + inputs * BLOCK_LENGTH;
    this.doubles[padding] = this.doubles[padding + 1] = Number.NaN;
    this.rest.set(this.allPoints);
    let left = count;
    for (let k = 0; k < this.loadedKernels.length && left > 0; k++) {
      const answer = this.runStage(k, left);
      const claimedCount = left - (answer % HAS_NAN) / 4;
      if (answer >= HAS_NAN && plan) this.mend(plan, k, claimedCount);
      left -= claimedCount;
    }
    return left;
  }

  /** Keeps those of the claimed points whose value is NaN, and returns their number. */
  private keepUnanswered({ outputs }: Plan, count: number): number {
    const { output, claimed } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const at = outputs * (claimed[k] >> 3);
      claimed[kept] = claimed[k];
      kept += +(Number.isNaN(output[at]) || Number.isNaN(output[at + outputs - 1]));
    }
    return kept;
  }

  /** Evaluates again those of a stage's points whose value is NaN: a row or a cell is missing, or the stage cannot tell. */
  private mend(plan: Plan, stage: number, claimedCount: number): void {
    const { rest, claimed, savedRest } = this;
    const fills = plan.stages[stage].fill !== undefined;
    let count = this.keepUnanswered(plan, claimedCount);
    if (fills) {
      for (let k = 0; k < count; k++) fillForPoint(plan, this, claimed[k] >> 3, stage);
      savedRest.set(rest);
      rest.set(claimed);
      this.runStage(stage, count);
      rest.set(savedRest);
      count = this.keepUnanswered(plan, count);
    }
    // In a full store one point's polynomial may have pushed out another's, so the stage gets a last try, point by point.
    for (let k = 0; k < count; k++) evaluatePoint(plan, this, claimed[k] >> 3, stage, fills ? stage + 1 : stage);
  }

  /** Fills `output` for `count` points. `isLoaded` is what `load` said of the plan's stages. */
  evaluate(plan: Plan, count: number, isLoaded: boolean): void {
    if (isLoaded) {
      const left = this.runStages(count, plan.description.inputs, plan);
      for (let k = 0; k < left; k++) evaluatePoint(plan, this, this.rest[k] >> 3, 0, 0);
    } else for (let i = 0; i < count; i++) evaluatePoint(plan, this, i, 0, plan.stages.length);
  }
}

let engine: Engine | undefined;

export function theEngine(): Engine {
  engine ??= new Engine();
  return engine;
}

/**
 * The back end of the array functions: `'wasm-simd'`, or `'js'` where WebAssembly is missing or forbidden. Both give
 * the same bits.
 */
export function backend(): 'wasm-simd' | 'js' {
  return theEngine().hasSimd ? 'wasm-simd' : 'js';
}
