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

/**
 * One function, scaled or not, at one order or with an order for each point.
 *
 * V8 notes which literals make objects that live long, and from then on puts theirs in the old generation. Every plan that
 * they refer to then outlives its use, and a new order takes twice as long. So what is kept is no literal, but a copy of one.
 */
export class Plan<Subject = unknown> {
  readonly outputs: number;
  readonly stages: readonly Stage[];
  /** The plan that was kept before it in its bucket. */
  older: Plan | undefined = undefined;

  /**
   * @param parameter As in `Point`, and 1 for a function that has none.
   * @param isFleeting Whether it serves one call alone.
   */
  constructor(
    readonly description: Description<Subject>,
    readonly subject: Subject,
    readonly nu: number,
    readonly scaled: boolean,
    readonly parameter: number,
    readonly isFleeting: boolean,
    tables: Tables,
  ) {
    this.outputs = description.outputs(subject);
    this.stages = (Number.isFinite(nu) ? description.stages(subject, nu + 0, scaled, tables, parameter) : []).slice();
  }
}

/** A program may go round this many functions and orders without making a plan, or filling its tables, twice. */
const KEPT_PLANS = 256;

/** Orders are told apart by this many bits, which are wiped after twice as many new ones as there are kept plans. */
const MARKS = 32768;

/** The factors are arbitrary, and spread whole numbers and near neighbours alike. @inline */
function markOf(nu: number, parameter: number): number {
  return (nu * 1000003.7 + parameter * 700001.3) & (MARKS - 1);
}

/** One thread's recent plans. That of a short call is kept only if its order has come before: in a fit none comes again. */
export class Planner {
  /** The plans in the order of their making, round and round, and the newest of each bucket. */
  private readonly kept = new Array<Plan | undefined>(KEPT_PLANS).fill(undefined);
  private readonly buckets = this.kept.slice();
  private nextPlace = 0;
  private readonly marks = new Uint8Array(MARKS / 8);
  private markCount = 0;
  private last: Plan | undefined;

  constructor(readonly tables: Tables) {}

  /** An order of NaN stands for one for each point. */
  plan<Subject>(
    description: Description<Subject>,
    subject: Subject,
    nu: number,
    scaled: boolean,
    parameter: number,
    isShort: boolean,
  ): Plan {
    if (this.tables.renewKeys()) {
      this.kept.fill(undefined);
      this.buckets.fill(undefined);
    }
    const mark = markOf(nu, parameter);
    let plan = this.buckets[mark % KEPT_PLANS];
    for (; plan !== undefined; plan = plan.older) {
      const isSameCall = plan.nu === nu && plan.scaled === scaled && plan.parameter === parameter;
      if (isSameCall && plan.subject === subject && plan.description === description) break;
    }
    if (plan !== undefined && plan === this.last) return plan;
    const isFleeting = plan === undefined && isShort && this.setMark(mark);
    this.tables.changePlan(isFleeting);
    this.last = plan;
    if (plan === undefined) {
      plan = new Plan(description, subject, nu, scaled, parameter, isFleeting, this.tables) as Plan;
      this.last = plan;
      if (!isFleeting && plan.stages.length > 0 && !Number.isNaN(parameter)) this.keep(plan, mark % KEPT_PLANS);
    }
    return plan;
  }

  /** Says whether the mark is new. */
  private setMark(mark: number): boolean {
    const bit = 1 << (mark & 7);
    if (this.marks[mark >> 3] & bit) return false;
    this.markCount = (this.markCount + 1) % (2 * KEPT_PLANS);
    if (this.markCount === 0) this.marks.fill(0);
    this.marks[mark >> 3] |= bit;
    return true;
  }

  private keep(plan: Plan, bucket: number): void {
    const { kept, buckets, nextPlace } = this;
    const oldest = kept[nextPlace];
    if (oldest !== undefined) {
      const home = markOf(oldest.nu, oldest.parameter) % KEPT_PLANS;
      if (buckets[home] === oldest) buckets[home] = undefined;
      for (let other = buckets[home]; other; other = other.older) if (other.older === oldest) other.older = undefined;
    }
    plan.older = buckets[bucket];
    buckets[bucket] = kept[nextPlace] = plan;
    this.nextPlace = (nextPlace + 1) % KEPT_PLANS;
  }
}
