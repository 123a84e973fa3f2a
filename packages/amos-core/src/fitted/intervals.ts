// Where each real method serves. The generators in scripts/tables/real-*.ts fit to these same figures.

/** A row of a table holds the coefficients of one polynomial of degree 13: seven SIMD loads. */
export const ROW_LENGTH = 14;

/** From here the smallest term of Hankel's expansion, about e^(−2x), is far under ε. Tables serve below. */
export const HANKEL_START = 20;

/** A row takes a third less time than the exponential of the unscaled I, so its table goes on to here. */
export const I_TABLE_END = 32;

// The widths of the tables' intervals: about the widest that a row fits to 0.1 ε. Their multiples are exact.
export const J_WIDTH = 1.25;
export const Y_WIDTH = 0.5;
export const I_WIDTH = 1.25;
export const I_SCALED_WIDTH = 0.625;
export const AIRY_WIDTH = 0.375;

/** Nearer the singularity at 0, the intervals of Y would have to shrink. */
export const Y_SERIES_END = 2;

/** Beyond it ln x changes sign, and the two series of K₀ cancel. */
export const K_SERIES_END = 1;

/** K is tabulated in s = K_ROWS/x, in intervals of width 1. */
export const K_ROWS = 16;

/** Here ζ = (2/3)·|x|^(3/2) has passed HANKEL_START. It is a multiple of AIRY_WIDTH. */
export const AIRY_TABLE_END = 10.125;
