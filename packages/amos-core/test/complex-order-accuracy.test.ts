// The functions of complex order against Arb's certified values.
import { describe, expect, test } from 'vitest';
import {
  COMPLEX_ORDER_BOUND,
  COMPLEX_ORDER_WAYS,
  describeComplexOrder,
  parseComplexOrderCase,
} from '../scripts/accuracy/complex-order/cases.js';
import { COMPLEX_ORDER_REGIONS } from '../scripts/accuracy/complex-order/regions.js';
import { readRows } from './fixtures/read.js';

const CASES = readRows('complex-order.tsv').map(parseComplexOrderCase);

describe.each(Object.entries(COMPLEX_ORDER_WAYS))('the %s is within the bound', (_, errorOf) => {
  test.each(Object.keys(COMPLEX_ORDER_REGIONS))('in the region %s', (region) => {
    const judged = CASES.filter((c) => c.region === region && errorOf(c) !== undefined);
    const failures = judged.filter((c) => !(errorOf(c) <= COMPLEX_ORDER_BOUND));
    expect(judged.length).toBeGreaterThan(50);
    expect(failures.map((c) => `${describeComplexOrder(c)}: ${errorOf(c)} ε`)).toEqual([]);
  });
});
