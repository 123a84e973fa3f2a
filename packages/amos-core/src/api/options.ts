// Reads the options that callers pass.

import { checkCount, type DerivativeOptions, type ScaleOptions, wrongType } from '../arguments.js';
import { noteSlip, type OptionNames } from './slip.js';

/** Whether the function `name` was given an object to read its options from. The rest is as for `noteSlip`. */
export function checkOptions(name: string, accepted: OptionNames, options: unknown, mayBeIndex: boolean): boolean {
  const isObject = typeof options === 'object' && options !== null;
  if (!(isObject || options === true || typeof options === 'number')) throw wrongType('options', 'an object', options);
  noteSlip(name, accepted, options, mayBeIndex);
  return isObject;
}

export function readScaled({ scaled = false }: ScaleOptions): boolean {
  if (typeof scaled !== 'boolean') throw wrongType('options.scaled', 'a boolean', scaled);
  return scaled;
}

const ONLY_SCALED: OptionNames = ['scaled'];

/** The usual options are spared the search for slips, which would use up V8's budget for inlining in a caller's loop. */
function checkAndReadScaled(name: string, options: ScaleOptions | number, mayBeIndex: boolean): boolean {
  const given = options as { scaled?: unknown; derivative?: unknown } | null;
  if (given?.scaled === true && !given.derivative) return true;
  return checkOptions(name, ONLY_SCALED, options, mayBeIndex) && readScaled(options as ScaleOptions);
}

/** The options of a function that has only `scaled`. @inline */
export function scaledOption(name: string, options: ScaleOptions | number | undefined, mayBeIndex: boolean): boolean {
  return options !== undefined && checkAndReadScaled(name, options, mayBeIndex);
}

const HIGHEST_DERIVATIVE = 100;

export function readDerivativeCount({ n = 1 }: DerivativeOptions): number {
  checkCount('options.n', n, HIGHEST_DERIVATIVE);
  return n;
}
