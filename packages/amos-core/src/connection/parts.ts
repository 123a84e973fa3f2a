// A function is a regular part plus a singular part, which the recurrences in ν carry in opposite directions. Those are
// multiples of I and K, or on and beside the axis of oscillation, multiples of J and Y.

/** What is asked of `evaluate`. The flags are 1 or 0. */
export interface Parts {
  readonly regular: number;
  readonly singular: number;
  /** When the parts are J and Y. All the members of a recurrence must agree on it. */
  readonly fromAxis: 'where needed' | 'always' | 'never';
}

export const BOTH_PARTS: Parts = { regular: 1, singular: 1, fromAxis: 'where needed' };
export const PART_OF_I: Parts = { regular: 1, singular: 0, fromAxis: 'never' };
export const PART_OF_K: Parts = { regular: 0, singular: 1, fromAxis: 'never' };
export const PART_OF_J: Parts = { regular: 1, singular: 0, fromAxis: 'always' };
export const PART_OF_Y: Parts = { regular: 0, singular: 1, fromAxis: 'always' };
