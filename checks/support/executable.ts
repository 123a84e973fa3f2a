import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path in the environment's `variable`, or else that of the first of `commands` that is installed. */
export function executablePath(variable: string, commands: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = process.env[variable] ?? commands.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  if (!path) throw new Error(`${commands[0]} is not on the PATH: install it, or set ${variable} to its path`);
  return path;
}
