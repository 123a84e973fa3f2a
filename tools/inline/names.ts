// Which names a piece of code declares, and which it assigns to.
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { childrenOf, nodesIn } from '../syntax.js';

export const isFunction = (node: AnyNode): node is AnyNode & FunctionNode => node.type.includes('Function');

/** The variables that a pattern, or the left side of an assignment, sets. */
function targetsOf(node: AnyNode): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'MemberExpression') return [];
  if (node.type === 'AssignmentPattern') return targetsOf(node.left);
  return node.type === 'Property' ? targetsOf(node.value) : childrenOf(node).flatMap(targetsOf);
}

/** Those of this node alone. */
export function declaredBy(node: AnyNode): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => targetsOf(id));
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  if (node.type === 'CatchClause' && node.param) return targetsOf(node.param);
  return /Function|Class/.test(node.type) && 'id' in node && node.id ? targetsOf(node.id) : [];
}

/** The parameters and variables of a function, and of all the blocks and functions within it. */
export function declaredWithin(outer: AnyNode): string[] {
  return nodesIn(outer).flatMap((node) => [
    ...(node === outer && node.type === 'FunctionDeclaration' ? [] : declaredBy(node)),
    ...(isFunction(node) ? node.params.flatMap(targetsOf) : []),
  ]);
}

export function assignedWithin(outer: AnyNode): string[] {
  return nodesIn(outer).flatMap((node) => {
    if (node.type === 'UpdateExpression') return targetsOf(node.argument);
    return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && 'left' in node ? targetsOf(node.left) : [];
  });
}
