// The packed packages under the tools that users have, each with its default configuration.
import { cpSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { fingerprintProgram } from '../support/fingerprint-program.js';
import { installTarballs, packAll, run, temporaryFolder, writeFiles } from '../support/projects.js';
import { publicEntryPoints, ROOT } from '../support/workspace.js';

const JEST = ['jest@30', 'ts-jest@29', '@types/jest@30', 'typescript@5'];
const RUNTIMES = ['bun@1', 'deno@2'];

/** From mpmath. */
const J0_OF_1 = 0.7651976865579666;

const project = temporaryFolder();
const elsewhere = temporaryFolder();
const npx = (...command) => run(project, 'npx', '--no', '--', ...command);

const poolProgram = (specifier) => `
  import { createPool } from '${specifier}';
  createPool({ threads: 2 }).real.besselJ(0, new Float64Array(5000).fill(1)).then((values) => console.log(String(values[4999])));`;

/** A Gaussian is its own transform. This prints their ratio near k = 1, by each of the three forms. */
const TRANSFORM_PROGRAM = `
  import { createDiscreteHankelTransform, createLogHankelTransform, hankelTransform } from 'amos644/transform';
  const f = (r) => Math.exp(-r * r / 2);
  const plans = [createDiscreteHankelTransform(0, 128, { radius: 12 }), createLogHankelTransform(0, 1000, { from: 1e-14, to: 1e14 })];
  const ratios = plans.map(({ r, k, forward }) => {
    const i = k.findIndex((x) => x > 1);
    return forward(r.map(f))[i] / f(k[i]);
  });
  console.log(JSON.stringify([...ratios, hankelTransform(0, f, 1).value / f(1)]));`;
const ALL_ONE = Array(3).fill(expect.closeTo(1, 9));

beforeAll(async () => {
  await installTarballs(project, Object.values(await packAll(project)));
  writeFiles(project, {
    'package.json': readFileSync(join(project, 'package.json'), 'utf8').replace('"module"', '"commonjs"'),
    'all.mjs': fingerprintProgram(),
    'transform.mjs': TRANSFORM_PROGRAM,
    'pool.mjs': poolProgram('amos644/vector/parallel'),
    'scoped-pool.mjs': poolProgram('@amos644/vector/parallel'),
  });
  cpSync(join(ROOT, 'checks/support/fingerprints.js'), join(project, 'fingerprints.mjs'));
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', ...JEST, ...RUNTIMES);
});

describe('Jest', () => {
  const tests = `
    test('every layer works', async () => {
      const pool = createPool();
      const values = [besselJ(0, 1), s17ae(1).f, real.besselJ(0, new Float64Array([1]))[0], (await pool.real.besselJ(0, [1]))[0]];
      await pool.close();
      for (const value of values) expect(value).toBeCloseTo(${J0_OF_1}, 15);
      const plan = createLogHankelTransform(0, 6, { from: 1, to: 2 });
      expect(plan.inverse(plan.forward(plan.r))[0]).toBeCloseTo(1, 13);
      expect(() => s17ac(-1)).toThrow(NagError);
    });`;
  const imports = [
    ['{ besselJ }', 'amos644'],
    ['{ NagError, s17ac, s17ae }', '@amos644/nag-api'],
    ['real', '@amos644/vector/real'],
    ['{ createPool }', 'amos644/vector/parallel'],
    ['{ createLogHankelTransform }', 'amos644/transform'],
  ];
  const passed = async (...args) => JSON.parse(await npx('jest', '--json', ...args)).numPassedTests;

  test('runs a test in JavaScript', async () => {
    const lines = imports.map(([names, specifier]) => `const ${names} = require('${specifier}');`);
    writeFiles(project, { 'plain.test.js': lines.join('\n') + tests });
    expect(await passed('plain.test.js')).toBe(1);
  });

  test('runs a test in TypeScript, through ts-jest', async () => {
    const lines = imports.map(([names, from]) => `import ${names === 'real' ? '* as real' : names} from '${from}';`);
    writeFiles(project, { 'typed.test.ts': lines.join('\n') + tests });
    expect(await passed('--preset=ts-jest', 'typed.test.ts')).toBe(1);
  });
});

test('the ES module and the CommonJS copies share NagError and the error output, and each warns once', async () => {
  const program = `(async () => {
    const copies = [await import('amos644/nag'), require('amos644/nag'), require('@amos644/nag-api')];
    const [messages, warnings] = [[], []];
    console.warn = (message) => warnings.push(message);
    copies[0].setErrorOutput((message) => messages.push(message));
    for (const nag of copies) nag.s17ac(-1, { ifail: -1 });
    for (const core of [await import('amos644'), require('amos644')]) for (const x of [9, 10]) core.besselI(0, x, 1);
    const errors = copies.map((nag) => { try { nag.s17ac(-1); } catch (error) { return error; } });
    class Special extends copies[0].NagError {}
    console.log(JSON.stringify({
      classes: new Set(copies.map((nag) => nag.NagError)).size,
      recognised: errors.every((error) => copies.every((nag) => error instanceof nag.NagError)),
      mistaken: new Error() instanceof copies[0].NagError || errors[0] instanceof Special,
      counts: [messages.length, warnings.length],
    }));
  })()`;
  const result = JSON.parse(await run(project, 'node', '--eval', program));
  expect(result).toEqual({ classes: 3, recognised: true, mistaken: false, counts: [3, 2] });
});

describe.each(['pool.mjs', 'scoped-pool.mjs'])('%s', (entry) => {
  test.each([
    ['esbuild', 'esm'],
    ['esbuild', 'cjs'],
    ['esbuild', 'iife'],
    ['Rollup', 'esm'],
    ['Rollup', 'cjs'],
    ['webpack', 'cjs'],
  ])('runs when bundled by %s as %s, and moved', async (bundler, format) => {
    const folder = `${entry}-${bundler}-${format}`;
    const file = format === 'esm' ? 'main.mjs' : 'main.cjs';
    await BUNDLERS[bundler](join(project, entry), join(project, folder, file), { platform: 'node', format });
    renameSync(join(project, folder), join(elsewhere, folder));
    expect(readFileSync(join(elsewhere, folder, file), 'utf8').includes(project)).toBe(false);
    expect(Number(await run(elsewhere, 'node', join(folder, file)))).toBeCloseTo(J0_OF_1, 15);
  });
});

describe('the transforms', () => {
  async function bundled(bundler, entry) {
    const output = join(elsewhere, `${bundler}-${entry}.cjs`);
    await BUNDLERS[bundler](join(project, entry), output, { platform: 'node', format: 'cjs' });
    return output;
  }

  test.each(Object.keys(BUNDLERS))('run when bundled by %s', async (bundler) => {
    expect(JSON.parse(await run(elsewhere, 'node', await bundled(bundler, 'transform.mjs')))).toEqual(ALL_ONE);
  });

  test.each(['bun', 'deno'])('run on %s', async (runtime) => {
    expect(JSON.parse(await npx(runtime, 'run', 'transform.mjs'))).toEqual(ALL_ONE);
  });

  test.each(Object.keys(BUNDLERS))('bring the FFT only with the logarithmic plan, under %s', async (bundler) => {
    const hasFft = async (name) => {
      writeFiles(project, { 'form.mjs': `import { ${name} } from 'amos644/transform'; globalThis.used = ${name};` });
      return readFileSync(await bundled(bundler, 'form.mjs'), 'utf8').includes('_transform4');
    };
    expect([await hasFft('createLogHankelTransform'), await hasFft('hankelTransform')]).toEqual([true, false]);
  });

  test('are the only entry that loads the FFT', async () => {
    const others = publicEntryPoints(ROOT)
      .map(({ specifier }) => specifier)
      .filter((name) => name !== 'amos644/transform');
    const program = `const hasFft = () => Object.keys(require.cache).some((file) => file.endsWith('fft.js'));
      ${JSON.stringify(others)}.forEach(require);
      console.log(hasFft(), require('amos644/transform') && hasFft());`;
    expect(await run(project, 'node', '--eval', program)).toBe('false true\n');
  });
});

test('the pool runs under NODE_OPTIONS=--input-type=module', async () => {
  const command = ['NODE_OPTIONS=--input-type=module', 'node', '--eval', poolProgram('amos644/vector/parallel')];
  expect(Number(await run(project, 'env', ...command))).toBeCloseTo(J0_OF_1, 15);
});

describe('every function keeps its bits', () => {
  const expected = {};
  beforeAll(async () => {
    Object.assign(expected, JSON.parse(await run(project, 'node', 'all.mjs')));
  });

  async function fingerprintsThrough(bundler, entry) {
    const output = join(project, 'bundle/main.cjs');
    await BUNDLERS[bundler](join(project, entry), output, { platform: 'node', format: 'cjs' });
    return JSON.parse(await run(project, 'node', output));
  }

  test.each(Object.keys(BUNDLERS))('through %s', async (bundler) => {
    expect(await fingerprintsThrough(bundler, 'all.mjs')).toEqual(expected);
  });

  // A minifier rewrites most when each function has one caller.
  test.each([
    ['besselJ', 'amos644'],
    ['airyAi', 'amos644'],
    ['kelvinKer', 'amos644'],
    ['s17ae', 'amos644/nag'],
    ['s17aj', 'amos644/nag'],
    ['besselK', 'amos644/vector/real'],
    ['hankel1', 'amos644/vector/complex'],
  ])('as does %s of %s alone, through webpack', async (name, path) => {
    const key = `${name} of ${path}`;
    writeFiles(project, { 'one.mjs': fingerprintProgram(name, path) });
    expect(await fingerprintsThrough('webpack', 'one.mjs')).toEqual({ [key]: expected[key] });
  });

  test.each(['bun', 'deno'])('on %s, where the pool runs too', async (runtime) => {
    expect(JSON.parse(await npx(runtime, 'run', 'all.mjs'))).toEqual(expected);
    expect(Number(await npx(runtime, 'run', 'pool.mjs'))).toBeCloseTo(J0_OF_1, 15);
  });
});

describe.each([
  ['import', "import('amos644').then(({ besselJ }) => setImmediate(() => besselJ('0', 1)))"],
  ['require', "require('amos644').besselJ('0', 1)"],
])('an uncaught error, under %s,', (_, program) => {
  const report = (...flags) => run(project, 'node', ...flags, '--eval', program).catch((error) => error.message);

  test('is reported in under 4 KB', async () => {
    const text = await report();
    expect(text).toMatch(/TypeError: nu must be a number[\s\S]*besselJ/);
    expect(text.length).toBeLessThan(4000);
  });

  test('leads to the TypeScript through the source maps', async () => {
    const [, file, line] = /at .*\/src\/(.+\.ts):(\d+)/.exec(await report('--enable-source-maps'));
    const source = readFileSync(join(ROOT, 'packages/amos-core/src', file), 'utf8').split('\n');
    expect(source[line - 1]).toContain('new TypeError');
  });
});

test('no published line of code is long', () => {
  const dist = join(project, 'node_modules/amos644/dist');
  const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
  const lines = files.flatMap((file) => readFileSync(join(dist, file), 'utf8').split('\n'));
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.filter((line) => line.length > 600)).toEqual([]);
});
