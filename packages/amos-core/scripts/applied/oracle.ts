// True values from an area's oracle, which is compiled on first use. It needs a C compiler and Arb.
import { execFileSync } from 'node:child_process';
import { compileWithArb } from '../accuracy/oracle.js';
import type { Area, Case, Input } from './cases.js';

/** Below the smallest normal number an error is counted in the last bit of that. */
const SMALLEST_UNIT = 2 ** -1022;

const programs: Record<string, string> = {};

/** One that cannot be certified is reported and left out. */
export function trueCases(area: Area, inputs: Input[]): Case[] {
  programs[area.name] ??= compileWithArb(area.name, [new URL(`${area.name}.c`, import.meta.url)]);
  const program = programs[area.name];
  const lines = inputs.map(({ name, args }) => `${name} ${args[0]} ${args.at(-2) ?? 0} ${args.at(-1)}`);
  const answers = execFileSync(program, { input: lines.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 30 }).split('\n');
  return inputs.flatMap((input, i) => {
    const [value, unit] = answers[i].replaceAll('inf', 'Infinity').split(' ').map(Number);
    if (answers[i] !== 'uncertified') return { ...input, value, unit: Math.max(unit, SMALLEST_UNIT) };
    console.warn(`not certified: ${input.name}(${input.args.join(', ')})`);
    return [];
  });
}
