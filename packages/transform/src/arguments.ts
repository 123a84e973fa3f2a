// The checks that all three forms share.
import { checkNumber, checkOptions, checkWhole, outOfRange, wrongType } from '@amos644/amos-core/internal';

/** The option that every form of the transform has. */
export interface SphericalOptions {
  /** If true, the transform is ∫ f(r) jₙ(kr) r² dr, for a whole order n ≥ 0. Its inverse has the factor 2/π. */
  readonly spherical?: boolean | undefined;
}

/** For the function `name`, which cannot do without the first options that it `accepted`. */
export function checkRequiredOptions(name: string, accepted: readonly string[], options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw wrongType('options', `an object { ${accepted.join(', ')} }`, options);
  }
  checkOptions(name, accepted, options, false);
}

/** Checks the order against the kind of transform, and tells whether that is the spherical one. */
export function readSpherical(nu: number, { spherical = false }: SphericalOptions): boolean {
  if (typeof spherical !== 'boolean') throw wrongType('options.spherical', 'a boolean', spherical);
  checkNumber('nu', nu);
  if (spherical) checkWhole('nu', nu, 0);
  else if (!(nu > -1 && nu < Infinity)) throw outOfRange('nu', 'a finite number above −1', nu);
  return spherical;
}

export function checkPositive(name: string, value: unknown): asserts value is number {
  checkNumber(name, value);
  if (!(value > 0 && value < Infinity)) throw outOfRange(name, 'a finite number above 0', value);
}

export function checkSize(n: unknown, least: number, most: number): asserts n is number {
  checkNumber('n', n);
  if (!(Number.isInteger(n) && n >= least && n <= most)) {
    throw outOfRange('n', `a whole number from ${least} to ${most}`, n);
  }
}

export function checkFinite(name: string, value: unknown): asserts value is number {
  checkNumber(name, value);
  if (!Number.isFinite(value)) throw outOfRange(name, 'a finite number', value);
}
