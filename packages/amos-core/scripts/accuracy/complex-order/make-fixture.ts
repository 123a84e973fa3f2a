// Writes test/fixtures/complex-order.tsv: certified random cases from every region.
import { writeFileSync } from 'node:fs';
import { complex } from '@amos644/complex';
import { seededRandom } from '../random.js';
import type { BesselName } from './cases.js';
import { complexOrderRows } from './oracle.js';
import { BEYOND_RANGE, COMPLEX_ORDER_REGIONS, drawComplexOrders } from './regions.js';

/** Where a method fails if its border is moved a little. Each is [function, ν, z], by parts. */
const HARD: [BesselName, number, number, number, number][] = [
  ['I', 11.091094264697556, -6.8387287096813205, -1.797713421820298, -0.213547964219955], // Debye's, near z = 0
  ['K', 2.29, -39.69, 39.88, 0.05], // the τ method's sums cancel
  ['Y', 17.98866457743678, -0.09423525700123932, -0.6917343118324757, 0.6165031214362698], // its degree
  ['Y', 18.37281107442971, 33.11456911369593, -45.96113367268782, -43.363934552106635], // the power series cancels
  ['Y', 0, -36.83302863541816, -27.322093672023396, -47.33002505444911],
  ['H2', -13.64758174406702, 0.9266326403220906, 1.438060975525612, 0], // the recurrence after Temme's series
];

const u = seededRandom(644);
const rows = complexOrderRows([
  ...drawComplexOrders(u, Object.keys(COMPLEX_ORDER_REGIONS), 15),
  ...HARD.map(([fn, a, b, x, y]) => ({ region: 'border', fn, nu: complex(a, b), z: complex(x, y), scaled: false })),
  ...drawComplexOrders(u, Object.keys(BEYOND_RANGE), 3),
]);
writeFileSync(new URL('../../../test/fixtures/complex-order.tsv', import.meta.url), `${rows.join('\n')}\n`);
