// Every function gives the same bits on V8 and on JavaScriptCore, whose shell `jsc` must be on the PATH.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.js';
import { fingerprintProgram } from '../support/fingerprint-program.js';
import { createLinkedProject, run, temporaryFolder, writeFiles } from '../support/projects.js';
import { ROOT } from '../support/workspace.js';

const BACKEND = 'backend of amos644/vector';

const project = temporaryFolder();
const printed = async (...command) => JSON.parse(await run(project, ...command));

createLinkedProject(project);
cpSync(join(ROOT, 'checks/support/fingerprints.js'), join(project, 'fingerprints.mjs'));
writeFiles(project, { 'main.js': fingerprintProgram() });
await BUNDLERS.esbuild(join(project, 'main.js'), join(project, 'bundle.js'), { platform: 'browser', format: 'iife' });
const onV8 = await printed('node', 'main.js');

test('the fingerprints tell the functions apart', () => {
  expect(new Set(Object.values(onV8)).size).toBeGreaterThan(240);
});

test('JavaScriptCore gives the bits of V8', async () => {
  expect(await printed('jsc', 'bundle.js')).toEqual(onV8);
});

test('so does JavaScriptCore without WebAssembly', async () => {
  writeFiles(project, { 'plain.js': 'delete globalThis.WebAssembly; load("bundle.js");' });
  expect(await printed('jsc', 'plain.js')).toEqual({
    ...onV8,
    [BACKEND]: expect.toSatisfy((hash) => hash !== onV8[BACKEND]),
  });
});

test('no result depends on a function of Math that each engine may round in its own way', async () => {
  const inexact =
    'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';
  // fft.js fills a table with them, which the transforms replace. It gets NaN, so that any entry left in it would show.
  const forbid = `for (const name of '${inexact}'.split(' ')) Math[name] = () => {
    const error = new Error('Math.' + name);
    if (error.stack.includes('at new FFT')) return NaN;
    throw error;
  };`;
  writeFiles(project, { 'forbid.cjs': forbid });
  expect(await printed('node', '--require', './forbid.cjs', 'main.js')).toEqual(onV8);
});
