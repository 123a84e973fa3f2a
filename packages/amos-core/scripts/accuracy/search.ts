// Searches for the worst errors: at random in every region, on both sides of every border between methods, and then by
// climbing from the worst cases found. Exits with 1 if one is over its bound.
//
// usage: npm run accuracy:search -- [--seed N] [--count PER_REGION] [--rounds N] [--only J,ber,…] [--show N]
import { parseArgs } from 'node:util';
import { ALL_WAYS } from './all-ways.js';
import { borderInputs } from './borders.js';
import { AIRY, BESSEL, type Case, describeInput, FAMILIES, FUNCTIONS, type Input, isIn } from './cases.js';
import { errorOf, quantile } from './measure.js';
import { LEAST_EXPANDED_ORDER, trueCases } from './oracle.js';
import { between, logBetween, seededRandom } from './random.js';
import { drawInputs, faintRegionsOf, inputFor } from './regions.js';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    count: { type: 'string', default: '40' },
    rounds: { type: 'string', default: '12' },
    only: { type: 'string', default: FUNCTIONS.join() },
    show: { type: 'string', default: '3' },
  },
});
const u = seededRandom(Number(flags.seed));
const count = Number(flags.count);
const functions = FUNCTIONS.filter((fn) => flags.only.split(',').includes(fn));

/** The promised range, which a climb must not leave. */
const LARGEST_ORDER = 1e6;
const LARGEST_AIRY_ARGUMENT = 1e9;

/** In each round the worst case of this many regions is moved in this many ways. */
const CLIMBERS = 6;
const STEPS = 12;

interface Finding {
  input: Case;
  error: number;
}

/** By way and family of functions. */
const findings = new Map<string, { bound: number; all: Finding[] }>();

function familyOf({ fn }: Input): string | undefined {
  return Object.entries(FAMILIES).find(([, members]) => isIn(members, fn))?.[0];
}

function examine(inputs: Input[]): void {
  for (const input of trueCases(inputs)) {
    for (const [name, way] of Object.entries(ALL_WAYS)) {
      if (!way.applies(input)) continue;
      const key = `${familyOf(input)}, ${name}`;
      const group = findings.get(key) ?? { bound: way.bound(input), all: [] };
      group.all.push({ input, error: way.error(input) });
      findings.set(key, group);
    }
  }
}

/** The worst finding of each region, the worst first. */
function worstByRegion(all: Finding[]): Finding[] {
  const worst = new Map<string, Finding>();
  for (const finding of all) {
    if (!(finding.error <= (worst.get(finding.input.region)?.error ?? -1))) worst.set(finding.input.region, finding);
  }
  return [...worst.values()].sort((a, b) => b.error - a.error || 0);
}

/** A step of any size. A zero stays zero, and in half of the steps the order stays too. */
function neighbourOf({ region, fn, nu, z, scaled }: Input): Input {
  const size = logBetween(u, 1e-9, 0.2);
  const moved = (x: number, limit: number): number =>
    Math.max(-limit, Math.min(limit, x * (1 + between(u, -size, size))));
  const limit = isIn(AIRY, fn) ? LARGEST_AIRY_ARGUMENT : Number.MAX_VALUE;
  return inputFor(
    region,
    fn,
    [u() < 0.5 ? nu : moved(nu, LARGEST_ORDER), moved(z.re, limit), moved(z.im, limit)],
    scaled,
  );
}

/** The expansion that gives the true values at large orders must agree with Arb's own functions. */
function checkOracle(): void {
  const inputs = drawInputs(u, BESSEL, 4).filter(
    ({ nu }) => Math.abs(nu) > LEAST_EXPANDED_ORDER && Math.abs(nu) < 1000,
  );
  const certified = trueCases(inputs, Number.POSITIVE_INFINITY);
  trueCases(inputs).forEach((c, i) => {
    if (errorOf(c.value, certified[i].value, c.unit) > 1) throw new Error(`The oracles differ: ${describeInput(c)}`);
  });
}

console.log(`seed ${flags.seed}`);
checkOracle();
examine(drawInputs(u, functions, count));
examine(drawInputs(u, functions, 3 * count, faintRegionsOf));
examine(borderInputs(u, 5 * count).filter(({ fn }) => functions.includes(fn)));
const medians = new Map(
  [...findings].map(([key, { all }]) => [
    key,
    quantile(
      all.map(({ error }) => error),
      0.5,
    ),
  ]),
);
for (let round = 0; round < Number(flags.rounds); round++) {
  const climbers = [...findings.values()].flatMap(({ all }) => worstByRegion(all).slice(0, CLIMBERS));
  examine(climbers.flatMap(({ input }) => Array.from({ length: STEPS }, () => neighbourOf(input))));
}

for (const [key, { bound, all }] of findings) {
  const over = all.filter(({ error }) => !(error <= bound)).length;
  console.log(`${key}: ${all.length} cases, median ${medians.get(key)?.toFixed(2)} ε, ${over} over ${bound} ε`);
  worstByRegion(all).forEach(({ input, error }, rank) => {
    if (rank >= Number(flags.show) && error <= bound) return;
    console.log(`  ${error.toPrecision(3).padStart(9)}  ${describeInput(input)}  [${input.region}]`);
  });
  if (over > 0) process.exitCode = 1;
}
