// The Struve functions: certified values (the integrals' too), closed forms, recurrences, limits and extreme inputs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scalarWay } from '../scripts/applied/cases.js';
import { STRUVE } from '../scripts/applied/struve.js';
import {
  besselI,
  besselJ,
  besselK,
  besselY,
  struveH as H,
  struveK as K,
  struveL as L,
  struveM as M,
} from '../src/index.js';
import { testArea } from './applied-fixture.js';
import { expectClose, exported, SCALED } from './support.js';

fc.configureGlobal({ seed: 644, numRuns: 500 });
const uniform = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((k) => low + ((high - low) * k) / 2 ** 30);

const POINTS = [1e-5, 0.3, 1, 2.5, 11, 19.6, 24, 30.9, 31, 36, 38, 41, 60, 250];
const ALL = Object.entries({ H, K, L, M });

testArea(STRUVE, scalarWay(exported));

describe('half orders, DLMF 11.4.3–12', () => {
  test.each(POINTS)('at x = %d', (x) => {
    const root = Math.sqrt(2 / (Math.PI * x));
    expectClose(H(0.5, x), 2 * root * Math.sin(x / 2) ** 2, 8);
    expectClose(L(0.5, x), 2 * root * Math.sinh(x / 2) ** 2, 8);
    expectClose(K(0.5, x), root, 8);
    expectClose(M(0.5, x), root * Math.expm1(-x), 16);
    expectClose(K(1.5, x), root * (x / 2 + 1 / x), 8);
    expectClose(M(-0.5, x), -root * Math.exp(-x), 8);
    expect([H(-2.5, x), H(-3.5, x), L(-3.5, x), K(-3.5, x)]).toEqual([
      besselJ(2.5, x),
      -besselJ(3.5, x),
      besselI(3.5, x),
      0,
    ]);
    expectClose(M(-3.5, x), (2 / Math.PI) * besselK(3.5, x), 4);
  });

  test('H of order ½ keeps its digits beside its double zeros', () => {
    for (const x of [1, 2, 3, 4, 5, 6, 1000].flatMap((k) => [0, 1e-9, -1e-4].map((step) => 2 * Math.PI * k + step)))
      expectClose(H(0.5, x), Math.sqrt(8 / (Math.PI * x)) * Math.sin(x / 2) ** 2, 8, undefined, `x = ${x}`);
  });
});

const sumOfSizes = (terms) => terms.reduce((sum, term) => sum + Math.abs(term), 0);

test('K = H − Y and M = L − I', () => {
  fc.assert(
    fc.property(uniform(-40, 60), uniform(0.1, 120), (nu, x) => {
      const [y, i] = [besselY(nu, x), besselI(nu, x)];
      expectClose(H(nu, x) - y, K(nu, x), 32, sumOfSizes([H(nu, x), y, besselJ(Math.abs(nu), x)]));
      expectClose(L(nu, x) - i, M(nu, x), 32, sumOfSizes([L(nu, x), i, besselI(Math.abs(nu), x)]));
    }),
  );
});

test.each(ALL)('%s keeps the recurrence in the order, DLMF 11.4.23–25', (name, f) => {
  const sign = 'HK'.includes(name) ? 1 : -1;
  for (const x of POINTS.slice(1)) {
    // The source (x/2)^ν/(√π·Γ(ν + 1½)) is 2/π at the order 0.
    for (const step of [1, -1]) {
      for (let nu = 0, source = 2 / Math.PI; Math.abs(nu) < 40; nu += step) {
        const terms = [f(nu - 1, x), sign * f(nu + 1, x), ((-2 * nu) / x) * f(nu, x)];
        expectClose(terms[0] + terms[1] + terms[2], source, 32, sumOfSizes(terms), `ν = ${nu}, x = ${x}`);
        source *= step > 0 ? x / (2 * nu + 3) : (2 * nu + 1) / x;
      }
    }
  }
});

test('a negative x is for H and L of whole order', () => {
  for (const x of [0.3, 25, 100, Infinity]) {
    for (const n of [-3, -2, 0, 1, 4]) {
      const parity = n % 2 ? 1 : -1;
      expect([H(n, -x), L(n, -x), L(n, -x, SCALED)]).toEqual(
        [H(n, x), L(n, x), L(n, x, SCALED)].map((f) => parity * f),
      );
    }
    expect([H(0.5, -x), L(-0.5, -x), K(1, -x), M(1, -x)]).toEqual([NaN, NaN, NaN, NaN]);
  }
});

describe('limits', () => {
  const ORDERS = [-3, -2.7, -2.5, -2.2, -2, -1.5, -1.2, -1, -0.7, -0.5, -0.3, 0, 0.5, 1, 2.3];
  /** What a value at an extreme x shows of the limit. */
  const trend = (f) => (Math.abs(f) > 100 ? f * Infinity : Math.abs(f) < 1e-10 ? 0 : Number(f.toFixed(10)));

  test.each(ALL)('%s at 0 and ∞ is what it tends to', (_, f) => {
    expect(ORDERS.map((nu) => trend(f(nu, 0)))).toEqual(ORDERS.map((nu) => trend(f(nu, 1e-300))));
    expect(ORDERS.map((nu) => trend(f(nu, Infinity)))).toEqual(ORDERS.map((nu) => trend(f(nu, 1e300))));
  });

  test('are exact', () => {
    expect([H(0, 0), H(0, -0), H(-1, 0), L(-1, 0), M(0, 0), K(0, 0), K(-1, 0)]).toEqual([
      0,
      0,
      2 / Math.PI,
      2 / Math.PI,
      -1,
      Infinity,
      -Infinity,
    ]);
    expect([H(0, Infinity), H(1, Infinity), M(1, Infinity), L(0, Infinity, SCALED)]).toEqual([
      0,
      2 / Math.PI,
      -2 / Math.PI,
      0,
    ]);
    expect(ALL.map(([, f]) => f(Infinity, 3))).toEqual([0, Infinity, 0, -0]);
  });

  test.each(ALL)('%s is NaN where there is none', (_, f) => {
    const points = [
      [NaN, 1],
      [1, NaN],
      [NaN, 0],
      [Infinity, NaN],
      [-Infinity, 1],
      [Infinity, Infinity],
    ];
    expect(points.map(([nu, x]) => f(nu, x))).toEqual(points.map(() => NaN));
  });
});

test('a value overflows or underflows only when it must', () => {
  expect([L(0, 713.9), L(0, 714)].map(Number.isFinite)).toEqual([true, false]);
  expect([H(200, 1), H(200, 1e4), K(200, 1), M(200, 1e4), H(-40, 1e-10), K(-40, 1e10)]).toEqual([
    0,
    Infinity,
    Infinity,
    -Infinity,
    -Infinity,
    0,
  ]);
  expect(H(0, 1e-320)).toBe((2 / Math.PI) * 1e-320);
});

test('at a vast positive order the answer is 0 or infinite, by the side of x = 2ν/e', () => {
  for (const nu of [1e6, 1e15, 1e17, 1e300]) {
    for (const x of [5e-324, 1, Math.sqrt(nu), 0.5 * nu])
      expect(ALL.map(([, f]) => f(nu, x))).toEqual([0, Infinity, 0, -0]);
    for (const x of [0.9 * nu, nu, Number.MAX_VALUE])
      expect(ALL.map(([, f]) => f(nu, x))).toEqual([Infinity, Infinity, Infinity, -Infinity]);
  }
  expect([L(-1e17, 1e5, SCALED), L(-1e17, 1e17, SCALED)]).toEqual([-Infinity, 0]);
});

test.each(ALL)('%s names an argument of the wrong type', (_, f) => {
  expect(() => f('1', 2)).toThrow(new TypeError('nu must be a number, but got the string "1"'));
  expect(() => f(1, { re: 1, im: 0 })).toThrow('x must be a number');
});
