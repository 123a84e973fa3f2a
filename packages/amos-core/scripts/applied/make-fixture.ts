// Writes test/fixtures/AREA.tsv: random cases from every region, and chosen ones at the borders and beyond the promised
// range. Its columns are the region, the function, its arguments, the value and the unit of the error.
//
// usage: npx tsx packages/amos-core/scripts/applied/make-fixture.ts
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../accuracy/random.js';
import { AREAS } from './areas.js';
import { drawInputs } from './cases.js';
import { trueCases } from './oracle.js';

for (const area of AREAS) {
  const names = Object.keys(area.subjects);
  const chosen = area.chosen.flatMap(([region, pattern, points]) =>
    names.filter((name) => pattern.test(name)).flatMap((name) => points.map((args) => ({ name, region, args }))),
  );
  const cases = trueCases(area, [...drawInputs(seededRandom(644), area, names, 16), ...chosen]);
  const rows = cases.map(({ region, name, args, value, unit }) => [region, name, args, value, unit].join('\t'));
  writeFileSync(new URL(`../../test/fixtures/${area.name}.tsv`, import.meta.url), `${rows.join('\n')}\n`);
}
