// A stage that works on the values of other stages, its parts. So a logarithm or a ratio costs what the values cost.

import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import { imaginarySign, type Kind } from '../../bessel/kinds.js';
import { Combination, type CombiningKernel, Operands } from '../kernels/combinations.js';
import { Stage } from '../stage.js';

const operands = /* @__PURE__ */ new Operands();

function runPart(stages: readonly Stage[], z: ComplexRegister, out: ComplexRegister): void {
  for (const stage of stages) if (stage.run(z, out)) return;
  assign(out, Number.NaN, Number.NaN);
}

class CombiningStage extends Stage<Combination> {
  override get parts(): readonly Stage[][] {
    return this.constants.parts;
  }

  override run(z: ComplexRegister, out: ComplexRegister): boolean {
    if (!this.isInReach(z)) return false;
    const { parts } = this;
    assign(operands, z.re, z.im);
    runPart(parts[0], z, operands.first);
    if (parts.length > 1) runPart(parts[1], z, operands.second);
    return this.kernel.run(this.constants, operands, out);
  }
}

/** What is combined. `parts` is called when a point first needs them. */
export interface Recipe {
  readonly kernel: CombiningKernel;
  readonly kind: Kind;
  readonly nu: number;
  /** The least |x| + |y|. */
  readonly start: number;
  /** The least distance from the axis of oscillation. */
  readonly leastGrowth: number;
  /** Whether the parts are scaled. */
  readonly scaled: boolean;
  readonly parts: () => readonly Stage[][];
}

/** From this distance from the axis of oscillation on, a complex value is near the end of the range unless it is scaled. */
export const GREAT_GROWTH = 600;

export function combiningStage({ kernel, kind, nu, start, leastGrowth, scaled, parts }: Recipe): Stage {
  const make = (): Combination => {
    const c = new Combination();
    c.start = start;
    c.weightRe = kind.isModified;
    c.weightIm = 1 - kind.isModified;
    c.leastGrowth = leastGrowth;
    c.firstZero = kind.isModified || kind.isHankel || scaled ? Number.POSITIVE_INFINITY : Math.max(nu, 0);
    c.order = Math.abs(nu);
    c.turning = !scaled ? 0 : kind.isHankel ? imaginarySign(kind) : +(kind.name === 'K');
    c.rate = !scaled ? 0 : c.turning || -1;
    // Copies, for the reason given at `Plan`.
    c.parts = parts().map((stages) => stages.slice());
    return c;
  };
  return new CombiningStage(kernel, make, leastGrowth * leastGrowth);
}
