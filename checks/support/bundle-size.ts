// What an import adds to a user's bundle, minified and gzipped.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { BUNDLERS } from './bundlers.js';
import { writeFiles } from './projects.js';

/** The bundle for a browser of a program that uses these names, in a folder that `createLinkedProject` has prepared. */
export async function bundleOf(folder: string, names: string, specifier: string, bundler: string): Promise<string> {
  const [entry, output] = [join(folder, 'entry.js'), join(folder, 'bundle.js')];
  writeFiles(folder, { 'entry.js': `import { ${names} } from '${specifier}'; globalThis.used = [${names}];` });
  await BUNDLERS[bundler](entry, output, { platform: 'browser', format: 'esm' });
  return readFileSync(output, 'utf8');
}

/** In bytes. */
export async function bundleSize(folder: string, names: string, specifier: string, bundler: string): Promise<number> {
  const bundle = await bundleOf(folder, names, specifier, bundler);
  if (bundle.includes(`"${specifier}"`)) throw new Error(`${bundler} left ${specifier} out of the bundle`);
  // webpack minifies by default, and the others do not.
  const code = bundler === 'webpack' ? bundle : (await transform(bundle, { minify: true, format: 'esm' })).code;
  return gzipSync(code).length;
}
