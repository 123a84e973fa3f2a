// Writes test/fixtures/complex-order.tsv: certified random cases from every region.
import { writeFileSync } from 'node:fs';
import { seededRandom } from '../random.js';
import { complexOrderRows } from './oracle.js';
import { COMPLEX_ORDER_REGIONS, drawComplexOrders } from './regions.js';

const rows = complexOrderRows(drawComplexOrders(seededRandom(644), Object.keys(COMPLEX_ORDER_REGIONS), 15));
writeFileSync(new URL('../../../test/fixtures/complex-order.tsv', import.meta.url), `${rows.join('\n')}\n`);
