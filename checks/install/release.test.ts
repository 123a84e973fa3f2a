// Rehearses a release in a copy of the repository.
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { copyRepository, pnpm, run, temporaryFolder, writeFiles } from '../support/projects.js';
import { LOWER_LAYERS, PACKAGES, packageFolder, ROOT, readManifest } from '../support/workspace.js';

const copy = temporaryFolder();
const versionOf = (name) => readManifest(packageFolder(name, copy)).version;

async function applyChangesets() {
  await run(copy, join(copy, 'node_modules/.bin/changeset'), 'version');
}

beforeAll(async () => {
  await copyRepository(copy);
  await run(copy, 'npm', 'run', 'setup', '--', '--filter=.', '--filter=./packages/*');
  await applyChangesets();
});

test.each(PACKAGES)('a change in %s bumps it and the layers above it, and nothing else', async (changed) => {
  const before = PACKAGES.map(versionOf);
  writeFiles(copy, { '.changeset/change.md': `---\n'@amos644/${changed}': major\n---\n\nA change.\n` });
  await applyChangesets();
  expect(PACKAGES.filter((name, index) => versionOf(name) !== before[index])).toEqual(
    PACKAGES.filter((name) => name === changed || LOWER_LAYERS[name].includes(changed)),
  );
});

test('a dry run publishes the six packages and the root, and no private one', async () => {
  // An empty registry, so that the rehearsal does not depend on what has been published.
  const methods = new Set();
  const registry = createServer((request, response) => {
    methods.add(request.method);
    response.writeHead(404).end('{}');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => registry.close());
  await once(registry, 'listening');
  const folders = ['.', ...PACKAGES.map((name) => `packages/${name}`)];
  for (const folder of folders) cpSync(join(ROOT, folder, 'dist'), join(copy, folder, 'dist'), { recursive: true });

  const url = `http://127.0.0.1:${registry.address().port}/`;
  const options = ['--dry-run', '--no-git-checks', '--ignore-scripts', `--registry=${url}`];
  await pnpm(copy, 'publish', '--recursive', '--report-summary', ...options);
  const { publishedPackages } = JSON.parse(readFileSync(join(copy, 'pnpm-publish-summary.json'), 'utf8'));
  const releases = (manifests) => manifests.map(({ name, version }) => `${name}@${version}`).sort();
  expect(releases(publishedPackages)).toEqual(releases(folders.map((folder) => readManifest(join(copy, folder)))));
  expect(methods).not.toContain('PUT');
});
