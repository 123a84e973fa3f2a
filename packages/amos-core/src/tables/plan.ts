// How an array at one order is evaluated. A plan is a list of stages, each a kernel with its constants for that order. A
// point belongs to the first stage that claims it. If none does, or the answer is NaN, the scalar function serves.
// So a value depends on the function, the order and the point, and on nothing else.

import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Point } from '../bessel/point.js';
import type { Tables } from './stores.js';

/**
 * Straight-line code, which @amos644/vector also compiles to SIMD with the same operations in the same order.
 * `run` returns false at once for a point that it does not claim.
 */
export interface Kernel<Constants> {
  readonly name: string;
  readonly run: (constants: Constants, z: ComplexRegister, out: ComplexRegister) => boolean;
  readonly Constants: new () => Constants;
  /** How many numbers a point and a value have. */
  readonly inputs: number;
  readonly outputs: number;
  /** The fixed tables that it reads. */
  readonly tables: readonly Float64Array[];
}

export interface Stage {
  readonly kernel: Pick<Kernel<never>, 'name' | 'tables'>;
  readonly constants: object;
  /** The kernel in JavaScript. If it reads from a store, it first fills what it needs there. */
  readonly run: (z: ComplexRegister, out: ComplexRegister) => boolean;
  /** If it reads from a store, fills what a point that it claims needs there. */
  readonly fill?: (z: ComplexRegister) => void;
}

export function stageOf<Constants extends object>(kernel: Kernel<Constants>, constants: Constants): Stage {
  return { kernel, constants, run: (z, out) => kernel.run(constants, z, out) };
}

/** A form of function, such as the derivative at real points. The subject says of which function. */
export interface Description<Subject> {
  readonly inputs: number;
  readonly outputs: (subject: Subject) => number;
  /** The scalar function. */
  readonly evaluate: (subject: Subject, at: Point, scaled: boolean, out: ComplexRegister) => void;
  /** For a finite order. */
  readonly stages: (subject: Subject, nu: number, scaled: boolean, tables: Tables, parameter: number) => Stage[];
}

/** One function, scaled or not, at one order or with an order for each point. */
export interface Plan<Subject = unknown> {
  readonly description: Description<Subject>;
  readonly subject: Subject;
  readonly nu: number;
  readonly scaled: boolean;
  /** As in `Point`, and 1 for a function that has none. */
  readonly parameter: number;
  readonly outputs: number;
  readonly stages: readonly Stage[];
}

/** A program may go round this many functions and orders without making a plan, or filling its tables, twice. */
const KEPT_PLANS = 256;

/** One thread's recent plans. */
export class Planner {
  private readonly plans: Plan[] = [];
  private madeCount = 0;
  private last: Plan | undefined;

  constructor(readonly tables: Tables) {}

  /** An order of NaN stands for one for each point. */
  plan<Subject>(description: Description<Subject>, subject: Subject, nu: number, scaled: boolean, parameter = 1): Plan {
    const plan = this.findOrMake(description, subject, nu, scaled, parameter);
    if (plan !== this.last) this.tables.changePlan();
    this.last = plan;
    return plan;
  }

  private findOrMake<Subject>(
    description: Description<Subject>,
    subject: Subject,
    nu: number,
    scaled: boolean,
    parameter: number,
  ): Plan {
    if (this.tables.renewKeys()) this.plans.length = this.madeCount = 0;
    for (const known of this.plans) {
      if (
        known.nu === nu &&
        known.subject === subject &&
        known.description === description &&
        known.scaled === scaled &&
        known.parameter === parameter
      )
        return known;
    }
    const stages = Number.isFinite(nu) ? description.stages(subject, nu + 0, scaled, this.tables, parameter) : [];
    const plan = { description, subject, nu, scaled, parameter, outputs: description.outputs(subject), stages } as Plan;
    if (stages.length > 0) this.plans[this.madeCount++ % KEPT_PLANS] = plan;
    return plan;
  }
}
