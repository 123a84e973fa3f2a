import { s17dl } from 'amos644/nag';
import { fixedPair, printTable } from '../table.js';

const { cy, nz, ifail } = s17dl(1, 0, { re: 0.3, im: 0.4 }, 2, 'U');

printTable(
  's17dl: one call, as in the Toolbox for MATLAB',
  ['cy[0]', 'cy[1]', 'nz', 'ifail'],
  [[...cy.map((value) => fixedPair(value, 4)), nz, ifail]],
);
