// The packages of this repository, as their manifests describe them.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Each folder of packages/, with the ones that it may import. */
export const LOWER_LAYERS: Record<string, string[]> = {
  complex: [],
  machine: [],
  'amos-core': ['complex', 'machine'],
  'nag-api': ['complex', 'machine', 'amos-core'],
  vector: ['complex', 'machine', 'amos-core', 'nag-api'],
  transform: ['complex', 'machine', 'amos-core', 'nag-api', 'vector'],
};

/** What a package needs at run time from outside the workspace. */
export const OUTSIDE_DEPENDENCIES: Record<string, string[]> = { transform: ['fft.js'] };

export const PACKAGES = Object.keys(LOWER_LAYERS);

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, { default: { types: string } }>;
  dependencies?: Record<string, string>;
}

export interface EntryPoint {
  /** What a user imports. */
  specifier: string;
  /** The path of its declarations. */
  types: string;
}

export function packageFolder(name: string, root = ROOT): string {
  return join(root, 'packages', name);
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function publicEntryPoints(folder: string): EntryPoint[] {
  const { name, exports } = readManifest(folder);
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './internal' && subpath !== './package.json')
    .map(([subpath, entry]) => ({ specifier: posix.join(name, subpath), types: join(folder, entry.default.types) }));
}
