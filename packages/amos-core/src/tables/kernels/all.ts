// Every kernel that @amos644/vector compiles to SIMD. Only its build reads this file.

export { CELLS, SCALED_CELLS } from './cells.js';
export { FAR_AIRY, SCALED_FAR_AIRY } from './far-airy.js';
export { DEBYE, HANKEL, SCALED_DEBYE, SCALED_HANKEL } from './far-complex.js';
export { HANKEL_WAVE, REAL_EXPONENTIAL, REAL_WAVE } from './far-real.js';
export * from './fitted.js';
export { ROW_PAIRS, ROWS } from './rows.js';
