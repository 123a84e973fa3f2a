import fc from 'fast-check';
import MagicString from 'magic-string';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { checkAllExpanded, expandInlineCalls as expandIn, INLINER } from '../../tools/inline.js';
import { temporaryFolder, writeFiles } from '../support/projects.js';

function expandInlineCalls(code) {
  const output = new MagicString(code);
  expandIn(output);
  return output.toString();
}

const folder = temporaryFolder();

const HELPERS = `
  const SPLITTER = 134217729;
  const state = { a: 0 };
  /** @inline */
  function highHalf(a) { const spread = SPLITTER * a; return spread - (spread - a); }
  /** Nested. @inline */
  function lowProduct(a, b) { const aLow = a - highHalf(a), bLow = b - highHalf(b + 0); return aLow * bLow; }
  /** @inline */
  function minus(a, b) { return a - b; }
  /** @inline */
  function store(target, a) { target.a = a * a; }
  /** @inline */
  function storeLarger(target, a, b) { if (a > b) target.a = a; else { const c = b; target.a = c; } }
  /** @inline */
  function minusAgain(a) { const c = (state.a = 1, a); if (a > 2) { const c = 5; state.a = c; } return c - state.a; }
  let counter = 0;
  /** @inline */
  function minusCount(a) { counter++; return a - counter; }
  /** @inline */
  function minusAfter(a, f) { f(); return a - 1; }
  /** Not marked. */
  function plain(a) { return -a; }
`;

const compile = (code) => new Function(`'use strict'; ${code}; return subject;`)();

test.each([
  ['a call within a call', 'return lowProduct(highHalf(a) + 1, b);'],
  ['arguments named as the other parameter', 'return minus(b, a);'],
  ['operators around and inside the arguments', 'return 3 * minus(a + b, a - b) / minus(-a, -b) ** 2;'],
  ['a local named as one in the helper', 'const spread = a + b; return highHalf(b) + spread;'],
  ['arguments with effects, once each and in order', 'let i = a; return [minus(i++, i *= 2), highHalf(++i), i];'],
  ['a property named as a parameter', 'store(state, b); return state.a;'],
  ['a branch that is not taken', 'state.a = 7; a < b && store(state, a); return state.a;'],
  ['a helper that branches', 'storeLarger(state, a + 1, b); return state.a;'],
  ['a loop', 'let sum = 0; for (let k = 0; k < 3; k++) sum = minus(a * k, sum); return sum;'],
  ['a closure', 'return [a, b].map((x) => minus(x, 1));'],
  ['a shorthand property', 'return { a, low: lowProduct(a, b) };'],
  ['a name that a later argument changes', 'let i = a; return minus(i, i += b);'],
  ['a variable of the module that the helper changes', 'counter = a; return minusCount(counter);'],
  ['a local that a closure changes', 'let i = a; const f = () => i++; return minusAfter(i, f);'],
  ['a comma in an argument', 'return minus((a, b), 1);'],
  ['a comma in a constant, and a block that hides it', 'return minusAgain(a);'],
  ['the value of a helper that returns none', 'return store(state, a);'],
  ['a closure that is called within a call', 'const f = (x) => minus(x + 1, 2); return minus(a + 1, f(b) + 0);'],
  ['a method', 'return { m(x) { return minus(x * 2, b); } }.m(a);'],
  ['recursion', 'return depth > 0 ? minus(a * 3, subject(b, a, depth - 1)) : a;'],
])('expansion keeps every bit of %s', (_, body) => {
  const code = `${HELPERS} function subject(a, b, depth = 2) { ${body} }`;
  const expanded = expandInlineCalls(code);
  expect(expanded.slice(expanded.indexOf('function subject'))).not.toMatch(/highHalf|lowProduct|minus|store/);
  const [before, after] = [compile(code), compile(expanded)];
  const number = fc.oneof(fc.double(), fc.double({ min: 1, max: 9 }));
  fc.assert(
    fc.property(number, number, (a, b) => {
      expect(after(a, b)).toEqual(before(a, b));
    }),
    { seed: 644, numRuns: 50 },
  );
});

test('unmarked functions are still called, and marked ones can still be exported', () => {
  const expanded = expandInlineCalls(`${HELPERS} function subject(a) { return plain(a); } export { minus };`);
  expect(expanded).toContain('return plain(a);');
  expect(expanded).toContain('function minus(a, b) { return a - b; }');
});

test.each([
  ['marked(a) { if (a) return 1; return 2; }', 'marked is marked @inline but returns early'],
  ['marked(a) { return; }', 'returns early'],
  ['marked(a) { let b = a; return b; }', 'declares a `let`'],
  ['marked(a) { while (a) f(); }', 'the syntax WhileStatement'],
  ['marked(a) { a = 2; return a; }', 'assigns to a'],
  ['marked(a) { return a++; }', 'assigns to a'],
  ['marked(a) { [a] = [2]; }', 'the syntax ArrayPattern'],
  ['marked(a) { const { b } = a; return b; }', 'the syntax ObjectPattern'],
  ['marked(a = 1) { return a; }', 'not a plain name'],
  ['marked(...a) { return a; }', 'not a plain name'],
  ['marked(a) { return this; }', 'the syntax ThisExpression'],
  ['marked(a) { return arguments[0]; }', 'uses `arguments`'],
  ['marked(a) { return () => a; }', 'the syntax ArrowFunctionExpression'],
  ['* marked(a) { return a; }', 'a generator'],
  ['marked(a) { return { a }; }', 'cannot hold an object literal'],
  ['marked(a) { return a && marked(a - 1); }', 'calls itself'],
  ['marked(a) { return a * scale; }', 'subject hides scale'],
  ['marked(a, b) { return a; }', 'one argument for each parameter'],
])('the build stops at function %s', (helper, message) => {
  const code = `const scale = 2; /** @inline */ function ${helper} function subject(scale) { marked(1); }`;
  expect(() => expandInlineCalls(code)).toThrow(message);
});

test.each([
  ['function subject(a) { return minus(a, a, a++); }', 'one argument for each parameter'],
  ['function subject(a) { return minus(1, ...a); }', 'one argument for each parameter'],
  ['function subject(minus) { return minus(1, 2); }', 'subject hides minus'],
  ['function subject(a) { function SPLITTER() {} return highHalf(a); }', 'subject hides SPLITTER'],
  ['function subject(a) { try {} catch (SPLITTER) { return highHalf(a); } }', 'subject hides SPLITTER'],
  ['function subject(a) { return minusAfter(a, () => 1); }', 'writes a function among the arguments'],
  ['function subject($$0) { return minus($$0, 1); }', 'starts with $$'],
  ['/** @inline */ const half = (a) => a / 2;', 'only a function declared at the top level'],
])('the build stops at %s', (code, message) => {
  expect(() => expandInlineCalls(HELPERS + code)).toThrow(message);
});

test.for([
  ['its own file', './helper.js'],
  ['a re-export', './barrel.js'],
])('a helper in another chunk, imported from %s, is expanded or stops the build', async ([name, from]) => {
  const main = `import { thrice } from '${from}'; export function f(x: number): number { return thrice(x); }`;
  writeFiles(folder, {
    'helper.ts': 'const K = [3];\n/** @inline */\nexport function thrice(x: number): number { return K[0] * x; }',
    'barrel.ts': "export { thrice } from './helper.js';",
    [`${name}.ts`]: main,
  });
  const bundle = await rolldown({ input: `${folder}/${name}.ts`, plugins: INLINER });
  const writing = bundle.write({
    dir: `${folder}/out`,
    entryFileNames: 'main.mjs',
    chunkFileNames: '[name].mjs',
    codeSplitting: { groups: [{ name: 'shared', test: /helper/ }] },
    plugins: [{ name: 'check', renderChunk: checkAllExpanded }],
  });
  if (from === './barrel.js') return expect(writing).rejects.toThrow('Calls of thrice cannot be expanded');
  const { output } = await writing;
  expect(output.map(({ code }) => code.includes('thrice'))).toEqual([false, false]);
  expect((await import(`${folder}/out/main.mjs`)).f(2)).toBe(6);
});
