// Runs a real function over an array under a routine's conditions, on either back end.
import { fixedStage, type RealKernel } from '@amos644/amos-core/internal';
import { brokenCondition, type Condition } from '@amos644/nag-api/internal';
import type { TypedArray } from '../arrays.js';
import { theEngine } from '../simd/engine.js';
import type { SimdModule } from '../simd/host.js';
import { BLOCK_LENGTH } from '../simd/layout.js';

/** A function with a SIMD form, or one with only a scalar form. */
export type Kernel = readonly [scalar: RealKernel, module: SimdModule] | readonly [scalar: Pick<RealKernel, 'inPlace'>];

/** One pass over an array. `x` may be `f`. */
export class Evaluation {
  /** How many points break a condition, and the first that does. */
  invalidCount = 0;
  firstInvalid: { index: number; x: number; condition: Condition } | undefined;

  /** Every x in this range meets all the conditions. */
  readonly least: number = -Infinity;
  readonly most: number = Infinity;

  constructor(
    private readonly kernel: Kernel,
    private readonly conditions: readonly Condition[],
    private readonly f: Float64Array,
    private readonly ivalid: Int32Array | undefined,
  ) {
    for (const { least, most } of conditions) {
      this.least = Math.max(this.least, least);
      this.most = Math.min(this.most, most);
    }
  }

  run(x: TypedArray): void {
    const { kernel, f } = this;
    this.ivalid?.fill(0);
    const engine = theEngine();
    if (!(kernel.length === 2 && engine.hasSimd)) {
      f.set(x);
      for (let i = 0; i < f.length; i++) this.evaluateAt(i);
      return;
    }
    const { input, rest } = engine;
    const [stages, modules] = [[fixedStage(kernel[0], this)], [kernel[1]]];
    for (let start = 0; start < f.length; start += BLOCK_LENGTH) {
      const count = Math.min(BLOCK_LENGTH, f.length - start);
      input.set(x.subarray(start, start + count));
      engine.begin(count, 1, modules);
      const left = engine.runStages(stages, count);
      f.set(engine.outputOfLength(count), start);
      for (let k = 0; k < left; k++) {
        const i = rest[k] >> 3;
        f[start + i] = input[i];
        this.evaluateAt(start + i);
      }
    }
  }

  /** Replaces the x in f[i] by its result. */
  private evaluateAt(i: number): void {
    const x = this.f[i];
    if (!((x < this.least || x > this.most) && this.fails(i))) this.kernel[0].inPlace(this.f, i);
  }

  private fails(index: number): boolean {
    const x = this.f[index];
    const condition = brokenCondition(this.conditions, x);
    if (!condition) return false;
    this.f[index] = condition.value?.(x) ?? 0;
    if (this.ivalid) this.ivalid[index] = condition.code;
    this.invalidCount++;
    this.firstInvalid ??= { index, x, condition };
    return true;
  }
}
