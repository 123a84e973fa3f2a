import { expect, test } from 'vitest';
import { Sampler } from '../src/functions/sampler.js';
import { scaleFor } from '../src/picture/colour.js';
import { graphOf } from '../src/picture/curves.js';
import { fractionOf } from '../src/picture/heights.js';
import { sceneAt } from '../src/state/address.js';
import { readingOf } from '../src/state/reading.js';
import { ticks } from '../src/state/view.js';

function graphAt(fields, signal = new AbortController().signal) {
  const scene = sceneAt(`#mode=graph&${fields}`, { width: 600, height: 400 });
  return graphOf({ ...scene, choice: readingOf(scene).choice }, scene.view, new Sampler(signal));
}

async function zerosAt(fields) {
  return (await graphAt(fields)).curves.flatMap(({ traces }) => traces.map(({ zeros }) => zeros));
}

const near = (rows) => rows.map((row) => row.map((x) => expect.closeTo(x, 9)));

// The zeros are from Abramowitz and Stegun, table 9.5.
test('the zeros of each order are marked', async () => {
  expect(await zerosAt('name=besselJ&curves=2&re=4&span=8')).toEqual(
    near([
      [2.4048255577, 5.5200781103],
      [0, 3.8317059702, 7.0155866698],
    ]),
  );
});

test('one part of a Hankel function may have no zero in view', async () => {
  expect(await zerosAt('name=hankel1&curves=1&re=4&span=1')).toEqual(near([[], [3.9576784193]]));
});

test('a pole and an underflow are not zeros', async () => {
  expect(await zerosAt('name=besselJRatio&curves=1&re=3&span=4')).toEqual(near([[3.8317059702]]));
  expect(await zerosAt('name=besselK&curves=1&re=700&span=400')).toEqual([[]]);
});

test.each(['name=besselJ', 'name=sphericalJ', 'name=sphericalJ&curves=1', 'name=sphericalJ&re=3&span=400'])(
  'the heights at %s show the peak at 0',
  async (fields) => expect((await graphAt(fields)).high).toBeGreaterThan(1),
);

test('the heights do not show all of a singularity', async () => {
  expect((await graphAt('name=besselY')).low).toBeGreaterThan(-3);
  expect((await graphAt('name=besselJRatio&curves=1')).high).toBeLessThan(20);
});

test.each(['name=besselK&re=741&span=1', 'name=besselI&re=713&span=1', 'name=kelvinBer&re=1005&span=8'])(
  'the heights at %s, near the ends of the doubles, hold the curve and have ticks',
  async (fields) => {
    const graph = await graphAt(fields);
    const height = graph.curves[0].traces[0].heights[600];
    expect(height > graph.low && height < graph.high).toBe(true);
    expect(ticks(graph.low, graph.high, fractionOf(graph, 1 / 8)).length).toBeGreaterThan(2);
  },
);

test('a graph that is no longer wanted is not finished', async () => {
  await expect(graphAt('', AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
});

test('the colours fit the sizes in view', () => {
  const { middle, reach } = scaleFor(Float64Array.from({ length: 202 }, (_, i) => (i % 2 ? 0 : 2 ** (300 + i / 2))));
  expect([middle - reach, middle + reach]).toEqual([301, 399]);
});
