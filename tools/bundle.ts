// Turns TypeScript into the published form: inlined, minified, in short lines, and with a source map beside each file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import MagicString from 'magic-string';
import type { OutputChunk, OutputOptions, Plugin, RolldownBuild } from 'rolldown';
import { breakLines } from './break-lines.js';
import { exportAliases } from './export-aliases.js';
import { checkAllExpanded } from './inline.js';
import { markPureDeclarations } from './pure-declarations.js';

// Importing the library is mostly parsing it, so names are shortened. Functions and classes keep theirs, for stack traces
// and profiles. Nothing is compressed: that merges branches, and V8 then boxes their values.
const MINIFIED: OutputOptions = {
  minify: {
    compress: false,
    mangle: { toplevel: true, keepNames: { function: true, class: true } },
    codegen: { removeWhitespace: true, asciiOnly: true },
  },
  comments: { annotation: true },
};

function edited(code: string, edit: (output: MagicString) => void): { code: string; map: string } {
  const output = new MagicString(code);
  edit(output);
  return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() };
}

function step(edit: (output: MagicString) => void): Plugin {
  return { name: edit.name, renderChunk: (code) => edited(code, edit) };
}

function writeChunk(folder: string, chunk: OutputChunk): string {
  const { code, map } = edited(chunk.code, breakLines);
  const path = join(folder, chunk.fileName);
  if (!chunk.map?.mappings) writeFileSync(path, code);
  else {
    writeFileSync(path, `${code.trimEnd()}\n//# sourceMappingURL=${chunk.fileName}.map\n`);
    writeFileSync(`${path}.map`, remapping([map, chunk.map as SourceMapInput], () => null).toString());
  }
  return code;
}

/** Writes the bundle to `folder`, and resolves to the code of each file. */
export async function writeBundle(bundle: RolldownBuild, folder: string, options: OutputOptions): Promise<string[]> {
  const plugins: Plugin[] = [{ name: 'check-inlining', renderChunk: checkAllExpanded }];
  if (options.format === 'esm') plugins.push(step(markPureDeclarations), step(exportAliases));
  const { output } = await bundle.generate({ dir: folder, sourcemap: 'hidden', plugins, ...MINIFIED, ...options });
  mkdirSync(folder, { recursive: true });
  return output.filter((file) => file.type === 'chunk').map((chunk) => writeChunk(folder, chunk));
}
