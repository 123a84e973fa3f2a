import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  airyAi,
  airyAiPrime,
  airyAiPrimeZero,
  airyAiZero,
  airyBi,
  airyBiPrime,
  airyBiPrimeZero,
  airyBiZero,
  besselJ,
  besselJPrime,
  besselJPrimeZero,
  besselJZero,
  besselY,
  besselYPrime,
  besselYPrimeZero,
  besselYZero,
} from '../src/index.js';
import { readRows } from './fixtures/read.js';

// In the order in which their zeros interlace (DLMF 10.21.3).
const BESSEL = { besselJPrimeZero, besselYZero, besselYPrimeZero, besselJZero };
const AIRY = { airyAiPrimeZero, airyBiZero, airyBiPrimeZero, airyAiZero };
const TIMEOUT = 60_000;

function expectRising(values) {
  for (let i = 1; i < values.length; i++) expect(values[i]).toBeGreaterThan(values[i - 1]);
}

test.each(Object.entries({ ...BESSEL, ...AIRY }))('%s is within 4 ε of mpmath', (name, zero) => {
  const rows = readRows('zeros.tsv').filter((row) => row[0] === name);
  expect(rows.length).toBeGreaterThan(10);
  for (const [, nu, k, expected] of rows.map((row) => row.map(Number))) {
    const found = name in AIRY ? zero(k) : zero(nu, k);
    expect(Math.abs(found - expected), `nu = ${nu}, k = ${k}`).toBeLessThanOrEqual(
      4 * Number.EPSILON * Math.abs(expected),
    );
  }
});

describe('no zero is skipped or repeated', () => {
  /** Walks from `start` in steps far shorter than the spacing of the zeros, and meets each of them in turn. */
  function expectEachSignChange(f, zero, start, step) {
    let k = 1;
    for (let x = start; k <= 12; x += step) {
      if (f(x) < 0 === f(x + step) < 0) continue;
      expect(Math.abs(zero(k) - (x + step / 2)), `k = ${k}`).toBeLessThanOrEqual(Math.abs(step) / 2);
      k++;
    }
  }

  test.each([1e-3, 0.49, 0.5, 1, 7.3, 231, 281, 1e5])(
    'at order %d',
    (nu) => {
      const zeros = Object.values(BESSEL);
      for (const [i, f] of [besselJPrime, besselY, besselYPrime, besselJ].entries()) {
        expectEachSignChange(
          (x) => f(nu, x),
          (k) => zeros[i](nu, k),
          nu,
          Math.cbrt(nu + 1) / 7,
        );
      }
    },
    TIMEOUT,
  );

  test.each([-1e-3, -0.3, -0.75, -1.45, -7.3, -231.999, -281.499, -1e5 - 0.9])(
    'of J and Y at order %d',
    (nu) => {
      const step = Math.cbrt(1 - nu) / 7;
      const start = Math.max(1e-9, -nu - 200 * step);
      expectEachSignChange(
        (x) => besselJ(nu, x),
        (k) => besselJZero(nu, k),
        start,
        step,
      );
      expectEachSignChange(
        (x) => besselY(nu, x),
        (k) => besselYZero(nu, k),
        start,
        step,
      );
    },
    TIMEOUT,
  );

  test('of the Airy functions', () => {
    const zeros = Object.values(AIRY);
    for (const [i, f] of [airyAiPrime, airyBi, airyBiPrime, airyAi].entries())
      expectEachSignChange(f, zeros[i], 0, -0.05);
  });

  const decades = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => 10 ** (n / 1000));
  const order = (max) => fc.oneof(decades(-12, 0), decades(-1, max), fc.integer({ min: 0, max: 300 }));
  const index = (max) => fc.oneof(fc.integer({ min: 1, max: 4 }), decades(0, max).map(Math.round));
  const check = (property) => fc.assert(property, { seed: 644, numRuns: 500 });

  // Further out the zeros of J′ and Y, and of Y′ and J, are closer than neighbouring doubles.
  test(
    'the four kinds interlace',
    () => {
      check(
        fc.property(order(5), index(6), (nu, k) => {
          expectRising([k, k + 1].flatMap((i) => Object.values(BESSEL).map((zero) => zero(nu, i))));
          expectRising([k, k + 1].flatMap((i) => Object.values(AIRY).map((zero) => -zero(i))));
        }),
      );
    },
    TIMEOUT,
  );

  test(
    'far beyond that, J and Y still interlace, and so do their derivatives and neighbouring orders',
    () => {
      check(
        fc.property(order(14), index(13), (nu, k) => {
          expectRising([nu, besselYZero(nu, k), besselJZero(nu, k), besselYZero(nu, k + 1)]);
          expectRising([besselJPrimeZero(nu, k), besselYPrimeZero(nu, k), besselJPrimeZero(nu, k + 1)]);
          for (const zero of Object.values(BESSEL)) expectRising([zero(nu, k), zero(nu + 1, k), zero(nu, k + 1)]);
          expectRising([airyBiZero(k + 1), airyAiZero(k), airyBiZero(k)]);
          expectRising([airyAiPrimeZero(k + 1), airyBiPrimeZero(k), airyAiPrimeZero(k)]);
        }),
      );
    },
    TIMEOUT,
  );

  test(
    'at a negative order J and Y interlace, whichever comes first',
    () => {
      const gap = fc.oneof(
        decades(-16, 0),
        decades(-16, 0).map((size) => -size),
      );
      check(
        fc.property(order(14), gap, index(12), (size, gap, k) => {
          const nu = -Math.abs(Math.round(2 * size) / 2 + gap);
          const [first, second] = [besselJZero, besselYZero].sort((a, b) => a(nu, 1) - b(nu, 1));
          expectRising([0, first(nu, k), second(nu, k), first(nu, k + 1), second(nu, k + 1)]);
        }),
      );
    },
    TIMEOUT,
  );
});

test('at a negative whole or half order the zeros are those of a positive order', () => {
  for (const n of [1, 2, 37, 1e9]) {
    expect([besselJZero(-n, 2), besselYZero(-n, 2)]).toEqual([besselJZero(n, 2), besselYZero(n, 2)]);
    expect([besselJZero(0.5 - n, 1), besselYZero(0.5 - n, 1)]).toEqual([
      besselYZero(n - 0.5, 1),
      besselJZero(n - 0.5, 1),
    ]);
  }
});

test.each(Object.entries({ besselJZero, besselYZero }))('%s answers every negative order', (_, zero) => {
  expect([zero(-Infinity, 1), zero(-Infinity, 2), zero(-1.3, Number.MAX_VALUE)]).toEqual([NaN, Infinity, Infinity]);
  expect(zero(-Number.MAX_VALUE, 1)).toBe(Number.MAX_VALUE);
  expect(() => zero(-1.3, 0)).toThrow(new RangeError('k must be a whole number from 1, but got 0'));
});

test.each(Object.entries({ besselJPrimeZero, besselYPrimeZero }))('%s is NaN at a negative order', (_, zero) => {
  expect([-1e-300, -2, -Infinity].map((nu) => zero(nu, 1))).toEqual([NaN, NaN, NaN]);
});

test('the origin is the first zero of J′₀, and the rest are those of J₁', () => {
  expect([besselJPrimeZero(0, 1), besselJPrimeZero(-0, 1)]).toEqual([0, 0]);
  expect(besselJPrimeZero(0, 8)).toBeCloseTo(besselJZero(1, 7), 13);
});

describe.each(Object.entries(BESSEL))('%s', (_, zero) => {
  test('answers every numeric order', () => {
    expect(zero(NaN, 1)).toBeNaN();
    expect([zero(Infinity, 1), zero(1, Number.MAX_VALUE), zero(1.5e308, 3e307)]).toEqual([
      Infinity,
      Infinity,
      Infinity,
    ]);
    expect(zero(Number.MAX_VALUE, 1)).toBe(Number.MAX_VALUE);
    expect(zero(Number.MIN_VALUE, 2)).toBeCloseTo(zero(0, 2), 14);
  });

  test('refuses an order that is not a number', () => {
    expect(() => zero('1', 1)).toThrow(new TypeError('nu must be a number, but got the string "1"'));
  });
});

test('k must be a whole number from 1', () => {
  for (const zero of [...Object.values(AIRY), ...Object.values(BESSEL).map((f) => (k) => f(NaN, k))]) {
    for (const k of [0, -1, 1.5, NaN, Infinity]) {
      expect(() => zero(k)).toThrow(new RangeError(`k must be a whole number from 1, but got ${k}`));
    }
    expect(() => zero(1n)).toThrow(TypeError);
  }
});

test.each(Object.entries(BESSEL))('%s at order −0 has the zeros of order 0', (name, zero) => {
  const rows = readRows('zeros.tsv').filter((row) => row[0] === name && Number(row[1]) === 0);
  expect(rows.length).toBeGreaterThan(0);
  for (const [, , k, expected] of rows.map((row) => row.map(Number)))
    expect(Math.abs(zero(-0, k) - expected), `k = ${k}`).toBeLessThanOrEqual(4 * Number.EPSILON * expected);
  for (const k of [1, 2, 30, 1e4, 1e15]) expect(zero(-0, k)).toBe(zero(0, k));
});
