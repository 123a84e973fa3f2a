import { s17aw } from 'amos644/vector';
import { printTable, scientific } from '../table.js';

const x = [-10, -1, 0, 1, 5, 10, 20];

const { f, ivalid } = s17aw(x, { ifail: 0 });

const rows = x.map((point, i) => [scientific(point), scientific(f[i]), ivalid[i]]);
printTable("s17aw: Ai' of an array", ['x', 'f', 'ivalid'], rows);
