// Throwaway projects outside the checkout, and the commands that run in them.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { OUTSIDE_DEPENDENCIES, PACKAGES, packageFolder, ROOT, readManifest } from './workspace.js';

const SET_BY_SCRIPT = /^(npm_|NODE_PATH$|NODE_ENV$|VITEST)/;
const WAY_TO_REGISTRY = /^npm_config_(registry|cache|userconfig|globalconfig|cafile|\w*proxy)$/;

/** A user's environment: the tools of the checkout, and the settings of the script that started us, are left out. */
function userEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => WAY_TO_REGISTRY.test(name) || !SET_BY_SCRIPT.test(name),
  );
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(inherited), PATH: path.join(delimiter), NO_COLOR: '1' };
}

/** Resolves to what the command printed. A failure rejects with all of its output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnvironment(), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** The path of a command that the root, or the package in `folder`, has installed. */
export function tool(name: string, folder = '.'): string {
  return join(ROOT, folder, 'node_modules/.bin', name);
}

/** Runs the version of pnpm that the repository pins. */
export function pnpm(cwd: string, ...args: string[]): Promise<string> {
  return run(ROOT, 'npm', 'run', '-s', 'pnpm', '--', '--dir', cwd, '--loglevel=info', ...args);
}

/** An empty folder that is removed after the tests of the calling file. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'amos644-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function createProject(folder: string): void {
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, type: 'module' }) });
}

/** Makes a project that imports the built packages, and the named dependencies of checks/, through links. */
export function createLinkedProject(folder: string, dependencies: string[] = []): void {
  createProject(folder);
  const link = (name: string, target: string): void => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(target), path, 'junction');
  };
  for (const target of [ROOT, ...PACKAGES.map((name) => packageFolder(name))]) link(readManifest(target).name, target);
  link('@types/node', join(ROOT, 'node_modules/@types/node'));
  for (const name of dependencies) link(name, join(ROOT, 'checks/node_modules', name));
}

/** Packs the packages as they are now built, and what they need from outside. Resolves to the tarballs' paths: the root's is `amos644`. */
export async function packAll(destination: string): Promise<Record<string, string>> {
  const tarballs: Record<string, string> = {};
  const folders = [
    ['amos644', ROOT],
    ...PACKAGES.map((name) => [name, packageFolder(name)]),
    ...Object.values(OUTSIDE_DEPENDENCIES).flatMap((names) =>
      names.map((name) => [name, realpathSync(join(ROOT, 'node_modules', name))]),
    ),
  ];
  for (const [name, folder] of folders) {
    tarballs[name] = join(destination, `${name}.tgz`);
    await pnpm(folder, 'pack', '--config.ignore-scripts=true', '--out', tarballs[name]);
  }
  return tarballs;
}

/** Makes a project with these tarballs and nothing else: offline, a dependency that is not among them fails. */
export async function installTarballs(folder: string, tarballs: string[]): Promise<void> {
  createProject(folder);
  await run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', ...tarballs);
}

/** The files that git tracks or would add, relative to the root. */
export function repositoryFiles(): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).split('\0');
  return files.filter((file) => file !== '' && existsSync(join(ROOT, file)));
}

/** Makes a repository of the working tree, uncommitted changes included. */
export async function copyRepository(folder: string): Promise<void> {
  for (const file of repositoryFiles()) cpSync(join(ROOT, file), join(folder, file));
  const settings = ['user.name=check', 'user.email=check@localhost', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  await run(folder, 'git', 'init', '--initial-branch=main');
  await run(folder, 'git', 'add', '--all');
  await run(folder, 'git', ...settings, 'commit', '--message=Copy the working tree');
}
