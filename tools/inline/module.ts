// A module as the inliner sees it: its marked functions, each checked for what an expansion could not keep, and its imports.
import type { AnyNode, Comment, FunctionDeclaration, Identifier } from 'acorn';
import { nodesIn, parseModule } from '../syntax.js';
import { assignedWithin, declaredBy, declaredWithin } from './names.js';

export interface Helper {
  readonly node: FunctionDeclaration;
  readonly module: Module;
}

/** The nodes that a marked function may hold. Each means the same within a comma expression in another function. */
const PORTABLE =
  /^(Identifier|Literal|Template\w+|Variable\w+|(Expression|If|Block|Return)Statement|(Array|Assignment|Binary|Call|Conditional|Logical|Member|New|Parenthesized|Sequence|Unary|Update)Expression)$/;

function faultOf(helper: FunctionDeclaration): string | undefined {
  if (helper.async || helper.generator) return 'is asynchronous or a generator';
  if (helper.params.some(({ type }) => type !== 'Identifier')) return 'has a parameter that is not a plain name';
  const last = helper.body.body.at(-1);
  for (const node of nodesIn(helper.body)) {
    if (node.type === 'ObjectExpression') return 'cannot hold an object literal';
    if (node.type === 'VariableDeclaration' && node.kind !== 'const') return `declares a \`${node.kind}\``;
    if (node.type === 'ReturnStatement' && (node !== last || !node.argument)) return 'returns early';
    if (node.type === 'Identifier' && /^(arguments|eval)$/.test(node.name)) return `uses \`${node.name}\``;
    if (!PORTABLE.test(node.type)) return `holds the syntax ${node.type}`;
  }
  const own = declaredWithin(helper);
  const assigned = assignedWithin(helper).find((name) => own.includes(name));
  return assigned && `assigns to ${assigned}`;
}

const unwrapped = (node: AnyNode): AnyNode => (node.type === 'ExportNamedDeclaration' && node.declaration) || node;

export class Module {
  readonly statements: AnyNode[];
  /** The names declared at its top level, and those of them that can change. */
  readonly names: Set<string>;
  readonly variables: Set<string>;
  readonly helpers = new Map<string, Helper>();
  readonly exportedHelpers = new Set<string>();
  private readonly imports = new Map<string, { source: string; name: string }>();

  /** @param importedModule gives the module that an import of this one names, unless it is another package's. */
  constructor(
    readonly code: string,
    readonly path = '',
    private readonly importedModule: (source: string) => Module | undefined = () => undefined,
  ) {
    const comments: Comment[] = [];
    const { body } = parseModule(code, { preserveParens: true, onComment: comments });
    this.statements = body.map(unwrapped);
    this.names = new Set(this.statements.flatMap(declaredBy));
    const changing = this.statements.filter((node) => node.type === 'VariableDeclaration' && node.kind !== 'const');
    this.variables = new Set(changing.flatMap(declaredBy));
    for (const node of body) {
      if (node.type === 'ImportDeclaration') {
        for (const part of node.specifiers) {
          const name = part.type === 'ImportSpecifier' ? (part.imported as Identifier).name : '';
          this.imports.set(part.local.name, { source: String(node.source.value), name });
        }
      } else if (node.type === 'ExportNamedDeclaration' && !node.source) {
        for (const { local } of node.specifiers) this.exportedHelpers.add((local as Identifier).name);
      }
    }
    for (const { end } of comments.filter(({ value }) => /@inline\s*$/.test(value))) {
      this.addHelper(body.find(({ start }) => start >= end && code.slice(end, start).trim() === ''));
    }
    for (const name of this.exportedHelpers) if (!this.helpers.has(name)) this.exportedHelpers.delete(name);
  }

  private addHelper(statement: AnyNode | undefined): void {
    const node = statement && unwrapped(statement);
    if (node?.type !== 'FunctionDeclaration' || !node.id) {
      throw new Error(`${this.path}: only a function declared at the top level can be marked @inline`);
    }
    const fault = faultOf(node);
    if (fault) throw new Error(`${node.id.name} is marked @inline but ${fault}`);
    this.helpers.set(node.id.name, { node, module: this });
    if (node !== statement) this.exportedHelpers.add(node.id.name);
  }

  /** The module that declares one of this module's names, and what it is called there. */
  private originOf(local: string): [Module | undefined, string] {
    const imported = this.imports.get(local);
    return imported ? [this.importedModule(imported.source), imported.name] : [this, local];
  }

  helperNamed(local: string): Helper | undefined {
    const [module, name] = this.originOf(local);
    return module?.helpers.get(name);
  }

  canChange(local: string): boolean {
    const [module, name] = this.originOf(local);
    return module?.variables.has(name) ?? false;
  }

  /** The names of its own that another module needs in order to expand its exported helpers. */
  namesToLend(): string[] {
    const reached = new Set(this.exportedHelpers);
    // A set's iterator also visits what is added on the way.
    for (const name of reached) {
      const helper = this.helpers.get(name);
      for (const node of helper ? nodesIn(helper.node.body) : []) {
        if (node.type === 'Identifier' && this.names.has(node.name)) reached.add(node.name);
      }
    }
    return [...reached];
  }
}
