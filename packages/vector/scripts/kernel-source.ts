// Reads the source of amos-core's kernels as one flat module.
import { fileURLToPath } from 'node:url';
import type { Kernel, RealKernel } from '@amos644/amos-core/internal';
import { type FunctionDeclaration, parse } from 'acorn';
import { build } from 'rolldown';

export type SourceKernel = RealKernel | Kernel<object>;

export interface KernelSource {
  /** By the names under which they are exported. */
  kernels: Record<string, SourceKernel>;
  /** The declaration of each top-level function. */
  functions: Map<object, FunctionDeclaration>;
  /** Every top-level function and `const`, by its name. */
  constants: Record<string, number | object>;
}

/** Runs a module that imports nothing and exports its kernels. */
export async function sourceOfModule(code: string): Promise<KernelSource> {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const declarations = body.filter((node) => node.type === 'FunctionDeclaration');
  const variables = body.flatMap((node) =>
    node.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations : [],
  );
  const names = [...declarations, ...variables].flatMap(({ id }) => (id?.type === 'Identifier' ? id.name : []));
  const module = encodeURIComponent(`${code}\nexport default { ${names.join(', ')} };`);
  const { default: constants, ...kernels } = await import(`data:text/javascript,${module}`);
  return { kernels, functions: new Map(declarations.map((node) => [constants[node.id.name], node])), constants };
}

export async function readKernelSource(): Promise<KernelSource> {
  const input = fileURLToPath(new URL('../../amos-core/src/tables/kernels/all.ts', import.meta.url));
  const [{ code }] = (await build({ input, write: false })).output;
  return sourceOfModule(code);
}
