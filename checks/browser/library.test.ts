// The packed packages, in a Vite project with no configuration.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { AIRY, BESSEL, describeInput, EXPORTED_NAMES, isIn } from '../../packages/amos-core/scripts/accuracy/cases.js';
import { errorOf } from '../../packages/amos-core/scripts/accuracy/measure.js';
import { CASES } from '../../packages/amos-core/test/fixtures/certified.js';
import { READY } from '../../packages/vector/src/parallel/port.js';
import { startBrowser } from '../support/chromium.js';
import { installTarballs, packAll, temporaryFolder } from '../support/projects.js';
import { ROOT } from '../support/workspace.js';

const NO_WEBASSEMBLY = { 'Content-Security-Policy': "script-src 'self'" };
const OWN_WORKERS = { 'Content-Security-Policy': "worker-src 'self'" };
const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const project = temporaryFolder();
const site = await startBrowser();
const urls = {};

beforeAll(async () => {
  await installTarballs(project, Object.values(await packAll(project)));
  cpSync(join(ROOT, 'checks/browser/page'), project, { recursive: true });
  const serve = await site.build(project);
  urls.build = await serve();
  urls['build that may not use WebAssembly'] = await serve(NO_WEBASSEMBLY);
  urls['build that may share memory'] = await serve(ISOLATED);
  urls['build with workers from its origin alone'] = await serve(OWN_WORKERS);
  urls['development server'] = await site.develop(project);
});

test('the certified values are within 32 ε, by single calls and on the pool', async () => {
  const cases = CASES.filter(({ fn }) => isIn([...BESSEL, ...AIRY], fn));
  const calls = cases.map(({ fn, nu, z, scaled }) => [EXPORTED_NAMES[fn], isIn(AIRY, fn) ? [] : [nu], z, { scaled }]);
  const page = await site.open(urls.build);
  const results = await page.evaluate((calls) => {
    const pool = library.createPool({ threads: 2 });
    const evaluate = async ([name, order, z, options]) => {
      const [re, im] = await pool.complex[name](...order, [z.re, z.im], options);
      return [library.core[name](...order, z, options), { re, im }];
    };
    return Promise.all(calls.map(evaluate));
  }, calls);
  const failures = cases.filter((c, i) => !results[i].every((value) => errorOf(value, c.value, c.unit) <= 32));
  expect(cases.length).toBeGreaterThan(1000);
  expect(failures.map(describeInput)).toEqual([]);
});

test('SIMD is used unless the policy forbids it, and JavaScript then gives the same bits', async () => {
  const evaluate = async (url) =>
    (await site.open(url)).evaluate(() => {
      const x = Float64Array.from({ length: 401 }, (_, i) => 1 + (i - 200) ** 3 / 5e4);
      const routines = Object.entries(library.vector).filter(([name]) => /^s1\d[a-z]{2}$/.test(name));
      const values = routines.map(([name, routine]) => [name, [...routine(x, { ifail: 1 }).f]]);
      return { backend: library.backend, values: Object.fromEntries(values) };
    });
  const simd = await evaluate(urls.build);
  expect(simd.backend).toBe('wasm-simd');
  expect(simd.values.s17aw[200]).toBeCloseTo(-0.1591474412967932, 15); // Ai′(1), from mpmath
  expect(await evaluate(urls['build that may not use WebAssembly'])).toEqual({ backend: 'js', values: simd.values });
});

describe.each([
  'build',
  'build that may not use WebAssembly',
  'build that may share memory',
  'build with workers from its origin alone',
  'development server',
])('from a %s', (server) => {
  test.each(['createPool', 'createScopedPool'])('%s gives the bits of one thread', async (create) => {
    const page = await site.open(urls[server]);
    const result = await page.evaluate(async (create) => {
      const z = Float64Array.from({ length: 300_002 }, (_, i) => 40 * Math.sin(i));
      const differences = (a, b) => b.filter((value, i) => !Object.is(value, a[i])).length;
      const pool = library[create]({ threads: 2 });
      let progress = [];
      const hankel = await pool.complex.hankel1(2.5, z, { onProgress: (...counts) => (progress = counts) });
      const airy = await pool.real.airyAi(z);
      await pool.close();
      return {
        differences: differences(hankel, library.complex.hankel1(2.5, z)) + differences(airy, library.real.airyAi(z)),
        progress,
        length: z.length,
        isolated: crossOriginIsolated,
      };
    }, create);
    const isolated = server.includes('share memory');
    expect(result).toEqual({ differences: 0, progress: [150_001, 150_001], length: 300_002, isolated });
  });
});

test('a call can be cancelled', async () => {
  const page = await site.open(urls.build);
  const name = await page.evaluate(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    const call = library.createPool().complex.airyAi(new Float64Array(1e6), options);
    return call.catch((error) => error.name);
  });
  expect(name).toBe('AbortError');
});

test.each([
  ['cannot be loaded', { status: 404 }, 'its script could not be loaded'],
  [
    'throws',
    {
      contentType: 'text/javascript',
      body: `postMessage('${READY}'); onmessage = () => { throw new Error('broken'); }`,
    },
    'broken',
  ],
])('a worker file that %s rejects the call, and the pool recovers', async (_, response, reason) => {
  const page = await site.open(urls['build that may not use WebAssembly']);
  await page.route('**/worker*', (route) => route.fulfill(response));
  const message = await page.evaluate(() => {
    globalThis.pool = library.createPool({ threads: 1 });
    return pool.real.besselJ(0, [0]).catch((error) => error.message);
  });
  expect(message).toMatch(new RegExp(`^A worker of the pool died: .*${reason}`));
  await page.unrouteAll();
  expect(await page.evaluate(async () => [...(await pool.real.besselJ(0, [0]))])).toEqual([1]);
});
