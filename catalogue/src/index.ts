// Every public function of amos-core, once. The array twins, the pool, the playground's menu and the tests of agreement are
// made from this. It is not published, so it adds nothing to what users import.
import { AIRY } from './airy.js';
import { BESSEL } from './bessel.js';
import type { Domain, Entry, FunctionName, TwinSource } from './entry.js';
import { INTEGRALS } from './integrals.js';
import { KELVIN } from './kelvin.js';
import { NAMED } from './named.js';
import { STATISTICS } from './statistics.js';
import { STRUVE } from './struve.js';
import { ZEROS } from './zeros.js';

export type { Display, Domain, Entry, FunctionName, OptionName, TwinSource } from './entry.js';

/** A function that is left out fails the type check. */
export const CATALOGUE: Readonly<Record<FunctionName, Entry>> = {
  ...BESSEL,
  ...AIRY,
  ...KELVIN,
  ...NAMED,
  ...STATISTICS,
  ...STRUVE,
  ...INTEGRALS,
  ...ZEROS,
  logGamma: { point: 'x', options: [] },
};

export interface NamedEntry extends Entry {
  readonly name: FunctionName;
}

export const ENTRIES: readonly NamedEntry[] = Object.entries(CATALOGUE).map(([name, entry]) => ({
  ...entry,
  name: name as FunctionName,
}));

/** The names of the arguments before the options. */
export function argumentNames({ order, parameter, point, count }: Entry): string[] {
  return [order, parameter, point, count].filter((name) => name !== undefined);
}

/** An array function. Its `point` and `options` are its own, and not the scalar function's. */
export interface TwinEntry extends NamedEntry {
  readonly domain: Domain;
  readonly source: TwinSource;
  /** How many numbers a point and a value have. */
  readonly inputs: number;
  readonly outputs: number;
}

export function twinsOf(domain: Domain): TwinEntry[] {
  const inputs = domain === 'real' ? 1 : 2;
  return ENTRIES.flatMap((entry) => {
    const source = entry.twins?.[domain];
    if (!source || !entry.point) return [];
    const point = domain === 'real' && entry.point === 'z' ? 'x' : entry.point;
    const options = [...new Set([...entry.options, 'out' as const])];
    return { ...entry, domain, source, point, options, inputs, outputs: entry.isAlwaysComplex ? 2 : inputs };
  });
}
