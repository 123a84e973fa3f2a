// The pool in a browser, from bundles, from a script tag and from another origin, under each kind of policy.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { startBrowser } from '../support/chromium.js';
import { installTarballs, packAll, temporaryFolder, writeFiles } from '../support/projects.js';

/** J₀(1), from mpmath. */
const VALUE = expect.closeTo(0.7651976865579666, 15);
const UNBUNDLED = 'node_modules/amos644/dist/vector/parallel.js';

const project = temporaryFolder();
const site = await startBrowser();

const program = (specifier) => `
  import { createPool } from '${specifier}';
  const call = () => createPool({ threads: 2 }).real.besselJ(0, new Float64Array(5000).fill(1));
  globalThis.outcome = call().then(call).then((values) => values[4999], (error) => error.message);`;

const idleProgram = (specifier) => `import { createPool } from '${specifier}'; globalThis.createPool = createPool;`;

/** A page that runs the folder's main.js. */
async function openIn(folder, format, policy) {
  const type = format === 'esm' ? 'module' : 'text/javascript';
  writeFiles(project, { [`${folder}/index.html`]: `<!doctype html><script type="${type}" src="main.js"></script>` });
  const url = await site.serve(project, policy && { 'Content-Security-Policy': policy });
  return site.open(`${url}${folder}/index.html`);
}

/** Resolves to the pool's value or to the message of its error. */
async function outcomeIn(folder, format, policy) {
  return (await openIn(folder, format, policy)).evaluate(() => globalThis.outcome);
}

/** Makes more calls than the threads can hold, and closes the pool. Resolves to the calls' different outcomes. */
function outcomesOfQueue(page) {
  return page.evaluate(async () => {
    const pool = createPool({ threads: 2 });
    const calls = Array.from({ length: 50 }, () =>
      pool.real.besselJ(0, [1]).then(
        ([value]) => value,
        ({ message, cause }) => `${message} | ${cause}`,
      ),
    );
    await pool.close();
    return [...new Set(await Promise.all(calls))];
  });
}

async function bundle(bundler, format, entry = 'entry') {
  const folder = `${entry}-${bundler}-${format}`;
  const target = { platform: 'browser', format };
  await BUNDLERS[bundler](join(project, `${entry}.js`), join(project, folder, 'main.js'), target);
  return folder;
}

beforeAll(async () => {
  await installTarballs(project, [(await packAll(project)).amos644]);
  writeFiles(project, {
    'entry.js': program('amos644/vector/parallel'),
    'tag/main.js': program(`/${UNBUNDLED}`),
    'idle.js': idleProgram('amos644/vector/parallel'),
    'idle/main.js': idleProgram(`/${UNBUNDLED}`),
  });
});

test.each([
  ['esbuild', 'esm'],
  ['esbuild', 'iife'],
  ['Rollup', 'esm'],
  ['Rollup', 'iife'],
  ['webpack', 'iife'],
])('runs when bundled by %s as %s', async (bundler, format) => {
  expect(await outcomeIn(await bundle(bundler, format), format)).toEqual(VALUE);
});

test.each([undefined, 'worker-src blob:'])('runs from another origin, with the policy %s', async (policy) => {
  writeFiles(project, { 'cdn/main.js': program((await site.serve(project)) + UNBUNDLED) });
  expect(await outcomeIn('cdn', 'esm', policy)).toEqual(VALUE);
});

test.each(["worker-src 'self'", "default-src 'self'"])('runs under %s, unbundled or from webpack', async (policy) => {
  expect(await outcomeIn('tag', 'esm', policy)).toEqual(VALUE);
  expect(await outcomeIn(await bundle('webpack', 'iife'), 'iife', policy)).toEqual(VALUE);
});

test.each([
  ['esbuild', 'esm'],
  ['esbuild', 'iife'],
  ['Rollup', 'esm'],
])("under worker-src 'self', a bundle by %s as %s asks for worker.js, and runs with it", async (bundler, format) => {
  const folder = await bundle(bundler, format);
  expect(await outcomeIn(folder, format, "worker-src 'self'")).toContain('worker.js served beside');
  cpSync(join(project, 'node_modules/amos644/dist/vector/worker.js'), join(project, folder, 'worker.js'));
  expect(await outcomeIn(folder, format, "worker-src 'self'")).toEqual(VALUE);
});

test.each([
  ['is silent', 'esm', 'onmessage = () => {};'],
  ['says that it is ready', 'iife', 'postMessage("ready");'],
  ['sends data', 'esm', 'postMessage({ progress: 0 });'],
  ['throws', 'iife', 'throw new Error("not for the pool");'],
])("every call rejects if the site's own worker.js %s", async (_, format, script) => {
  const folder = await bundle('esbuild', format, 'idle');
  writeFiles(project, { [`${folder}/worker.js`]: script });
  const page = await openIn(folder, format, "default-src 'self'");
  let started = 0;
  page.on('worker', () => started++);
  expect(await outcomesOfQueue(page)).toEqual([
    expect.stringMatching(/worker\.js .* is not this package's.* \| .*"default-src 'self'" refuses/),
  ]);
  expect(started).toBeLessThanOrEqual(2);
});

test('a worker.js that is slow to load is waited for', async () => {
  const page = await openIn('idle', 'esm', "default-src 'self'");
  await page.route('**/worker.js', (route) => setTimeout(() => route.continue(), 2000));
  expect(await outcomesOfQueue(page)).toEqual([VALUE]);
});

/** A page that is not isolated, with the usual polyfill: its SharedArrayBuffer is real, but may not be sent. */
async function openWithSharedMemory() {
  const page = await openIn('idle', 'esm');
  await page.evaluate(() => {
    globalThis.SharedArrayBuffer = new WebAssembly.Memory({ initial: 0, maximum: 0, shared: true }).buffer.constructor;
  });
  return page;
}

test('runs where SharedArrayBuffer is visible without isolation', async () => {
  const page = await openWithSharedMemory();
  expect(await page.evaluate(() => [typeof SharedArrayBuffer, crossOriginIsolated])).toEqual(['function', false]);
  expect(await outcomesOfQueue(page)).toEqual([VALUE]);
});

test('every call rejects if its memory cannot be sent', async () => {
  const page = await openWithSharedMemory();
  await page.evaluate(() => Object.defineProperty(globalThis, 'crossOriginIsolated', { value: true }));
  expect(await outcomesOfQueue(page)).toEqual([expect.stringMatching(/could not be sent \| DataCloneError/)]);
});

test('says what to allow where every worker is forbidden, and gives the policy as the cause', async () => {
  const outcomes = await outcomesOfQueue(await openIn('idle', 'esm', "worker-src 'none'"));
  expect(outcomes).toEqual([expect.stringMatching(/Security-Policy.*worker-src blob:.* \| .*"worker-src 'none'"/)]);
  expect(outcomes[0]).not.toContain('worker.js');
});

test('under Trusted Types asks for a default policy, and runs with one', async () => {
  const page = await openIn('idle', 'esm', "require-trusted-types-for 'script'");
  expect(await outcomesOfQueue(page)).toEqual([
    expect.stringMatching(/Trusted Types.*default policy.* \| TypeError.*TrustedScriptURL/),
  ]);
  await page.evaluate(() => {
    const createScriptURL = (url) => (url.startsWith(`blob:${location.origin}/`) ? url : null);
    trustedTypes.createPolicy('default', { createScriptURL });
  });
  expect(await outcomesOfQueue(page)).toEqual([VALUE]);
});

test('a policy reports one violation for each of the first threads, and none for later ones', async () => {
  const page = await openIn('idle', 'esm', "worker-src 'self'");
  await page.evaluate(() => {
    globalThis.refused = [];
    addEventListener('securitypolicyviolation', ({ blockedURI }) => refused.push(blockedURI));
  });
  for (let round = 0; round < 2; round++) {
    expect(await outcomesOfQueue(page)).toEqual([VALUE]);
    expect(await page.evaluate(() => refused)).toEqual(['blob', 'blob']);
  }
});
