// What the functions accept, what they refuse, and whose the results are.
import { complex } from '@amos644/complex';
import { describe, expect, test } from 'vitest';
import { airy, airyAi, besselJ, besselJSequence, hankel1Sequence } from '../src/index.js';
import { exported, namesLike } from './support.js';

const WRONG = [
  ['1', 'the string "1"'],
  [null, 'null'],
  [undefined, 'undefined'],
  [1n, 'the BigInt 1n'],
  [true, 'true'],
  [[1, 2], 'an array'],
];

/** The names of the leading arguments. */
function parametersOf(name: string): string[] {
  if (name.startsWith('airy')) return ['z'];
  if (name.startsWith('kelvin')) return ['nu', 'x'];
  const [order, count] = name.startsWith('spherical') ? ['n', 'count'] : ['nu', 'n'];
  return name.endsWith('Sequence') ? [order, 'z', count] : [order, 'z'];
}

describe.each(namesLike(/./))('%s', (name) => {
  const f = exported[name];
  const parameters = parametersOf(name);
  const good = parameters.map(() => 2);
  const withArgument = (place: number, value) => () => f(...Object.assign([...good], { [place]: value }));

  test('names an argument of the wrong type, what was expected and what came', () => {
    parameters.forEach((parameter, place) => {
      for (const [value, shown] of WRONG) {
        expect(withArgument(place, value)).toThrow(TypeError);
        expect(withArgument(place, value)).toThrow(new RegExp(`^${parameter} must be a number.*, but got ${shown}$`));
      }
    });
  });

  if (parameters.includes('z')) {
    test('takes any object with numeric re and im, leaves it alone, and gives a result of its own', () => {
      const place = parameters.indexOf('z');
      const z = Object.freeze(Object.create({ re: 1.5, im: -2 }));
      const result = withArgument(place, z)();
      const copy = structuredClone(result);
      withArgument(place, complex(7, 8))();
      expect(result).toStrictEqual(copy);
      expect(result).toStrictEqual(withArgument(place, complex(1.5, -2))());
      expect(withArgument(place, { re: 1 })).toThrow(/^z must be .* whose im is undefined$/);
      expect(withArgument(place, { re: '1', im: 2 })).toThrow(TypeError);
    });
  }

  if (!/^log|^kelvin|Ratio/.test(name)) {
    test('checks its options', () => {
      expect(withArgument(good.length, 'scaled')).toThrow(/^options must be an object/);
      expect(withArgument(good.length, null)).toThrow(TypeError);
      expect(withArgument(good.length, { scaled: 1 })).toThrow(/^options.scaled must be a boolean, but got 1$/);
      for (const options of [3, {}, { scaled: false }]) expect(f(...good, options)).toEqual(f(...good));
    });
  }

  if (name.startsWith('spherical')) {
    test('refuses an order that is not a whole number from 0', () => {
      for (const n of [-1, 0.5, Infinity, NaN]) {
        expect(withArgument(0, n)).toThrow(new RangeError(`n must be a whole number from 0, but got ${n}`));
      }
    });
  }

  if (name.endsWith('Sequence')) {
    test('refuses a wrong count or output before it writes', () => {
      const out = new Float64Array(7).fill(9);
      for (const count of [0, -1, 1.5, 1e7 + 1, Infinity, NaN]) {
        const message = `${parameters[2]} must be a whole number from 1 to 10000000, but got ${count}`;
        expect(() => f(0, 1, count, { out })).toThrow(new RangeError(message));
      }
      expect(() => f(0, complex(1), 7, { out })).toThrow(
        new RangeError('the length of options.out must be 14, but got 7'),
      );
      expect(() => f(0, complex(1), 3, { out })).toThrow(RangeError);
      expect(() => f(0, complex(1), 1, { out: [0, 0] })).toThrow(/^options.out must be a Float64Array/);
      expect(() => f(0, complex(1), 1, { out: new Float32Array(2) })).toThrow(TypeError);
      expect([...out]).toEqual(Array(7).fill(9));
    });
  }
});

test('a number gives a number, and the Hankel functions always a complex one', () => {
  for (const name of namesLike(/^(?!airy).*(?<!Sequence)$/)) {
    expect(typeof exported[name](2, 3), name).toBe(/hankel|H[12]/i.test(name) ? 'object' : 'number');
  }
  expect(Object.keys(besselJ(0, complex(1)))).toEqual(['re', 'im']);
  expect([besselJSequence(0, 1, 3).length, hankel1Sequence(0, 1, 3).length]).toEqual([3, 6]);
});

test.each(namesLike(/^(log)?([bB]essel|[hH]ankel).(Prime)?$/))('%s says where a complex order is taken', (name) => {
  for (const z of [1, complex(1)]) {
    expect(() => exported[name](complex(1, 2), z)).toThrow(/^nu must be a number.*amos644\/complex-order/);
  }
});

test('the Airy functions can be passed to Array.map', () => {
  expect([1, 2].map(airyAi)).toEqual([airyAi(1), airyAi(2)]);
  expect([1, 2].map(airy)).toEqual([airy(1), airy(2)]);
});
