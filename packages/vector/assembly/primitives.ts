// AssemblyScript. The SIMD forms of amos-core's signs.ts, fitted/rows.ts and tables/kernels/primitives.ts, with the same
// operations in the same order. A "whole" value has a 32-bit integer in the low half of each lane. Where one
// is an index, a primitive takes its two lanes as integers. One that needs a constant is in scripts/steps.ts instead, so that
// the constant can be made before the loop.
import {
  CELL_BYTES,
  CELL_COEFFICIENTS,
  CELL_DIRECTORY,
  CELL_KEYS,
  DIRECTORY_LENGTH,
  ROW_BYTES,
  ROW_COEFFICIENTS,
  ROW_DIRECTORY,
  ROW_KEYS,
  SLOT_BYTES,
} from './layout';

export function toReal(whole: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.shuffle<i32>(whole, whole, 0, 2, 0, 2));
}

export function leadingWord(x: v128): v128 {
  return i64x2.shr_u(x, 32);
}

export function negateIfOdd(value: v128, whole: v128): v128 {
  return v128.xor(value, i64x2.shl(whole, 63));
}

export function timesSignOf(value: v128, x: v128): v128 {
  return v128.xor(value, i64x2.shl(f64x2.lt(x, f64x2.splat(0)), 63));
}

/** The entries of a table at two whole indices. */
export function gather(table: i32, first: i32, second: i32): v128 {
  return v128.load64_lane(table + 8 * second, v128.load64_zero(table + 8 * first), 1);
}

/** The first lane of a and that of b. */
function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** For one point, the sums of its row's even and odd terms from t² on, side by side. A long row has two terms more. */
function evenAndOddTerms(row: i32, t2: v128, isLong: bool): v128 {
  const t4 = f64x2.mul(t2, t2);
  const low = f64x2.add(v128.load(row, 16), f64x2.mul(t2, v128.load(row, 32)));
  const middle = f64x2.add(v128.load(row, 48), f64x2.mul(t2, v128.load(row, 64)));
  const high = f64x2.add(v128.load(row, 80), f64x2.mul(t2, v128.load(row, 96)));
  const top = isLong ? f64x2.add(high, f64x2.mul(t4, v128.load(row, 112))) : high;
  return f64x2.add(low, f64x2.mul(t4, f64x2.add(middle, f64x2.mul(t4, top))));
}

/** Each point has its own row, so the lanes hold one point's terms until `finishRows`. */
export function rowTerms(first: i32, second: i32, t2: v128, isSecond: bool, isLong: bool): v128 {
  return isSecond
    ? evenAndOddTerms(second, secondLanes(t2, t2), isLong)
    : evenAndOddTerms(first, firstLanes(t2, t2), isLong);
}

export function finishRows(first: i32, second: i32, t: v128, a: v128, b: v128): v128 {
  const tail = f64x2.add(firstLanes(a, b), f64x2.mul(t, secondLanes(a, b)));
  const headA = v128.load(first);
  const headB = v128.load(second);
  return f64x2.add(firstLanes(headA, headB), f64x2.mul(t, f64x2.add(secondLanes(headA, headB), f64x2.mul(t, tail))));
}

function slotOf(key: i32, directory: i32, keys: i32): i32 {
  const slot = i32(load<u16>(directory + 2 * (key & (DIRECTORY_LENGTH - 1))));
  return slot & -i32(load<i32>(keys + 4 * slot) === key);
}

function bothWhole(first: i32, second: i32): v128 {
  return i32x4.replace_lane(i32x4.splat(first), 2, second);
}

/** The addresses of the rows with two whole keys. */
export function findRows(firstKey: i32, secondKey: i32): v128 {
  const first = slotOf(firstKey, ROW_DIRECTORY, ROW_KEYS);
  const second = slotOf(secondKey, ROW_DIRECTORY, ROW_KEYS);
  return bothWhole(ROW_COEFFICIENTS + ROW_BYTES * first, ROW_COEFFICIENTS + ROW_BYTES * second);
}

export function findCells(firstKey: i32, secondKey: i32): v128 {
  const first = slotOf(firstKey, CELL_DIRECTORY, CELL_KEYS);
  const second = slotOf(secondKey, CELL_DIRECTORY, CELL_KEYS);
  return bothWhole(CELL_COEFFICIENTS + CELL_BYTES * first, CELL_COEFFICIENTS + CELL_BYTES * second);
}

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** z·w, given w as (re, re) and (−im, im). */
function times(z: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.mul(z, re), f64x2.mul(swapped(z), im));
}

/** addend + z·w, added from the left. */
function hornerStep(addend: v128, z: v128, re: v128, im: v128): v128 {
  return f64x2.add(f64x2.add(addend, f64x2.mul(z, re)), f64x2.mul(swapped(z), im));
}

/** a_0 + g·even + h·(a_1 + g·odd) */
function finishCell(cell: i32, even: v128, odd: v128, gRe: v128, gIm: v128, hRe: v128, hIm: v128): v128 {
  const linear = f64x2.add(v128.load(cell, 16), times(odd, gRe, gIm));
  return f64x2.add(v128.load(cell), f64x2.add(times(even, gRe, gIm), times(linear, hRe, hIm)));
}

/** amos-core's `sumTaylor` for two points, each with its real and imaginary part in the two lanes. */
export function sumCells(results: i32, a: i32, b: i32, x: v128, y: v128): void {
  const gRe = f64x2.mul(f64x2.sub(x, y), f64x2.add(x, y));
  const gIm = f64x2.mul(f64x2.add(x, x), y);
  const aRe = firstLanes(gRe, gRe);
  const aIm = firstLanes(f64x2.neg(gIm), gIm);
  const bRe = secondLanes(gRe, gRe);
  const bIm = secondLanes(f64x2.neg(gIm), gIm);
  let aEven = v128.load(a, CELL_BYTES - 32);
  let aOdd = v128.load(a, CELL_BYTES - 16);
  let bEven = v128.load(b, CELL_BYTES - 32);
  let bOdd = v128.load(b, CELL_BYTES - 16);
  let at = CELL_BYTES - 64;
  do {
    aEven = hornerStep(v128.load(a + at), aEven, aRe, aIm);
    aOdd = hornerStep(v128.load(a + at, 16), aOdd, aRe, aIm);
    bEven = hornerStep(v128.load(b + at), bEven, bRe, bIm);
    bOdd = hornerStep(v128.load(b + at, 16), bOdd, bRe, bIm);
    at -= 32;
  } while (at > 0);
  const first = finishCell(a, aEven, aOdd, aRe, aIm, firstLanes(x, x), firstLanes(f64x2.neg(y), y));
  const second = finishCell(b, bEven, bOdd, bRe, bIm, secondLanes(x, x), secondLanes(f64x2.neg(y), y));
  v128.store(results, firstLanes(first, second));
  v128.store(results, secondLanes(first, second), SLOT_BYTES);
}

/** Leaves a pair's divisor beside its four results, for `divideRun`. */
export function dividePolynomials(results: i32, _coefficients: i32, count: v128, trace: v128, norm: v128): void {
  v128.store(results, trace, 4 * SLOT_BYTES);
  v128.store(results, norm, 5 * SLOT_BYTES);
  v128.store(results, count, 6 * SLOT_BYTES);
}

/** Two steps of one division, with these coefficients. */
function divideTwice(remainder: i32, trace: v128, norm: v128, upper: v128, lower: v128): void {
  const linear = v128.load(remainder);
  const half = f64x2.add(v128.load(remainder, SLOT_BYTES), f64x2.mul(trace, linear));
  v128.store(remainder, f64x2.add(f64x2.sub(upper, f64x2.mul(norm, linear)), f64x2.mul(trace, half)));
  v128.store(remainder, f64x2.sub(lower, f64x2.mul(norm, half)), SLOT_BYTES);
}

/**
 * The divisions of a run whose results take `bytes` up to `end`. Each step waits for the one before it, so all the points take
 * their steps together. The first step or two only copy the leading coefficients.
 */
export function divideRun(end: i32, coefficients: i32, bytes: i32): void {
  const start = end - bytes;
  const count = load<i32>(start, 6 * SLOT_BYTES);
  let at = coefficients + 16 * ((count - 1) & -2);
  const isEven = i32x4.splat((count & 1) - 1);
  let pair = start;
  do {
    v128.store(pair, v128.and(v128.load64_splat(at, 16), isEven));
    v128.store(pair, v128.load64_splat(at), SLOT_BYTES);
    v128.store(pair, v128.and(v128.load64_splat(at, 24), isEven), 2 * SLOT_BYTES);
    v128.store(pair, v128.load64_splat(at, 8), 3 * SLOT_BYTES);
    pair += 16;
  } while (pair < end);
  while (at > coefficients) {
    at -= 32;
    const firstLower = v128.load64_splat(at);
    const secondLower = v128.load64_splat(at, 8);
    const firstUpper = v128.load64_splat(at, 16);
    const secondUpper = v128.load64_splat(at, 24);
    pair = start;
    do {
      const trace = v128.load(pair, 4 * SLOT_BYTES);
      const norm = v128.load(pair, 5 * SLOT_BYTES);
      divideTwice(pair, trace, norm, firstUpper, firstLower);
      divideTwice(pair + 2 * SLOT_BYTES, trace, norm, secondUpper, secondLower);
      pair += 16;
    } while (pair < end);
  }
}
