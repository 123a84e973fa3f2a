// The one call that every vector routine makes: check the arguments, evaluate, report.
import {
  checkNumber,
  isFloat64Array,
  outOfRange,
  overlaps,
  typedArrayName,
  wrongType,
} from '@amos644/amos-core/internal';
import type { IfailOptions } from '@amos644/nag-api';
import {
  type Condition,
  failureMode,
  failureReason,
  NO_CONDITIONS,
  reportError,
  reportWarning,
} from '@amos644/nag-api/internal';
import { checkedArray, checkStillLong, type NumberArray, plainView, readableWhileWriting } from '../arrays.js';
import { Evaluation, type Kernel } from './evaluate.js';

/** Options of the routines that no x can make fail, `s18cs` and `s18ct`. */
export interface ValueOptions extends IfailOptions {
  /** How many points of `x` to take; by default all. With `n`, the outputs may be longer, and keep their other elements. */
  readonly n?: number | undefined;
  /** Receives the values, and is returned. It may be `x`. */
  readonly f?: Float64Array | undefined;
}

/** Options of a vector routine. */
export interface VectorOptions extends ValueOptions {
  /** Receives the code of each point, and is returned. */
  readonly ivalid?: Int32Array | undefined;
}

/** What `s18cs` and `s18ct` return. */
export interface ValueResult {
  /** The value at each point. */
  f: Float64Array;
  /** 0, or 1 if n < 0. */
  ifail: number;
}

/** What a vector routine returns. */
export interface VectorResult {
  /** The value at each point, or the routine's soft-failure value where `ivalid` is not 0. */
  f: Float64Array;
  /** For each point, the `ifail` of the scalar routine. */
  ivalid: Int32Array;
  /** 0; 1 if any `ivalid` is not 0, which is a warning; 2 if n < 0. */
  ifail: number;
}

export const SOME_INVALID = 1;
export const NEGATIVE_COUNT = 2;
const NEGATIVE_COUNT_WITHOUT_IVALID = 1;

/** The arguments of a routine, checked. The typed arrays are of the built-in classes. */
export interface Arguments {
  readonly n: number;
  readonly x: NumberArray;
  readonly f: Float64Array;
  readonly ivalid: Int32Array | undefined;
}

/**
 * Throws for any bad argument but a negative n, which has a code of its own. It makes `f` if there is none. `prefix` goes
 * before the names of n, f and ivalid in messages.
 */
export function checkedArguments(points: NumberArray, given: VectorOptions, prefix: string): Arguments {
  const x = checkedArray('x', points);
  const { n } = given;
  if (n !== undefined) {
    checkNumber(`${prefix}n`, n);
    if (!Number.isInteger(n) || n > x.length) {
      throw outOfRange(`${prefix}n`, `a whole number up to the length of x, ${x.length}`, n);
    }
  }
  if (given.f !== undefined && !isFloat64Array(given.f)) throw wrongType(`${prefix}f`, 'a Float64Array', given.f);
  if (given.ivalid !== undefined && typedArrayName(given.ivalid) !== 'Int32Array') {
    throw wrongType(`${prefix}ivalid`, 'an Int32Array', given.ivalid);
  }
  const f = given.f && plainView(`${prefix}f`, given.f, 'Float64Array');
  const ivalid = given.ivalid && plainView(`${prefix}ivalid`, given.ivalid, 'Int32Array');
  if (f) checkLength(`${prefix}f`, f.length, n, x.length);
  if (ivalid) checkLength(`${prefix}ivalid`, ivalid.length, n, x.length);
  if (f && ivalid && overlaps(f, ivalid)) throw new RangeError(`${prefix}ivalid must not share memory with ${prefix}f`);
  const count = n ?? x.length;
  return { n: count, x, f: f ?? new Float64Array(Math.max(count, 0)), ivalid };
}

function checkLength(name: string, length: number, n: number | undefined, xLength: number): void {
  if (n === undefined ? length === xLength : length >= n) return;
  throw outOfRange(`the length of ${name}`, n === undefined ? `that of x, ${xLength}` : `at least n, ${n}`, length);
}

export function negativeCountReason(n: number): string {
  return `n must be at least 0, but got ${n}`;
}

function firstOf<Values extends NumberArray>(n: number, values: Values): Values {
  if (values.length === n) return values;
  return (ArrayBuffer.isView(values) ? values.subarray(0, n) : values.slice(0, n)) as Values;
}

/** Fills the first n elements of `f` and `ivalid`. Where a point is invalid, returns the reason for the warning. */
export function evaluate(
  kernel: Kernel,
  conditions: readonly Condition[],
  { n, x, f, ivalid }: Arguments,
): string | undefined {
  const values = firstOf(n, f);
  const codes = ivalid && firstOf(n, ivalid);
  let points = readableWhileWriting(firstOf(n, x), values);
  checkStillLong('x', points, n);
  if (codes && overlaps(points, codes)) {
    values.set(points);
    points = values;
  }
  const evaluation = new Evaluation(kernel, conditions, values, codes);
  evaluation.run(points);
  const { invalidCount, firstInvalid: first } = evaluation;
  if (!first) return undefined;
  const reason = failureReason(`x[${first.index}]`, first.condition, first.x);
  return `${reason}; ivalid marks ${invalidCount} of the ${n} points`;
}

const NO_OPTIONS: VectorOptions = {};

/** The options as an object, once `failureMode` has checked them. A number in their place is the index from Array.map. */
function optionsOf(options: VectorOptions | number | undefined): VectorOptions {
  // An output array in this place would otherwise be left unwritten without a word.
  if (ArrayBuffer.isView(options) || Array.isArray(options))
    throw wrongType('options', 'an object such as {f}', options);
  return typeof options === 'object' ? options : NO_OPTIONS;
}

export function callVector(
  routine: string,
  kernel: Kernel,
  conditions: readonly Condition[],
  x: NumberArray,
  options: VectorOptions | number | undefined,
): VectorResult {
  const mode = failureMode(options);
  const given = optionsOf(options);
  // Each option is read once, and before the arrays are checked, since a getter could change them.
  const read = { n: given.n, f: given.f, ivalid: given.ivalid };
  const checked = checkedArguments(x, read, 'options.');
  const { n } = checked;
  const { f = checked.f, ivalid = new Int32Array(Math.max(n, 0)) } = read;
  if (n < 0) return { f, ivalid, ifail: reportError(routine, NEGATIVE_COUNT, negativeCountReason(n), mode) };
  const reason = evaluate(kernel, conditions, { ...checked, ivalid: checked.ivalid ?? ivalid });
  return { f, ivalid, ifail: reason ? reportWarning(routine, SOME_INVALID, reason, mode) : 0 };
}

export function callWithoutIvalid(
  routine: string,
  kernel: Kernel,
  x: NumberArray,
  options: ValueOptions | number | undefined,
): ValueResult {
  const mode = failureMode(options);
  const given = optionsOf(options);
  const read = { n: given.n, f: given.f };
  const checked = checkedArguments(x, read, 'options.');
  const { n } = checked;
  const { f = checked.f } = read;
  if (n < 0) return { f, ifail: reportError(routine, NEGATIVE_COUNT_WITHOUT_IVALID, negativeCountReason(n), mode) };
  evaluate(kernel, NO_CONDITIONS, checked);
  return { f, ifail: 0 };
}
