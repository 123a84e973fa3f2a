import { s17aj } from 'amos644/nag';
import { printTable, scientific } from '../table.js';

const rows = [-10, -1, 0, 1, 5, 10, 20].map((x) => {
  const { f, ifail } = s17aj(x, { ifail: 1 });
  return [scientific(x), scientific(f), ifail];
});
printTable("s17aj: Ai' of real argument", ['x', 'f', 'ifail'], rows);
