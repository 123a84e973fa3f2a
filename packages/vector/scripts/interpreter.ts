// Runs a kernel's JavaScript with an unknown point, and records each operation as a step.
//
// It knows arithmetic, comparisons, `?:`, `if`, variables, tables, the fields of reused objects, calls to other such functions
// and the primitives. Both sides of a branch that depends on the point are run. Anything else stops the build with a message.
import type { AnyNode, AssignmentExpression, CallExpression, IfStatement, MemberExpression } from 'acorn';
import type { KernelSource } from './kernel-source.js';
import { Primitives } from './primitive-calls.js';
import { isKnown, refuse, type Scalar, Steps } from './steps.js';
import { LadderArray, type Place, State, scalarOf, Table, type Value } from './values.js';

export type Scope = Map<string, Place>;

const GLOBALS: Record<string, Value> = { Infinity: Infinity, NaN: NaN, Math, Number };

/** What a `return` statement gave. */
interface Returned {
  readonly value: Value;
}

/** Whether the statement is `return false`, in braces or not. */
function returnsFalse(node: AnyNode): boolean {
  if (node.type === 'BlockStatement') return node.body.length === 1 && returnsFalse(node.body[0]);
  return node.type === 'ReturnStatement' && node.argument?.type === 'Literal' && node.argument.value === false;
}

export class Interpreter {
  readonly steps = new Steps();
  readonly state = new State(this.steps);
  private readonly primitives: Primitives;
  private readonly running = new Set<object>();
  /** For which points the kernel has not returned false. */
  claimed: Scalar = true;

  constructor(
    private readonly source: KernelSource,
    addresses: Map<Float64Array, number>,
  ) {
    this.primitives = new Primitives(this.steps, this.state, addresses);
  }

  /** The calls that are under way, for a message. */
  get whereabouts(): string {
    return [...this.running].map((callee) => ` > ${(callee as () => void).name}`).join('');
  }

  /** The statements of a function, and the scope in which its parameters have these values. */
  open(callee: Value, values: Value[]): [statements: AnyNode[], scope: Scope] {
    const declaration = this.source.functions.get(callee as object) ?? refuse('A function without a declaration');
    const { id, params, body, async, generator } = declaration;
    if (async || generator) refuse(`The asynchronous function or generator ${id.name}`);
    const scope: Scope = new Map();
    for (const [k, parameter] of params.entries()) this.bind(parameter, values[k], scope);
    return [body.body, scope];
  }

  /** `mayDecline` says that the kernel returns false whenever this call does. */
  call(callee: Value, values: Value[], mayDecline: boolean): Value {
    if (this.running.has(callee as object)) refuse('Recursion');
    this.running.add(callee as object);
    const returned = this.run(...this.open(callee, values), mayDecline);
    this.running.delete(callee as object);
    return returned?.value;
  }

  run(statements: readonly AnyNode[], scope: Scope, mayDecline: boolean): Returned | undefined {
    for (const statement of statements) {
      const returned = this.execute(statement, scope, mayDecline);
      if (returned) return returned;
    }
    return undefined;
  }

  private execute(node: AnyNode, scope: Scope, mayDecline: boolean): Returned | undefined {
    switch (node.type) {
      case 'ReturnStatement':
        return { value: node.argument ? this.evaluate(node.argument, scope, mayDecline) : undefined };
      case 'VariableDeclaration':
        if (node.kind !== 'const' && node.kind !== 'let') refuse(`A ${node.kind} declaration`);
        for (const { id, init } of node.declarations)
          this.bind(id, init ? this.evaluate(init, scope) : undefined, scope);
        return undefined;
      case 'ExpressionStatement':
        this.evaluate(node.expression, scope);
        return undefined;
      case 'BlockStatement':
        return this.run(node.body, new Map(scope), mayDecline);
      case 'IfStatement':
        return this.executeIf(node, scope, mayDecline);
      default:
        return refuse(`A ${node.type}`);
    }
  }

  private executeIf(
    { test, consequent, alternate }: IfStatement,
    scope: Scope,
    mayDecline: boolean,
  ): Returned | undefined {
    const declines = mayDecline && returnsFalse(consequent);
    const condition =
      declines && test.type === 'UnaryExpression' && test.operator === '!'
        ? this.steps.unary('!', scalarOf(this.evaluate(test.argument, scope, true)))
        : this.condition(test, scope);
    if (declines && !isKnown(condition)) {
      this.claimed = this.steps.binary('&&', this.claimed, this.steps.unary('!', condition));
    } else if (!isKnown(condition)) {
      const side = (statement: AnyNode | null | undefined) => (): undefined => {
        if (statement && this.execute(statement, scope, false)) refuse('A return that depends on the point');
      };
      this.state.merge(condition, side(consequent), side(alternate));
      return undefined;
    } else if (condition) return this.execute(consequent, scope, mayDecline);
    return alternate ? this.execute(alternate, scope, mayDecline) : undefined;
  }

  private bind(pattern: AnyNode, value: Value, scope: Scope): void {
    if (pattern.type === 'Identifier') scope.set(pattern.name, this.state.declare(pattern.name, value));
    else if (pattern.type !== 'ObjectPattern') refuse(`A ${pattern.type}`);
    else {
      for (const property of pattern.properties) {
        if (property.type !== 'Property' || property.computed || property.key.type !== 'Identifier')
          refuse('A pattern with a rest or a computed name');
        this.bind(property.value, this.state.read(this.fieldOf(value, property.key.name)), scope);
      }
    }
  }

  private fieldOf(object: Value, key: string): Place {
    if (
      typeof object !== 'object' ||
      object instanceof Table ||
      object instanceof LadderArray ||
      ArrayBuffer.isView(object)
    )
      refuse(`The field ${key} of what is not a reused object`);
    return this.state.fieldOf(object, key);
  }

  /** The variable or field that is assigned to. */
  private placeOf(node: AnyNode, scope: Scope): Place {
    if (node.type === 'Identifier') return scope.get(node.name) ?? refuse(`Writing to the module's ${node.name}`);
    if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
      refuse('Writing to anything but a variable or a named field');
    return this.fieldOf(this.evaluate(node.object, scope), node.property.name);
  }

  scalar(node: AnyNode, scope: Scope): Scalar {
    return scalarOf(this.evaluate(node, scope));
  }

  condition(node: AnyNode, scope: Scope): Scalar {
    return this.steps.condition(this.scalar(node, scope));
  }

  private branch(condition: Scalar, whenTrue: () => Value, whenFalse: () => Value): Value {
    if (isKnown(condition)) return condition ? whenTrue() : whenFalse();
    return this.state.merge(condition, whenTrue, whenFalse);
  }

  evaluate(node: AnyNode, scope: Scope, mayDecline = false): Value {
    const { steps } = this;
    switch (node.type) {
      case 'Literal':
        return isKnown(node.value) ? node.value : refuse(`The literal ${node.raw}`);
      case 'Identifier': {
        const place = scope.get(node.name);
        if (place) return this.state.read(place);
        const holder = [this.source.constants, GLOBALS].find((names) => Object.hasOwn(names, node.name));
        return holder?.[node.name] ?? refuse(`${node.name}, which is not a constant,`);
      }
      case 'MemberExpression':
        return this.member(node, scope);
      case 'UnaryExpression':
        return steps.unary(node.operator, this.scalar(node.argument, scope));
      case 'BinaryExpression':
        return steps.binary(node.operator, this.scalar(node.left, scope), this.scalar(node.right, scope));
      case 'LogicalExpression': {
        if (node.operator === '??') refuse('The operator ??');
        // The right side runs, with whatever it writes, only for the points that the left does not settle.
        const left = this.condition(node.left, scope);
        let right: Scalar = left;
        const runRight = (): undefined => {
          right = this.condition(node.right, scope);
        };
        this.branch(node.operator === '&&' ? left : steps.unary('!', left), runRight, () => undefined);
        return steps.binary(node.operator, left, right);
      }
      case 'ConditionalExpression':
        return this.branch(
          this.condition(node.test, scope),
          () => this.evaluate(node.consequent, scope),
          () => this.evaluate(node.alternate, scope),
        );
      case 'AssignmentExpression':
        return this.assign(node, scope);
      case 'CallExpression':
        return this.evaluateCall(node, scope, mayDecline);
      default:
        return refuse(`A ${node.type}`);
    }
  }

  private member({ object, property, computed }: MemberExpression, scope: Scope): Value {
    const holder = this.evaluate(object, scope);
    if (computed && holder instanceof LadderArray)
      return this.evaluate(property, scope) === holder.index ? holder.point : refuse('Reading another point');
    if (computed) return this.primitives.entry(holder, this.scalar(property, scope));
    if (property.type !== 'Identifier') refuse('A private field');
    if (holder === Math || holder === Number) return Reflect.get(holder, property.name);
    return this.state.read(this.fieldOf(holder, property.name));
  }

  private assign({ left, operator, right }: AssignmentExpression, scope: Scope): Value {
    if (!/^[-+*/]?=$/.test(operator)) refuse(`The operator ${operator}`);
    const place = this.placeOf(left, scope);
    const value =
      operator === '='
        ? this.scalar(right, scope)
        : this.steps.binary(operator[0], scalarOf(this.state.read(place)), this.scalar(right, scope));
    this.state.write(place, value);
    return value;
  }

  private evaluateCall(node: CallExpression, scope: Scope, mayDecline: boolean): Value {
    const callee = this.evaluate(node.callee, scope);
    if (typeof callee !== 'function') refuse('A call to what is not a function');
    const values = node.arguments.map((argument) => this.evaluate(argument, scope));
    if (callee === Reflect.get(Math, callee.name)) {
      const [name, [a, b]] = [`Math.${callee.name}`, values.map(scalarOf)];
      if (values.length !== callee.length || a === undefined) refuse(`${name} of ${values.length} arguments`);
      return b === undefined ? this.steps.unary(name, a) : this.steps.binary(name, a, b);
    }
    const primitive = this.source.functions.has(callee) && this.primitives.callOf(callee.name, values);
    if (!primitive) return this.call(callee, values, mayDecline);
    // The bundler tells two functions of one name apart by a suffix, so either could be the primitive.
    if (`${callee.name}$1` in this.source.constants) refuse(`A second function named ${callee.name}`);
    return primitive();
  }
}
