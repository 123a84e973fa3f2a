// What people compute, each beside the fastest way to it with SciPy's functions.
import * as core from '@amos644/amos-core';
import * as complex from '@amos644/vector/complex';
import * as real from '@amos644/vector/real';
import type { Task } from '../peers/program.js';
import { compareWithScipy } from '../peers/scipy.js';
import { between, complexPoints, type Points, type Random, realPoints } from '../points.js';
import type { Context, Suite, Table } from '../suite.js';
import { ownLoop } from '../timing.js';

const VALUE_COUNT = 50_000;

export type Draw = (random: Random, count: number, nu: number) => Points;

export const interval =
  (from: number, to: number): Draw =>
  (random, count, nu) =>
    realPoints(random, count, from, to, nu);

const square =
  (half: number): Draw =>
  (random, count, nu) =>
    complexPoints(count, () => [nu, between(random, -half, half), between(random, -half, half)]);

/** Distances times a wave number whose imaginary part is 5% of its real part. */
const lossyRay =
  (length: number): Draw =>
  (random, count, nu) =>
    complexPoints(count, () => {
      const x = between(random, 0, length);
      return [nu, x, 0.05 * x];
    });

interface Details {
  scaled?: boolean;
  /** Each call is at an order not seen before, as in a fit, so nothing that was kept helps. */
  isFit?: boolean;
  /** Each point has its own order, up to 1 higher. */
  hasOrders?: boolean;
  pointsPerCall?: number;
  /** How many points there are in all. */
  count?: number;
  members?: number;
}

export type Job = [label: string, name: keyof typeof real, nu: number, draw: Draw, scipy: string, details?: Details];

const JOBS: Job[] = [
  ['Helmholtz kernel H1₀(x)', 'hankel1', 0, interval(0, 300), 'j0(z) + 1j * y0(z)'],
  ['Its normal derivative H1₁(x)', 'hankel1', 1, interval(0, 300), 'j1(z) + 1j * y1(z)'],
  ['The kernel in a lossy medium', 'hankel1', 0, lossyRay(300), 'hankel1(v, z)'],
  [
    'Multipole table H1₀…₃₉(x)',
    'hankel1Sequence',
    0,
    interval(1, 60),
    'hankel1(arange(40), z[:, None])',
    { members: 40 },
  ],
  [
    'Mie table j₀…₃₉(z)',
    'sphericalJSequence',
    0,
    lossyRay(60),
    'spherical_jn(arange(40), z[:, None])',
    { members: 40 },
  ],
  ['Matérn fit, K₁.₃(x)', 'besselK', 1.3, interval(0, 6), 'kv(v, z)', { isFit: true }],
  [
    'The same, 200 points a call',
    'besselK',
    1.3,
    interval(0, 6),
    '[kv(v, x) for x in z.reshape(-1, 200)]',
    { isFit: true, pointsPerCall: 200 },
  ],
  ['Von Mises, log I₀(x)', 'logBesselI', 0, interval(0, 100), 'log(i0e(z)) + z'],
  ['Von Mises, I₁(x)/I₀(x)', 'besselIRatio', 0, interval(0, 100), 'i1e(z) / i0e(z)'],
  ['Von Mises–Fisher, log I₃₈₃(x)', 'logBesselI', 383, interval(300, 2000), 'log(ive(v, z)) + z'],
  ['Noncentral chi fit, scaled I₂.₃(x)', 'besselI', 2.3, interval(0, 100), 'ive(v, z)', { scaled: true, isFit: true }],
  ['Mode of a drum, J₅(x)', 'besselJ', 5, interval(0, 300), 'jv(v, z)'],
  ['Whispering gallery, J₁₀₀(x)', 'besselJ', 100, interval(0, 300), 'jv(v, z)'],
  ['Y₂(x)', 'besselY', 2, interval(0, 300), 'yn(2, z)'],
  ['J₀′(x)', 'besselJPrime', 0, interval(0, 300), '-j1(z)'],
  ['J₃′(x)', 'besselJPrime', 3, interval(0, 300), 'jvp(v, z)'],
  ['Spherical j₂(x)', 'sphericalJ', 2, interval(0, 300), 'spherical_jn(2, z)'],
  ['Spherical j₂₀(x)', 'sphericalJ', 20, interval(0, 60), 'spherical_jn(20, z)'],
  ['Skin effect, ber(x)', 'kelvinBer', 0, interval(0, 20), 'ber(z)'],
  ['K₀(z) on a square of side 2', 'besselK', 0, square(1), 'kv(v, z)'],
  ['Scaled K₂.₃(z), side 60', 'besselK', 2.3, square(30), 'kve(v, z)', { scaled: true }],
  ['Y₂.₃(z) in a fit, side 60', 'besselY', 2.3, square(30), 'yv(v, z)', { isFit: true }],
  ['J₁₅₀(z), side 600', 'besselJ', 150, square(300), 'jv(v, z)'],
  ['Ai(z), side 60', 'airyAi', 0, square(30), 'airy(z)'],
];

/** One call's work: the order, the points and the output. */
type Call = (nu: number | Float64Array, z: Float64Array, out: Float64Array) => unknown;

interface Shape {
  isComplex: boolean;
  pointCount: number;
  /** How many numbers the values of a point take. */
  width: number;
}

const functionOf = (module: object, name: string): ((...args: unknown[]) => unknown) => Reflect.get(module, name);

function arrayCall([, name, , , , { scaled, members } = {}]: Job, { isComplex }: Shape): Call {
  const f = functionOf(isComplex ? complex : real, name);
  if (name.startsWith('airy')) return (_, z, out) => f(z, { out });
  return members
    ? (nu, z, out) => f(nu, z, members, { out })
    : scaled
      ? (nu, z, out) => f(nu, z, { scaled, out })
      : (nu, z, out) => f(nu, z, { out });
}

/** The loop of scalar calls that a user would write. */
function loopCall([, name, , , , { scaled, members } = {}]: Job, { isComplex, pointCount, width }: Shape): Call {
  const point = isComplex ? '{ re: z[2 * i], im: z[2 * i + 1] }' : 'z[i]';
  const value = `f(${name.startsWith('airy') ? '' : 'nu, '}${point}${scaled ? ', options' : ''})`;
  const body = members
    ? `f(nu, ${point}, ${members}, { out: out.subarray(i * ${width}, (i + 1) * ${width}) });`
    : width === 2
      ? `const w = ${value}; out[2 * i] = w.re; out[2 * i + 1] = w.im;`
      : `out[i] = ${value};`;
  return ownLoop(pointCount, body, { f: functionOf(core, name), options: { scaled } }, ['nu', 'z', 'out']);
}

function taskOf({ random }: Context, job: Job, callOf: typeof arrayCall): Task {
  const [label, name, nu, draw, peerFunction, { isFit, hasOrders, members = 1, pointsPerCall, count } = {}] = job;
  const points = draw(random, count ?? VALUE_COUNT / members, nu);
  if (hasOrders) points.nu = points.nu.map((order) => order + random());
  const inputs = points.z.length / points.count;
  const pointCount = pointsPerCall ?? points.count;
  const width = members * (name.startsWith('hankel') ? 2 : inputs);
  const call = callOf(job, { isComplex: inputs === 2, pointCount, width });
  const out = new Float64Array(width * pointCount);
  const split = (values: Float64Array, length: number): Float64Array[] =>
    Array.from({ length: values.length / length }, (_, k) => values.subarray(k * length, (k + 1) * length));
  const [orders, arrays] = [split(points.nu, pointCount), split(points.z, inputs * pointCount)];
  const run = (): void => {
    for (let k = 0; k < arrays.length; k++)
      call(hasOrders ? orders[k] : isFit ? nu + 0.1 * random() : nu, arrays[k], out);
  };
  return { label, peerFunction, points, members, run };
}

/** Times the jobs through the array functions, or as `callOf` has it. */
export function timeJobs(context: Context, list: Job[], callOf = arrayCall): Promise<Table> {
  return compareWithScipy(
    context,
    list.map((job) => taskOf(context, job, callOf)),
  );
}

export const jobs: Suite = (context) => timeJobs(context, JOBS);
export const scalarJobs: Suite = (context) => timeJobs(context, JOBS, loopCall);
