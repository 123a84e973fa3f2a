/** No first guess is as much as a tenth of the way to the next zero, and none takes more than five steps. */
const MAX_STEPS = 8;

/** The error after a step is about its square, in units of the smaller of 1 and |x|. */
const LAST_STEP = 1e-9;

/** The zero of f beside `guess`, by Newton's method. `step` gives f(x)/f′(x). */
export function polishZero(guess: number, step: (x: number) => number): number {
  let x = guess;
  for (let count = 0; count < MAX_STEPS; count++) {
    const change = step(x);
    x -= change;
    const size = Math.abs(x);
    if (Math.abs(change) <= LAST_STEP * Math.min(1, size) + Number.EPSILON * size) break;
  }
  return x;
}
