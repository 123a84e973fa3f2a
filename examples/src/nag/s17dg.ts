import { complex } from 'amos644/complex';
import { s17dg } from 'amos644/nag';
import { fixedPair, printTable } from '../table.js';

const calls = [
  { deriv: 'F', z: complex(0.3, 0.4), scal: 'U' },
  { deriv: 'F', z: complex(0.2), scal: 'U' },
  { deriv: 'F', z: complex(1.1, -6.6), scal: 'U' },
  { deriv: 'F', z: complex(1.1, -6.6), scal: 'S' },
  { deriv: 'D', z: complex(-1), scal: 'U' },
];

const rows = calls.map(({ deriv, z, scal }) => {
  const { ai, nz, ifail } = s17dg(deriv, z, scal);
  return [deriv, fixedPair(z, 4), scal, fixedPair(ai, 4), nz, ifail];
});
printTable("s17dg: Ai and Ai' of complex argument", ['deriv', 'z', 'scal', 'ai', 'nz', 'ifail'], rows);
