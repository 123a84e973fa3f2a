// s17aw as NAG's C library calls it: outputs as arguments, and a `fail` structure in the place of ifail.
import { AI_PRIME_KERNEL, checkNumber, wrongType } from '@amos644/amos-core/internal';
import { NagError } from '@amos644/nag-api';
import { AI_PRIME_CONDITIONS } from '@amos644/nag-api/internal';
import type { NumberArray } from '../arrays.js';
import { AI_PRIME_MODULE } from '../simd/modules.generated.js';
import {
  type Arguments,
  checkedArguments,
  evaluate,
  NEGATIVE_COUNT,
  negativeCountReason,
  SOME_INVALID,
} from './call.js';

/** How a call of `s17awc` ended. NE_INTERNAL_ERROR is among NAG's codes, but no input is known to cause it here. */
export type FailCode = 'NE_NOERROR' | 'NW_IVALID' | 'NE_INT' | 'NE_BAD_PARAM' | 'NE_INTERNAL_ERROR';

/** The C library's error argument. Pass `{}`: every call sets both fields. */
export interface Fail {
  /** A `FailCode`, after the call. */
  code?: string;
  /** What went wrong, and with which argument. */
  message?: string;
}

const ROUTINE = 's17awc';

function checkedRequired(n: number, x: NumberArray, f: Float64Array, ivalid: Int32Array): Arguments {
  checkNumber('n', n);
  if (f === undefined) throw wrongType('f', 'a Float64Array', f);
  if (ivalid === undefined) throw wrongType('ivalid', 'an Int32Array', ivalid);
  return checkedArguments(x, { n, f, ivalid }, '');
}

function settle(fail: Fail, code: FailCode, reason: string): void {
  fail.code = code;
  fail.message = `${ROUTINE}: ${reason} (${code})`;
}

function report(fail: Fail | null | undefined, code: FailCode, ifail: number, reason: string): void {
  if (!fail) throw new NagError(ROUTINE, ifail, `${reason}: ${code}`);
  settle(fail, code, reason);
}

/**
 * Ai′ at the first `n` points of `x`, into `f`, with the codes of `s17aw` in `ivalid`.
 *
 * `fail.code` becomes `'NE_NOERROR'`, `'NW_IVALID'` (some `ivalid` is set), `'NE_INT'` (n < 0) or `'NE_BAD_PARAM'`
 * (an argument of the wrong type or length). Without `fail`, the second and third throw a `NagError`, and the last a
 * `TypeError` or a `RangeError`.
 * @example
 * const f = new Float64Array(1);
 * s17awc(1, [1], f, new Int32Array(1));
 * f; // => [-0.15914744…]
 */
export function s17awc(n: number, x: NumberArray, f: Float64Array, ivalid: Int32Array, fail?: Fail | null): void {
  if (fail !== undefined && typeof fail !== 'object') throw wrongType('fail', 'an object', fail);
  let checked: Arguments;
  try {
    checked = checkedRequired(n, x, f, ivalid);
  } catch (error) {
    if (!fail) throw error;
    settle(fail, 'NE_BAD_PARAM', (error as Error).message);
    return;
  }
  if (n < 0) {
    report(fail, 'NE_INT', NEGATIVE_COUNT, negativeCountReason(n));
    return;
  }
  const warning = evaluate([AI_PRIME_KERNEL, AI_PRIME_MODULE], AI_PRIME_CONDITIONS, checked);
  if (warning) report(fail, 'NW_IVALID', SOME_INVALID, warning);
  else if (fail) settle(fail, 'NE_NOERROR', 'no error');
}
