// What every twin takes, what it refuses, and where it writes.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { argumentsOf, callTwin, differences, LIBRARY, TWINS, widthOf } from './twins.js';
import { resizable, Samples } from './unusual-arrays.js';

/** Numbers from 0.02 to 200 in size, in no order, which single precision holds exactly. */
const scattered = (length: number) =>
  Float64Array.from({ length }, (_, i) => Math.fround(1.2 ** ((i * 7) % 31) * Math.sin(i + 1)));

/** More than a block of 512. */
const POINT_COUNT = 515;

describe.each(TWINS)('$title', (twin) => {
  const { inputs, pointName, orderName } = twin;
  const f = (points, options?) => callTwin(twin, 2, points, options);
  const lengthFor = (points) => (points.length / inputs) * widthOf(twin);

  test('takes plain and typed arrays and views, and leaves them as they were', () => {
    const plain = [1, 2, 3, 40, 5, 6];
    const expected = f(Float64Array.from(plain));
    expect(expected).toBeInstanceOf(Float64Array);
    expect(expected).toHaveLength(lengthFor(plain));
    const shared = new Float64Array(new SharedArrayBuffer(48));
    shared.set(plain);
    for (const points of [
      Object.freeze([...plain]),
      Float64Array.of(9, ...plain, 9).subarray(1, -1),
      shared,
      runInNewContext(`Float64Array.of(${plain})`),
      ...[Float32Array, Int32Array, Uint16Array, Uint8ClampedArray, Buffer].map((Kind) => Kind.from(plain)),
    ]) {
      expect(f(points)).toEqual(expected);
      expect([...points]).toEqual(plain);
    }
    expect(f([])).toEqual(new Float64Array(0));
  });

  test.each([
    [Float64Array, Float64Array],
    [Float32Array, Float32Array],
    [Float64Array, Float32Array],
    [Float32Array, Float64Array],
  ])('writes to `out` alone, which may be the input or overlap it (%#)', (Input, Output) => {
    const points = scattered(inputs * POINT_COUNT);
    const expected = Output.from(f(points));
    const start = 8 * (expected.length + 1);
    for (const shift of [-start, -24, 0, 8, 8 * (points.length - 1), 8 * points.length]) {
      const memory = new Uint8Array(3 * start).fill(7);
      const input = new Input(memory.buffer, start, points.length);
      input.set(points);
      const out = new Output(memory.buffer, start + shift, expected.length);
      const outside = () =>
        Buffer.concat([memory.subarray(0, out.byteOffset), memory.subarray(out.byteOffset + out.byteLength)]);
      const before = outside();
      expect(f(input, { out })).toBe(out);
      expect(differences(out, expected), `shifted by ${shift} bytes`).toEqual([]);
      expect(outside().equals(before)).toBe(true);
    }
  });

  test('rounds only the values, not the points, for a Float32Array', () => {
    const points = Array.from({ length: 40 }, (_, k) => 20.1 + k / 3);
    expect(f(points, { out: new Float32Array(lengthFor(points)) })).toEqual(Float32Array.from(f(points)));
  });

  test('leaves a result alone in later calls', () => {
    const first = f(scattered(40));
    const copy = first.slice();
    f(scattered(80).subarray(40));
    expect(first).toEqual(copy);
  });

  test('lets a getter call the library', () => {
    const points = [...scattered(40)];
    const orders = Array.from({ length: 40 / inputs }, (_, k) => k % 3);
    const meddling = (object, key) => {
      const value = object[key];
      const get = () => {
        callTwin(twin, 5, scattered(60).reverse());
        LIBRARY.complex.besselK([1, 2], [3, 4, 5, 6], { scaled: true });
        return value;
      };
      return Object.defineProperty(object, key, { get });
    };
    for (const nu of [2, orders]) {
      const options = ['scaled', 'out', 'primes'].reduce(meddling, {});
      const got = callTwin(twin, nu === 2 ? nu : meddling([...nu], 9), meddling([...points], 21), options);
      expect(got).toEqual(callTwin(twin, nu, points));
    }
  });

  test('ignores unknown options, and the index from `map`', () => {
    const points = [1, 2, 3, 4];
    expect(f(points, { precise: true, out: undefined, scaled: undefined })).toEqual(f(points));
    expect(LIBRARY[twin.domain][twin.name](...argumentsOf(twin, 2, points), 1, [])).toEqual(f(points));
    if (!twin.isScalable) expect(f(points, { scaled: true })).toEqual(f(points));
  });

  /** Calls with four numbers as the points and room for their values, but for what `changes` says. */
  function expectRefusal(changes, type, message: string) {
    const room = new Float64Array(lengthFor([1, 2, 3, 4])).fill(7);
    const { nu, points, options } = { nu: 2, points: [1, 2, 3, 4], ...changes };
    const call = () => callTwin(twin, nu, points, { out: room, ...options });
    expect(call).toThrow(type);
    expect(call).toThrow(message);
    expect(new Set(room)).toEqual(new Set([7]));
  }

  test('refuses bad points before it writes', () => {
    const view = new DataView(new ArrayBuffer(32));
    for (const points of [1, '12', null, undefined, { length: 4 }, { re: 1, im: 2 }, new BigInt64Array(4), view]) {
      expectRefusal({ points }, TypeError, `${pointName} must be a Float64Array`);
    }
    expectRefusal({ points: [1, 2, 3, '4'] }, TypeError, `${pointName}[3] must be a number, but got the string "4"`);
    expectRefusal({ points: new Array(4) }, TypeError, `${pointName}[0] must be a number, but got undefined`);
    if (inputs === 2) expectRefusal({ points: [1, 2, 3] }, RangeError, 'the length of z must be even');
  });

  test('refuses bad options before it writes', () => {
    const needed = lengthFor([1, 2]);
    expectRefusal({ points: [1, 2] }, RangeError, `the length of options.out must be ${needed}, but got ${2 * needed}`);
    expectRefusal({ points: scattered(6) }, RangeError, `the length of options.out must be ${3 * needed}`);
    for (const out of [null, new Array(2 * needed).fill(0), new Int32Array(2 * needed)]) {
      expectRefusal({ options: { out } }, TypeError, 'options.out must be a Float64Array or a Float32Array');
    }
    if (twin.isScalable) expectRefusal({ options: { scaled: 'yes' } }, TypeError, 'options.scaled must be a boolean');
    for (const options of [null, false, 'scaled'])
      expect(() => f([1, 2], options)).toThrow('options must be an object');
  });

  test('refuses an array that is detached or out of bounds', () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const detached = new Float64Array(memory.buffer, 0, 4);
    memory.grow(1);
    const outOfBounds = new Float64Array(new ArrayBuffer(32, { maxByteLength: 32 }), 0, 4);
    outOfBounds.buffer.resize(16);
    for (const lost of [detached, outOfBounds]) {
      expectRefusal({ points: lost }, TypeError, `${pointName} must not be detached or out of bounds`);
      expectRefusal({ points: [], options: { out: lost } }, TypeError, 'options.out must not be detached');
      if (orderName) expectRefusal({ nu: lost }, TypeError, `${orderName} must not be detached`);
    }
  });

  test('takes subclasses that have their own constructor and members', () => {
    const points = scattered(inputs * POINT_COUNT);
    const orders = Float64Array.from({ length: POINT_COUNT }, (_, k) => k % 7);
    for (const nu of [2, orders]) {
      const expected = callTwin(twin, nu, points);
      const out = new Samples(new Float64Array(expected.length));
      expect(callTwin(twin, nu === 2 ? nu : new Samples(nu), new Samples(points), { out })).toBe(out);
      expect(differences(new Float64Array(out.buffer), expected)).toEqual([]);
    }
  });

  test('never gives values for points that a getter has taken away', () => {
    const shrinking = () => {
      const points = resizable(scattered(inputs * POINT_COUNT));
      return { points, shrink: () => points.buffer.resize(16) };
    };
    const first = shrinking();
    const options = Object.defineProperty({}, 'out', { get: first.shrink });
    expect(f(first.points, options)).toEqual(f(scattered(2)));
    if (!orderName) return;
    const second = shrinking();
    const orders = Object.defineProperty(Array(POINT_COUNT).fill(2), 3, { get: () => second.shrink() ?? 2 });
    expect(() => callTwin(twin, orders, second.points)).toThrow(
      new TypeError(`${pointName} shrank or was detached during the call`),
    );
  });

  if (twin.parameterName) {
    test('refuses a parameter that is not a number', () => {
      expect(() => LIBRARY.real[twin.name](2, '1', [1])).toThrow(`${twin.parameterName} must be a number`);
    });
  }

  if (!orderName) return;

  test('refuses bad orders before it writes', () => {
    const count = 4 / inputs;
    const endingIn = (last) => [1, 2, 3, last].slice(-count);
    for (const nu of ['1', null, undefined, 1n, {}]) expectRefusal({ nu }, TypeError, `${orderName} must be a number`);
    expectRefusal({ nu: endingIn('4') }, TypeError, `${orderName}[${count - 1}] must be a number`);
    expectRefusal(
      { nu: [1] },
      RangeError,
      `the length of ${orderName} must be ${count}, one order for each point, but got 1`,
    );
    if (orderName !== 'n') return;
    for (const n of [-1, 0.5, NaN, Infinity]) {
      expectRefusal({ nu: n }, RangeError, `n must be a whole number from 0, but got ${n}`);
      expectRefusal({ nu: endingIn(n) }, RangeError, `n[${count - 1}] must be a whole number from 0, but got ${n}`);
    }
  });

  test('takes the orders in any kind of array, which may lie in `out`', () => {
    const points = [...scattered(inputs * POINT_COUNT)];
    const orders = Array.from({ length: POINT_COUNT }, (_, k) => k % 7);
    const expected = callTwin(twin, orders, points);
    expect(differences(callTwin(twin, Uint8Array.from(orders), points), expected)).toEqual([]);
    const out = new Float64Array(expected.length);
    out.set(orders);
    expect(differences(callTwin(twin, out.subarray(0, POINT_COUNT), points, { out }), expected)).toEqual([]);
  });
});
