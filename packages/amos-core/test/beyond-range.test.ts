// Far beyond the promised range an answer is right to four digits or NaN, and a ratio keeps its bound.
import { abs, complex } from '@amos644/complex';
import { expect, test } from 'vitest';
import { readRows } from './fixtures/read.js';
import { asComplex, expectClose, exported } from './support.js';

const ROWS = readRows('beyond-range.tsv').map(([name, ...columns]) => {
  const [nu, x, y, re, im] = columns.map(Number);
  return { name, nu, z: complex(x, y), expected: complex(re, im) };
});
const isLost = ({ re, im }) => Number.isNaN(re) && Number.isNaN(im);
const formsOf = (z) => (z.im === 0 ? [z, z.re] : [z]);

test.each(ROWS.filter(({ name }) => name.endsWith('Ratio')))('$name at the order $nu', ({ name, nu, z, expected }) => {
  for (const form of formsOf(z)) expectClose(exported[name](nu, form), expected, 32);
});

test.each(ROWS.filter(({ name }) => name.startsWith('airy')))('$name at $z.re', ({ name, z, expected }) => {
  const amplitude = Math.abs(z.re) ** -0.25 / Math.sqrt(Math.PI);
  for (const form of formsOf(z)) {
    const { re } = asComplex(exported[name](form));
    if (z.re > -1e17 || !Number.isNaN(re)) expect(Math.abs(re - expected.re)).toBeLessThan(1e-4 * amplitude);
  }
});

test.each(ROWS.filter(({ name }) => name === 'besselK'))('K overflows with its signs at $nu', ({ nu, z, expected }) => {
  const got = exported.besselK(nu, z);
  expect(abs(expected)).toBe(Infinity);
  if (Math.abs(nu) < 1e13 || !isLost(got)) expect(got).toEqual(expected);
});

test.each(ROWS.filter(({ name }) => name.startsWith('kelvin')))(
  '$name overflows with its sign at $nu, $z.re',
  ({ name, nu, z, expected }) => {
    const got = exported[name](nu, z.re);
    expect(abs(expected)).toBe(Infinity);
    if (nu + z.re < 1e16 || !Number.isNaN(got)) expect(got).toBe(expected.re);
  },
);
