// The zeros of the cross products, and those of K.
import { abs, add, complex, deinterleave, div, mul, sqrt, sub } from '@amos644/complex';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { readRows } from './fixtures/read.js';
import { expectClose, exported } from './support.js';

const { besselCrossZero: held, besselCrossPrimeZero: free, besselCrossMixedZero: mixed, besselKZeros } = core;
vi.setConfig({ testTimeout: 60_000 });

const RUNS = { seed: 644, numRuns: 150 };
const logBetween = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((k) => low * (high / low) ** (k / 1e6));

describe('the zeros of the cross products', () => {
  const orders = fc.oneof(fc.nat(5), logBetween(1e-12, 1000));
  const wide = logBetween(1e-6, 1e4).map((gap) => 1 + gap);
  const ratios = fc.tuple(wide, fc.boolean()).map(([ratio, isInverted]) => (isInverted ? 1 / ratio : ratio));
  const indices = fc.oneof(fc.integer({ min: 1, max: 4 }), logBetween(1, 1e6).map(Math.round));

  test('are within 64 ε of mpmath', () => {
    const rows = readRows('cross-zeros.tsv');
    expect(rows.length).toBeGreaterThan(200);
    for (const [name, ...numbers] of rows) {
      const [nu, ratio, k, zero] = numbers.map(Number);
      expectClose(exported[name](nu, ratio, k), zero, 64, zero, `${name}(${numbers})`);
    }
  });

  test('are multiples of π/|λ − 1| at order ½, for any k and any ring', () => {
    for (const ratio of [1 + 2 ** -52, 1 - 2 ** -53, 1.001, 0.3, 100, 1e200, 1e-200]) {
      for (const k of [1, 2, 1e3, 1e9, 1e15, 1e17, 1e100]) {
        expectClose(held(0.5, ratio, k), (k * Math.PI) / Math.abs(ratio - 1), 8, undefined, `${ratio}, ${k}`);
      }
    }
  });

  test('interlace: holding a wall raises each mode, but not past the next', () => {
    fc.assert(
      fc.property(orders, ratios, indices, (nu, ratio, k) => {
        const [lowest, middle, highest] = [free, mixed, held].map((f) => f(nu, ratio, k));
        // At a large order a mode may not feel the inner wall at all.
        const atMost = (a, b) => expect(a).toBeLessThanOrEqual(b * (1 + 64 * Number.EPSILON));
        atMost(lowest, middle);
        atMost(middle, highest);
        atMost(middle, free(nu, ratio, k + 1));
        atMost(highest, mixed(nu, ratio, k + 1));
        for (const f of [free, mixed, held]) expect(f(nu, ratio, k)).toBeLessThan(f(nu, ratio, k + 1));
      }),
      RUNS,
    );
  });

  test.each([held, free, mixed])('%o moves continuously with the order and the ratio', (f) => {
    for (const k of [1, 2, 7]) {
      for (const ratio of [1.01, 2, 0.02]) {
        // The square is an eigenvalue, which rises with ν² at a rate of at most 1/r² for the inner radius r.
        for (let nu = 0; nu < 30; nu += 0.25) {
          const rise = f(nu + 0.25, ratio, k) ** 2 - f(nu, ratio, k) ** 2;
          expect(rise).toBeGreaterThan(0);
          expect(rise).toBeLessThan((nu / 2 + 1 / 16) / Math.min(1, ratio) ** 2);
        }
      }
      for (let gap = 1e-3; gap < 2000; gap *= 1.05) {
        for (const power of [1, -1]) {
          const change = f(2.5, (1 + 1.05 * gap) ** power, k) / f(2.5, (1 + gap) ** power, k);
          expect(Math.abs(Math.log(change))).toBeLessThan(0.051);
        }
      }
    }
  });

  test('have their limits, and are NaN outside their domain', () => {
    expect([free(0, 2, 1), free(-0, 0.5, 1), held(1, Infinity, 1), held(Infinity, 2, 1)]).toEqual([0, 0, 0, Infinity]);
    expectClose(free(0, 3, 5), held(1, 3, 4), 8);
    expectClose(free(3, 1 + 2 ** -52, 1), 3, 8);
    expectClose(held(5, 1e-30, 2), core.besselJZero(5, 2), 8);
    expectClose(free(500, 1e-3, 1), core.besselJPrimeZero(500, 1), 8);
    for (const [nu, ratio] of [
      [-1, 2],
      [NaN, 2],
      [1, 1],
      [1, 0],
      [1, -2],
      [1, NaN],
    ]) {
      expect([held, free, mixed].map((f) => f(nu, ratio, 1))).toEqual([NaN, NaN, NaN]);
    }
    expect(() => held(1, 2, 0)).toThrow(new RangeError('k must be a whole number from 1, but got 0'));
  });
});

describe('the zeros of K', () => {
  const zerosAt = (nu) => deinterleave(besselKZeros(nu));
  const nearest = (zeros, z) => zeros.reduce((a, b) => (abs(sub(a, z)) < abs(sub(b, z)) ? a : b));

  test('are within 16 ε of mpmath', () => {
    const rows = readRows('k-zeros.tsv').map((row) => row.map(Number));
    expect(rows.length).toBeGreaterThan(50);
    for (const [nu, re, im] of rows)
      expectClose(nearest(zerosAt(nu), complex(re, im)), complex(re, im), 16, undefined, `${nu}`);
  });

  test.each([0, 1, 1.5 - 2 ** -52, 1.5, 1.5 + 2 ** -52, 2, 2.5, 3.4, 3.5, 3.6, -7.5, 100, 1001.5, 1e5])(
    'at order %d have the count of DLMF 10.42, are distinct and conjugate, and ascend',
    (nu) => {
      const [zeros, excess] = [zerosAt(nu), Math.abs(nu) - 0.5];
      expect(zeros).toHaveLength(Number.isInteger(excess) ? excess : Math.abs(2 * Math.round(excess / 2)));
      const isWrong = (z, k) => {
        const mirror = zeros[zeros.length - 1 - k];
        return !(z.re < 0 && z.re === mirror.re && z.im === -mirror.im && (k === 0 || z.im > zeros[k - 1].im));
      };
      expect(zeros.filter(isWrong)).toEqual([]);
    },
  );

  // By DLMF 10.49.12 they are the roots of zⁿ + n(n + 1)/2·zⁿ⁻¹ + …, whose reciprocals add up to −1.
  test.each([1, 2, 3, 10, 101, 99_999])('at order %d + ½ have the sums of the Bessel polynomial', (n) => {
    const zeros = zerosAt(n + 0.5);
    const sumOf = (terms) => terms.reduce((a, b) => add(a, b));
    expectClose(sumOf(zeros).re, (-n * (n + 1)) / 2, 16 + Math.sqrt(n));
    expectClose(sumOf(zeros.map((z) => div(complex(1), z))).re, -1, 16 + Math.sqrt(n));
  });

  test('are NaN beyond the largest order', () => {
    for (const nu of [NaN, Infinity, 100_001]) expect([...besselKZeros(nu)]).toEqual([NaN, NaN]);
  });

  describe('beside the zeros of the paper’s check 10', () => {
    const rows = readRows('complex-zeros.tsv').map(([name, n, re, im]) => ({ name, n: +n, z: complex(+re, +im) }));

    test('H1₀ and H1₁ have none where they are K at −iz, and nor have K₀ and K₁', () => {
      expect(rows.filter(({ name, z }) => name === 'H1' && (z.re > 0 || z.im > 0))).toEqual([]);
      expect([...besselKZeros(0), ...besselKZeros(1)]).toEqual([]);
    });

    // At −i times a zero of K, H1/J is 2, and at a zero of Y it is 1. Its logarithm has the slope 2i/(πz·J·H1).
    test.each([0, 1, 2, 3, 4, 5, 15])(
      'each of Y of order %d in the first quadrant lies ln 2 from one of K',
      (order) => {
        const ofY = rows.filter(({ name, n, z }) => name === 'Y' && n === order && z.re > 0).map(({ z }) => z);
        const ofH2 = zerosAt(order).flatMap(({ re, im }) => (im > 0 ? [complex(im, -re)] : []));
        expect(ofH2).toHaveLength(ofY.length);
        for (const z of ofH2) {
          const shift = div(mul(complex(Math.LN2 / 2), z), sqrt(sub(complex(order * order), mul(z, z))));
          expect(abs(sub(nearest(ofY, z), add(z, shift)))).toBeLessThan(0.2 * abs(shift));
        }
      },
    );
  });
});
