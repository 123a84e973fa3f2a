// Searches for the worst errors of the functions built on the Bessel functions, as scalars and in arrays: at random in
// every region, and then by climbing from the worst case of each. Exits with 1 if one is over its bound.
//
// usage: npx tsx packages/amos-core/scripts/applied/search.ts
//          [--seed N] [--count PER_REGION] [--rounds N] [--only PATTERN] [--regions]
import { parseArgs } from 'node:util';
import * as scalars from '../../src/index.js';
import { between, logBetween, seededRandom } from '../accuracy/random.js';
import { AREAS } from './areas.js';
import {
  type Area,
  arrayWay,
  type Case,
  drawInputs,
  errorOf,
  type Input,
  type Subject,
  scalarWay,
  type Way,
} from './cases.js';
import { trueCases } from './oracle.js';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    count: { type: 'string', default: '200' },
    rounds: { type: 'string', default: '10' },
    only: { type: 'string', default: '' },
    regions: { type: 'boolean' },
  },
});
const u = seededRandom(Number(flags.seed));

/** The twins come from the build of @amos644/vector, which is above this package. */
const twins: object = await import(new URL('../../../vector/dist/real.js', import.meta.url).href);

const WAYS = { scalar: scalarWay(scalars), array: arrayWay(twins) };

/** In each round the worst case of each region is moved in this many ways. */
const STEPS = 12;

/** A step of any size, in some of the arguments. */
function neighbourOf({ name, region, args }: Input, { least, largest }: Subject): Input {
  const size = logBetween(u, 1e-9, 0.2);
  const moved = (x: number, i: number): number =>
    i < args.length - 1 && u() < 0.5
      ? x
      : Math.max(least?.[i] ?? -largest[i], Math.min(x * (1 + size * between(u, -1, 1)), largest[i]));
  return { name, region, args: args.map(moved) };
}

interface Finding {
  input: Case;
  error: number;
}

function search(area: Area, drawn: Case[], compute: Way): { median: number; worst: Finding[] } {
  const worst = new Map<string, Finding>();
  const examine = (input: Case): number => {
    const error = errorOf(input, compute(input));
    if (error > (worst.get(input.region)?.error ?? -1)) worst.set(input.region, { input, error });
    return error;
  };
  const errors = Float64Array.from(drawn, examine).sort();
  for (let round = 0; round < Number(flags.rounds); round++) {
    const steps = [...worst.values()].flatMap(({ input }) =>
      Array.from({ length: STEPS }, () => neighbourOf(input, area.subjects[input.name])),
    );
    trueCases(area, steps).forEach(examine);
  }
  return { median: errors[errors.length >> 1], worst: [...worst.values()].sort((a, b) => b.error - a.error) };
}

console.log(`seed ${flags.seed}`);
const functions = AREAS.flatMap((area) => Object.keys(area.subjects).map((name) => ({ area, name })));
for (const { area, name } of functions.filter(({ name }) => new RegExp(flags.only).test(name))) {
  const drawn = trueCases(area, drawInputs(u, area, [name], Number(flags.count)));
  for (const [way, compute] of Object.entries(WAYS)) {
    const { median, worst } = search(area, drawn, compute);
    console.log(`${name}, ${way}: median ${median.toFixed(2)} ε`);
    for (const { input, error } of flags.regions ? worst : worst.slice(0, 1))
      console.log(`  ${error.toPrecision(3)} ε at (${input.args.join(', ')}), ${input.region}`);
    if (worst[0].error > area.subjects[name].bound) process.exitCode = 1;
  }
}
