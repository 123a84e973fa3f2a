import { type AnyNode, type Options, type Program, parse } from 'acorn';

export function parseModule(code: string, options: Partial<Options> = {}): Program {
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module', ...options });
}

/** The nodes directly within a node of a syntax tree, in the order in which they are written. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const field of Object.values(node)) {
    if (Array.isArray(field)) children.push(...field.filter((child) => child !== null));
    else if (typeof field?.type === 'string') children.push(field);
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children;
}

/** The node and all within it. */
export function nodesIn(node: AnyNode, found: AnyNode[] = []): AnyNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}
