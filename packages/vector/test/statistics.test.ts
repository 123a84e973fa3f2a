// The twins of the statistical functions: their certified values, and the ranges that their rows must not leave.
import { expect, test } from 'vitest';
import { arrayWay } from '../../amos-core/scripts/applied/cases.js';
import { STATISTICS } from '../../amos-core/scripts/applied/statistics.js';
import { testArea } from '../../amos-core/test/applied-fixture.js';
import * as real from '../src/real.js';

testArea(STATISTICS, arrayWay(real));

const POINTS = Float64Array.from({ length: 6000 }, (_, k) => 2 ** (8 - k / 150));
const outside = (values, low, high) => [...POINTS.filter((_, k) => !(values[k] >= low && values[k] <= high))];

test.each([0.01, 0.5, 1, 1.3, 7, 100.5, 1000])('at the order %d no value leaves its range', (nu) => {
  expect(outside(real.maternCorrelation(nu, POINTS), 0, 1)).toEqual([]);
  expect(outside(real.maternCorrelationPrime(nu, POINTS), -Infinity, 0)).toEqual([]);
  expect(outside(real.maternCorrelationOrderDerivative(nu, POINTS), 0, Infinity)).toEqual([]);
  expect(outside(real.besselIRatioComplement(nu, POINTS), 0, 1)).toEqual([]);
  expect(
    outside(
      real.besselIRatioComplement(
        nu,
        POINTS.map((x) => x * 2 ** -30),
      ),
      0,
      1,
    ),
  ).toEqual([]);
  for (const a of [0, 3, 30, 150]) {
    for (const f of [real.marcumQ, real.marcumP]) expect(outside(f(nu, a, POINTS), 0, 1)).toEqual([]);
    for (const f of [real.logMarcumQ, real.logMarcumP])
      expect(outside(f(nu, a, POINTS), -Number.MAX_VALUE, 0)).toEqual([]);
  }
});
