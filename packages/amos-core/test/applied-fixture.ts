// Holds the certified values of an area's functions to their bounds.
import { expect, test } from 'vitest';
import { type Area, errorOf, type Way } from '../scripts/applied/cases.js';
import { readRows } from './fixtures/read.js';

/** Beyond the promised range four digits must be right. Ten are, but for the last stretch before the answer is NaN. */
const BOUNDS_BEYOND = { beyond: 1e-10 / Number.EPSILON, 'last digits': 1e-4 / Number.EPSILON };

export function testArea(area: Area, compute: Way): void {
  const certified = readRows(`${area.name}.tsv`).map(([region, name, args, value, unit]) => ({
    region,
    name,
    args: args.split(',').map(Number),
    value: Number(value),
    unit: Number(unit),
  }));

  test.each(Object.keys(area.subjects))('%s is within its bound', (name) => {
    const cases = certified.filter((c) => c.name === name);
    const failures = cases
      .filter((c) => !(errorOf(c, compute(c)) <= (BOUNDS_BEYOND[c.region] ?? area.subjects[name].bound)))
      .map((c) => `(${c.args.join(', ')}) gives ${compute(c)}, not ${c.value}`);
    expect(cases.length).toBeGreaterThan(30);
    expect(failures).toEqual([]);
  });
}
