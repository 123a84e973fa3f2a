import { complex } from 'amos644/complex';
import { s17dc } from 'amos644/nag';
import { fixedPair, printTable } from '../table.js';

const n = 2;
const calls = [
  { fnu: 0, z: complex(0.3, 0.4), scal: 'U' },
  { fnu: 2.3, z: complex(2), scal: 'U' },
  { fnu: 2.12, z: complex(-1), scal: 'U' },
  { fnu: 1.58, z: complex(-2.3, 5.6), scal: 'U' },
  { fnu: 1.58, z: complex(-2.3, 5.6), scal: 'S' },
];

const rows = calls.map(({ fnu, z, scal }) => {
  const { cy, nz, ifail } = s17dc(fnu, z, n, scal);
  return [fnu.toFixed(4), fixedPair(z, 3), scal, ...cy.map((value) => fixedPair(value, 3)), nz, ifail];
});
printTable(`s17dc: the Bessel function Y, n = ${n}`, ['fnu', 'z', 'scal', 'cy[0]', 'cy[1]', 'nz', 'ifail'], rows);
