// The two forms of kernel, each traced into the regions that it claims and the formulas for them.
import type { Kernel } from '@amos644/amos-core/internal';
import type { AnyNode, IfStatement } from 'acorn';
import { PART_BYTES, PARTS, STAGE_BYTES } from '../src/simd/layout.js';
import { Interpreter } from './interpreter.js';
import type { KernelSource, SourceKernel } from './kernel-source.js';
import { isFree } from './loops.js';
import { isKnown, refuse, type Scalar, type Step } from './steps.js';
import { LadderArray, scalarOf, Table, type Value } from './values.js';

/** The points that a formula claims, and their values. */
export interface Region {
  readonly condition: Step;
  readonly results: (Step | string)[];
}

export interface Trace {
  readonly steps: Step[];
  readonly regions: Region[];
  readonly mayGiveNaN: boolean;
  readonly layout: Layout;
}

/** The numbers and the lists of numbers among a stage's constants, with their places in doubles, and the room for them all. */
export interface Layout {
  readonly fields: { readonly name: string; readonly at: number; readonly listLength?: number }[];
  readonly length: number;
}

/** In a step's operands, the place in a list of the pair of points. */
export const ENTRY = 'entry';

/** What a step is at the point that is NaN: NaN, true, false, or undefined where that is not certain. */
function valueAtNaN(step: Step | string): number | boolean | undefined {
  if (typeof step === 'string') return step === ENTRY ? Number.NaN : undefined;
  const { operation, type } = step;
  const values = step.operands.map(valueAtNaN);
  const [a, b] = values;
  if (operation === 'v128.not') return a === undefined ? a : !a;
  if (type === 'mask' && operation.startsWith('v128.')) {
    const decisive = operation === 'v128.or';
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  }
  if (type === 'mask') return values.includes(Number.NaN) ? operation === 'f64x2.ne' : undefined;
  if (operation === 'v128.bitselect') return Object.is(a, b) ? a : undefined;
  if (/^f64x2\.pm/.test(operation)) return a;
  return type === 'real' && /^f64x2\.|Points$|Parts$/.test(operation) && values.includes(Number.NaN) ? NaN : undefined;
}

const readsResults = (step: Step | string): boolean =>
  typeof step !== 'string' && (isFree(step) || step.operands.some(readsResults));

/** Lists are padded with the point that is NaN, and are made before any primitive has left results. */
function regionOf(condition: Scalar, results: (Step | string)[]): Region {
  if (isKnown(condition) || valueAtNaN(condition as Step) !== false) refuse('A kernel that may claim NaN');
  if (readsResults(condition as Step)) refuse('A claim that needs a primitive with a loop');
  return { condition: condition as Step, results };
}

/** The right side of the statement `values[i] = …`, where those are the ladder's parameters. */
function formulaOf(node: AnyNode, [values, index]: string[]): AnyNode {
  if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
    const { left, operator, right } = node.expression;
    if (operator === '=' && isElement(left, values, index)) return right;
  }
  return refuse(`A rung that is not ${values}[${index}] = …`);
}

function isElement(node: AnyNode | null | undefined, array: string, index: string): boolean {
  const isNamed = (part: AnyNode, name: string): boolean => part.type === 'Identifier' && part.name === name;
  return (
    node?.type === 'MemberExpression' && node.computed && isNamed(node.object, array) && isNamed(node.property, index)
  );
}

/** The constants of a ladder: the range of x that it may serve. */
const BOUNDS = layOut({ least: 0, most: 0 });

/** A kernel of the form `if (region) values[i] = formula; else …`. What reaches the last `else` is left unclaimed. */
function traceLadder(tracer: Interpreter, kernel: object): Region[] {
  const { steps, state } = tracer;
  const x = steps.step('realPoints', 'real', ENTRY);
  const { least, most } = placeConstants(BOUNDS) as Record<string, Scalar>;
  const isInBounds = steps.binary('&&', steps.binary('>=', x, least), steps.binary('<=', x, most));
  const values = new LadderArray(x);
  const [body, scope] = tracer.open(kernel, [values, values.index]);
  const parameters = [...scope.keys()];
  if (tracer.run(body.slice(0, -1), scope, false)) refuse('A return before the rungs of a ladder');
  const regions: Region[] = [];
  let rung = body.at(-1);
  while (rung?.type === 'IfStatement' && rung.alternate) {
    const { test, consequent, alternate }: IfStatement = rung;
    const condition = steps.binary('&&', tracer.condition(test, scope), isInBounds);
    const [result] = state.apart(() => tracer.scalar(formulaOf(consequent, parameters), scope));
    regions.push(regionOf(condition, [steps.real(result)]));
    rung = alternate as AnyNode;
  }
  return regions.length > 0 ? regions : refuse('A ladder without a rung');
}

/** A list may be shorter than it is in new constants, and no longer. */
function layOut(constants: object): Layout {
  const fields: Layout['fields'] = [];
  let at = 0;
  for (const [name, field] of Object.entries(constants)) {
    if (typeof field === 'number') fields.push({ name, at: at++ });
    else if (Array.isArray(field) && field.every((entry) => typeof entry === 'number')) {
      fields.push({ name, at, listLength: field.length });
      at += field.length;
    } else if (name !== 'store' && name !== 'parts')
      refuse(`The constant ${name}, which is not a number, a list of numbers, the store or the parts,`);
  }
  return 8 * at <= STAGE_BYTES ? { fields, length: at } : refuse(`A stage with over ${STAGE_BYTES} bytes of constants`);
}

function placeConstants({ fields }: Layout): Record<string, Value> {
  const placed = fields.map(({ name, at, listLength }) => [
    name,
    listLength === undefined
      ? { text: `v128.load64_splat(constants, ${8 * at})` }
      : new Table(`constants + ${8 * at}`, listLength),
  ]);
  return { ...Object.fromEntries(placed), store: Object.freeze({}) };
}

/** JavaScript that copies the constants `c` to the doubles `d` from `at` on, and returns where they end. */
export function placingSource({ fields, length }: Layout): string {
  const lines = fields.map(({ name, at, listLength }) =>
    listLength === undefined
      ? `d[at + ${at}] = c.${name};`
      : `for (let k = 0, list = c.${name}; k < list.length; k++) d[at + ${at} + k] = list[k];`,
  );
  return `${lines.join(' ')} return at + ${length};`;
}

/** A kernel of the form (constants, z, out), which returns false for the points that it does not claim. */
function traceStage(tracer: Interpreter, { run, Constants, inputs, outputs }: Kernel<object>): Region[] {
  const { steps, state } = tracer;
  const load = (primitive: string): Step => steps.step(primitive, 'real', ENTRY);
  const z = inputs === 1 ? { re: load('realPoints') } : { re: load('realParts'), im: load('imaginaryParts') };
  const partOf = (k: number): object => {
    const operand = (part: number): Step =>
      steps.step('operand', 'real', ENTRY, String(PARTS + k * PART_BYTES + 8 * part), String(outputs));
    return state.readonlyObject(outputs === 1 ? { re: operand(0) } : { re: operand(0), im: operand(1) });
  };
  const constants = placeConstants(layOut(new Constants()));
  const point = state.readonlyObject('parts' in new Constants() ? { ...z, first: partOf(0), second: partOf(1) } : z);
  const out = {};
  const returned = tracer.call(run, [state.readonlyObject(constants), point, out], true);
  if (returned === undefined) refuse('A kernel that does not say whether it claims the point');
  const results = ['re', 'im']
    .slice(0, outputs)
    .map((part) => steps.real(scalarOf(state.read(state.fieldOf(out, part)))));
  return [regionOf(steps.binary('&&', tracer.claimed, scalarOf(returned)), results)];
}

/** `addresses` says where each of the kernel's fixed tables is. */
export function traceKernel(source: KernelSource, kernel: SourceKernel, addresses: Map<Float64Array, number>): Trace {
  const tracer = new Interpreter(source, addresses);
  try {
    const isLadder = 'inPlace' in kernel;
    const regions = isLadder ? traceLadder(tracer, kernel.inPlace) : traceStage(tracer, kernel);
    return {
      steps: tracer.steps.all,
      regions,
      mayGiveNaN: !isLadder,
      layout: isLadder ? BOUNDS : layOut(new kernel.Constants()),
    };
  } catch (cause) {
    throw new Error(`${(cause as Error).message}, in the kernel ${kernel.name}${tracer.whereabouts}`, { cause });
  }
}
