// Jobs drawn at random, so that no choice of ours flatters them: every quantity, at real and complex points, with few and many
// points a call, and with every way of giving the order.
import { logBetween, oneOf } from '../../../packages/amos-core/scripts/accuracy/random.js';
import { between, complexPoints, type Random } from '../points.js';
import type { Suite } from '../suite.js';
import { type Draw, interval, type Job, timeJobs } from './jobs.js';

const JOB_COUNT = 96;
const MEMBERS = 30;

/** Our function, the way to it with SciPy, and SciPy's faster ways for real points at the orders 0 and 1. */
const QUANTITIES: [name: Job[1], scipy: string, ...faster: string[]][] = [
  ['besselJ', 'jv(v, z)', 'j0(z)', 'j1(z)'],
  ['besselY', 'yv(v, z)', 'y0(z)', 'y1(z)'],
  ['besselI', 'ive(v, z)', 'i0e(z)', 'i1e(z)'],
  ['besselK', 'kv(v, z)', 'k0(z)', 'k1(z)'],
  ['hankel1', 'hankel1(v, z)', 'j0(z) + 1j * y0(z)', 'j1(z) + 1j * y1(z)'],
  ['besselJPrime', 'jvp(v, z)', '-j1(z)'],
  ['besselKPrime', 'kvp(v, z)', '-k1(z)'],
  ['logBesselI', 'log(ive(v, z)) + z.real', 'log(i0e(z)) + z', 'log(i1e(z)) + z'],
  ['logBesselK', 'log(kve(v, z)) - z', 'log(k0e(z)) - z', 'log(k1e(z)) - z'],
  ['besselIRatio', 'ive(v + 1, z) / ive(v, z)', 'i1e(z) / i0e(z)'],
  ['besselJRatio', 'jve(v + 1, z) / jve(v, z)', 'j1(z) / j0(z)'],
  ['besselJSequence', `jv(v + arange(${MEMBERS}), z[:, None])`],
];

const logSpaced =
  (from: number, to: number): Draw =>
  (random, count, nu) => ({
    count,
    nu: new Float64Array(count).fill(nu),
    z: Float64Array.from({ length: count }, () => logBetween(random, Math.max(from, 1e-4), to)),
  });

const polar =
  (draw: (random: Random) => [modulus: number, angle: number]): Draw =>
  (random, count, nu) =>
    complexPoints(count, () => {
      const [modulus, angle] = draw(random);
      return [nu, modulus * Math.cos(angle), modulus * Math.sin(angle)];
    });

const PLACES: [name: string, isReal: boolean, (from: number, to: number) => Draw][] = [
  ['line', true, interval],
  ['log-spaced', true, logSpaced],
  ['ray', false, (from, to) => polar((u) => [between(u, from, to), 0.28])],
  ['half disc', false, (from, to) => polar((u) => [Math.sqrt(between(u, from ** 2, to ** 2)), Math.PI * (u() - 0.5)])],
];

const WAYS = ['order 0 or 1', 'one order', 'one order', 'new order', 'new order', 'an order a point'] as const;

const rounded = (x: number): number => Number(x.toPrecision(3));

function drawOrder(random: Random, way: (typeof WAYS)[number]): number {
  if (way === 'order 0 or 1') return oneOf(random, [0, 1]);
  if (way === 'one order') return oneOf(random, [Math.ceil, rounded])(logBetween(random, 1.1, 200));
  return rounded(logBetween(random, 0.2, 100));
}

function drawJob(random: Random, index: number): Job {
  const [name, general, ...faster] = QUANTITIES[index % QUANTITIES.length];
  const members = name.endsWith('Sequence') ? MEMBERS : undefined;
  const [place, isReal, drawBetween] = oneOf(random, PLACES);
  const pointsPerCall = Math.min(oneOf(random, [8, 64, 500, 5000, 50_000]), members ? 2500 : Infinity);
  const way = oneOf(random, members ? WAYS.slice(0, -1) : [...WAYS]);
  const nu = drawOrder(random, way);
  // The points of a large order start where SciPy's values still fit a double.
  const [from, to] = [nu > 30 ? rounded(nu / 4) : 0, rounded(Math.min(600, nu + logBetween(random, 3, 300)))];

  const hasOrders = way === 'an order a point';
  const formula = (isReal && way === 'order 0 or 1' && faster[nu]) || general;
  const orders = hasOrders ? `orders.reshape(-1, ${pointsPerCall})` : `[float(v)] * (len(z) // ${pointsPerCall})`;
  const scipy = `[${formula} for v, z in zip(${orders}, z.reshape(-1, ${pointsPerCall}))]`;
  const count = pointsPerCall * Math.ceil((members ? 2500 : 20_000) / pointsPerCall);
  const details = { scaled: name === 'besselI', isFit: way === 'new order', hasOrders, members, pointsPerCall, count };
  const label = `${name}(${nu}), ${way}, ${place} ${from} to ${to}, ${pointsPerCall} a call`;
  return [label, name, nu, drawBetween(from, to), scipy, details];
}

export const randomJobs: Suite = (context) =>
  timeJobs(
    context,
    Array.from({ length: JOB_COUNT }, (_, index) => drawJob(context.random, index)),
  );
