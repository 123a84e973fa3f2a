// The integrals of J, Y, I and K: closed forms, recurrences, limits and extreme inputs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../src/index.js';
import { expectClose, SCALED } from './support.js';

const { besselJ, besselY, besselI, besselK, struveH, struveK, struveM } = core;
const { besselJIntegral: J, besselYIntegral: Y, besselIIntegral: I, besselKIntegral: K } = core;

fc.configureGlobal({ seed: 644, numRuns: 500 });
const uniform = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((k) => low + ((high - low) * k) / 2 ** 30);

const POINTS = [1e-300, 1e-9, 0.3, 0.5, 0.6, 2.5, 11, 24, 38, 39, 60, 500];
const ALL = Object.entries({ J, Y, I, K });

test.each(POINTS)('the order 1 gives the functions of order 0, at x = %d', (x) => {
  expectClose(J(1, x), 1 - besselJ(0, x), 16, 1);
  expectClose(I(1, x), besselI(0, x) - 1, 16, besselI(0, x));
  expectClose(Y(1, x), besselY(0, x), 16, Math.hypot(besselJ(0, x), besselY(0, x)));
  expectClose(K(1, x), besselK(0, x), 16);
  expectClose(K(1, x, SCALED), besselK(0, x, SCALED), 16);
});

test.each(POINTS.slice(2))('the order 0 gives Struve functions, DLMF 10.22.2 and 10.43.2, at x = %d', (x) => {
  const cross = (f, struve, sign) => (Math.PI / 2) * x * (f(0, x) * struve(-1, x) + sign * f(1, x) * struve(0, x));
  expectClose(J(0, x), cross(besselJ, struveH, 1), 32 + x);
  expectClose(Y(0, x), -cross(besselY, struveK, 1), 32, Math.hypot(besselJ(0, x), besselY(0, x)));
  expectClose(K(0, x), -cross(besselK, struveM, 1), 32);
});

test('two orders apart they differ by the function between, DLMF 10.6.1 and 10.29.1', () => {
  const orders = uniform(1, 199).map((nu) => Math.round(nu * 2 ** 20) / 2 ** 20);
  fc.assert(
    fc.property(orders, uniform(0.2, 2), (nu, part) => {
      const x = part * (nu + 30);
      const expectStep = (f, sign, between, least = 0) => {
        const [below, above] = [f(nu - 1, x), f(nu + 1, x)];
        expectClose(below + sign * above, 2 * between, 32, Math.abs(below) + Math.abs(above) + least);
      };
      expectStep(J, -1, besselJ(nu, x));
      expectStep(Y, -1, -besselY(nu, x), Math.abs(besselJ(nu, x)));
      expectStep(I, 1, besselI(nu, x));
      expectStep(K, 1, besselK(nu, x));
    }),
  );
});

test('limits', () => {
  expect(ALL.map(([, f]) => f(0, 0))).toEqual([0, 0, 0, Math.PI / 2]);
  expectClose(Y(0.5, 0), -1, 2);
  expectClose(K(2 / 3, 0), Math.PI, 2);
  for (const nu of [1, 5 / 3, 40]) expect(ALL.map(([, f]) => f(nu, 0))).toEqual([0, -Infinity, 0, Infinity]);
  for (const nu of [0, 2.3]) {
    expect(ALL.map(([, f]) => f(nu, Infinity))).toEqual([1, 0, Infinity, 0]);
    expect([I(nu, Infinity, SCALED), K(nu, Infinity, SCALED)]).toEqual([0, 0]);
  }
  expect(ALL.map(([, f]) => f(Infinity, 3))).toEqual([0, -Infinity, 0, Infinity]);
});

test.each(ALL)('that of %s is NaN outside its domain', (_, f) => {
  const points = [
    [NaN, 1],
    [1, NaN],
    [-1, 1],
    [-1e-300, 0],
    [0, -1],
    [2, -Infinity],
    [Infinity, Infinity],
  ];
  expect(points.map(([nu, x]) => f(nu, x))).toEqual(points.map(() => NaN));
  expect(f(-0, 2)).toBe(f(0, 2));
  expect(() => f(1)).toThrow(new TypeError('x must be a number, but got undefined'));
});

test('an integral is in range where only its function overflows', () => {
  // Near 0, K_ν is Γ(ν)·(2/x)^ν/2 and Y_ν is −2/π times that.
  expect(besselK(2, 1e-200)).toBe(Infinity);
  expectClose(K(2, 1e-200), 2 / 1e-200, 8);
  expectClose(Y(3, 1e-150), -8 / Math.PI / 1e-150 / 1e-150, 8);
  expect([K(3, 1e-160), Y(3, 1e-160), I(0, 714), K(0, 746), J(200, 1)]).toEqual([Infinity, -Infinity, Infinity, 0, 0]);
});

test('at a vast order the answer is right or NaN', () => {
  for (const nu of [1e6, 1e10, 1e20, 1e300]) {
    for (const x of [5e-324, 0.4, 3, 0.5 * nu])
      expect(ALL.map(([, f]) => f(nu, x))).toEqual([0, -Infinity, 0, Infinity]);
    expect([I(nu, nu), K(nu, nu)]).toEqual([Infinity, 0]);
    // At the turning point J's is the integral of Ai from 0, which is ⅓.
    expect(Math.abs(J(nu, nu) - 1 / 3) > 1e-4).toBe(false);
  }
  expectClose(J(1e6, 1e6), 1 / 3, 1e-4 / Number.EPSILON);
});
