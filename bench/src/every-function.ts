// Calls every function, as a large program might. V8 then has no call site in the library that sees a single type.
import * as core from '@amos644/amos-core';
import { ENTRIES, type NamedEntry } from '@amos644/catalogue';
import * as complexArrays from '@amos644/vector/complex';
import * as realArrays from '@amos644/vector/real';
import { between, type Random } from './points.js';

type AnyFunction = (...args: unknown[]) => unknown;

const MEMBERS = 5;

function call(
  library: object,
  entry: NamedEntry,
  nu: number,
  z: number | core.Complex | Float64Array,
  scaled: boolean,
): void {
  const whole = Math.ceil(Math.abs(nu)) + 1;
  const values = [
    entry.order && (entry.order === 'n' ? whole : nu),
    entry.parameter && whole + 0.5,
    entry.point && (entry.point === 'k' ? whole : z),
    entry.count && MEMBERS,
  ].filter((value) => value !== undefined);
  const f: AnyFunction = Reflect.get(library, entry.name);
  f(...values, scaled && entry.options.includes('scaled') ? { scaled } : undefined);
}

export function callEveryFunction(random: Random): void {
  for (let round = 0; round < 1500; round++) {
    const draw = (): number => {
      const value = between(random, -1, 1) * 1000 ** random();
      return random() < 0.25 ? Math.round(value) : value;
    };
    const [nu, re, im] = [round % 3 ? draw() : round % 2, draw(), draw()];
    const scaled = random() < 0.3;
    for (const entry of ENTRIES) {
      call(core, entry, nu, re, scaled);
      if (entry.point === 'z') call(core, entry, nu, { re, im }, scaled);
      if (entry.twins) call(realArrays, entry, nu, Float64Array.of(re, im), scaled);
      if (entry.twins?.complex) call(complexArrays, entry, nu, Float64Array.of(re, im), scaled);
    }
  }
}
