// Writes the certified fixtures in test/fixtures: random cases from every region, and the inputs in named-inputs.tsv.
import { readFileSync, writeFileSync } from 'node:fs';
import { besselJZero } from '../../src/index.js';
import {
  AIRY,
  AT_ZERO,
  BESSEL,
  FUNCTIONS,
  type Input,
  KELVIN,
  ORDER_DERIVATIVES,
  parseCase,
  RATIOS,
  SPHERICAL,
} from './cases.js';
import { certifiedRows, LARGEST_CERTIFIED_ORDER } from './oracle.js';
import { anySign, between, oneOf, type Random, seededRandom } from './random.js';
import { drawInputs, faintRegionsOf, inputFor } from './regions.js';

const SEED = 644;

/** The first zeros of J, and of I on the imaginary axis, where the computed value is often exactly 0. */
function inputsAtZeros(u: Random): Input[] {
  return [0, 0.5, 1, 2.5, 7, -0.5, -3, between(u, 0, 9), between(u, -9, 0)].flatMap((nu) =>
    [1, 2, 3, 4].flatMap((k) => {
      const x = besselJZero(nu, k);
      const [along, across] = [anySign(u) * x, oneOf(u, [0, 1e-20, -1e-320])];
      return [
        ...(['J', 'Jratio'] as const).map((fn) => inputFor(AT_ZERO, fn, [nu, x, 0], false)),
        ...(['I', 'Iratio', 'logInu'] as const).map((fn) => inputFor(AT_ZERO, fn, [nu, across, along], false)),
      ];
    }),
  );
}

const FIXTURES: Record<string, () => Input[]> = {
  'bessel-airy': () => drawInputs(seededRandom(SEED), [...BESSEL, ...AIRY], 24),
  derived: () => [
    ...drawInputs(seededRandom(SEED), [...SPHERICAL, ...RATIOS], 6),
    ...drawInputs(seededRandom(SEED), KELVIN, 15),
  ],
  order: () => drawInputs(seededRandom(SEED), ORDER_DERIVATIVES, 8),
  faint: () => drawInputs(seededRandom(SEED), FUNCTIONS, 16, faintRegionsOf),
  'at-zeros': () => inputsAtZeros(seededRandom(SEED)),
  named: () =>
    readFileSync(new URL('named-inputs.tsv', import.meta.url), 'utf8')
      .split('\n')
      .filter((line) => line !== '' && !line.startsWith('#'))
      .map((line) => parseCase(line.split('\t'))),
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(FIXTURES)) {
  const rows = certifiedRows(FIXTURES[name](), LARGEST_CERTIFIED_ORDER);
  writeFileSync(new URL(`../../test/fixtures/${name}.tsv`, import.meta.url), `${rows.join('\n')}\n`);
}
