// AssemblyScript. The lists that a block of points passes through.
//
// Neighbouring points need different formulas, and a branch on that would be mispredicted. So each region of a kernel
// first lists its points, four at a time and without a branch, and then runs its formula over the list in pairs.
// `at` counts bytes along a list: 4 for each point.
import { BLOCK_LENGTH, CLAIMED, INPUT, MARKS, OUTPUT, REST, SUBSETS } from './layout';

/** Fills the last four entries with the point that is NaN. */
export function padRest(end: i32): void {
  v128.store(end, i32x4.splat(8 * BLOCK_LENGTH), REST);
}

/** Repeats the last point, so that a list of odd length ends in a pair. */
export function padClaimed(end: i32): void {
  store<i32>(end, load<i32>(end, CLAIMED - 4), CLAIMED);
}

/** The bits of four points, from the comparisons of two pairs. */
export function setOf(first: v128, second: v128): i32 {
  return i32x4.bitmask(v128.shuffle<f32>(first, second, 0, 2, 4, 6));
}

/** Notes which of the four points at `at` are claimed, and where they go. Returns the new end of the claimed. */
export function mark(at: i32, set: i32, end: i32): i32 {
  store<i32>(at, 16 * set, MARKS);
  store<i32>(at, end, MARKS + 4);
  return end + 4 * popcnt(set);
}

/**
 * Moves the marked points from the rest to the claimed. It is a loop of its own because some processors start no load
 * until the addresses of all earlier stores are known, and these addresses come last in a region's test.
 */
export function claimMarked(left: i32, end: i32): void {
  let at = 0;
  if (end === left) {
    // `memory.copy` would be a call to the host.
    for (; at < left; at += 16) v128.store(at, v128.load(at, REST), CLAIMED);
    return;
  }
  do {
    const points = v128.load(at, REST);
    const subset = load<i32>(at, MARKS);
    const place = load<i32>(at, MARKS + 4);
    const claimed = v128.swizzle(points, v128.load(subset, SUBSETS));
    const kept = v128.swizzle(points, v128.load(subset ^ 240, SUBSETS));
    v128.store(place, claimed, CLAIMED);
    v128.store(at - place, kept, REST);
    at += 16;
  } while (at < left);
}

/** Whether the rest is the points 0, 1, 2 … in whole fours. A list ascends, so its last entry tells. */
export function areAdjacent(left: i32): bool {
  return (left & 15) === 0 && load<i32>(left, REST - 4) === 2 * (left - 4);
}

/** Two real points, by their entries in a list. If `areAdjacent` holds of that, the second follows the first. */
export function realPoints(first: i32, second: i32, isDirect: bool): v128 {
  return isDirect ? v128.load(first, INPUT) : v128.load64_lane(second, v128.load64_zero(first, INPUT), 1, INPUT);
}

export function realParts(first: i32, second: i32, _isDirect: bool): v128 {
  return v128.load64_lane(2 * second, v128.load64_zero(2 * first, INPUT), 1, INPUT);
}

export function imaginaryParts(first: i32, second: i32, _isDirect: bool): v128 {
  return v128.load64_lane(2 * second, v128.load64_zero(2 * first, INPUT + 8), 1, INPUT + 8);
}

/** The same for the values of a part, which have `width` numbers each. */
export function operand(first: i32, second: i32, _isDirect: bool, address: i32, width: i32): v128 {
  return v128.load64_lane(width * second + address, v128.load64_zero(width * first + address), 1);
}

export function storeReal(at: i32, values: v128): void {
  v128.store64_lane(load<i32>(at, CLAIMED), values, 0, OUTPUT);
  v128.store64_lane(load<i32>(at, CLAIMED + 4), values, 1, OUTPUT);
}

export function storeComplex(at: i32, re: v128, im: v128): void {
  v128.store(2 * load<i32>(at, CLAIMED), v128.shuffle<f64>(re, im, 0, 2), OUTPUT);
  v128.store(2 * load<i32>(at, CLAIMED + 4), v128.shuffle<f64>(re, im, 1, 3), OUTPUT);
}
