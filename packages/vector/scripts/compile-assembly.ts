// Compiles a kernel's AssemblyScript. The compiler is slow, so each module is kept under a hash of all that it is made from.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { DIRECTORY_LENGTH, TABLES_BYTES, Tables } from '@amos644/amos-core/internal';
import * as layout from '../src/simd/layout.js';

const ASSEMBLY = new URL('../assembly/', import.meta.url);
const CACHE = new URL('../node_modules/.cache/simd/', import.meta.url);

function layoutSource(): string {
  const { rows, cells } = new Tables(new ArrayBuffer(layout.STORES + TABLES_BYTES), layout.STORES);
  const placesOf = (prefix: string, store: typeof rows): Record<string, number> => ({
    [`${prefix}_BYTES`]: 8 * store.slotLength,
    [`${prefix}_COEFFICIENTS`]: store.coefficients.byteOffset,
    [`${prefix}_KEYS`]: store.keys.byteOffset,
    [`${prefix}_DIRECTORY`]: store.directory.byteOffset,
  });
  return Object.entries({ ...layout, DIRECTORY_LENGTH, ...placesOf('ROW', rows), ...placesOf('CELL', cells) })
    .map(([name, value]) => `export const ${name} = ${value};\n`)
    .join('');
}

/** V8 does not inline WebAssembly calls. The decorator is added here because it is not valid TypeScript on a function. */
function inlinedSource(file: string): string {
  return readFileSync(new URL(file, ASSEMBLY), 'utf8').replace(/^(export )?function (?!evaluate)/gm, '@inline $&');
}

/** The files that a kernel imports, by name. */
export const SUPPORT_FILES: Record<string, string> = {
  ...Object.fromEntries(readdirSync(ASSEMBLY).map((file) => [file, inlinedSource(file)])),
  'layout.ts': layoutSource(),
};

// V8 optimises the code again, so a higher level gains nothing. Level 3 with shrinking loses what making the constants before
// the loops gains: the real kernels then take a third longer on Node 24.
const FLAGS = '--enable simd --runtime stub --noAssert --optimizeLevel 1 --importMemory --noExportMemory'.split(' ');

// Imported by a name that TypeScript does not follow: the compiler's declarations redefine globals such as `console`.
const COMPILER: string = 'assemblyscript/asc';
const { version } = createRequire(import.meta.url)('assemblyscript/package.json');

async function runCompiler(text: string): Promise<Uint8Array> {
  const files: Record<string, string> = { ...SUPPORT_FILES, 'kernel.ts': text };
  let bytes: Uint8Array = new Uint8Array();
  const { error, stderr } = await (await import(COMPILER)).main(['kernel.ts', '--outFile', 'kernel.wasm', ...FLAGS], {
    readFile: (name: string) => files[name] ?? null,
    writeFile: (_: string, contents: Uint8Array) => {
      bytes = contents;
    },
  });
  if (error) throw new Error(String(stderr), { cause: error });
  return bytes;
}

export async function compileAssembly(text: string): Promise<Uint8Array> {
  const hash = createHash('sha256').update(JSON.stringify([version, FLAGS, SUPPORT_FILES, text]));
  const file = new URL(`${hash.digest('hex')}.wasm`, CACHE);
  if (!existsSync(file)) {
    // A build that is cut short must not leave half a module under the name.
    const draft = new URL(`${file}.${process.pid}`);
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, await runCompiler(text));
    renameSync(draft, file);
  }
  return readFileSync(file);
}
