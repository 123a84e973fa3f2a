// How an array at one order is evaluated. A plan is a list of stages, each a kernel with its constants for that order. A
// point belongs to the first stage that claims it. If none does, or the answer is NaN, the scalar function serves.
// So a value depends on the function, the order and the point, and on nothing else.

import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Point } from '../bessel/point.js';
import type { Stage } from './stage.js';
import type { Tables } from './stores.js';

export type { Kernel, Stage } from './stage.js';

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

/** Which list a plan is kept in. The factors are arbitrary, and spread whole numbers and near neighbours alike. @inline */
function bucketOf(nu: number, parameter: number): number {
  return (nu * 1000003.7 + parameter * 700001.3) & (KEPT_PLANS - 1);
}

/** One thread's recent plans. */
export class Planner {
  /** The bucket of each plan in the order of their making, round and round. A bucket is in that order too. */
  private readonly homes: Plan[][] = [];
  private readonly buckets: Plan[][] = Array.from({ length: KEPT_PLANS }, () => []);
  private nextPlace = 0;
  private last: Plan | undefined;

  constructor(readonly tables: Tables) {}

  /** An order of NaN stands for one for each point. */
  plan<Subject>(description: Description<Subject>, subject: Subject, nu: number, scaled: boolean, parameter = 1): Plan {
    if (this.tables.renewKeys()) this.forget();
    const bucket = this.buckets[bucketOf(nu, parameter)];
    let plan: Plan | undefined;
    for (const known of bucket) {
      const isSameCall = known.nu === nu && known.scaled === scaled && known.parameter === parameter;
      if (isSameCall && known.subject === subject && known.description === description) plan = known;
    }
    if (plan === undefined) {
      const stages = Number.isFinite(nu) ? description.stages(subject, nu + 0, scaled, this.tables, parameter) : [];
      plan = { description, subject, nu, scaled, parameter, outputs: description.outputs(subject), stages } as Plan;
      if (stages.length > 0 && !Number.isNaN(parameter)) this.keep(plan, bucket);
    }
    if (plan !== this.last) this.tables.changePlan();
    this.last = plan;
    return plan;
  }

  private keep(plan: Plan, bucket: Plan[]): void {
    if (this.homes.length === KEPT_PLANS) this.homes[this.nextPlace].shift();
    this.homes[this.nextPlace] = bucket;
    this.nextPlace = (this.nextPlace + 1) % KEPT_PLANS;
    bucket.push(plan);
  }

  private forget(): void {
    for (const bucket of this.buckets) bucket.length = 0;
    this.homes.length = this.nextPlace = 0;
  }
}
