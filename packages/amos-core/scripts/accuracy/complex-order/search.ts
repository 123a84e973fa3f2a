// Searches for the worst errors at complex orders: at random in every region, and then by climbing from the worst cases
// of each. Exits with 1 if one is over the bound.
//
// usage: npm run accuracy:complex-order -- [--seed N] [--count N] [--rounds N] [--only REGION,…] [--keep FILE]
// --keep appends the certified rows to FILE, and judges those that are there already too.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { abs, type Complex, complex } from '@amos644/complex';
import { quantile } from '../measure.js';
import { between, logBetween, seededRandom } from '../random.js';
import {
  COMPLEX_ORDER_BOUND,
  COMPLEX_ORDER_WAYS,
  type ComplexOrderInput,
  describeComplexOrder,
  parseComplexOrderCase,
} from './cases.js';
import { complexOrderRows } from './oracle.js';
import { COMPLEX_ORDER_REGIONS, drawComplexOrders, LARGEST_COMPLEX_ORDER } from './regions.js';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    count: { type: 'string', default: '100' },
    rounds: { type: 'string', default: '10' },
    only: { type: 'string', default: Object.keys(COMPLEX_ORDER_REGIONS).join() },
    keep: { type: 'string' },
  },
});
const u = seededRandom(Number(flags.seed));
const regions = flags.only.split(',');

/** In each round this many of a region's worst cases are each moved in this many ways. */
const CLIMBERS = 4;
const STEPS = 10;

interface Finding {
  input: ComplexOrderInput;
  way: string;
  error: number;
}

/** For each region, every case by its worst way. */
const findings = new Map<string, Finding[]>(regions.map((region) => [region, []]));

function judge(rows: string[]): void {
  for (const row of rows) {
    const input = parseComplexOrderCase(row.split('\t'));
    const ways = Object.entries(COMPLEX_ORDER_WAYS).map(([way, error]) => ({ input, way, error: error(input) ?? 0 }));
    findings.get(input.region)?.push(ways.reduce((a, b) => (b.error > a.error ? b : a)));
  }
  for (const all of findings.values()) all.sort((a, b) => b.error - a.error || 0);
}

function examine(inputs: ComplexOrderInput[]): void {
  const rows = complexOrderRows(inputs);
  if (flags.keep) appendFileSync(flags.keep, rows.map((row) => `${row}\n`).join(''));
  judge(rows);
}

/** A step of any size. A zero stays zero. */
function neighbourOf(input: ComplexOrderInput): ComplexOrderInput {
  const size = logBetween(u, 1e-4, 0.3);
  const moved = ({ re, im }: Complex): Complex =>
    complex(re * (1 + between(u, -size, size)), im * (1 + between(u, -size, size)));
  const nu = moved(input.nu);
  return { ...input, nu: u() < 0.7 && abs(nu) <= LARGEST_COMPLEX_ORDER ? nu : input.nu, z: moved(input.z) };
}

console.log(`seed ${flags.seed}`);
if (flags.keep && existsSync(flags.keep)) judge(readFileSync(flags.keep, 'utf8').trimEnd().split('\n'));
examine(drawComplexOrders(u, regions, Number(flags.count)));
for (let round = 0; round < Number(flags.rounds); round++) {
  const climbers = [...findings.values()].flatMap((all) => all.slice(0, CLIMBERS));
  examine(climbers.flatMap(({ input }) => Array.from({ length: STEPS }, () => neighbourOf(input))));
}

for (const [region, all] of findings) {
  const errors = all.map(({ error }) => error);
  const over = errors.filter((error) => error > COMPLEX_ORDER_BOUND).length;
  const median = quantile(errors, 0.5).toFixed(2);
  console.log(`${region}: ${all.length} cases, median ${median} ε, ${over} over ${COMPLEX_ORDER_BOUND} ε`);
  for (const { input, way, error } of all.slice(0, over > 0 ? CLIMBERS : 1)) {
    console.log(`  ${error.toPrecision(3).padStart(9)}  ${describeComplexOrder(input)}  [${way}]`);
  }
  if (over > 0) process.exitCode = 1;
}
