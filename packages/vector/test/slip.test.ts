// A likely slip changes no result, and gives one warning that says what was ignored and what the options are.

import { argumentNames, ENTRIES, twinsOf } from '@amos644/catalogue';
import { createPool } from '@amos644/vector/parallel';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { core, LIBRARY } from './twins.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => warn.mockClear());

/** Makes the call without letting the library note that it has warned. */
function unremembered(call: () => unknown) {
  const add = vi.spyOn(Set.prototype, 'add').mockReturnThis();
  try {
    return call();
  } finally {
    add.mockRestore();
  }
}

const FUNCTIONS = [
  ...ENTRIES.map((entry) => ({ ...entry, domain: 'scalar', f: core[entry.name] })),
  ...[...twinsOf('real'), ...twinsOf('complex')].map((twin) => ({ ...twin, f: LIBRARY[twin.domain][twin.name] })),
];

describe.each(FUNCTIONS)('$domain $name', (entry) => {
  const { f, name, options } = entry;
  const given = argumentNames(entry).map((each) => (each === entry.point && entry.domain !== 'scalar' ? [2, 3] : 2));
  const slips = [
    [true, 'the argument true'],
    [[1, 2], 'the array'],
    [new Float64Array(2), 'the array'],
    [{ scale: true }, '`scale`'],
    [{ derivative: true }, '`derivative`'],
    ...(options.includes('scaled') ? [] : [[{ scaled: true }, '`scaled`']]),
    ...(given.length > 1 ? [[2, 'the argument 2']] : []),
  ];

  test('ignores each slip, and names it and the real options', () => {
    for (const [slip, words] of slips) {
      warn.mockClear();
      expect(unremembered(() => f(...given, slip))).toEqual(f(...given));
      const [[message]] = warn.mock.calls;
      expect(message).toContain(`${name} ignores`);
      for (const word of [words, ...(options.length > 0 ? options : ['no options'])]) expect(message).toContain(word);
    }
  });

  test('does not warn of a correct call, of an unknown option or of `map`', () => {
    const scaled = options.includes('scaled');
    for (const last of [undefined, 0, {}, { scaled, colour: 1 }, { scaled: false }]) f(...given, last);
    const last = given.at(-1);
    [last, last, last].map(f.bind(null, ...given.slice(0, -1)));
    if (given.length === 1) Array.from([last, last, last], f);
    expect(warn).not.toHaveBeenCalled();
  });
});

test('a function warns once, as a scalar and as a twin, and leaves nothing on the global object', () => {
  const before = Reflect.ownKeys(globalThis);
  for (let k = 0; k < 3; k++) core.besselI(0, 10, 1);
  LIBRARY.real.besselI(0, [10], { scale: true });
  expect(warn.mock.calls).toEqual([['amos644: besselI ignores the argument 1. Its options are { scaled: true }.']]);
  expect(Reflect.ownKeys(globalThis)).toEqual(before);
});

test('the pool warns too', async () => {
  const pool = createPool({ threads: 1 });
  await pool.real.besselK(0, [], new Float64Array(0));
  await pool.close();
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('{ scaled: true, out, signal, onProgress }'));
});
