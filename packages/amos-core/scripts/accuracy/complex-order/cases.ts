// A case at a complex order, and its errors. A row of the fixture has the columns of ../cases.ts, and then Im ν.
import { type Complex, complex } from '@amos644/complex';
import * as library from '../../../src/complex-order.js';
import { type BESSEL, type Case, EXPORTED_NAMES, parseCase } from '../cases.js';
import { errorOf, exportOf } from '../measure.js';

export type BesselName = (typeof BESSEL)[number];

export interface ComplexOrderInput {
  region: string;
  fn: BesselName;
  nu: Complex;
  z: Complex;
  scaled: boolean;
}

export type ComplexOrderCase = ComplexOrderInput & Omit<Case, keyof ComplexOrderInput>;

/** The largest error that is promised, in multiples of ε. */
export const COMPLEX_ORDER_BOUND = 12;

export function parseComplexOrderCase(columns: string[]): ComplexOrderCase {
  const parsed = parseCase(columns);
  return { ...parsed, fn: parsed.fn as BesselName, nu: complex(parsed.nu, Number(columns.at(-1))) };
}

export function describeComplexOrder({ fn, nu, z, scaled }: ComplexOrderInput): string {
  return `${fn} nu=(${nu.re}, ${nu.im}) z=(${z.re}, ${z.im})${scaled ? ' scaled' : ''}`;
}

function call(name: string, { nu, z, scaled }: ComplexOrderInput): Complex {
  return exportOf<Complex>(library, name)(nu, z, { scaled });
}

/** Each gives the error of a case as docs/accuracy.md defines it, or undefined if it does not apply. */
export const COMPLEX_ORDER_WAYS: Record<string, (c: ComplexOrderCase) => number | undefined> = {
  value: (c) => errorOf(call(EXPORTED_NAMES[c.fn], c), c.value, c.unit),
  derivative: (c) => errorOf(call(`${EXPORTED_NAMES[c.fn]}Prime`, c), c.slope, c.slopeUnit),
  logarithm(c) {
    if (c.scaled) return undefined;
    const name = EXPORTED_NAMES[c.fn];
    const got = call(`log${name[0].toUpperCase()}${name.slice(1)}`, c);
    const turn = Math.abs(got.im - c.logarithm.im);
    const difference = complex(got.re - c.logarithm.re, Math.min(turn, Math.abs(turn - 2 * Math.PI)));
    return errorOf(difference, complex(0), Math.max(c.nearnessToZero, Math.abs(c.logarithm.re)));
  },
};
