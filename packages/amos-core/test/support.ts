// What the tests of the complex core share.
import { abs, add, type Complex, complex, fromPolar, mul, sub } from '@amos644/complex';
import { expect } from 'vitest';
import { errorOf } from '../scripts/accuracy/measure.js';
import * as core from '../src/index.js';

export const { besselJ: J, besselY: Y, besselI: I, besselK: K, hankel1: H1, hankel2: H2 } = core;
export const BESSEL = { J, Y, I, K, H1, H2 };
export const SCALED = { scaled: true };

/** Every export by its name. */
export const exported = { ...core };

/** The functions of real numbers that are built on the core. They have tests of their own. */
const APPLIED = /Zero|Gamma|^bessel[JYIK][01]$|jinc|Ratio(Complement|Prime|Inverse)|matern|[mM]arcum|struve|Integral/;

/** The names of the exports of the complex core that match. */
export function namesLike(pattern: RegExp): string[] {
  return Object.keys(core).filter((name) => pattern.test(name) && !APPLIED.test(name));
}

export const asComplex = (z: number | Complex): Complex => (typeof z === 'number' ? complex(z) : z);

export const product = (...factors: (number | Complex)[]): Complex =>
  factors.map(asComplex).reduce((a, b) => mul(a, b));

/** e^(iπt), with t reduced exactly. */
export const halfTurns = (t: number): Complex => fromPolar(1, Math.PI * (t - 2 * Math.round(t / 2)));

/** Expects a distance of at most `bound`·ε·unit. */
export function expectClose(got, expected, bound: number, unit = abs(asComplex(expected)), label = ''): void {
  const error = errorOf(asComplex(got), asComplex(expected), unit);
  if (!(error <= bound)) expect.fail(`${label} ${JSON.stringify(got)} is ${error} ε from ${JSON.stringify(expected)}`);
}

/** Expects the terms, which must be in range, to add up to `expected` within `bound`·ε of the sum of their sizes. */
export function expectSum(terms: Complex[], expected, bound: number, label = ''): void {
  const size = terms.reduce((sum, term) => sum + abs(term), 0);
  if (!(size > 1e-290 && size < 1e290)) expect.fail(`${label} has terms of size ${size}`);
  const total = terms.reduce((a, b) => add(a, b));
  expectClose(sub(total, asComplex(expected)), 0, bound, size, label);
}

/** The k-th member of an interleaved sequence. */
export const member = (values: Float64Array, k: number): Complex => complex(values[2 * k], values[2 * k + 1]);

/** Points at these distances from 0, on every axis and at every 15° between, with −π < arg z ≤ π. */
export function rings(radii: number[]): Complex[] {
  const onAxes = { '-6': [0, -1], 0: [1, 0], 6: [0, 1], 12: [-1, 0] };
  return radii.flatMap((r) =>
    Array.from({ length: 24 }, (_, i) => {
      const axis = onAxes[i - 11];
      return axis ? complex(r * axis[0], r * axis[1]) : fromPolar(r, ((i - 11) * Math.PI) / 12);
    }),
  );
}

export const at = (nu: number, z: Complex): string => `ν = ${nu}, z = (${z.re}, ${z.im}):`;
