import { nag_airy_ai_deriv_vector } from 'amos644/vector';
import { printTable, scientific } from '../table.js';

const x = Float64Array.of(-10, -1, 0, 1, 5, 10, 20);
const f = new Float64Array(x.length);
const ivalid = new Int32Array(x.length);
const fail = { code: 'NE_NOERROR', message: '' };

nag_airy_ai_deriv_vector(x.length, x, f, ivalid, fail);
if (fail.code !== 'NE_NOERROR' && fail.code !== 'NW_IVALID') throw new Error(fail.message);

printTable(
  "s17awc: Ai' of an array, in the style of the C library",
  ['x', 'f', 'ivalid'],
  Array.from(x, (point, i) => [scientific(point), scientific(f[i]), ivalid[i]]),
);
