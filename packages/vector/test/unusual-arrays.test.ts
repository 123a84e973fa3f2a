// The NAG-style routines and the pool on arrays that lose their memory or are subclasses. arguments.test.ts has the twins.
import { besselJSequence } from '@amos644/amos-core';
import { createPool } from '@amos644/vector/parallel';
import { besselJ } from '@amos644/vector/real';
import { afterAll, expect, test } from 'vitest';
import { s17aw, s17awc, s18cs, s19an } from '../src/index.js';
import { resizable, Samples } from './unusual-arrays.js';

const points = Float64Array.from({ length: 1500 }, (_, k) => k / 100);
const pool = createPool({ threads: 1 });
afterAll(() => pool.close());

function detached() {
  const values = new Float64Array(4);
  structuredClone(values.buffer, { transfer: [values.buffer] });
  return values;
}

test.each([s17aw, s18cs, s19an])('%o refuses a detached array, and takes a subclass', (routine) => {
  expect(() => routine(detached())).toThrow(new TypeError('x must not be detached or out of bounds'));
  expect(() => routine([], { f: detached() })).toThrow(/^options.f must not be detached/);
  const f = new Samples(points);
  expect(routine(new Samples(points), { f }).f).toBe(f);
  expect(new Float64Array(f.buffer)).toEqual(routine(points).f);
  expect(routine(new Samples(points), { n: 700 }).f).toEqual(routine(points).f.subarray(0, 700));
});

test.each([s17aw, s18cs])('%o reads its options before it measures x', (routine) => {
  const x = resizable(points);
  const options = Object.defineProperty({}, 'f', { get: () => x.buffer.resize(16) });
  expect(routine(x, options).f).toEqual(routine(points.subarray(0, 2)).f);
});

test('s17awc and the scalar sequences refuse a detached array', () => {
  const fail = {};
  s17awc(0, detached(), new Float64Array(0), new Int32Array(0), fail);
  expect(fail.code).toBe('NE_BAD_PARAM');
  expect(() => besselJSequence(0, 1, 4, { out: detached() })).toThrow(TypeError);
});

test('the pool takes a subclass, and refuses a detached array', async () => {
  const out = new Samples(points);
  expect(await pool.real.besselJ(2, new Samples(points), { out })).toBe(out);
  expect(new Float64Array(out.buffer)).toEqual(besselJ(2, points));
  await expect(pool.real.besselJ(2, detached())).rejects.toThrow(TypeError);
}, 60_000);

test.each([
  ['a resizable buffer', () => resizable(new Float64Array(2e6)), (x) => x.buffer.resize(16)],
  ['a plain array', () => Array(2e6).fill(1), (x) => x.splice(2)],
])(
  'the pool rejects a call when %s shrinks under it',
  async (_, make, shrink) => {
    const x = make();
    const call = pool.real.besselJ(0, x);
    shrink(x);
    await expect(call).rejects.toThrow(new TypeError('x shrank or was detached during the call'));
  },
  60_000,
);

test('the pool refuses a signal that cannot be unwatched', async () => {
  const signal = { aborted: false, addEventListener() {} };
  await expect(pool.real.besselJ(0, [1], { signal })).rejects.toThrow(/^options.signal must be an AbortSignal/);
});
