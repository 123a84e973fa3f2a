// What one import adds to a user's bundle, minified and gzipped.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { bundleOf, bundleSize } from '../support/bundle-size.js';
import { BUNDLERS } from '../support/bundlers.js';
import { createLinkedProject, temporaryFolder, writeFiles } from '../support/projects.js';
import { PACKAGES, packageFolder, publicEntryPoints } from '../support/workspace.js';

const folder = temporaryFolder();
const entry = join(folder, 'entry.js');
createLinkedProject(folder);

describe.each(Object.keys(BUNDLERS))('with %s', (bundler) => {
  test.for([
    ['logGamma', 'amos644', 6000],
    ['logGamma', '@amos644/amos-core', 6000],
    ['besselJ', 'amos644', 40_000],
    ['besselJ', '@amos644/amos-core', 40_000],
    ['besselJZero', 'amos644', 50_000],
    ['s17aj', 'amos644/nag', 10_000],
    ['abs', 'amos644/complex', 1000],
    ['besselJ', 'amos644/vector/real', 53_000],
    ['besselJ', 'amos644/vector/complex', 60_000],
  ])('%s from %s is under %d bytes', async ([name, specifier, limit], { annotate }) => {
    const length = await bundleSize(folder, name, specifier, bundler);
    await annotate(`${length} bytes`);
    expect(length).toBeLessThan(limit);
  });
});

test('besselJ comes without the code of the derivative in the order', async () => {
  const source = readFileSync(join(packageFolder('amos-core'), 'src/quantities/order-derivative/terms.ts'), 'utf8');
  const [, evaluator] = /export function (\w+)/.exec(source);
  expect(await bundleOf(folder, 'besselJOrderDerivative', 'amos644', 'esbuild')).toContain(evaluator);
  expect(await bundleOf(folder, 'besselJ', 'amos644', 'esbuild')).not.toContain(evaluator);
});

test.each(PACKAGES.flatMap((name) => publicEntryPoints(packageFolder(name))))(
  'nothing of $specifier stays in a bundle that does not use it',
  async ({ specifier }) => {
    writeFiles(folder, { 'entry.js': `import '${specifier}';` });
    // The plugin overrules `sideEffects: false`, which would drop the modules unread.
    const plugins = [{ name: 'read-every-module', transform: (code) => ({ code, moduleSideEffects: true }) }];
    const { output } = await build({
      input: entry,
      write: false,
      logLevel: 'silent',
      output: { minify: true },
      plugins,
    });
    expect(
      output
        .map(({ code }) => code)
        .join('')
        .trim(),
    ).toBe('');
  },
);
