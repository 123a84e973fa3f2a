import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import {
  LOWER_LAYERS,
  OUTSIDE_DEPENDENCIES,
  PACKAGES,
  packageFolder,
  ROOT,
  readManifest,
} from '../support/workspace.js';

const sourceFiles = (folder) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
const specifiersIn = (path) =>
  ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles.map(({ fileName }) => fileName);

test('every package has a place among the layers', () => {
  expect(readdirSync(join(ROOT, 'packages')).sort()).toEqual([...PACKAGES].sort());
});

describe.each(PACKAGES)('%s', (name) => {
  const dependencies = Object.keys(readManifest(packageFolder(name)).dependencies ?? {});
  const source = join(packageFolder(name), 'src');

  test('depends on lower layers and on nothing else', () => {
    expect([...LOWER_LAYERS[name].map((lower) => `@amos644/${lower}`), ...(OUTSIDE_DEPENDENCIES[name] ?? [])]).toEqual(
      expect.arrayContaining(dependencies),
    );
  });

  test('imports only its own source and what it depends on', () => {
    const isAllowed = (file, specifier) =>
      specifier.startsWith('.')
        ? resolve(source, dirname(file), specifier).startsWith(source + sep)
        : dependencies.includes(specifier.split('/', 2).join('/'));
    const strays = sourceFiles(source).flatMap((file) =>
      specifiersIn(join(source, file))
        .filter((specifier) => !isAllowed(file, specifier))
        .map((specifier) => `${file} imports ${specifier}`),
    );
    expect(strays).toEqual([]);
  });
});

describe('inside amos-core', () => {
  /** A folder, or a file at the top, imports only from those before it here. The entry points come last. */
  const ORDER = [
    ...['arithmetic', 'arguments', 'fitted', 'airy', 'bessel', 'methods', 'connection', 'real-line'],
    ...['tables', 'quantities', 'relatives', 'complex-order', 'api', 'amos'],
  ];
  const source = join(packageFolder('amos-core'), 'src');
  const entries = JSON.stringify(readManifest(packageFolder('amos-core')).exports);
  const isEntry = (file) => entries.includes(`"./dist/${file.replace(/ts$/, 'js')}"`);
  const layerOf = (file) => (isEntry(file) ? ORDER.length : ORDER.indexOf(file.split(sep)[0].replace(/\.ts$/, '')));
  const folderOf = (file) => (file.includes(sep) ? dirname(file) : file);

  const files = sourceFiles(source);
  const imports = files.flatMap((file) =>
    specifiersIn(join(source, file))
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => [file, join(dirname(file), specifier.replace(/js$/, 'ts'))]),
  );

  test('everything has a place in the order', () => {
    expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  });

  test('imports, of types too, keep to the order', () => {
    expect(imports.length).toBeGreaterThan(files.length);
    expect(imports.filter(([from, to]) => layerOf(from) < layerOf(to))).toEqual([]);
  });

  test('no folder imports itself by way of others', () => {
    const edges = imports.map((ends) => ends.map(folderOf)).filter(([from, to]) => from !== to);
    const cycles = [...new Set(files.map(folderOf))].flatMap((start) => {
      // A map's iterator also visits what is added on the way.
      const paths = new Map([[start, start]]);
      for (const [folder, path] of paths) {
        for (const [, to] of edges.filter(([from]) => from === folder)) {
          if (to === start) return `${path} → ${to}`;
          if (!paths.has(to)) paths.set(to, `${path} → ${to}`);
        }
      }
      return [];
    });
    expect(cycles).toEqual([]);
  });
});
