// Rewrites the calls of marked functions within one function. Each becomes a comma expression over temporary variables,
// with the same operations in the same order.
import type { AnyNode, CallExpression, Function as FunctionNode, Identifier } from 'acorn';
import type MagicString from 'magic-string';
import { childrenOf, nodesIn } from '../syntax.js';
import type { Helper, Module } from './module.js';
import { assignedWithin, isFunction } from './names.js';

/** Where the code being printed was written: in the caller, or in a helper, whose own names are renamed. */
interface Scope {
  readonly module: Module;
  readonly renaming?: Map<string, string>;
}

/** What the functions within one top-level statement share. */
export interface Site {
  readonly module: Module;
  readonly output: MagicString;
  /** What errors call the statement. */
  readonly title: string;
  /** Every name declared within it. */
  readonly locals: Set<string>;
  /** The name by which this module reads one of another's. */
  readonly borrow: (from: Module, name: string) => string;
}

export class Expander {
  /** Temporaries are dead once the outermost call has its value, so the next one uses them again. */
  private liveCount = 0;
  private declaredCount = 0;
  private depth = 0;
  /** The helpers whose bodies are being printed. */
  private readonly open: Helper[] = [];
  /** The locals that another function assigns to, and that a call could therefore change. */
  private readonly shared: Set<string>;

  constructor(
    private readonly site: Site,
    private readonly caller: AnyNode & FunctionNode,
    statement: AnyNode,
  ) {
    const isAround = ({ start, end }: AnyNode): boolean => start <= caller.start && caller.end <= end;
    const others = nodesIn(statement).filter((node) => isFunction(node) && !isAround(node));
    this.shared = new Set(others.flatMap(assignedWithin));
  }

  /** Edits the calls alone, so that a source map leads from each expansion to its call. */
  rewrite(): void {
    const { module, output } = this.site;
    const visit = (node: AnyNode, isDiscarded: boolean): void => {
      if (this.helperCalled(node, { module })) {
        output.update(node.start, node.end, this.print(node, { module }, isDiscarded));
      } else if (!isFunction(node) && node.type !== 'ClassBody') {
        for (const child of childrenOf(node)) visit(child, node.type === 'ExpressionStatement');
      }
    };
    const { body } = this.caller;
    visit(body, false);
    if (this.declaredCount === 0) return;
    const declaration = `let ${Array.from({ length: this.declaredCount }, (_, index) => `$$${index}`).join(', ')};`;
    if (body.type === 'BlockStatement') output.appendLeft(body.start + 1, `\n\t${declaration}`);
    else output.appendLeft(body.start, `{ ${declaration} return `).prependRight(body.end, '; }');
  }

  private helperCalled(node: AnyNode, { module, renaming }: Scope): Helper | undefined {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
    const { name } = node.callee;
    const helper = renaming?.has(name) ? undefined : module.helperNamed(name);
    if (helper && !renaming && this.site.locals.has(name)) {
      throw new Error(`${this.site.title} hides ${name}, which is marked @inline`);
    }
    return helper;
  }

  private print(node: AnyNode, scope: Scope, isDiscarded = false): string {
    const { code } = scope.module;
    if (node.type === 'Identifier') return this.rename(node.name, scope);
    if (isFunction(node) || node.type === 'ClassBody') {
      throw new Error(`${this.site.title} writes a function among the arguments of one that is marked @inline`);
    }
    if (node.type === 'MemberExpression' && !node.computed) {
      return this.print(node.object, scope) + code.slice(node.object.end, node.end);
    }
    const helper = this.helperCalled(node, scope);
    if (helper) return this.expand(node as CallExpression, helper, scope, isDiscarded);
    let text = '';
    let position = node.start;
    for (const child of childrenOf(node)) {
      if (child.start < position) continue; // the key and value of a shorthand property are one token
      text += code.slice(position, child.start) + this.print(child, scope);
      position = child.end;
    }
    return text + code.slice(position, node.end);
  }

  private rename(name: string, { module, renaming }: Scope): string {
    const renamed = renaming ? renaming.get(name) : name;
    if (renamed !== undefined) return renamed;
    const isAtHome = module === this.site.module;
    if (!isAtHome && module.names.has(name)) return this.site.borrow(module, name);
    if (this.site.locals.has(name) || (!isAtHome && this.site.module.names.has(name))) {
      throw new Error(`${this.site.title} hides ${name}, which an @inline function reads`);
    }
    return name;
  }

  /** Whether an argument is a name that keeps its value to the end of the call, and so needs no temporary. */
  private isSteady(argument: AnyNode, call: CallExpression, { module, renaming }: Scope): boolean {
    if (argument.type !== 'Identifier') return false;
    const { name } = argument;
    if (renaming?.has(name)) return true;
    return !module.canChange(name) && !this.shared.has(name) && !assignedWithin(call).includes(name);
  }

  private bind(name: string, value: string, renaming: Map<string, string>): string {
    const temporary = `$$${this.liveCount++}`;
    this.declaredCount = Math.max(this.declaredCount, this.liveCount);
    renaming.set(name, temporary);
    return `${temporary} = ${value}`;
  }

  private stepsOf(statement: AnyNode, scope: Required<Scope>): string[] {
    if (statement.type === 'VariableDeclaration') {
      return statement.declarations.map(({ id, init }) =>
        this.bind((id as Identifier).name, this.print(init as AnyNode, scope), scope.renaming),
      );
    }
    if (statement.type === 'ExpressionStatement') return [this.print(statement.expression, scope, true)];
    if (statement.type === 'ReturnStatement') return [this.print(statement.argument as AnyNode, scope)];
    if (statement.type === 'IfStatement') {
      const branch = (part?: AnyNode | null): string => (part && this.stepsOf(part, scope).join(', ')) || 'void 0';
      const test = this.print(statement.test, scope);
      return [`(${test}) ? (${branch(statement.consequent)}) : (${branch(statement.alternate)})`];
    }
    const block = { ...scope, renaming: new Map(scope.renaming) };
    return childrenOf(statement).flatMap((part) => this.stepsOf(part, block));
  }

  private expand(call: CallExpression, helper: Helper, outer: Scope, isDiscarded: boolean): string {
    const { id, params, body } = helper.node;
    if (call.arguments.length !== params.length || call.arguments.some(({ type }) => type === 'SpreadElement')) {
      throw new Error(
        `${this.site.title} must give ${id.name}, which is marked @inline, one argument for each parameter`,
      );
    }
    if (this.depth++ === 0) this.liveCount = 0;
    const renaming = new Map<string, string>();
    const steps: string[] = [];
    call.arguments.forEach((argument, index) => {
      const [{ name }, value] = [params[index] as Identifier, this.print(argument, outer)];
      if (this.isSteady(argument, call, outer)) renaming.set(name, value);
      else steps.push(this.bind(name, value, renaming));
    });
    if (this.open.includes(helper)) throw new Error(`${id.name} is marked @inline but calls itself`);
    this.open.push(helper);
    steps.push(...this.stepsOf(body, { module: helper.module, renaming }));
    this.open.pop();
    this.depth--;

    const last = body.body.at(-1);
    if (last?.type !== 'ReturnStatement' && !(isDiscarded && steps.length > 0)) steps.push('void 0');
    // Alone, a property would still be a reference, and give its object as `this` to a call of the result.
    else if (steps.length === 1 && outer.module.code[call.end] === '(') steps.unshift('0');
    return `(${steps.join(', ')})`;
  }
}
