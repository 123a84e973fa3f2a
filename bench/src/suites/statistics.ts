// The statistical functions and the small named ones, each beside the fastest way to it with SciPy.
import * as core from '@amos644/amos-core';
import * as real from '@amos644/vector/real';
import type { Task } from '../peers/program.js';
import { compareWithScipy } from '../peers/scipy.js';
import { realPoints } from '../points.js';
import type { Context, Suite } from '../suite.js';
import { ownLoop } from '../timing.js';

interface Job {
  name: keyof typeof real & keyof typeof core;
  /** The arguments before the point. */
  leading: number[];
  interval: [from: number, to: number];
  /** In the order v and the points z. */
  scipy: string;
}

const NCX2 = "__import__('scipy').stats.ncx2";

function marcum(name: Job['name'], method: string, nu: number, a: number, interval: Job['interval']): Job {
  return { name, leading: [nu, a], interval, scipy: `${NCX2}.${method}(z * z, 2 * v, ${a * a})` };
}

const MATERN = '2 ** (1 - v) / gamma(v) * z ** v';

const JOBS: Job[] = [
  { name: 'besselJ0', leading: [], interval: [0, 40], scipy: 'j0(z)' },
  { name: 'jinc', leading: [], interval: [0, 40], scipy: '2 * j1(z) / z' },
  { name: 'besselIRatioComplement', leading: [24], interval: [1, 2000], scipy: '1 - ive(v + 1, z) / ive(v, z)' },
  { name: 'besselIRatioComplement', leading: [0.5], interval: [0, 50], scipy: '1 - ive(v + 1, z) / ive(v, z)' },
  { name: 'maternCorrelation', leading: [1.3], interval: [0, 8], scipy: `${MATERN} * kv(v, z)` },
  { name: 'maternCorrelation', leading: [30.3], interval: [0, 40], scipy: `${MATERN} * kv(v, z)` },
  { name: 'maternCorrelationPrime', leading: [1.3], interval: [0, 8], scipy: `-${MATERN} * kv(v - 1, z)` },
  marcum('marcumQ', 'sf', 1, 3, [0, 10]),
  marcum('marcumQ', 'sf', 10, 8, [0, 20]),
  marcum('marcumQ', 'sf', 200, 100, [95, 110]),
  marcum('logMarcumP', 'logcdf', 2.5, 5, [0, 12]),
];

const LONG = 20_000;
const SHORT = 200;

/** A new order for each call, as in a fit, so that nothing that was kept helps. */
function arrayTask({ random }: Context, { name, leading, interval, scipy }: Job, length: number): Task {
  const points = realPoints(random, LONG, ...interval, leading[0]);
  const out = new Float64Array(length);
  const run = (): void => {
    for (let start = 0; start < LONG; start += length) {
      const args = leading.map((x, k) => (k === 0 ? x + 1e-3 * random() : x));
      Reflect.apply(real[name], undefined, [...args, points.z.subarray(start, start + length), { out }]);
    }
  };
  const label = `${name}(${[...leading, `${length} points`].join(', ')})`;
  return { label, peerFunction: `[${scipy} for z in z.reshape(-1, ${length})]`, points, run };
}

/** A loop of single calls, beside SciPy on the whole array. */
function loopTask({ random }: Context, { name, leading, interval, scipy }: Job): Task {
  const points = realPoints(random, LONG, ...interval, leading[0]);
  const call = `${name}(${[...leading, 'x'].join(', ')})`;
  const scope = { [name]: core[name], z: points.z, out: new Float64Array(LONG) };
  const run = ownLoop(LONG, `const x = z[i]; out[i] = ${call};`, scope);
  return { label: `${call} in a loop`, peerFunction: scipy, points, run };
}

export const statistics: Suite = (context) =>
  compareWithScipy(
    context,
    JOBS.flatMap((job) => [arrayTask(context, job, LONG), arrayTask(context, job, SHORT), loopTask(context, job)]),
  );
