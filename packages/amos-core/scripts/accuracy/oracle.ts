// True values from oracle/, which is compiled on first use. It needs a C compiler and Arb (Debian: libflint-arb-dev).
import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Case, describeInput, hasParts, type Input, parseCase } from './cases.js';

/** Up to this order Arb's own series take under a second. */
export const LARGEST_CERTIFIED_ORDER = 5000;

/** From this order on the oracle's expansion is right to 27 digits, and much the faster. */
export const LEAST_EXPANDED_ORDER = 200;

const SOURCES = ['oracle/oracle.c', 'oracle/large-order.c'].map((path) => new URL(path, import.meta.url));
let program: string | undefined;

/** Returns the path of the program. */
export function compileWithArb(name: string, sources: URL[]): string {
  const folder = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
  const draft = `${folder}/${name}.${process.pid}`;
  const files = sources.map((source) => fileURLToPath(source));
  mkdirSync(folder, { recursive: true });
  execFileSync('cc', ['-O2', '-w', '-o', draft, ...files, '-lflint-arb', '-lflint', '-lgmp', '-lm']);
  renameSync(draft, `${folder}/${name}`); // another search may be running it
  return `${folder}/${name}`;
}

export function inputColumns({ fn, nu, z, scaled }: Input): string {
  return [fn, nu, z.re, z.im, Number(scaled)].map((x) => (Object.is(x, -0) ? '-0' : x)).join('\t');
}

/** A fixture's row for each input. One that cannot be certified is reported and left out. */
export function certifiedRows(inputs: Input[], leastExpandedOrder: number): string[] {
  program ??= compileWithArb('oracle', SOURCES);
  const input = inputs.map((one) => (hasParts(one) ? 'parts:' : '') + inputColumns(one)).join('\n');
  const answers = execFileSync(program, [String(leastExpandedOrder)], { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const lines = answers.split('\n');
  return inputs.flatMap((input, i) => {
    if (lines[i] !== 'uncertified') return `${input.region}\t${inputColumns(input)}\t${lines[i]}`;
    console.warn(`not certified: ${describeInput(input)}`);
    return [];
  });
}

export function trueCases(inputs: Input[], leastExpandedOrder = LEAST_EXPANDED_ORDER): Case[] {
  return certifiedRows(inputs, leastExpandedOrder).map((row) => parseCase(row.split('\t')));
}
