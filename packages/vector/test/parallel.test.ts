// The pool is tested as it is built, since the build gives it the text of its worker.
import { execFile } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { CATALOGUE } from '@amos644/catalogue';
import * as complex from '@amos644/vector/complex';
import { createPool } from '@amos644/vector/parallel';
import * as real from '@amos644/vector/real';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const DIRECT = { complex, real };
const pool = createPool({ threads: 3 });
afterAll(() => pool.close());

/** Spread over many magnitudes, with a special value now and then. */
function numbers(length) {
  const special = [NaN, Infinity, -Infinity, 0, -0, 5e-324, 1e300];
  return Float64Array.from({ length }, (_, i) =>
    i % 97 === 50 ? special[i % 7] : Math.sin(i + 1) * 10 ** (3 * Math.cos(i * i)),
  );
}

function expectSameBits(actual, expected) {
  expect(actual).toBeInstanceOf(Float64Array);
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, i) => !Object.is(value, expected[i]))).toBe(-1);
}

/** A pool for one test, and the threads that it has started. */
function watchedPool(threads) {
  const workers = [];
  const watch = (worker) => workers.push(worker);
  const watched = createPool({ threads });
  process.on('worker', watch);
  onTestFinished(() => {
    process.off('worker', watch);
    return watched.close();
  });
  return { pool: watched, workers };
}

async function runProgram(body) {
  const args = ['--input-type=module', '--eval', `import { createPool } from '@amos644/vector/parallel'; ${body}`];
  return (await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname })).stdout.trim();
}

describe.each(['complex', 'real'])('pool.%s', (domain) => {
  const direct = DIRECT[domain];
  const width = domain === 'complex' ? 2 : 1;

  test('has the functions of its subpath', () => {
    expect(Object.keys(pool[domain]).sort()).toEqual(Object.keys(direct).sort());
  });

  test.each(Object.keys(direct))('%s gives the bits of one thread', async (name) => {
    const z = numbers(1201 * width);
    const eachOwn = numbers(1201).reverse();
    const entry = CATALOGUE[name];
    const orders = !entry.order
      ? [[]]
      : entry.order === 'n'
        ? [[0], [7], [eachOwn.map((_, i) => i % 50)]]
        : [[0], [-2.7], [150.5], [NaN], [eachOwn]];
    const rest = [...(entry.parameter ? [7.5] : []), z, ...(entry.count ? [3] : [])];
    const higher = entry.options.includes('n') ? [{ n: 3 }] : [];
    for (const nu of orders) {
      for (const options of [{}, { scaled: entry.options.includes('scaled') }, ...higher]) {
        expectSameBits(await pool[domain][name](...nu, ...rest, options), direct[name](...nu, ...rest, options));
      }
    }
  });

  test('fills primes, and an output of single precision', async () => {
    const z = numbers(3000 * width);
    const outputs = () => ({ out: new Float32Array(4 * z.length), primes: new Float32Array(4 * z.length) });
    const [ours, theirs] = [outputs(), outputs()];
    expect(await pool[domain].besselJSequence(0.5, z, 4, ours)).toBe(ours.out);
    direct.besselJSequence(0.5, z, 4, theirs);
    expect(ours).toEqual(theirs);
  });

  test('takes a sequence that is longer than a chunk', async () => {
    const z = Array(2 * width).fill(3);
    expectSameBits(await pool[domain].besselJSequence(0, z, 400_000), direct.besselJSequence(0, z, 400_000));
  });

  test.each([0, 1, 511, 513, 800_001])('takes %d points', async (points) => {
    const [nu, z] = [numbers(points), numbers(points * width)];
    expectSameBits(await pool[domain].besselK(nu, z), direct.besselK(nu, z));
  });

  test('takes plain arrays and other typed arrays', async () => {
    const nu = Int16Array.from(numbers(3000));
    for (const z of [[...numbers(3000 * width)], Float32Array.from(numbers(3000 * width))]) {
      expectSameBits(await pool[domain].besselJ(nu, z), direct.besselJ(nu, z));
      expectSameBits(await pool[domain].besselJ([...nu], z), direct.besselJ(nu, z));
    }
  });

  test.each([0, 1, -1, 2500, -2500, 10_000])('writes to an output %d doubles from the input', async (shift) => {
    const [ours, theirs] = [numbers(30_000), numbers(30_000)];
    const call = (functions, memory) => {
      const view = (start, length) => memory.subarray(start, start + length);
      const out = view(5000 + shift, 8000);
      return { out, result: functions.besselI(view(6000, 8000 / width), view(5000, 8000), { out }) };
    };
    const { out, result } = call(pool[domain], ours);
    expect(await result).toBe(out);
    call(direct, theirs);
    expectSameBits(ours, theirs);
  });

  test.each([
    ['besselJ'],
    ['besselJ', '1', [1, 2]],
    ['besselJ', 1n, [1, 2]],
    ['besselJ', undefined, [1, 2]],
    ['besselJ', 1, null],
    ['besselJ', 1, 2],
    ['besselY', 1, [1, '2']],
    ['besselY', [1, 2, 3], [1, 2]],
    ['besselY', [null], [1, 2]],
    ['besselI', 1, new BigInt64Array(2)],
    ['besselK', 1, [1, 2], null],
    ['besselK', 1, [1, 2], { scaled: 1 }],
    ['airyAi', [1, 2], { out: [0, 0] }],
    ['airyBi', [1, 2], { out: new Float64Array(3) }],
    ...(domain === 'complex' ? [['airyAi', [1, 2, 3]]] : []),
  ])('rejects bad arguments as the direct call does: %#', async (name, ...args) => {
    const expected = await (async () => direct[name](...args))().catch((error) => error);
    expect(expected).toBeInstanceOf(Error);
    await expect(pool[domain][name](...args)).rejects.toStrictEqual(expected);
  });
});

test('inputs are neither changed nor detached, and results do not share memory', async () => {
  const [nu, z] = [numbers(2000), numbers(4000)];
  const first = await pool.complex.besselJ(nu, z);
  await pool.complex.besselY(nu, z);
  expectSameBits(nu, numbers(2000));
  expectSameBits(z, numbers(4000));
  expectSameBits(first, complex.besselJ(nu, z));
  expect(first.buffer).toBeInstanceOf(ArrayBuffer);
});

test('calls made together each get their own values', async () => {
  const arrays = Array.from({ length: 40 }, (_, i) => numbers(1 + i ** 3));
  const results = await Promise.all(arrays.map(pool.real.airyBi));
  for (const [i, x] of arrays.entries()) expectSameBits(results[i], real.airyBi(x));
});

describe('progress', () => {
  test('rises to the number of points', async () => {
    const reports = [];
    await pool.complex.airyAi(numbers(100_000), { onProgress: (...report) => reports.push(report) });
    expect(reports.length).toBeGreaterThan(3);
    expect(reports.at(-1)).toEqual([50_000, 50_000]);
    expect(reports.every(([done, total], i) => total === 50_000 && done > (reports[i - 1]?.[0] ?? 0))).toBe(true);
  });

  test.each([1, 100_000])('that throws rejects a call of %d points', async (points) => {
    const error = new Error('from the listener');
    const onProgress = vi.fn(() => {
      throw error;
    });
    await expect(pool.real.airyAi(numbers(points), { onProgress })).rejects.toBe(error);
    expect(onProgress).toHaveBeenCalledOnce();
  });
});

describe('cancellation', () => {
  test('before the call writes nothing and starts no thread', async () => {
    const { pool, workers } = watchedPool(2);
    const memory = Float64Array.of(1, 2, 3);
    const options = { signal: AbortSignal.abort('too late'), out: memory.subarray(1) };
    await expect(pool.real.airyAi(memory.subarray(0, 2), options)).rejects.toBe('too late');
    await new Promise(setImmediate);
    expect(memory).toEqual(Float64Array.of(1, 2, 3));
    expect(workers).toEqual([]);
  });

  test('during the call stops the writing, and spares other calls', async () => {
    const { pool } = watchedPool(1);
    const controller = new AbortController();
    const out = new Float64Array(1e6);
    const onProgress = vi.fn(() => controller.abort());
    const cancelled = pool.real.airyAi(new Float64Array(1e6), { out, signal: controller.signal, onProgress });
    const other = pool.real.besselJ(0, [0]);
    await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
    expect(await other).toEqual(Float64Array.of(1));
    expect(onProgress).toHaveBeenCalledOnce();
    expect(out.findLastIndex((value) => value !== 0) + 1).toBe(onProgress.mock.calls[0][0]);
  });

  test('of many calls takes one listener on their signal, and stops them all', async () => {
    const controller = new AbortController();
    const calls = Array.from({ length: 50 }, () => pool.real.airyAi([1], { signal: controller.signal }));
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
    controller.abort('stop');
    expect(await Promise.allSettled(calls)).toEqual(Array(50).fill({ status: 'rejected', reason: 'stop' }));
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('leaves no listener on the signal', async () => {
    const { signal } = new AbortController();
    await Promise.all([pool.real.airyAi([1], { signal }), pool.real.airyAi([], { signal })]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('a thread that dies', () => {
  test('rejects the call that it worked on, and the next call gets a new thread', async () => {
    const { pool, workers } = watchedPool(1);
    const doomed = pool.complex.besselJ(0.5, new Float64Array(2e7), { onProgress: () => workers[0].terminate() });
    const next = pool.real.besselJ(0, [0]);
    await expect(doomed).rejects.toThrow('A worker of the pool died: it exited with code 1');
    expect(await next).toEqual(Float64Array.of(1));
    expect(workers).toHaveLength(2);
  });

  test('of an exception gives it as the cause', async () => {
    const { pool, workers } = watchedPool(1);
    await pool.real.besselJ(0, [0]);
    workers[0].postMessage('not a chunk');
    const error = await pool.real.besselJ(0, [0]).catch((error) => error);
    expect(error.cause.name).toBe('TypeError');
    expect(error.message).toBe(`A worker of the pool died: ${error.cause.message}`);
  });

  test('while idle harms no call', async () => {
    const { pool, workers } = watchedPool(1);
    await pool.real.besselJ(0, [0]);
    await workers[0].terminate();
    expect(await pool.real.besselJ(0, [0])).toEqual(Float64Array.of(1));
  });
});

test('threads start as they are needed, up to the limit', async () => {
  const { pool, workers } = watchedPool(2);
  await pool.real.airyAi([1]);
  await pool.real.airyAi([1]);
  expect(workers).toHaveLength(1);
  await pool.real.airyAi(numbers(100_000));
  expect(workers).toHaveLength(2);
  expect(createPool().threads).toBe(availableParallelism());
});

test('close lets calls finish, stops the threads and refuses more', async () => {
  const { pool, workers } = watchedPool(2);
  const x = numbers(200_000);
  const call = pool.real.airyAi(x);
  await once(process, 'worker');
  await Promise.all([pool.close(), pool.close()]);
  expect(workers.map(({ threadId }) => threadId)).toEqual([-1, -1]);
  expectSameBits(await call, real.airyAi(x));
  await expect(pool.real.airyAi([1])).rejects.toThrow('The pool is closed');
});

test('Node waits for calls and for close, but not for an idle pool', async () => {
  const output = await runProgram(`
    const [closed, idle] = [createPool(), createPool()];
    for (const pool of [closed, idle, idle]) console.log('%s', (await pool.real.besselJ(0, new Float64Array(1e5)))[99999]);
    await closed.close();
    console.log('closed');`);
  expect(output).toBe('1\n1\n1\nclosed');
});

test('ten million points need under 16 MB of buffers beyond the input and output', async () => {
  const growth = await runProgram(`
    const z = new Float32Array(2e7).fill(100);
    const out = new Float64Array(2e7);
    const before = process.memoryUsage().arrayBuffers;
    let peak = before;
    const onProgress = () => { peak = Math.max(peak, process.memoryUsage().arrayBuffers); };
    await createPool({ threads: 2 }).complex.hankel1(0.5, z, { out, onProgress });
    console.log('%s', peak - before);`);
  expect(Number(growth)).toBeLessThan(16e6);
});

test.each([
  [{ threads: 0 }, RangeError, 'options.threads must be a whole number from 1, but got 0'],
  [{ threads: 1.5 }, RangeError, 'options.threads must be a whole number from 1, but got 1.5'],
  [{ threads: '2' }, TypeError, 'options.threads must be a number, but got the string "2"'],
  [4, TypeError, 'options must be an object, but got 4'],
  [null, TypeError, 'options must be an object, but got null'],
])('createPool refuses %j', (options, Kind, message) => {
  expect(() => createPool(options)).toThrow(new Kind(message));
});

test.each([
  [{ signal: new AbortController() }, 'options.signal must be an AbortSignal, but got an object'],
  [{ signal: null }, 'options.signal must be an AbortSignal, but got null'],
  [{ onProgress: 1 }, 'options.onProgress must be a function, but got 1'],
])('a call refuses %j', async (options, message) => {
  await expect(pool.real.airyAi([1], options)).rejects.toStrictEqual(new TypeError(message));
});
