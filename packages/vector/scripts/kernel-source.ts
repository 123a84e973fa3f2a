// Reads the source of amos-core's kernels as one flat module.
import { fileURLToPath } from 'node:url';
import type { Kernel, RealKernel } from '@amos644/amos-core/internal';
import { type FunctionDeclaration, parse } from 'acorn';
import { build } from 'rolldown';

export type SourceKernel = RealKernel | Kernel<object>;

export interface KernelSource {
  /** By the names under which they are exported. */
  kernels: Record<string, SourceKernel>;
  functions: Map<string, FunctionDeclaration>;
  /** The value of every top-level constant. */
  constants: Record<string, number | object>;
}

export async function readKernelSource(): Promise<KernelSource> {
  const input = fileURLToPath(new URL('../../amos-core/src/tables/kernels/all.ts', import.meta.url));
  const [{ code }] = (await build({ input, write: false })).output;
  const functions = new Map<string, FunctionDeclaration>();
  const names: string[] = [];
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type === 'FunctionDeclaration') functions.set(node.id.name, node);
    if (node.type === 'VariableDeclaration')
      names.push(...node.declarations.map(({ id }) => code.slice(id.start, id.end)));
  }
  const module = encodeURIComponent(`${code}\nexport default { ${names.join(', ')} };`);
  const { default: constants, ...kernels } = await import(`data:text/javascript,${module}`);
  return { kernels, functions, constants };
}
