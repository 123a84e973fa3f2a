import { complex } from 'amos644/complex';
import { s17dl } from 'amos644/nag';
import { fixedPair, printTable } from '../table.js';

const n = 2;
const calls = [
  { m: 1, fnu: 0, z: complex(0.3, 0.4), scal: 'U' },
  { m: 1, fnu: 2.3, z: complex(2), scal: 'U' },
  { m: 1, fnu: 2.12, z: complex(-1), scal: 'U' },
  { m: 2, fnu: 6, z: complex(3.1, -1.6), scal: 'U' },
  { m: 2, fnu: 6, z: complex(3.1, -1.6), scal: 'S' },
];

const rows = calls.map(({ m, fnu, z, scal }) => {
  const { cy, nz, ifail } = s17dl(m, fnu, z, n, scal);
  return [m, fnu.toFixed(4), fixedPair(z, 3), scal, ...cy.map((value) => fixedPair(value, 3)), nz, ifail];
});
printTable(`s17dl: Hankel functions, n = ${n}`, ['m', 'fnu', 'z', 'scal', 'cy[0]', 'cy[1]', 'nz', 'ifail'], rows);
