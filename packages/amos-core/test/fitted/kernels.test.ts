import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LOGARITHM_START, SINE_END } from '../../src/arithmetic/straight-line.js';
import { NEAR_PHASE_END } from '../../src/fitted/airy-phase.js';
import { AIRY_TABLE_END, HANKEL_START, I_TABLE_END, K_SERIES_END, Y_SERIES_END } from '../../src/fitted/intervals.js';
import * as kernelModule from '../../src/fitted/scalar.js';

const kernels = { ...kernelModule };
const { realJ0, realJ1, realY0, realY1, realI0, realI1, realK0, realK1, realAi, realAiPrime, realBi, realBiPrime } =
  kernels;
const { realI0Scaled, realI1Scaled, realK0Scaled, realK1Scaled } = kernels;
const EPSILON = Number.EPSILON;
const SMALLEST_NORMAL = 2 ** -1022;

// From mpmath, by scripts/fixtures/real-kernels.py. REAL_FIXTURE names a larger one.
const fixture = readFileSync(process.env.REAL_FIXTURE ?? new URL('fixture.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

describe.each(Object.entries(kernels))('%s', (name, kernel) => {
  test('is within 3 ε of mpmath, and within 0.5 ε on average', () => {
    const cases = fixture.filter((row) => row[0] === name).map((row) => row.slice(1).map(Number));
    const errors = cases.map(([x, value, unit]) => {
      const scale = Math.min(Math.max(unit, SMALLEST_NORMAL), Number.MAX_VALUE);
      const error = kernel(x) === value ? 0 : Math.abs(kernel(x) - value) / scale / EPSILON;
      expect(error, `x = ${x}`).toBeLessThan(3);
      return error;
    });
    expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(0.5);
  });

  test('gives NaN for NaN', () => expect(kernel(NaN)).toBeNaN());
});

test.each([
  ['realJ0', 1, 1, 0, 0],
  ['realJ1', 0, 0, 0, 0],
  ['realY0', -Infinity, -Infinity, 0, NaN],
  ['realY1', -Infinity, -Infinity, 0, NaN],
  ['realI0', 1, 1, Infinity, Infinity],
  ['realI1', 0, 0, Infinity, -Infinity],
  ['realK0', Infinity, Infinity, 0, NaN],
  ['realK1', Infinity, Infinity, 0, NaN],
  ['realI0Scaled', 1, 1, 0, 0],
  ['realI1Scaled', 0, 0, 0, 0],
  ['realK0Scaled', Infinity, Infinity, 0, NaN],
  ['realK1Scaled', Infinity, Infinity, 0, NaN],
  ['realAi', 0.3550280538878172, 0.3550280538878172, 0, 0],
  ['realAiPrime', -0.2588194037928068, -0.2588194037928068, -0, NaN],
  ['realBi', 0.6149266274460007, 0.6149266274460007, Infinity, 0],
  ['realBiPrime', 0.4482883573538264, 0.4482883573538264, Infinity, NaN],
])('%s at ±0 and ±∞', (name, ...expected) => {
  expect([0, -0, Infinity, -Infinity].map(kernels[name])).toEqual(expected);
});

test('Y and K are NaN for x < 0', () => {
  for (const kernel of [realY0, realY1, realK0, realK1, realK0Scaled, realK1Scaled]) {
    for (const x of [-5e-324, -0.5, -3, -30, -1e300]) expect(kernel(x)).toBeNaN();
  }
});

test.each([
  ['realI0', 713.9869085439682],
  ['realI1', 713.9876098185422],
  ['realBi', 104.43620384480954],
  ['realBiPrime', 104.20871750754523],
])('%s is finite up to %d, as the true value is, and no further', (name, last) => {
  expect(kernels[name](last)).toBeLessThan(Infinity);
  expect(kernels[name](last * (1 + EPSILON))).toBe(Infinity);
});

describe('Wronskians', () => {
  // Each is a·b + c·d, scaled to be 1.
  const bessel = (x) => (realJ1(x) * realY0(x) - realJ0(x) * realY1(x)) * x * (Math.PI / 2);
  const modified = (x) => (realI0(x) * realK1(x) + realI1(x) * realK0(x)) * x;
  const scaled = (x) => (realI0Scaled(x) * realK1Scaled(x) + realI1Scaled(x) * realK0Scaled(x)) * x;
  const airy = (x) => (realAi(x) * realBiPrime(x) - realAiPrime(x) * realBi(x)) * Math.PI;
  const expectOne = (wronskian, x) => expect(Math.abs(wronskian(x) - 1), `x = ${x}`).toBeLessThan(6 * EPSILON);

  test('hold in every row of the tables, at its ends too', () => {
    for (let x = 1 / 64; x < 100; x += 1 / 64) {
      for (const wronskian of [bessel, modified, scaled, airy]) expectOne(wronskian, x);
      expectOne(airy, -x);
    }
  }, 60_000);

  test('hold on both sides of every border', () => {
    for (const side of [1 - EPSILON, 1, 1 + EPSILON]) {
      for (const x of [LOGARITHM_START, K_SERIES_END, Y_SERIES_END, HANKEL_START, I_TABLE_END]) {
        for (const wronskian of [bessel, modified, scaled]) expectOne(wronskian, x * side);
      }
      expectOne(bessel, SINE_END * side);
      for (const x of [AIRY_TABLE_END, -AIRY_TABLE_END, -NEAR_PHASE_END]) expectOne(airy, x * side);
    }
  });

  test('hold at every magnitude', () => {
    const property = fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), (x) => {
      expectOne(bessel, x);
      expectOne(scaled, x);
      if (x < 1e18) expectOne(airy, -x);
    });
    fc.assert(property, { seed: 644, numRuns: 2000 });
  }, 60_000);
});
