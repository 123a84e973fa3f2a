import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkTypes, runBothWays } from '../support/consumer.js';
import { relativeLinksIn } from '../support/links.js';
import { installTarballs, packAll, run, temporaryFolder, tool } from '../support/projects.js';
import {
  LOWER_LAYERS,
  OUTSIDE_DEPENDENCIES,
  PACKAGES,
  packageFolder,
  publicEntryPoints,
} from '../support/workspace.js';

// A call from each package, and its value: exact, or from mpmath.
const CALLS = {
  complex: ['abs({ re: 3, im: 4 })', 5],
  machine: ['i1mach(14)', 53],
  'amos-core': ['besselJ(0, { re: 1, im: 1 }).im', -0.4965299476091221],
  'nag-api': ['s17aj(1).f', -0.1591474412967932],
  vector: ['s17aw([1]).f[0]', -0.1591474412967932],
  transform: ['hankelTransform(0, () => 1, 1, { upTo: 1, tolerance: 1e-14 }).value', 0.4400505857449335],
};

/** What the root package holds so that the links of its README lead somewhere. */
const MANUAL = /^(docs\/|examples\/(src\/|README)|packages\/[\w-]+\/README)/;

const folder = temporaryFolder();
const tarballs = await packAll(folder);

describe.each(PACKAGES)('%s, installed with its lower layers alone', (name) => {
  const project = join(folder, name);
  const specifiers = publicEntryPoints(packageFolder(name)).map(({ specifier }) => specifier);
  const [call, value] = CALLS[name];

  beforeAll(() =>
    installTarballs(
      project,
      [name, ...LOWER_LAYERS[name], ...(OUTSIDE_DEPENDENCIES[name] ?? [])].map((layer) => tarballs[layer]),
    ),
  );

  test('runs by import and by require', async () => {
    const body = `const [main] = await Promise.all(${JSON.stringify(specifiers)}.map(load)); return main.${call};`;
    expect(await runBothWays(project, body)).toEqual([expect.closeTo(value, 14), expect.closeTo(value, 14)]);
  });

  test('has types under every module resolution', () =>
    checkTypes(
      project,
      specifiers,
      `import * as main from '@amos644/${name}';
       export const right: number = main.${call};
       // @ts-expect-error: the value is a number, not any
       export const wrong: string = main.${call};`,
    ));
});

describe.each([...PACKAGES, 'amos644'])('the tarball of %s', (name) => {
  test('passes publint', () => run(folder, tool('publint', 'checks'), '--strict', tarballs[name]));
  test('passes attw', () => run(folder, tool('attw', 'checks'), tarballs[name]));

  test('holds the build, the licence and the manual, and no more', async () => {
    const files = (await run(folder, 'tar', '-tzf', tarballs[name])).trim().split('\n');
    const beside = files
      .map((file) => file.replace('package/', ''))
      .filter((file) => !/^(dist\/|CHANGELOG)/.test(file) && !(name === 'amos644' && MANUAL.test(file)));
    expect(beside.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  });

  test('has no dead link in its pages', async () => {
    const unpacked = join(folder, `unpacked-${name}`);
    mkdirSync(unpacked);
    await run(unpacked, 'tar', '-xzf', tarballs[name]);
    const pages = readdirSync(unpacked, { recursive: true }).filter((file) => file.endsWith('.md'));
    const targets = pages.flatMap((page) =>
      relativeLinksIn(readFileSync(join(unpacked, page), 'utf8')).map((link) =>
        join(dirname(page), link.split('#')[0]),
      ),
    );
    expect(pages).toContain('package/README.md');
    expect(targets.filter((target) => !existsSync(join(unpacked, target)))).toEqual([]);
  });
});
