// The plans beside what a user of SciPy would write: a matrix of `jv` for the discrete transform, and `fht`, which keeps no plan.
import { fileURLToPath } from 'node:url';
import { createDiscreteHankelTransform, createLogHankelTransform, type HankelPlan } from '@amos644/transform';
import { compareWithPrograms, startProgram, type Task } from '../peers/program.js';
import { realPoints } from '../points.js';
import type { Context, Suite } from '../suite.js';

const SCRIPT = fileURLToPath(new URL('../../peers/transform_peer.py', import.meta.url));
const ORDER = 2;

/** A pass of the quick rows makes this many calls, here and in the peer. */
const CALLS = 20;

const discrete = (n: number): HankelPlan => createDiscreteHankelTransform(ORDER, n, { radius: 1 });
const logarithmic = (n: number): HankelPlan => createLogHankelTransform(ORDER, n, { from: 1e-6, to: 1e6 });

function tasksOf({ random }: Context, create: (n: number) => HankelPlan, n: number): Task[] {
  const points = realPoints(random, n, 0, 1, ORDER);
  const out = new Float64Array(n);
  const task = (work: string, peerFunction: string, calls: number, plan: () => HankelPlan): Task => ({
    label: `${create.name}, ${n} points: ${work}`,
    peerFunction: `${create.name}_${peerFunction}`,
    points,
    members: calls,
    run() {
      for (let call = 0; call < calls; call++) plan().forward(points.z, { out });
    },
  });
  const kept = create(n);
  return [
    task('create and use once', 'once', create === discrete ? 1 : CALLS, () => create(n)),
    task('use again', 'again', CALLS, () => kept),
  ];
}

export const transforms: Suite = async (context) => {
  const scipy = await startProgram(process.env.PYTHON ?? 'python3', '-B', SCRIPT);
  if (!scipy) context.missing('SciPy', 'run `pip install scipy==1.17.*`, or set PYTHON to an interpreter that has it');
  const tasks = [
    ...tasksOf(context, discrete, 1024),
    ...[1024, 1000, 16_384].flatMap((n) => tasksOf(context, logarithmic, n)),
  ];
  return compareWithPrograms(context, scipy ? [scipy] : [], tasks);
};
