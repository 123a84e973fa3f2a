// Expands calls to functions whose doc comment ends in @inline. V8 inlines within a small budget and boxes every double
// that crosses a call it leaves, so a kernel written with small helpers would otherwise allocate for each value.
//
// A marked function has `const` declarations, expression statements and `if`s of such, then at most a `return`. Anything
// else stops the build. Modules are rewritten before they are bundled, so an expansion can cross the border of a chunk.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { transformSync } from 'rolldown/utils';
import { Expander } from './inline/expander.js';
import { Module } from './inline/module.js';
import { declaredBy, declaredWithin, isFunction } from './inline/names.js';
import { nodesIn } from './syntax.js';

/** Expands the calls within the module's functions. A call at the top level runs once, and is left. */
export function expandInlineCalls(output: MagicString, module = new Module(output.original)): void {
  const borrowed = new Map<string, string>();
  const borrow = (from: Module, name: string): string => {
    const key = `{ $$${name} as NAME } from ${JSON.stringify(from.path)}`;
    if (!borrowed.has(key)) borrowed.set(key, `$$${name}$${borrowed.size}`);
    return borrowed.get(key) as string;
  };
  for (const statement of module.statements) {
    const locals = new Set(declaredWithin(statement));
    const [title = module.path] = declaredBy(statement);
    if (statement.type !== 'FunctionDeclaration') for (const name of declaredBy(statement)) locals.delete(name);
    if ([title, ...locals].some((name) => name.startsWith('$$')))
      throw new Error(`${title} has a name that starts with $$`);
    for (const caller of nodesIn(statement).filter(isFunction)) {
      new Expander({ module, output, title, locals, borrow }, caller, statement).rewrite();
    }
  }
  for (const [key, local] of borrowed) output.append(`\nimport ${key.replace('as NAME', () => `as ${local}`)};`);
  for (const name of module.namesToLend()) output.append(`\nexport { ${name} as $$${name} };`);
}

/**
 * Throws if a bundled chunk still calls a marked function from within a function, or lets one out to another chunk or
 * package, where it would be called. That happens to one that is reached through a re-export or a namespace.
 */
export function checkAllExpanded(code: string): void {
  const { statements, helpers, exportedHelpers } = new Module(code);
  const functions = statements.flatMap((statement) => nodesIn(statement).filter(isFunction));
  const called = functions
    .flatMap(({ body }) => nodesIn(body))
    .flatMap((node) => (node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : []));
  const left = new Set([...called.filter((name) => helpers.has(name)), ...exportedHelpers]);
  if (left.size > 0) {
    throw new Error(
      `Calls of ${[...left].join(', ')} cannot be expanded. Import it from its own file, or drop its @inline.`,
    );
  }
}

const modules = new Map<string, Module>();

function withoutTypes(path: string): { code: string; map?: object } {
  const { code, map, errors } = transformSync(path, readFileSync(path, 'utf8'), { sourcemap: true });
  if (errors.length > 0) throw errors[0];
  return { code, ...(map && { map }) };
}

function moduleAt(path: string): Module {
  const imported = (source: string): Module | undefined =>
    source.startsWith('.') ? moduleAt(resolve(dirname(path), source.replace(/\.js$/, '.ts'))) : undefined;
  const module = modules.get(path) ?? new Module(withoutTypes(path).code, path, imported);
  modules.set(path, module);
  return module;
}

/** The first strips the types, which the parser does not read. */
export const INLINER: Plugin[] = [
  { name: 'strip-types', load: (path) => (path.endsWith('.ts') ? { ...withoutTypes(path), moduleType: 'js' } : null) },
  {
    name: 'inline',
    transform(code, path) {
      if (!path.endsWith('.ts')) return null;
      const output = new MagicString(code);
      expandInlineCalls(output, moduleAt(path));
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() };
    },
  },
] as Plugin[];
