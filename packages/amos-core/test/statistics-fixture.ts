// Holds the certified values of the statistical functions and of jinc to their bounds.
import { expect, test } from 'vitest';
import { errorOf, SUBJECTS, type Way } from '../scripts/statistics/cases.js';
import { readRows } from './fixtures/read.js';

const CASES = readRows('statistics.tsv').map(([region, name, args, value, unit]) => ({
  region,
  name,
  args: args.split(',').map(Number),
  value: Number(value),
  unit: Number(unit),
}));

/** Beyond the promised range four digits must be right. Ten are, but for the last stretch before the answer is NaN. */
const BOUNDS_BEYOND = { beyond: 1e-10 / Number.EPSILON, 'last digits': 1e-4 / Number.EPSILON };

export function testStatistics(compute: Way): void {
  test.each(Object.keys(SUBJECTS))('%s is within its bound', (name) => {
    const cases = CASES.filter((c) => c.name === name);
    const failures = cases
      .filter((c) => !(errorOf(c, compute(c)) <= (BOUNDS_BEYOND[c.region] ?? SUBJECTS[name].bound)))
      .map((c) => `(${c.args.join(', ')}) gives ${compute(c)}, not ${c.value}`);
    expect(cases.length).toBeGreaterThan(30);
    expect(failures).toEqual([]);
  });
}
