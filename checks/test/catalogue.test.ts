// What holds for every function of the catalogue.
import * as library from '@amos644/amos-core';
import { argumentNames, ENTRIES } from '@amos644/catalogue';
import { describe, expect, test } from 'vitest';

const core = { ...library };
const numbersIn = (result) => (typeof result === 'number' ? [result] : Object.values(result).flatMap(numbersIn));

const EXTREMES = [0, 5e-324, 1e-300, 1e-17, 0.5, 1, 3, 710, 1e6, 1e17, 1e77, 1e300, Number.MAX_VALUE, Infinity];

test('the catalogue lists exactly what is exported', () => {
  expect(ENTRIES.map(({ name }) => name).sort()).toEqual(Object.keys(core).sort());
});

describe.each(ENTRIES)('$name', (entry) => {
  const names = argumentNames(entry);
  const isWhole = (name) => ['n', 'k', 'count'].includes(name);
  const callWith = (place, value) => core[entry.name](...names.map((_, k) => (k === place ? value : 2)));

  test('names an argument of the wrong type', () => {
    names.forEach((name, place) => {
      for (const value of ['1', null, undefined, 1n]) {
        expect(() => callWith(place, value)).toThrow(TypeError);
        expect(() => callWith(place, value)).toThrow(new RegExp(`^${name} must be a number`));
      }
    });
  });

  test('gives NaN for NaN', () => {
    names.forEach((name, place) => {
      if (!isWhole(name)) expect(new Set(numbersIn(callWith(place, NaN))), name).toEqual(new Set([NaN]));
    });
  });

  test('answers at every combination of extreme arguments', () => {
    const choices = names.map((name) => (isWhole(name) ? [1, 40] : EXTREMES.flatMap((x) => [x, -x])));
    const calls = choices.reduce((heads, values) => heads.flatMap((head) => values.map((x) => [...head, x])), [[]]);
    const results = calls.flatMap((values) => numbersIn(core[entry.name](...values)));
    expect(results.some(Number.isFinite)).toBe(true);
  }, 60_000);
});
