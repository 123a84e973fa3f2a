// Builds the package in the current folder. Each dist/NAME.js in its `exports` comes from src/NAME.ts, and dist/cjs/
// holds the same as CommonJS. One file loads faster than many, and V8 folds constants only within a module.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute } from 'node:path';
import { promisify } from 'node:util';
import { type OutputOptions, rolldown } from 'rolldown';
import { writeBundle } from './bundle.js';
import { INLINER } from './inline.js';

const WORKER = 'src/worker.ts';

// The inliner takes most of the time, as it should: Rolldown need not remark on that.
const common = { platform: 'neutral', plugins: INLINER, checks: { bundlerTimings: false } } as const;

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = (JSON.stringify(manifest.exports).match(/\.\/dist\/[\w-]+\.js/g) ?? []).map((f) => basename(f, '.js'));

// The modules that match a package's `kernelModules` share one chunk, whichever entries use them. What is outside it
// is not parsed by the entries that do not need it.
const chunks: OutputOptions = {
  chunkFileNames: 'shared-[hash].js',
  codeSplitting: !manifest.kernelModules || { groups: [{ name: 'kernels', test: new RegExp(manifest.kernelModules) }] },
};

// Rollup and browsers cannot import CommonJS, so the ES module holds a copy of each dependency that has no other form.
const commonJsOnly: string[] = manifest.commonJsOnly ?? [];

function writeLicence(name: string): void {
  const [, licence] = readFileSync(`node_modules/${name}/README.md`, 'utf8').split(/^#+ LICENSE/m);
  writeFileSync(`dist/${name}.LICENSE.txt`, licence.trimStart());
}

/** A worker is one script with all that it needs, so that it can start from its text as well as from its file. */
async function writeWorker(): Promise<string> {
  const bundle = await rolldown({ ...common, input: WORKER });
  const [code] = await writeBundle(bundle, 'dist', { format: 'iife', strict: true, sourcemap: false });
  await bundle.close();
  return code;
}

async function writeCode(): Promise<void> {
  const input = Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`]));
  const workerText = { WORKER_TEXT: JSON.stringify(existsSync(WORKER) ? await writeWorker() : '') };
  for (const [format, folder, define] of [
    ['esm', 'dist', workerText],
    ['cjs', 'dist/cjs', { ...workerText, 'import.meta': '{}' }],
  ] as const) {
    const embedded = format === 'esm' ? commonJsOnly : [];
    const external = (id: string): boolean => /^[^./\0]/.test(id) && !isAbsolute(id) && !embedded.includes(id);
    const resolve = { mainFields: ['main'] };
    const bundle = await rolldown({ ...common, input, external, resolve, transform: { define } });
    await writeBundle(bundle, folder, { ...chunks, format, esModule: true, generatedCode: { symbols: false } });
    await bundle.close();
  }
}

/** TypeScript takes a declaration file's format from the nearest package.json, so each format needs its own copy. */
async function writeDeclarations(): Promise<void> {
  await promisify(execFile)(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')]);
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.d.ts')) cpSync(`dist/${file}`, `dist/cjs/${file}`);
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([writeCode(), writeDeclarations()]);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
commonJsOnly.forEach(writeLicence);
