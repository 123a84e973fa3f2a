// The stages that few random draws reach, and those that are prepared late or put in memory again.
import { describe, expect, test } from 'vitest';
import { between, logBetween, seededRandom } from '../../amos-core/scripts/accuracy/random.js';
import { disagreements } from './agreement.js';
import { countingHost, loadAfresh, loadWith, withHost } from './load.js';
import { callTwin, core, differences, LIBRARY, scalingsOf, TWINS } from './twins.js';

const twinsLike = (pattern: RegExp) => TWINS.filter(({ title }) => pattern.test(title));
const { real, complex } = LIBRARY;

describe('the ascending series', () => {
  const orders = [1e-20, 1e-7, 0.3, 0.4999999, 0.5000001, 1 - 1e-12, 1 + 1e-12, 2.3, 7.9, 15.99, 16.2, 39.7, -2.3];

  test.each(twinsLike(/^real\.(bessel[JYIK]|hankel[12])(Prime)?$/))(
    '$title agrees with the scalar function',
    (twin) => {
      const u = seededRandom(2101);
      for (const nu of orders) {
        const near = Array.from({ length: 60 }, () => between(u, 0, 2 * Math.sqrt(1 + 0.6 * Math.abs(nu))));
        const points = [...near, ...Array.from({ length: 40 }, () => logBetween(u, 1e-170, 1))];
        for (const scaled of scalingsOf(twin)) expect(disagreements(twin, nu, points, scaled)).toEqual([]);
      }
    },
  );

  // DLMF 10.5.2 and 10.28.2, at orders whose neighbours are exact. The two products have one sign here.
  test.each([2 ** -30, 0.25, 1 - 2 ** -40, 3.375, 20.75])('keeps the Wronskians at order %d', (nu) => {
    const x = Array.from({ length: 50 }, (_, k) => 0.8 / 1.3 ** k);
    const products = (f, g, sign: number) => {
      const [a, b, c, d] = [f(nu + 1, x), g(nu, x), f(nu, x), g(nu + 1, x)];
      return x.map((point, k) => point * (a[k] * b[k] + sign * c[k] * d[k]));
    };
    const ones = [
      ...products(real.besselI, real.besselK, 1),
      ...products(real.besselJ, real.besselY, -1).map((w) => (Math.PI / 2) * w),
    ];
    expect(Math.max(...ones.map((one) => Math.abs(one - 1)))).toBeLessThan(24 * Number.EPSILON);
  });
});

describe('Debye’s expansion at real points', () => {
  test.each(twinsLike(/^real\.bessel[IK](Prime)?$/))('$title agrees with the scalar function', (twin) => {
    const u = seededRandom(2105);
    for (const nu of [22.0001, 23.7, 63.99, 383.3, 4500.25, 99_999.9, -22.1, -150.3]) {
      const size = Math.abs(nu);
      const points = [
        ...Array.from({ length: 60 }, () => logBetween(u, 1e-14, 4 * size * size)),
        // Where the unscaled functions of a large order are in range.
        ...Array.from({ length: 60 }, () => Math.abs(0.6627 * size + between(u, -500, 500))),
      ];
      for (const scaled of scalingsOf(twin)) expect(disagreements(twin, nu, points, scaled)).toEqual([]);
    }
  });

  // DLMF 10.28.2, with derivatives
  test.each([22.25, 57.3, 1000.1])('keeps the Wronskian at order %d', (nu) => {
    const x = Array.from({ length: 50 }, (_, k) => 0.6627 * nu + (k - 25) * Math.min(4, nu / 40));
    const [i, k, iSlope, kSlope] = [real.besselI, real.besselK, real.besselIPrime, real.besselKPrime].map((f) =>
      f(nu, x),
    );
    const errors = x.map((point, j) => Math.abs(point * (iSlope[j] * k[j] - i[j] * kSlope[j]) - 1));
    expect(Math.max(...errors)).toBeLessThan(12 * Number.EPSILON);
  });
});

describe.each(twinsLike(/\.(log(Bessel.|Hankel.)|bessel.Ratio)$/))('$title', (twin) => {
  test('holds where the order above is not a double, and where the values leave the range', () => {
    const u = seededRandom(2102);
    const inexact = [1, 2, 8, 16, 64].map((power) => power * (1 - 2 ** -10) + power * 2 ** -53);
    for (const nu of [...inexact, 0.02, -0.3, 1e-12, 90.25, 127.5, 400]) {
      const sizes = Array.from({ length: 120 }, (_, k) => logBetween(u, k % 2 ? 1e-30 : 0.5, k % 2 ? 1 : 9000));
      const angles = sizes.map(() => between(u, -Math.PI, Math.PI));
      const points =
        twin.inputs === 1 ? sizes : sizes.flatMap((r, k) => [r * Math.cos(angles[k]), r * Math.sin(angles[k])]);
      expect(disagreements(twin, nu, points, false)).toEqual([]);
    }
  });
});

describe('a step of 1e-30i gives the derivative', () => {
  const STEP = 1e-30;
  const x = Array.from({ length: 60 }, (_, k) => 0.05 * 1.19 ** k);
  const slopesOf = (f, nu: number) => {
    const values = f(
      nu,
      x.flatMap((re) => [re, STEP]),
    );
    return x.map((_, k) => values[2 * k + 1] / STEP);
  };

  // DLMF 10.29.2
  test.each([0, 2.3, 30.5])('of log K at order %d', (nu) => {
    const errors = slopesOf(complex.logBesselK, nu).map(
      (slope, k) => slope / (nu / x[k] - core.besselKRatio(nu, x[k])) - 1,
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(64 * Number.EPSILON);
  });

  test.each([0, 2.3, 30.5])('of the ratio of I at order %d, within the allowance of |z| + ν', (nu) => {
    const errors = slopesOf(complex.besselIRatio, nu).map(
      (slope, k) => (slope / core.besselIRatioPrime(nu, x[k]) - 1) / (1 + x[k] + nu),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(32 * Number.EPSILON);
  });
});

test.each(twinsLike(/^complex\.(bessel[JI]|spherical[JYI])(Prime)?$/))(
  '$title of whole order holds left of the axis',
  (twin) => {
    const u = seededRandom(2103);
    const points = Array.from({ length: 100 }, () => [between(u, -12, 0), between(u, -12, 12)]).flat();
    for (const n of twin.orderName === 'n' ? [0, 1, 4] : [0, 1, 4, -3]) {
      for (const scaled of scalingsOf(twin)) expect(disagreements(twin, n, points, scaled)).toEqual([]);
    }
  },
);

describe('a stage that is prepared late', () => {
  test.each(twinsLike(/\.(besselK|besselJPrime|logBesselI|besselJRatio)$/))(
    'changes no value of $title',
    async (twin) => {
      const [outwards, atOnce] = [await loadAfresh(), await loadAfresh()];
      const sizes = Array.from({ length: 96 }, (_, k) => 0.01 * 1.13 ** k);
      const points = twin.inputs === 1 ? sizes : sizes.flatMap((r) => [0.8 * r, 0.6 * r]);
      for (const nu of [2.3, 12.7]) {
        const step = 4 * twin.inputs;
        const inSteps = Array.from({ length: 24 }, (_, k) => [
          ...callTwin(twin, nu, points.slice(k * step, (k + 1) * step), undefined, outwards),
        ]);
        expect(differences(inSteps.flat(), callTwin(twin, nu, points, undefined, atOnce))).toEqual([]);
      }
    },
  );

  test('is not run for points that do not reach it', async () => {
    const host = countingHost();
    const vector = await loadWith(host);
    const runsFor = (re: number) => {
      const z = new Array(40).fill(re);
      withHost(host, () => vector.complex.besselK(2.3, z));
      const before = host.runCount;
      withHost(host, () => vector.complex.besselK(2.3, z));
      return host.runCount - before;
    };
    // The look at the points' size and the cells; then the outermost band of Hankel's expansion alone.
    expect([runsFor(1), runsFor(100)]).toEqual([2, 1]);
  });
});

test('constants that were pushed out of memory are put back', async () => {
  const vector = await loadAfresh();
  const z = Array.from({ length: 64 }, (_, k) => 15 + 2 * k);
  const round = () => Array.from({ length: 200 }, (_, k) => [...vector.complex.besselIRatio(k / 64, z)]).flat();
  const first = round();
  // The second round keeps its plans, and the third finds them.
  expect([differences(round(), first), differences(round(), first)]).toEqual([[], []]);
});
