// The checks that /complex, /real and the pool share. Nothing is written until all have passed.
import {
  checkApart,
  checkCount,
  checkNumber,
  checkOptions,
  checkWhole,
  outOfRange,
  readDerivativeCount,
  readScaled,
  typedArrayName,
  wrongType,
} from '@amos644/amos-core/internal';
import { checkedArray, checkStillLong, type NumberArray, type OutputArray, plainView } from './arrays.js';

/** How an array function is called. Its arguments are `order`, `parameter`, `point` and `count`, as far as it has them. */
export interface Signature {
  readonly name: string;
  /** A spherical function's `n` is whole. */
  readonly order: 'nu' | 'n' | undefined;
  readonly parameter: string | undefined;
  readonly point: string;
  /** The length of a sequence. */
  readonly count: string | undefined;
  readonly options: readonly string[];
  /** How many numbers a point and a value have. */
  readonly inputs: number;
  readonly outputs: number;
}

export interface CallOptions {
  readonly scaled?: boolean | undefined;
  readonly n?: number | undefined;
  readonly out?: OutputArray | undefined;
  readonly primes?: OutputArray | undefined;
}

/** A call whose arguments have been checked. Its typed arrays are of the built-in classes. */
export interface Call<Twin extends Signature = Signature> {
  readonly twin: Twin;
  readonly nu: number | NumberArray;
  /** The function's `parameter` or its option `n`, and otherwise 1. */
  readonly parameter: number;
  readonly points: NumberArray;
  readonly pointCount: number;
  /** The members at each point: 1 unless it is a sequence. */
  readonly count: number;
  readonly scaled: boolean;
  readonly out: OutputArray;
  readonly primes: OutputArray | undefined;
  /** What the call returns: the caller's own `out`, if there is one. */
  readonly result: OutputArray;
}

/** A larger result, 2 GB of doubles, is more likely a slip than a wish, unless the caller has made room for it. */
const LARGEST_RESULT = 2 ** 28;

function checkedOrders(name: string, given: number | NumberArray, count: number): number | NumberArray {
  if (typeof given === 'number') {
    if (name === 'n') checkWhole(name, given, 0);
    return given;
  }
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) {
    throw wrongType(name, 'a number or an array of numbers', given);
  }
  const nu = checkedArray(name, given);
  if (nu.length !== count) throw outOfRange(`the length of ${name}`, `${count}, one order for each point`, nu.length);
  for (let i = 0; name === 'n' && i < count; i++) {
    if (!(Number.isInteger(nu[i]) && nu[i] >= 0)) checkWhole(`${name}[${i}]`, nu[i], 0);
  }
  return nu;
}

export function checkedOutput(name: string, given: OutputArray, length: number): OutputArray {
  const kind = typedArrayName(given);
  if (kind !== 'Float64Array' && kind !== 'Float32Array') {
    throw wrongType(name, 'a Float64Array or a Float32Array', given);
  }
  const out = plainView(name, given, kind);
  if (out.length !== length) throw outOfRange(`the length of ${name}`, String(length), out.length);
  return out;
}

/**
 * `extra` is the count of a sequence or the parameter, and 1 for a function with neither. `mayBeIndex` says that a number in
 * the place of the options may have come from `map`.
 */
export function checkedCall<Twin extends Signature>(
  twin: Twin,
  order: number | NumberArray,
  givenPoints: NumberArray,
  extra: number,
  options: CallOptions | undefined,
  mayBeIndex: boolean,
): Call<Twin> {
  // The options are read first and once, since a getter among them could change the arrays.
  const given =
    options !== undefined && checkOptions(twin.name, twin.options, options, mayBeIndex) ? options : undefined;
  const scaled = given !== undefined && twin.options.includes('scaled') && readScaled(given);
  const n = given !== undefined && twin.options.includes('n') ? readDerivativeCount(given) : 1;
  const givenOut = given?.out;
  const givenPrimes = twin.count && twin.options.includes('primes') ? given?.primes : undefined;

  const points = checkedArray(twin.point, givenPoints);
  const pointCount = points.length / twin.inputs;
  if (!Number.isInteger(pointCount)) {
    throw outOfRange(`the length of ${twin.point}`, 'even: re, im, re, im, …', points.length);
  }
  const nu = twin.order ? checkedOrders(twin.order, order, pointCount) : 0;
  if (twin.parameter) checkNumber(twin.parameter, extra);
  if (twin.count) checkCount(twin.count, extra);
  const count = twin.count ? extra : 1;
  const length = pointCount * count * twin.outputs;
  const view = givenOut === undefined ? undefined : checkedOutput('options.out', givenOut, length);
  const primes = givenPrimes === undefined ? undefined : checkedOutput('options.primes', givenPrimes, length);
  checkApart(view, primes);
  if (view === undefined && length > LARGEST_RESULT) {
    throw outOfRange('the length of the result', `at most ${LARGEST_RESULT}, unless options.out is given`, length);
  }
  const out = view ?? new Float64Array(length);
  const parameter = twin.parameter ? extra : n;
  return { twin, nu, parameter, points, pointCount, count, scaled, out, primes, result: givenOut ?? out };
}

/** Refuses inputs that are shorter than when the call was checked. They are the call's own, or copies of them. */
export function checkInputs({ twin, pointCount }: Call, nu: number | NumberArray, points: NumberArray): void {
  checkStillLong(twin.point, points, twin.inputs * pointCount);
  if (twin.order && typeof nu !== 'number') checkStillLong(twin.order, nu, pointCount);
}
