// Every kernel that @amos644/vector compiles to SIMD. Only its build reads this file.

export { HANKEL_SERIES, REGULAR_SERIES, SINGULAR_SERIES } from './ascending.js';
export { CELLS, SCALED_CELLS } from './cells.js';
export { LOG, PAIR_LOG, QUOTIENT, REAL_LOG, REAL_QUOTIENT, SCALED_LOG } from './combinations.js';
export { REAL_DEBYE } from './debye-real.js';
export { FAR_AIRY, SCALED_FAR_AIRY } from './far-airy.js';
export { DEBYE, DEBYE_SLOPE, HANKEL, SCALED_DEBYE, SCALED_DEBYE_SLOPE, SCALED_HANKEL } from './far-complex.js';
export { HANKEL_DOUBLE_WAVE, HANKEL_WAVE, REAL_DOUBLE_WAVE, REAL_EXPONENTIAL, REAL_WAVE } from './far-real.js';
export * from './fitted.js';
export { ROW_PAIRS, ROWS } from './rows.js';
