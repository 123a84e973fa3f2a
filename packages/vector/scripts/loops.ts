// Splits a formula into several loops over a block. A formula is one long chain of dependent steps, and a processor
// can overlap only as many turns of a loop as fit in its window of instructions: so a few short loops beat one long one.
import type { Step } from './steps.js';

/** Roughly, how many instructions a step takes, and the cycles until its result. Only their proportions matter. */
const LOAD = { work: 5, latency: 14 };
const LOOK_UP = { work: 24, latency: 30 };
const COSTS: Record<string, { work: number; latency: number }> = {
  realPoints: LOAD,
  realParts: LOAD,
  imaginaryParts: LOAD,
  operand: LOAD,
  gather: { work: 7, latency: 16 },
  findRows: LOOK_UP,
  findCells: LOOK_UP,
  'f64x2.div': { work: 1, latency: 13 },
  'f64x2.sqrt': { work: 1, latency: 20 },
  'v128.bitselect': { work: 3, latency: 2 },
  'i32x4.mul': { work: 1, latency: 16 },
  rowTerms: { work: 20, latency: 40 },
  finishRows: { work: 16, latency: 30 },
  sumCells: { work: 280, latency: 120 },
  dividePolynomials: { work: 3, latency: 1 },
};
const ARITHMETIC = { work: 1, latency: 3 };
const LOOP_OVERHEAD = 5;

/** The length of a chain, in cycles, that makes each instruction of its loop take twice as long. Set by timing. */
const DOUBLING_LATENCY = 35;

/** No good loop is longer, and the search is quicker for it. */
const MOST_STEPS = 120;

/** This primitive ends its loop, since its results come only after it, for all the points of a run at once. */
export const BY_RUNS = 'dividePolynomials';

/** A result that a primitive has left in memory is loaded where it is used. */
export function isFree(step: Step): boolean {
  return step.operation === 'result';
}

/** The steps that the results need, in the kernel's own order. */
export function stepsFor(all: readonly Step[], results: readonly (Step | string)[]): Step[] {
  const needed = new Set(results);
  for (const step of needed) if (typeof step !== 'string') for (const operand of step.operands) needed.add(operand);
  return all.filter((step) => needed.has(step) && !isFree(step));
}

/** Those of `earlier` that `later` reads. */
export function readBy(later: Step[], earlier: Step[]): Step[] {
  const read = new Set(later.flatMap(({ operands }) => operands));
  return earlier.filter((step) => read.has(step));
}

function estimatedTime(all: Step[], start: number, end: number, lastUses: Map<Step | string, number>): number {
  const ready = new Map<Step | string, number>();
  let work = LOOP_OVERHEAD;
  for (const step of all.slice(start, end)) {
    const cost = COSTS[step.operation] ?? ARITHMETIC;
    const operands = step.operands.map((operand) =>
      typeof operand !== 'string' && isFree(operand) ? operand.operands[0] : operand,
    );
    for (const operand of operands.filter((operand) => !ready.has(operand))) {
      ready.set(operand, 0);
      if (typeof operand !== 'string') work++;
    }
    work += cost.work + ((lastUses.get(step) ?? 0) >= end ? 2 : 0);
    ready.set(step, cost.latency + Math.max(0, ...operands.map((operand) => ready.get(operand) ?? 0)));
  }
  return work * (DOUBLING_LATENCY + Math.max(...ready.values()));
}

/** The cuts with the least estimated time, by dynamic programming. */
export function splitIntoLoops(steps: Step[]): Step[][] {
  const lastUses = new Map(steps.flatMap((step, k) => step.operands.map((operand) => [operand, k] as const)));
  const best = [{ time: 0, loops: [] as Step[][] }];
  for (let end = 1; end <= steps.length; end++) {
    const times = best.map(({ time }, start) =>
      end - start > MOST_STEPS || steps.slice(start, end - 1).some(({ operation }) => operation === BY_RUNS)
        ? Infinity
        : time + estimatedTime(steps, start, end, lastUses),
    );
    const start = times.indexOf(Math.min(...times));
    best.push({ time: times[start], loops: [...best[start].loops, steps.slice(start, end)] });
  }
  return best[steps.length].loops;
}
