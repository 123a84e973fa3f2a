// Writes test/fixtures/statistics.tsv: random cases from every region, and chosen ones at the borders and beyond the
// promised range. Its columns are the region, the function, its arguments, the value and the unit of the error.
//
// usage: npx tsx packages/amos-core/scripts/statistics/make-fixture.ts
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../accuracy/random.js';
import { drawInputs, type Input, SUBJECTS } from './cases.js';
import { trueCases } from './oracle.js';

const NAMES = Object.keys(SUBJECTS);

/** Each of the functions whose names match, at each of the points. */
function chosen(region: string, pattern: RegExp, points: number[][]): Input[] {
  return NAMES.filter((name) => pattern.test(name)).flatMap((name) => points.map((args) => ({ name, region, args })));
}

const inputs = [
  ...drawInputs(seededRandom(644), NAMES, 16),
  ...chosen('chosen', /Ratio(Complement|Prime)/, [
    [0, 1e10],
    [0, 19.6],
    [0, 5e-324],
    [1e5, 1e5],
    [2, 1.7e308],
  ]),
  ...chosen('chosen', /Inverse/, [
    [0, 1 - 2 ** -53],
    [1e5, 1 - 2 ** -53],
    [0, 5e-324],
    [1e5, 0.5],
  ]),
  ...chosen('chosen', /matern/, [
    [0.5, 5e-324],
    [0.3, 5e-324],
    [1, 1e-300],
    [1 + 2 ** -52, 1e-300],
    [0.95, 2 ** -30],
    [0.9501, 2 ** -30],
    [1, 1e-9],
    [0.08, 7e-8],
    [1e-300, 1],
    [2.5, 745],
    [21, 21],
    [1000, 44.69],
    [1000, 44.7],
    [1000, 1800],
  ]),
  ...chosen('chosen', /arcum/, [
    [1, 30, 31],
    [1, 10, 1],
    [1, 200, 200],
    [500, 200, 5e-324],
    [1, 0, 38.5],
    [2, 0, 2],
    [32, 6, 10],
    [23.99, 0, 6.9],
    [24, 0, 6.9],
    [1e-300, 0, 1],
    [5e-324, 1e-170, 30],
    [1e-5, 1e-3, 1e-200],
    [0.9, 0, Math.SQRT2],
  ]),
  ...chosen('beyond', /Ratio(Complement|Prime)/, [
    [1e12, 1e12],
    [1e300, 1e301],
    [1.7e308, 1.7e308],
  ]),
  ...chosen('beyond', /Inverse/, [
    [1e12, 0.3],
    [1e290, 0.999],
  ]),
  ...chosen('beyond', /matern/, [
    [5000.5, 3000],
    [1e6 + 0.3, 5000],
    [2 ** 20 + 0.5, 5e4],
    [1e12 + 0.3, 1e7],
  ]),
  ...chosen('beyond', /arcum/, [
    [0.5, 1e6, 1e6],
    [0.5, 1e6, 1e6 + 0.3],
    [0.5, 1e6, 1e6 - 30],
    [0.5, 1e6, 1],
    [0.5, 1e-3, 1e6],
    [2, 1e-20, 2e20],
    [2, 1e150, 1e-150],
    [3, 1000, 1003],
    [1e6, 30, 1415],
    [1e9, 5, 44720],
    [1e20, 1, 1],
  ]),
  ...chosen('last digits', /arcum/, [
    [0.5, 1e12, 1e12 + 2],
    [0.5, 8.7e12, 8.7e12 - 0.3],
  ]),
];

const rows = trueCases(inputs).map(({ region, name, args, value, unit }) =>
  [region, name, args, value, unit].join('\t'),
);
writeFileSync(new URL('../../test/fixtures/statistics.tsv', import.meta.url), `${rows.join('\n')}\n`);
