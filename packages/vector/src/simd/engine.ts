// One thread's memory, plans and compiled kernels, made on first use. A block of points goes through the stages of a plan
// by SIMD where it can, and by the same kernels in JavaScript where it cannot. Both give the same bits.
import {
  evaluatePoint,
  fillForPoint,
  type Plan,
  Planner,
  type Points,
  runAtPoint,
  type Stage,
  TABLES_BYTES,
  Tables,
} from '@amos644/amos-core/internal';
import { createHost, instantiate, type SimdKernel, type SimdModule } from './host.js';
import {
  ALL_POINTS,
  BLOCK_LENGTH,
  CLAIMED,
  CONSTANTS,
  CONSTANTS_END,
  HAS_NAN,
  INPUT,
  OUTPUT,
  PART_BYTES,
  PARTS,
  REST,
  REST_OF_WHOLE,
  SAVED_REST,
  STAGE_BYTES,
  STORES,
  SUBSETS,
} from './layout.js';
import { PROBE_BYTES } from './modules.generated.js';

/** Until a program has asked for this many points, compiling a kernel would take longer than it saves. */
const LEAST_POINTS_FOR_SIMD = 16;

/** Up to this many numbers a loop copies them sooner than a call to the host does. */
const SHORT_COPY = 32;

/** A new table is empty, so its first points are filled before the kernel looks. Later ones may find their polynomials there. */
const FILLED_AHEAD = 128;

interface Compiled {
  readonly kernel: SimdKernel;
  readonly module: SimdModule;
}

export class Engine implements Points {
  private readonly host = createHost(STORES + TABLES_BYTES, PROBE_BYTES);
  private readonly buffer = this.host?.memory.buffer ?? new ArrayBuffer(STORES + TABLES_BYTES);
  private readonly doubles = new Float64Array(this.buffer, 0, STORES / 8);
  private readonly words = new Int32Array(this.buffer, 0, STORES / 4);
  readonly planner = new Planner(new Tables(this.buffer, STORES));

  /** A block of points, and their values. */
  inputs = 1;
  readonly input = new Float64Array(this.buffer, INPUT, 2 * BLOCK_LENGTH);
  readonly output = new Float64Array(this.buffer, OUTPUT, 2 * BLOCK_LENGTH);
  private count = 0;
  /** No point of `rest` has a larger |z|². */
  private largestNorm = Number.NaN;
  private pointsSeen = 0;
  /** The starts of `output`, by their lengths. Making a view takes as long as several points do. */
  private readonly outputViews: Float64Array[] = new Array(2 * BLOCK_LENGTH + 1);

  /** The points that no stage has claimed, in order, each as 8 times its index. */
  readonly rest = new Int32Array(this.buffer, REST, BLOCK_LENGTH);
  private readonly claimed = new Int32Array(this.buffer, CLAIMED, BLOCK_LENGTH);

  /** By name. A kernel that is not ready is undefined. */
  private readonly kernels = new Map<string, Compiled | undefined>();
  private modules: readonly SimdModule[] = [];
  /** Stages' constants are laid one after another. When there is no more room, a new epoch starts from the beginning. */
  private nextAddress = CONSTANTS;
  private epoch = 1;

  constructor() {
    const subsets = new Uint8Array(this.buffer, SUBSETS, 256);
    for (let set = 0; set < 16; set++) {
      for (let byte = 0, at = 16 * set; byte < 16; byte++) if (set & (1 << (byte >> 2))) subsets[at++] = byte;
    }
    for (let i = 0; i < BLOCK_LENGTH; i++) this.words[ALL_POINTS / 4 + i] = 8 * i;
  }

  get hasSimd(): boolean {
    return this.host !== undefined;
  }

  /** The first `length` numbers of `output`. */
  outputOfLength(length: number): Float64Array {
    this.outputViews[length] ??= this.output.subarray(0, length);
    return this.outputViews[length];
  }

  private compile({ name, tables }: Stage['kernel']): Compiled | undefined {
    const known = this.kernels.get(name);
    if (known || !this.host || this.pointsSeen < LEAST_POINTS_FOR_SIMD || this.kernels.has(name)) return known;
    const module = this.modules.find((candidate) => candidate.name === name);
    if (!module) throw new Error(`No SIMD module for ${name}`);
    this.kernels.set(name, undefined);
    for (const [k, table] of tables.entries()) this.doubles.set(table, module.addresses[k] / 8);
    instantiate(module, this.host.memory, (kernel) => this.kernels.set(name, { kernel, module }));
    return this.kernels.get(name);
  }

  private place(stage: Stage, module: SimdModule): void {
    if (this.nextAddress + STAGE_BYTES > CONSTANTS_END) {
      this.nextAddress = CONSTANTS;
      this.epoch++;
    }
    stage.address = this.nextAddress;
    stage.epoch = this.epoch;
    this.nextAddress = module.place(stage.constants, this.doubles, stage.address >> 3) << 3;
  }

  /** Copies 32-bit words between two addresses. */
  private copy(to: number, from: number, count: number): void {
    const { words } = this;
    if (count > SHORT_COPY) words.copyWithin(to >> 2, from >> 2, (from >> 2) + count);
    else for (let k = 0; k < count; k++) words[(to >> 2) + k] = words[(from >> 2) + k];
  }

  /** Starts on `count` points of `input`, which have `inputs` numbers each. The modules are those of the stages to come. */
  begin(count: number, inputs: number, modules: readonly SimdModule[]): void {
    this.count = count;
    this.inputs = inputs;
    this.modules = modules;
    this.largestNorm = Number.POSITIVE_INFINITY;
    if (this.pointsSeen < LEAST_POINTS_FOR_SIMD) this.pointsSeen += count;
    const padding = (INPUT >> 3) + inputs * BLOCK_LENGTH;
    this.doubles[padding] = this.doubles[padding + 1] = Number.NaN;
    this.copy(REST, ALL_POINTS, count);
  }

  /**
   * Whether one of the first `count` points of `rest` may be far enough out for the stage. It is worth looking only if that
   * may spare preparing the stage.
   */
  private reaches({ leastNorm, epoch }: Stage, count: number): boolean {
    if (epoch === 0 && leastNorm > 0 && this.largestNorm >= leastNorm && this.host) {
      this.largestNorm = this.host.largestNorm(4 * count, this.inputs);
    }
    return this.largestNorm >= leastNorm;
  }

  /**
   * Runs the stages on the first `count` points of `rest`, and returns how many are left there. Where a stage gives NaN, the
   * plan's scalar function serves if there is a plan.
   */
  runStages(stages: readonly Stage[], count: number, plan?: Plan): number {
    let left = count;
    for (let k = 0; k < stages.length && left > 0; k++) {
      const stage = stages[k];
      if (!this.reaches(stage, left)) continue;
      stage.compiled ??= this.compile(stage.kernel);
      left = stage.compiled
        ? this.runInSimd(stage, stage.compiled as Compiled, left, plan)
        : this.runInJavaScript(stage, left, plan);
    }
    return left;
  }

  private runInJavaScript(stage: Stage, count: number, plan: Plan | undefined): number {
    const { rest } = this;
    let left = 0;
    for (let k = 0; k < count; k++) {
      const index = rest[k] >> 3;
      if (!runAtPoint(stage, this, index)) rest[left++] = rest[k];
      else if (plan && this.isUnanswered(stage, index)) evaluatePoint(plan, this, index);
    }
    return left;
  }

  private runInSimd(stage: Stage, { kernel, module }: Compiled, count: number, plan: Plan | undefined): number {
    const { parts } = stage;
    for (let k = 0; k < parts.length; k++) this.runPart(parts[k], count, stage.kernel.outputs, PARTS + k * PART_BYTES);
    if (stage.epoch === 0 && stage.fill) this.fillFor(stage, this.rest, Math.min(count, FILLED_AHEAD));
    if (stage.epoch !== this.epoch) this.place(stage, module);
    const answer = kernel(4 * count, stage.address);
    const left = (answer & (HAS_NAN - 1)) >> 2;
    if (answer >= HAS_NAN) this.mend(stage, kernel, count - left, left, plan);
    return left;
  }

  /** Leaves at the address the values of these stages at the points of `rest`, and NaN where they have none. */
  private runPart(stages: readonly Stage[], count: number, outputs: number, address: number): void {
    const { largestNorm } = this;
    this.copy(REST_OF_WHOLE, REST, count);
    const left = this.runStages(stages, count);
    for (let k = 0; k < left; k++) this.output[outputs * (this.rest[k] >> 3)] = Number.NaN;
    this.copy(address, OUTPUT, 2 * outputs * this.count);
    this.copy(REST, REST_OF_WHOLE, count);
    this.largestNorm = largestNorm;
  }

  private isUnanswered({ kernel: { outputs } }: Stage, index: number): boolean {
    return Number.isNaN(this.output[outputs * index]) || Number.isNaN(this.output[outputs * index + outputs - 1]);
  }

  /** Fills the polynomials of the first `count` points of a list, and says whether any was missing. */
  private fillFor(stage: Stage, list: Int32Array, count: number): boolean {
    let hasFilled = false;
    for (let k = 0; k < count; k++) if (fillForPoint(stage, this, list[k] >> 3)) hasFilled = true;
    return hasFilled;
  }

  /** Keeps those of the claimed points whose value is NaN, and returns their number. */
  private keepUnanswered(stage: Stage, count: number): number {
    const { claimed } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      claimed[kept] = claimed[k];
      kept += +this.isUnanswered(stage, claimed[k] >> 3);
    }
    return kept;
  }

  /** Evaluates again those of a stage's points whose value is NaN: a row or a cell is missing, or the stage cannot tell. */
  private mend(stage: Stage, kernel: SimdKernel, claimedCount: number, left: number, plan: Plan | undefined): void {
    const { claimed } = this;
    let count = this.keepUnanswered(stage, claimedCount);
    const hasFilled = this.fillFor(stage, claimed, count);
    if (hasFilled) {
      this.copy(SAVED_REST, REST, left);
      this.copy(REST, CLAIMED, count);
      count = kernel(4 * count, stage.address) < HAS_NAN ? 0 : this.keepUnanswered(stage, count);
      this.copy(REST, SAVED_REST, left);
    }
    for (let k = 0; k < count; k++) {
      const index = claimed[k] >> 3;
      // In a full store one point's polynomial may have pushed out another's, so the stage gets a last try, point by point.
      if (hasFilled) runAtPoint(stage, this, index);
      if (plan && this.isUnanswered(stage, index)) evaluatePoint(plan, this, index);
    }
  }

  /** Fills `output` for `count` points. */
  evaluate(plan: Plan, count: number, modules: readonly SimdModule[]): void {
    const { nextAddress } = this;
    this.begin(count, plan.description.inputs, modules);
    const left = this.runStages(plan.stages, count, plan);
    for (let k = 0; k < left; k++) evaluatePoint(plan, this, this.rest[k] >> 3);
    // The next plan's constants can go where this one's were.
    if (plan.isFleeting) this.nextAddress = Math.min(nextAddress, this.nextAddress);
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
