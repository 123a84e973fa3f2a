/** An order and an argument x + iy, as a caller gives them. The order of a spherical function is its n. */
export class Point {
  nu = Number.NaN;
  x = Number.NaN;
  y = Number.NaN;
  /** A third number, for the few functions that have one: Marcum's a, or which derivative. */
  parameter = Number.NaN;
  /** Whether the argument was given as a number. Only a sequence asks. */
  isReal = false;
}
