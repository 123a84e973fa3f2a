// What @amos644/transform needs of this package. It carries no promise: any release may change it.
export { apartFrom, checkedArray, type NumberArray, type OutputArray } from './arrays.js';
export { checkedOutput } from './call.js';
