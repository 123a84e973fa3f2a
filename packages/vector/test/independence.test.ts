// A value depends on the function, the order and the point, and on nothing else.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { between, seededRandom } from '../../amos-core/scripts/accuracy/random.js';
import { drawOrder, drawPoints, specialPointsOf } from './draws.js';
import { loadAfresh, withHost } from './load.js';
import { callTwin, differences, ordersOf, scalingsOf, TWINS, widthOf } from './twins.js';

describe.each(TWINS)('$title', (twin) => {
  const { inputs } = twin;
  const width = widthOf(twin);

  test('a value depends neither on its place nor on the length', () => {
    const u = seededRandom(1203);
    for (const nu of ordersOf(twin, [1, drawOrder(u, twin)])) {
      const points = drawPoints(u, twin, nu, 1031);
      for (const scaled of scalingsOf(twin)) {
        const all = callTwin(twin, nu, points, { scaled });
        // Short arrays go through JavaScript, and the others through SIMD in pairs, fours and blocks of 512.
        for (const [start, length] of [
          [1030, 1],
          [3, 2],
          [40, 15],
          [7, 16],
          [100, 67],
          [517, 513],
        ]) {
          const some = callTwin(twin, nu, points.slice(inputs * start, inputs * (start + length)), { scaled });
          expect(differences(some, all.subarray(width * start, width * (start + length)))).toEqual([]);
        }
      }
    }
  });

  test('a bad element affects no other', () => {
    const special = specialPointsOf(twin);
    const count = special.length / inputs;
    const good = drawPoints(seededRandom(1204), twin, 2, 3 * count);
    const mixed = good.slice();
    for (let k = 0; k < count; k++) mixed.set(special.slice(inputs * k, inputs * (k + 1)), 3 * inputs * k);
    const others = (values) => values.filter((_, i) => Math.floor(i / width) % 3 !== 0);
    expect(differences(others(callTwin(twin, 2, mixed)), others(callTwin(twin, 2, good)))).toEqual([]);
  });
});

/** For each twin, a call that goes through all of its stages. */
function probes(nu: number) {
  const u = seededRandom(1205);
  return TWINS.flatMap((twin) =>
    scalingsOf(twin).map((scaled) => {
      const points = [...drawPoints(u, twin, nu, 60), ...specialPointsOf(twin).slice(0, 60)];
      return { title: twin.title, run: (library, order = nu) => callTwin(twin, order, points, { scaled }, library) };
    }),
  );
}

/** Goes through more orders than there are plans, and more rows, cells and keys than are kept. */
function useManyOrders({ real, complex }, count: number) {
  const u = seededRandom(1206);
  const x = Float64Array.from({ length: 300 }, () => between(u, 0.01, 60));
  const z = x.map((part) => part / 2 - 15);
  // The tables of a short call are kept when its order comes again.
  for (let turn = 0; turn < 2 * count; turn++) {
    const k = turn >> 1;
    real.hankel1(10 + k / 16, x);
    complex.hankel2(k / 16, z);
    complex.hankel1(250 - k / 64, [240, 0.1]);
  }
}

describe('earlier calls', () => {
  test('change no value, even once they have pushed out all that was kept', async () => {
    const [used, fresh] = [await loadAfresh(), await loadAfresh()];
    const calls = probes(3);
    const expected = calls.map(({ run }) => run(fresh));
    for (const count of [0, 0, 60, 600]) {
      useManyOrders(used, count);
      used.s17aw(new Float64Array(40).fill(3));
      for (let k = calls.length - 1; k >= 0; k--) {
        expect(differences(calls[k].run(used), expected[k]), calls[k].title).toEqual([]);
      }
    }
  }, 120_000);

  test.each([
    ['real', 'hankel1', 1],
    ['real', 'besselJRatio', 1],
    ['complex', 'besselIRatio', 2],
    ['complex', 'besselY', 2],
  ])('change no value of a short call of %s.%s, whose tables are kept or not', async (domain, name, inputs) => {
    const [inShortCalls, inLongCalls] = [await loadAfresh(), await loadAfresh()];
    const u = seededRandom(2104);
    // Each point has polynomials of its own, and a whole block has more than a short call has room for.
    const points = Array.from({ length: 600 * inputs }, (_, i) => between(u, 1, 2) * 2 ** -((i >> (inputs - 1)) % 12));
    for (const count of [8, 512, 100]) {
      const orders = Array.from({ length: 5 }, (_, k) => (count % 7) + 7 * k + 0.5);
      for (const nu of [...orders, ...orders, ...orders]) {
        const expected = inLongCalls[domain][name](nu, points);
        const got = inShortCalls[domain][name](nu, points.slice(0, count * inputs));
        expect(differences(got, expected.subarray(0, got.length)), `${count} at ${nu}`).toEqual([]);
      }
    }
  });

  test('at the order 0 change no value at the order −0, nor the other way round', async () => {
    const [first, second] = [await loadAfresh(), await loadAfresh()];
    for (const { title, run } of probes(0)) {
      const [plus, minus] = [run(first, 0), run(second, -0)];
      expect([differences(run(second, 0), plus), differences(run(first, -0), minus)], title).toEqual([[], []]);
    }
  }, 60_000);

  test('change no value when one array needs more cells than are kept', async () => {
    const [whole, inParts] = [await loadAfresh(), await loadAfresh()];
    const u = seededRandom(1207);
    const z = Float64Array.from({ length: 200_000 }, (_, i) => between(u, -1, 1) * 2 ** -((i >> 1) % 8));
    const values = whole.complex.hankel1(8.5, z);
    for (const start of [0, 100_000, 198_000]) {
      const some = inParts.complex.hankel1(8.5, z.subarray(start, start + 2000));
      expect(differences(values.subarray(start, start + 2000), some)).toEqual([]);
    }
  }, 60_000);

  test('leave under 16 MB of tables, however many orders they used', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const bytesInArrays = () => {
      collectGarbage();
      collectGarbage(); // the first one's sweeping of arrays ends with the second
      return process.memoryUsage().arrayBuffers;
    };
    const library = await loadAfresh();
    const before = bytesInArrays();
    // Without WebAssembly the tables are in an ArrayBuffer, which Node counts.
    withHost(undefined, () => useManyOrders(library, 1000));
    const kept = bytesInArrays() - before;
    expect(kept).toBeGreaterThan(1e6);
    expect(kept).toBeLessThan(16e6);
  }, 120_000);
});
