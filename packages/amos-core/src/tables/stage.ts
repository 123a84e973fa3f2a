// The steps of a plan. See plan.ts.

import type { ComplexRegister } from '../arithmetic/registers.js';

/**
 * Straight-line code, which @amos644/vector also compiles to SIMD with the same operations in the same order.
 * `run` returns false at once for a point that it does not claim.
 */
export interface Kernel<Constants, Argument = ComplexRegister> {
  readonly name: string;
  run(constants: Constants, z: Argument, out: ComplexRegister): boolean;
  readonly Constants: new () => Constants;
  /** How many numbers a point and a value have. */
  readonly inputs: number;
  readonly outputs: number;
  /** The fixed tables that it reads. */
  readonly tables: readonly Float64Array[];
}

/** A list among a kernel's constants. It takes a tenth of the time of a typed array to make. */
export type Doubles = number[];

/** More than any list has. */
const MOST_DOUBLES = 72;

/** V8 holds these as doubles, since they have been fractions, and so it does any copy. */
function listZeros(): Doubles {
  return Array.from({ length: MOST_DOUBLES }, () => 0.5).fill(0);
}

const ZEROS = /* @__PURE__ */ listZeros();

export function zeros(length: number): Doubles {
  return ZEROS.slice(0, length);
}

const NO_PARTS: readonly Stage[][] = [];

/** A kernel with its constants for one order. These are made when a point first comes that it might claim. */
export class Stage<Constants extends object = object> {
  private made: Constants | undefined = undefined;
  /** For the SIMD engine: its form of the kernel, where it has put the constants, and when. The epoch 0 is never. */
  compiled: unknown = undefined;
  address = 0;
  epoch = 0;

  /**
   * @param leastNorm It claims no point with a smaller |z|².
   * @param fill For a kernel that reads polynomials from a store, where one that is missing gives NaN. It fills that of a point
   * that the kernel claims, and says whether it was missing.
   */
  constructor(
    readonly kernel: Omit<Kernel<Constants>, 'Constants' | 'inputs'>,
    private readonly make: () => Constants,
    readonly leastNorm = 0,
    readonly fill?: (z: ComplexRegister) => boolean,
  ) {}

  get constants(): Constants {
    this.made ??= this.make();
    return this.made;
  }

  /** The lists of stages whose values at the point the kernel reads. */
  get parts(): readonly Stage[][] {
    return NO_PARTS;
  }

  protected isInReach(z: ComplexRegister): boolean {
    return z.re * z.re + z.im * z.im >= this.leastNorm;
  }

  /** The kernel in JavaScript. */
  run(z: ComplexRegister, out: ComplexRegister): boolean {
    if (!(this.isInReach(z) && this.kernel.run(this.constants, z, out))) return false;
    if (isUnanswered(out, this.kernel.outputs) && this.fill?.(z)) this.kernel.run(this.constants, z, out);
    return true;
  }
}

/** @inline */
export function isUnanswered(value: ComplexRegister, outputs: number): boolean {
  return Number.isNaN(value.re) || (outputs === 2 && Number.isNaN(value.im));
}
