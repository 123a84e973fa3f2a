// True values at complex orders, from ../oracle/.
import { execFileSync } from 'node:child_process';
import { compileWithArb } from '../oracle.js';
import { type ComplexOrderInput, describeComplexOrder } from './cases.js';

const SOURCES = ['../oracle/oracle.c', '../oracle/large-order.c'].map((path) => new URL(path, import.meta.url));
let program: string | undefined;

/** A fixture's row for each input. One that cannot be certified is reported and left out. */
export function complexOrderRows(inputs: ComplexOrderInput[]): string[] {
  program ??= compileWithArb('oracle', SOURCES);
  const columns = ({ fn, nu, z, scaled }: ComplexOrderInput): string => [fn, nu.re, z.re, z.im, +scaled].join('\t');
  const input = inputs.map((one) => `complex:${columns(one)}\t${one.nu.im}`).join('\n');
  const lines = execFileSync(program, { input, encoding: 'utf8', maxBuffer: 2 ** 30 }).split('\n');
  return inputs.flatMap((one, i) => {
    if (lines[i] !== 'uncertified') return [one.region, columns(one), lines[i], one.nu.im].join('\t');
    console.warn(`not certified: ${describeComplexOrder(one)}`);
    return [];
  });
}
