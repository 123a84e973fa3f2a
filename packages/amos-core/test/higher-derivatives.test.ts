// The option n of the six Prime functions.
import { abs, complex } from '@amos644/complex';
import { describe, expect, test } from 'vitest';
import { besselIPrime, besselJ, besselJPrime, besselKPrime, besselYPrime, hankel1Prime } from '../src/index.js';
import { readRows } from './fixtures/read.js';
import { expectClose, exported } from './support.js';

const NAMES = ['besselJ', 'besselY', 'besselI', 'besselK', 'hankel1', 'hankel2'];

describe.each(NAMES)('%sPrime', (name) => {
  const f = exported[`${name}Prime`];

  test('is within 64 ε of mpmath', () => {
    const rows = readRows('higher-derivatives.tsv').filter(([first]) => first === name);
    expect(rows.length).toBeGreaterThan(20);
    for (const row of rows) {
      const [nu, x, y, n, scaled, re, im, unit] = row.slice(1).map(Number);
      for (const z of y === 0 ? [x, complex(x)] : [complex(x, y)]) {
        const got = f(nu, z, { n, scaled: scaled === 1 });
        const hasNoDigits = n > 12 && abs(complex(re, im)) < 1e-10 * unit;
        if (!(hasNoDigits && Number.isNaN(got.re ?? got))) expectClose(got, complex(re, im), 64, unit, `${row}`);
      }
    }
  });

  test('takes n from 1 to 100, and gives the first derivative for 1', () => {
    for (const z of [2.5, complex(3, -4)]) expect(f(0, z, { n: 1 })).toEqual(f(0, z));
    for (const n of [0, -1, 1.5, 101, NaN]) {
      expect(() => f(0, 1, { n })).toThrow(
        new RangeError(`options.n must be a whole number from 1 to 100, but got ${n}`),
      );
    }
    expect(() => f(0, 1, { n: '2' })).toThrow(/^options.n must be a number/);
    expect(() => f('0', 1, { n: 2 })).toThrow(/^nu must be a number/);
    expect(f(NaN, complex(1), { n: 2 })).toEqual(complex(NaN, NaN));
  });
});

test('at 0 they are the limits of the power series', () => {
  expect([2, 3, 4].map((n) => besselJPrime(0, 0, { n }) + 0)).toEqual([-1 / 2, 0, 3 / 8]);
  expect([2, 3, 4].map((n) => besselIPrime(3, 0, { n }))).toEqual([0, 1 / 8, 0]);
  // Those of x^2.5, of ln x and of 1/x.
  expect([2, 3, 4, 5].map((n) => besselJPrime(2.5, 0, { n }))).toEqual([0, Infinity, -Infinity, Infinity]);
  expect([2, 3].map((n) => besselYPrime(0, 0, { n }))).toEqual([-Infinity, Infinity]);
  expect([2, 3].map((n) => besselKPrime(1, 0, { n }))).toEqual([Infinity, -Infinity]);
  expect(hankel1Prime(0, 0, { n: 2 })).toEqual(complex(-0.5, -Infinity));
  expect([besselJPrime(1, Infinity, { n: 3 }), besselIPrime(1, Infinity, { n: 3 })]).toEqual([0, Infinity]);
});

test('an overflow has the right sign, and a value that is not real is NaN', () => {
  expect([4, 5].map((n) => besselYPrime(0, 1e-200, { n }))).toEqual([-Infinity, Infinity]);
  expect([4, 5].map((n) => besselJPrime(0.5, 1e-200, { n }))).toEqual([-Infinity, Infinity]);
  expect(besselKPrime(2, -1, { n: 2 })).toBeNaN();
  expect(besselJPrime(2, -3, { n: 3 })).toBe(-besselJPrime(2, 3, { n: 3 }));
});

test('at a turning point of large order the second derivative keeps its own digits', () => {
  // There Bessel's equation leaves f″ = −f′/x.
  expectClose(besselJPrime(1e6, 1e6, { n: 2 }), -besselJPrime(1e6, 1e6) / 1e6, 16);
});

test("the derivatives add up to Taylor's series, and a complex step gives the next one", () => {
  let [sum, factor] = [besselJ(2.5, 7), 1];
  for (let n = 1; n <= 30; n++) {
    factor *= 1.5 / n;
    sum += factor * besselJPrime(2.5, 7, { n });
  }
  expectClose(sum, besselJ(2.5, 8.5), 16, 0.3);
  for (const x of [1.5, 30]) {
    expectClose(besselYPrime(2.5, complex(x, 1e-100), { n: 3 }).im * 1e100, besselYPrime(2.5, x, { n: 4 }), 64);
  }
});
