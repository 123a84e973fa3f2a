// What the catalogue says of one public function.
import type * as core from '@amos644/amos-core';
import type { Description, Family, SequenceFiller } from '@amos644/amos-core/internal';

export type FunctionName = keyof typeof core;
export type Domain = 'real' | 'complex';

/** What an array twin is made of. Each part is an export of amos-core's /internal, or else a subject that is a literal. */
export type TwinSource =
  | { readonly description: Description<unknown>; readonly subject: unknown }
  | { readonly fill: SequenceFiller; readonly family: Family };

/** The only way to pair a description with a subject, so that their types must agree. */
export function planned<Subject>(description: Description<Subject>, subject: Subject): TwinSource {
  return { description: description as Description<unknown>, subject };
}

/** How a function of a point is written and drawn. */
export interface Display {
  /** The heading under which a menu lists it. */
  readonly group: string;
  /** Such as `H^{(1)}′_{ν}(z)`. `_{…}` is a subscript, in which ν or n is the order; `^{…}` is a superscript. */
  readonly notation: string;
  /** The logarithm of the factor that `scaled` applies, in the same markup. */
  readonly exponent?: string | undefined;
  /** The interval that a textbook would draw. */
  readonly interval: readonly [from: number, to: number];
  /** An order to start from, if 0 is outside its domain or shows nothing. */
  readonly order?: number;
}

export type OptionName = 'scaled' | 'n' | 'out' | 'primes';

/** The arguments are `order`, `parameter`, `point` and `count`, in that order and as far as it has them. */
export interface Entry {
  /** `n` is whole and from 0. */
  readonly order?: 'nu' | 'n' | undefined;
  readonly parameter?: 'a' | 'ratio';
  /** `z` may be complex, and `k` is the index of a zero. */
  readonly point?: 'z' | 'x' | 'b' | 'r' | 'k';
  /** The length of a sequence. */
  readonly count?: 'n' | 'count';
  /** Those of the scalar function. A twin has `out` as well. */
  readonly options: readonly OptionName[];
  /** Whether the value is complex even at a real point. */
  readonly isAlwaysComplex?: boolean;
  readonly twins?: { readonly real: TwinSource; readonly complex?: TwinSource };
  /** A function without it is not drawn. */
  readonly display?: Display;
}

/** The entries of one file. A name that amos-core does not export fails the type check. */
export type Section = { readonly [Name in FunctionName]?: Entry };
