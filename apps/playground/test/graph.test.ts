import * as complex from '@amos644/vector/complex';
import * as real from '@amos644/vector/real';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../src/functions/entries.js';
import { scaleFor } from '../src/picture/colour.js';
import { graphOf } from '../src/picture/curves.js';
import { sceneAt } from '../src/state/address.js';

const graphAt = (fields) => graphOf(sceneAt(`#mode=graph&${fields}`, 600, 400));
const ofAPoint = (twins) =>
  Object.keys(twins)
    .filter((name) => !name.endsWith('Sequence'))
    .sort();
const namesOf = (entries) => entries.map(({ name }) => name).sort();

test('every function of a point is on offer, in each view that suits it', () => {
  expect(namesOf(CATALOGUE)).toEqual(ofAPoint(real));
  expect(namesOf(CATALOGUE.filter((entry) => entry.hasComplexArgument))).toEqual(ofAPoint(complex));
});

test('the zeros of each order are marked', () => {
  // Abramowitz and Stegun, table 9.5.
  const zeros = [
    [2.4048255577, 5.5200781103],
    [0, 3.8317059702, 7.0155866698],
  ];
  const { curves } = graphAt('name=besselJ&curves=2&re=4&span=8');
  expect(curves.map((curve) => curve.zeros)).toEqual(zeros.map((row) => row.map((x) => expect.closeTo(x, 9))));
});

test('a pole and an underflow are not zeros', () => {
  expect(graphAt('name=besselJRatio&curves=1&re=3&span=4').curves[0].zeros).toEqual([expect.closeTo(3.8317059702, 9)]);
  expect(graphAt('name=besselK&curves=1&re=700&span=400').curves[0].zeros).toEqual([]);
});

test('the heights show all of J, but not all of the singularity of Y', () => {
  expect(graphAt('name=besselJ').high).toBeGreaterThan(1);
  expect(graphAt('name=besselY').low).toBeGreaterThan(-3);
});

test('the colours fit the sizes in view', () => {
  const { middle, reach } = scaleFor(Float64Array.from({ length: 202 }, (_, i) => (i % 2 ? 0 : 2 ** (300 + i / 2))));
  expect([middle - reach, middle + reach]).toEqual([301, 399]);
});
