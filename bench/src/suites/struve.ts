// The Struve functions and the integrals of the Bessel functions, each beside the fastest way to it with SciPy.
import * as core from '@amos644/amos-core';
import * as real from '@amos644/vector/real';
import type { Task } from '../peers/program.js';
import { compareWithScipy } from '../peers/scipy.js';
import { realPoints } from '../points.js';
import type { Context, Suite } from '../suite.js';
import { ownLoop } from '../timing.js';

type Name = Extract<keyof typeof real, `struve${string}` | `${string}Integral`>;

/** SciPy's integrals come in pairs, so both of a pair are timed. */
type Job = [names: Name[], nu: number, from: number, to: number, scipy: string];

const JOBS: Job[] = [
  [['struveH'], 1, 0, 60, 'struve(v, z)'],
  [['struveH'], 1, 60, 1e4, 'struve(v, z)'],
  [['struveH'], -3.3, 0, 60, 'struve(v, z)'],
  [['struveH'], 100.3, 0, 300, 'struve(v, z)'],
  [['struveK'], 0, 0, 30, 'struve(v, z) - y0(z)'],
  [['struveL'], 2.3, 0, 30, 'modstruve(v, z)'],
  [['struveL'], 0, 30, 600, 'modstruve(v, z)'],
  [['struveM'], 0, 0, 30, 'modstruve(v, z) - i0(z)'],
  [['besselJIntegral', 'besselYIntegral'], 0, 0, 60, 'itj0y0(z)'],
  [['besselJIntegral', 'besselYIntegral'], 0, 60, 1e4, 'itj0y0(z)'],
  [['besselIIntegral', 'besselKIntegral'], 0, 0, 20, 'iti0k0(z)'],
  [['besselIIntegral', 'besselKIntegral'], 0, 20, 600, 'iti0k0(z)'],
];

const COUNT = 5000;

/** An order that is not whole is a new one in each call, as in a fit, so that nothing that was kept helps. */
function taskOf({ random }: Context, [names, nu, from, to, peerFunction]: Job, isLoop: boolean): Task {
  const points = realPoints(random, COUNT, from, to, nu);
  const { z } = points;
  const out = new Float64Array(COUNT);
  const calls = names.map((name) =>
    isLoop
      ? ownLoop(COUNT, 'out[i] = f(nu, z[i]);', { f: core[name], nu, z, out })
      : () => real[name](Number.isInteger(nu) ? nu : nu + 1e-3 * random(), z, { out }),
  );
  const label = `${names.join(' and ')}(${nu}, ${from} to ${to})${isLoop ? ' in a loop' : ''}`;
  return { label, peerFunction, points, members: names.length, run: () => calls.map((call) => call()) };
}

function suiteOf(isLoop: boolean): Suite {
  return (context) =>
    compareWithScipy(
      context,
      JOBS.map((job) => taskOf(context, job, isLoop)),
    );
}

export const struve = suiteOf(false);
export const scalarStruve = suiteOf(true);
