// Fills the root package's dist/ with the built packages, their imports of one another made relative. The result
// depends only on fft.js, and holds each module once in each format, so a class is the same through every subpath.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const WORKSPACE_IMPORT = /(\bfrom ?|\bimport[ (]?|\brequire\(\s*)(['"`])@amos644\/([\w-]+)(?:\/([\w-]+))?\2/g;
const COMMENT_LINE = /^\s*(\*|\/\*|\/\/)/;

/** `folders` are those between dist/ and the file. The examples in doc comments stay as they are. */
function withRelativeImports(code: string, folders: string[]): string {
  const format = folders[1] === 'cjs' ? 'cjs/' : '';
  const relative = (_: string, keyword: string, __: string, name: string, entry = 'index'): string =>
    `${keyword}'${'../'.repeat(folders.length)}${name}/${format}${entry}.js'`;
  return code
    .split('\n')
    .map((line) => (COMMENT_LINE.test(line) ? line : line.replace(WORKSPACE_IMPORT, relative)))
    .join('\n');
}

rmSync('dist', { recursive: true, force: true });
for (const name of readdirSync('packages')) {
  cpSync(join('packages', name, 'dist'), join('dist', name), { recursive: true });
}
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const path = join('dist', file);
  writeFileSync(path, withRelativeImports(readFileSync(path, 'utf8'), file.split(/[\\/]/).slice(0, -1)));
}
