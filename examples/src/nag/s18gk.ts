import { complex } from 'amos644/complex';
import { s18gk } from 'amos644/nag';
import { fixedPair, printTable, scientific, scientificPair } from '../table.js';

const z = complex(0.6, -0.8);
const a = 0;
const nl = 3;

const { b, ifail } = s18gk(z, a, nl);

printTable('s18gk: the call', ['z', 'a', 'nl', 'ifail'], [[fixedPair(z, 1), a.toFixed(1), nl, ifail]]);
const rows = b.map((value, k) => [scientific(a + Math.sign(nl) * k, 4), scientificPair(value, 4)]);
printTable('s18gk: the Bessel function J', ['order', 'b'], rows);
