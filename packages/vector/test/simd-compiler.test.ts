// The build's compiler either gives a kernel the bits that it has in JavaScript, or stops.
import { describe, expect, test } from 'vitest';
import { Stage } from '../../amos-core/src/tables/stage.js';
import { assemblySource } from '../scripts/assembly-source.js';
import { compileAssembly } from '../scripts/compile-assembly.js';
import { sourceOfModule } from '../scripts/kernel-source.js';
import { placingSource, traceKernel } from '../scripts/trace.js';
import { Engine } from '../src/simd/engine.js';
import { FIXED_TABLES } from '../src/simd/layout.js';
import { bytesToText } from '../src/simd/text.js';
import { differences } from './twins.js';

const PRELUDE = `
  const TABLE = Float64Array.of(3, 5, 7, 11), UNLISTED = Float64Array.of(1);
  const held = { value: 0, flag: true, part: { re: 0 } };
  let counter = 1;
  function dividePolynomials(out, c, count) {
    let [a, b, p, q] = [0, 0, 0, 0];
    for (let i = 2 * count - 2; i >= 0; i -= 2) {
      [a, b, p, q] = [b + out.trace * a, c[i] - out.norm * a, q + out.trace * p, c[i + 1] - out.norm * p];
    }
    Object.assign(out, { firstLinear: a, firstConstant: b, secondLinear: p, secondConstant: q });
  }`;

async function traced(code: string) {
  const source = await sourceOfModule(`${PRELUDE}\n${code}`);
  const kernel = source.kernels.KERNEL;
  return { kernel, trace: traceKernel(source, kernel, new Map([[source.constants.TABLE, FIXED_TABLES]])) };
}

const stage = (body: string, helpers = '', fields = 'limit = 100;') => `${helpers}
  function run(c, z, out) { ${body} }
  export const KERNEL = { name: 'test', run, Constants: class { ${fields} }, inputs: 1, outputs: 1, tables: [TABLE] };`;

const CLAIM = 'if (!(z.re < c.limit)) return false;';

/** A stage whose value is f(x), where f has this body. */
const formula = (body: string, helpers = '') =>
  stage(`${CLAIM} out.re = f(z.re); return true;`, `${helpers}\nfunction f(x) { ${body} }`);

const ladder = (body: string) => `
  function inPlace(values, i) { ${body} }
  export const KERNEL = { name: 'test', inPlace, table: TABLE };`;

describe('it stops at', () => {
  const returns = /A return that depends on the point/;
  const unwritten = /before every path has written it/;
  test.each([
    ['an early return in braces', formula('if (x > 0) { return 1; } return x * 2;'), returns],
    ['an early return without', formula('if (x > 0) return 1; return x * 2;'), returns],
    ['a return in an else', formula('let y = x; if (x > 0) y = 1; else return 2; return y;'), returns],
    [
      'a helper that returns false',
      formula('return +g(x);', 'function g(x) { if (x > 0) return false; return true; }'),
      returns,
    ],
    [
      'a claim inside a branch',
      stage(`${CLAIM} if (z.re > 0) { out.re = 1; if (z.re > 2) return false; } return true;`),
      returns,
    ],
    [
      'an early return of true',
      stage(`${CLAIM} out.re = 1; if (z.re > 0) return true; out.re = 2; return true;`),
      returns,
    ],
    [
      'a claim that is ignored',
      stage('g(c, z); out.re = 1; return z.re > 0;', `function g(c, z) { ${CLAIM} return true; }`),
      returns,
    ],
    ['a kernel that returns nothing', stage(`${CLAIM} out.re = 1;`), /whether it claims/],
    ['a kernel that claims every point', stage('out.re = z.re; return true;'), /may claim NaN/],
    ['a kernel that claims NaN', stage('if (z.re > 1) return false; out.re = z.re; return true;'), /may claim NaN/],
    ['a result that one path leaves out', stage(`${CLAIM} if (z.re > 0) out.re = 1; return true;`), unwritten],
    ['a field that one path leaves out', formula('if (x > 0) held.value = x; return held.value;'), unwritten],
    ['a number left by an earlier point', formula('held.value += x; return held.value;'), unwritten],
    ['a flag left by an earlier point', formula('return held.flag ? x : 0;'), unwritten],
    ['a variable without a value', formula('let y; if (x > 0) y = 1; return y;'), unwritten],
    ['a missing argument', formula('return g(x);', 'const y = 1; function g(x, y) { return x + y; }'), unwritten],
    ['a variable of the module', formula('return x * counter;'), /counter, which is not a constant/],
    ['a write to one', formula('counter = x; return x;'), /Writing to the module's counter/],
    ['a write to a table', formula('TABLE[0] = x; return x;'), /Writing to anything but/],
    ['a write to the constants', stage(`${CLAIM} c.limit = z.re; out.re = 1; return true;`), /Writing to limit/],
    ['a write to the point', stage(`${CLAIM} z.re = 0; out.re = 1; return true;`), /Writing to re/],
    ['a write over a part', formula('held.part = x; return x;'), /Writing to part/],
    ['an index that may have a fraction', formula('return TABLE[x];'), /may not be a whole number/],
    ['a truth value as an index', formula('return TABLE[x > 0];'), /may not be a whole number/],
    ['an index outside its table', formula('return x * TABLE[4];'), /The index 4 of a table of 4/],
    ['a table that is not listed', formula('return x * UNLISTED[0];'), /does not list/],
    ['the length of a table', formula('return x * TABLE.length;'), /The field length/],
    ['a choice between tables', formula('return (x > 0 ? TABLE : UNLISTED)[0];'), /not numbers/],
    ['a number as a condition', formula('return x ? 1 : 2;'), /in the place of a condition/],
    ['a number beside ||', formula('return x || 2;'), /in the place of a condition/],
    ['a number after !', formula('return +!x;'), /in the place of a condition/],
    ['a truth value compared with a number', formula('return +((x > 0) === 1);'), /comparison of a number/],
    ['a third argument of Math.min', formula('return Math.min(x, 1, 0);'), /Math.min of 3 arguments/],
    ['Math.exp', formula('return Math.exp(x);'), /Math.exp has no/],
    ['another global function', formula('return +Number.isNaN(x);'), /without a declaration/],
    ['**=', formula('x **= 2; return x;'), /The operator \*\*=/],
    ['%', formula('return x % 2;'), /The operator %/],
    ['??', formula('return x ?? 2;'), /The operator \?\?/],
    ['++', formula('x++; return x;'), /UpdateExpression/],
    ['a string', formula("return x + '1';"), /The literal '1'/],
    ['a loop', formula('while (x > 1) x /= 2; return x;'), /WhileStatement/],
    ['var', formula('if (x > 0) { var x = 1; } return x;'), /A var declaration/],
    ['a default value', formula('return g(x);', 'function g(x, y = 2) { return x * y; }'), /AssignmentPattern/],
    ['a rest in a pattern', formula('const { ...all } = held; return x;'), /a rest or a computed name/],
    ['recursion', formula('return x > 1 ? f(x / 2) : x;'), /Recursion/],
    ['an asynchronous helper', formula('return g(x);', 'async function g(x) { return x; }'), /asynchronous/],
    [
      'a namesake of a primitive',
      formula('return powerOfTwo(x);', 'function powerOfTwo(k) { return k; } function powerOfTwo$1() {}'),
      /second function/,
    ],
    [
      'a count that depends on the point',
      formula('held.trace = held.norm = x; dividePolynomials(held, TABLE, x); return x;'),
      /count of terms/,
    ],
    [
      'a claim by a loop',
      stage(
        `${CLAIM} out.trace = out.norm = out.re = z.re; dividePolynomials(out, TABLE, 2); return out.firstLinear > 0;`,
      ),
      /primitive with a loop/,
    ],
    [
      'a constant that is not copied',
      stage(`${CLAIM} out.re = 1; return true;`, '', 'limit = 1; isOn = true;'),
      /The constant isOn/,
    ],
    [
      'too many constants',
      stage(`${CLAIM} out.re = 1; return true;`, '', 'limit = 1; a = new Array(999).fill(0);'),
      /bytes of constants/,
    ],
    ['a rung that adds', ladder('if (values[i] > 0) values[i] += 1; else values[i] = 0;'), /A rung that is not/],
    [
      'a rung that writes elsewhere',
      ladder('if (values[i] > 0) values[0] = 1; else values[i] = 0;'),
      /A rung that is not/,
    ],
    [
      'a ladder that reads another point',
      ladder('if (values[0] > 0) values[i] = 1; else values[i] = 0;'),
      /another point/,
    ],
    [
      'a return before the rungs',
      ladder('if (values[i] > 9) return; if (values[i] > 0) values[i] = 1; else values[i] = 0;'),
      returns,
    ],
    [
      'a statement after them',
      ladder('const x = values[i]; if (x > 0) values[i] = 1; else values[i] = 0; held.value = x;'),
      /Writing to anything but/,
    ],
    [
      'a field from another rung',
      ladder(
        'const x = values[i]; if (x > 1) values[i] = held.value = x; else if (x > 0) values[i] = held.value; else values[i] = 0;',
      ),
      unwritten,
    ],
  ])('%s', async (_, code, message) => {
    await expect(traced(code)).rejects.toThrow(message);
  });

  test('and says where', async () => {
    await expect(traced(formula('return x % 2;'))).rejects.toThrow('in the kernel test > run > f');
  });
});

const POINTS = [-3e9, -7, -2.75, -1.5, -0.25, -0, 0, 0.5, 0.75, 1, 2, 2.5, 3.75, 64, 99.5, 100, 1e9, Number.NaN];

describe('it gives the bits of JavaScript to', () => {
  test.each([
    ['a variable that hides another', formula('const y = x; if (x > 0) { const y = 2; x *= y; } return x + y;')],
    [
      'a parameter that hides a function',
      formula(
        'return g(h, x);',
        'function h(x) { return -x; } function k(x) { return x; } function g(k, x) { return k(x); }',
      ),
    ],
    [
      'a return in a branch that is known',
      formula('return g(x, true) + g(x, false);', 'function g(x, isOn) { if (isOn) { return 3 * x; } return 1; }'),
    ],
    [
      'writes on both sides of a branch',
      formula('if (x > 0) held.value = 1; else if (x < -2) held.value = x; else held.value = 2; return held.value;'),
    ],
    ['a write on the right of &&', formula('let y = 0; const both = x > 0 && (y = x) > 2; return y + both;')],
    ['the order of the sides of +=', formula('let y = x; y += y = 2 * x; return y;')],
    ['a choice between truth values', formula('return (x > 0 ? x > 2 : x < -2) ? x : 1;')],
    ['a choice between zeros', formula('return x > 1 ? 0 : -0;')],
    ['truncation', formula('return (x | 0) + 0.5 * (x & 3) + 0.25 * (x >> 1) + TABLE[x & 3];')],
    ['whole numbers past 32 bits', formula('const n = x | 0; return n * 1e9 + n * n;')],
    ['a whole −0', formula('return -(x | 0) * 3;')],
    ['Math.max at −0 and NaN', formula('return x > 1 ? Math.min(1, Math.sqrt(2 - x)) : Math.max(x, 0);')],
    [
      'the larger and the smaller of two',
      formula('const root = Math.sqrt(x); return x > 2 ? (3 < x ? 3 : x) : 0 < root ? root : -0 < x ? x : -0;'),
    ],
    [
      'two calls of a primitive with a loop',
      formula(
        'held.trace = held.norm = x; dividePolynomials(held, TABLE, 2); const first = held.firstLinear * held.secondConstant + held.firstConstant; held.trace = 1; held.norm = 2; dividePolynomials(held, TABLE, 1); return first + held.firstLinear;',
      ),
    ],
    [
      'claims in braces, in a helper and at the end',
      stage(
        'if (!g(c, z)) { return false; } else out.re = z.re; return z.re !== 2;',
        `function g(c, z) { ${CLAIM} return z.re > -5; }`,
      ),
    ],
  ])(
    '%s',
    async (_, code) => {
      const { kernel, trace } = await traced(code);
      const bytes = bytesToText(await compileAssembly(assemblySource(trace)));
      const place = new Function('c', 'd', 'at', placingSource(trace.layout));
      const engine = new Engine();
      const constants = new kernel.Constants();
      const stage = new Stage(kernel, () => constants);
      const UNCLAIMED = 12345;
      engine.input.set(POINTS);
      engine.output.fill(UNCLAIMED);
      engine.begin(POINTS.length, 1, [{ name: 'test', addresses: [FIXED_TABLES], bytes, place }]);
      engine.runStages([stage], POINTS.length);
      expect(stage.compiled).toBeDefined();
      const out = { re: 0 };
      const expected = POINTS.map((re) => (kernel.run(constants, { re }, out) ? out.re : UNCLAIMED));
      expect(differences(engine.output.subarray(0, POINTS.length), expected)).toEqual([]);
    },
    60_000,
  );
});
