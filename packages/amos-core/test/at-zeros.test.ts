// At the double nearest to a zero the function's own value has no digits, and may be computed as 0.
import { abs, complex, div, sub } from '@amos644/complex';
import { expect, test } from 'vitest';
import { AT_ZERO, describeInput, EXPORTED_NAMES } from '../scripts/accuracy/cases.js';
import { CASES } from './fixtures/certified.js';
import { asComplex, exported, K, member } from './support.js';

const casesOf = (pattern) => CASES.filter(({ region, fn }) => region === AT_ZERO && pattern.test(fn));
const isNear = (got, expected) => abs(sub(asComplex(got), expected)) < 1e-10 * abs(expected);
const isFiniteValue = ({ re, im }) => Number.isFinite(re + im);

test('a ratio, and the derivative of a logarithm in the order, have their digits at a zero of J or I', () => {
  const cases = casesOf(/ratio|logInu/);
  const failures = cases.filter(({ fn, nu, z, value }) => {
    const name = EXPORTED_NAMES[fn];
    const answers = [z, ...(z.im === 0 ? [z.re] : [])].map((point) => exported[name](nu, point));
    if (fn !== 'logInu') answers.push(member(exported[`${name}Sequence`](nu, z, 3), 0));
    return !answers.every((got) => isNear(got, value));
  });
  expect(cases.length).toBeGreaterThan(100);
  expect(failures.map(describeInput)).toEqual([]);
});

test('so has the logarithm, which for a number is NaN just where J is negative', () => {
  const cases = casesOf(/^[JI]$/);
  const failures = cases.filter(({ fn, nu, z, logarithm }) => {
    const log = exported[`logBessel${fn}`];
    const got = log(nu, z);
    const isRealRight = z.im !== 0 || Object.is(log(nu, z.re), logarithm.im === 0 ? got.re : Number.NaN);
    return !(isNear(got, logarithm) && isRealRight);
  });
  expect(cases.length).toBeGreaterThan(60);
  expect(failures.map(describeInput)).toEqual([]);
});

test('the logarithm of Y is finite at its zeros', () => {
  for (const nu of [0, 0.5, 1, 2.5, -0.3]) {
    for (let k = 1; k <= 30; k++) {
      const x = exported.besselYZero(nu, k);
      expect(isFiniteValue(exported.logBesselY(nu, complex(x)))).toBe(true);
      expect(exported.logBesselY(nu, x)).not.toBe(-Infinity);
    }
  }
});

test('the ratio and the logarithm of K are finite where K cancels to 0', () => {
  let cancelled = 0;
  for (let nu = 1.51; nu < 2.5; nu += 0.005) {
    let z = complex(-1 - 0.5 * (nu - 1.5), 0.9 * (nu - 1.5));
    for (let step = 0; step < 12; step++) z = sub(z, div(K(nu, z), exported.besselKPrime(nu, z)));
    if (abs(K(nu, z)) === 0) cancelled++;
    for (const name of ['besselKRatio', 'logBesselK', 'logBesselKOrderDerivative']) {
      expect(isFiniteValue(exported[name](nu, z)), `${name} at the order ${nu}`).toBe(true);
    }
  }
  expect(cancelled).toBeGreaterThan(0);
});
