// The functions of complex order against Arb's certified values, and mpmath's where Arb does not go.
import { add, complex, div, mul, sub } from '@amos644/complex';
import { describe, expect, test } from 'vitest';
import { EXPORTED_NAMES } from '../scripts/accuracy/cases.js';
import {
  COMPLEX_ORDER_BOUND,
  COMPLEX_ORDER_WAYS,
  describeComplexOrder,
  parseComplexOrderCase,
} from '../scripts/accuracy/complex-order/cases.js';
import { BEYOND_RANGE, COMPLEX_ORDER_REGIONS } from '../scripts/accuracy/complex-order/regions.js';
import { BOUND } from '../scripts/accuracy/measure.js';
import * as complexOrder from '../src/complex-order.js';
import { readRows } from './fixtures/read.js';
import { expectClose } from './support.js';

const library = { ...complexOrder };
const CASES = readRows('complex-order.tsv').map(parseComplexOrderCase);

describe.each(Object.entries(COMPLEX_ORDER_WAYS))('the %s is within the bound', (_, errorOf) => {
  test.each(Object.keys(COMPLEX_ORDER_REGIONS))('in the region %s', (region) => {
    const judged = CASES.filter((c) => c.region === region && errorOf(c) !== undefined);
    const failures = judged.filter((c) => !(errorOf(c) <= COMPLEX_ORDER_BOUND));
    expect(judged.length).toBeGreaterThan(50);
    expect(failures.map((c) => `${describeComplexOrder(c)}: ${errorOf(c)} ε`)).toEqual([]);
  });
});

test('the higher derivatives are within the bound of the terms of DLMF 10.6.7', () => {
  const rows = readRows('complex-order-derivatives.tsv');
  expect(rows).toHaveLength(72);
  for (const [fn, ...columns] of rows) {
    const [n, a, b, x, y, re, im, unit] = columns.map(Number);
    const got = library[`${EXPORTED_NAMES[fn]}Prime`](complex(a, b), complex(x, y), { n });
    expectClose(got, complex(re, im), BOUND, unit, `${fn} ${columns}`);
  }
});

describe('beyond the promised orders', () => {
  const FOUR_DIGITS = 1e-4;

  test.each(Object.keys(BEYOND_RANGE))('four digits are right in the region %s', (region) => {
    const cases = CASES.filter((c) => c.region === region);
    expect(cases).toHaveLength(18);
    for (const c of cases) {
      const errors = Object.values(COMPLEX_ORDER_WAYS).map((errorOf) => errorOf(c) ?? 0);
      expect(Math.max(...errors) * Number.EPSILON, describeComplexOrder(c)).toBeLessThan(FOUR_DIGITS);
    }
  });

  test('the modulus of the logarithm has all its digits, and the phase has four, up to 5e14', () => {
    const rows = readRows('complex-order-huge.tsv');
    expect(rows).toHaveLength(60);
    for (const [fn, ...columns] of rows) {
      const [a, b, x, y, re, im] = columns.map(Number);
      const got = library[`logBessel${fn}`](complex(a, b), complex(x, y));
      expectClose(got.re, re, COMPLEX_ORDER_BOUND, Math.abs(re), `${fn} ${columns}`);
      expect(Math.abs(got.im - im), `${fn} ${columns}`).toBeLessThan(FOUR_DIGITS);
    }
  });
});

test('Newton’s method finds the creeping-wave poles of a cylinder at ka = 100', () => {
  // The zeros in ν of H1_ν(100), from mpmath at 60 digits.
  const poles = [
    complex(104.29450730153805, 7.481072071330561),
    complex(107.49309332731562, 13.107922500573109),
    complex(110.10224640702208, 17.73250148529987),
  ];
  for (const pole of poles) {
    let nu = complex(Math.round(pole.re * 10) / 10, Math.round(pole.im * 10) / 10);
    for (let step = 0; step < 6; step++) {
      const value = library.hankel1(nu, 100);
      const change = sub(library.hankel1(add(nu, complex(1e-6)), 100), value);
      nu = sub(nu, div(mul(value, complex(1e-6)), change));
    }
    expectClose(nu, pole, 4);
  }
});
