// Writes a traced kernel as AssemblyScript, on top of the files in assembly/.
import { HAS_NAN, RUN_BYTES, SLOT_BYTES, SLOT_COUNT, SLOTS } from '../src/simd/layout.js';
import { BY_RUNS, isFree, readBy, splitIntoLoops, stepsFor } from './loops.js';
import type { Step } from './steps.js';
import { ENTRY, type Region, type Trace } from './trace.js';

type Operand = Step | string;

/** The primitives that store their results. */
const STORES_RESULTS = ['sumCells', 'dividePolynomials'];

const block = (head: string, lines: string[]): string[] => [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];

const loop = (counter: string, stride: number, end: string, lines: string[]): string[] => [
  `${counter} = 0;`,
  ...block('do', lines),
  `while ((${counter} += ${stride}) < ${end});`,
];

/** A literal or a field of the stage's constants, in every lane. */
const CONSTANT = /(?:f64x2\.splat|i32x4\.splat|v128\.load64_splat)\([^)]*\)/g;

/** A loop along a list, with its constants made before it. From Node 24 on, V8 would make them again in every turn. */
function listLoop(counter: string, stride: number, end: string, lines: string[]): string[] {
  const constants = [...new Set(lines.join().match(CONSTANT))];
  const nameOf = (constant: string): string => `constant${constants.indexOf(constant)}`;
  const body = lines.map((line) => line.replace(CONSTANT, nameOf));
  return block('', [
    ...constants.map((constant) => `const ${nameOf(constant)} = ${constant};`),
    ...loop(counter, stride, end, body),
  ]);
}

/** The primitives that take the lanes of a whole value as two integers. */
const TAKES_LANES = ['gather', 'findRows', 'findCells', 'rowTerms', 'finishRows', 'sumCells'];

const isByLanes = (step: Step, operand: Operand): operand is Step =>
  TAKES_LANES.includes(step.operation) && typeof operand !== 'string' && operand.type === 'whole';

/**
 * How one loop writes its operands and steps. `entry` has the pair's entries in its list. `slots` has the addresses of the
 * values from earlier loops, whose lanes are quicker to load than to extract.
 */
function writer(
  all: Step[],
  prefix: string,
  entry: string,
  slots = new Map<Step, number>(),
): { text(operand: Operand): string; line(step: Step): string } {
  const text = (operand: Operand): string => {
    if (typeof operand === 'string') return operand === ENTRY ? entry : operand;
    return isFree(operand) ? `v128.load(slot, ${operand.operands[1]})` : `${prefix}${all.indexOf(operand)}`;
  };
  const lane = (whole: Step, k: number): string => {
    const slot = slots.get(whole);
    return slot ? `load<i32>(slot, ${slot + 8 * k})` : `i32x4.extract_lane(${text(whole)}, ${2 * k})`;
  };
  const line = (step: Step): string => {
    const operands = step.operands.flatMap((x) => (isByLanes(step, x) ? [lane(x, 0), lane(x, 1)] : text(x)));
    const call = `${step.operation}(${operands.join(', ')});`;
    return STORES_RESULTS.includes(step.operation) ? call : `const ${text(step)} = ${call}`;
  };
  return { text, line };
}

/** The pair of entries that is `offset` bytes past `at` in a list. Those of adjacent points need no look-up. */
function entriesOf(list: string, offset: number, isDirect: boolean): string {
  const entry = (k: number): string => (isDirect ? `2 * at + ${2 * k}` : `load<i32>(at, ${list} + ${k})`);
  return `${entry(offset)}, ${entry(offset + 4)}, ${isDirect}`;
}

function listingLoop(all: Step[], { condition }: Region, isDirect: boolean): string[] {
  const steps = stepsFor(all, [condition]);
  const [a, b] = [writer(all, 'a', entriesOf('REST', 0, isDirect)), writer(all, 'b', entriesOf('REST', 8, isDirect))];
  return listLoop('at', 16, 'left', [
    ...steps.flatMap((step) => [a.line(step), b.line(step)]),
    `end = mark(at, setOf(${a.text(condition)}, ${b.text(condition)}), end);`,
  ]);
}

/** A kernel's first region often meets the whole block, and has a second loop for that. */
function firstListingLoop(all: Step[], region: Region): string[] {
  return [
    ...block('if (areAdjacent(left))', listingLoop(all, region, true)),
    ...block('else', listingLoop(all, region, false)),
  ];
}

const CLAIMED_ENTRY = entriesOf('CLAIMED', 0, false);

function formulaLoops(all: Step[], { results }: Region, mayGiveNaN: boolean): string[] {
  const { text } = writer(all, 'step', CLAIMED_ENTRY);
  const last: Step = {
    operation: results.length === 1 ? 'storeReal' : 'storeComplex',
    operands: results,
    type: 'real',
  };
  const values = results.map(text);
  const lastLines = [`${last.operation}(at, ${values.join(', ')});`];
  if (mayGiveNaN) lastLines.push(...values.map((value) => `spoilt = v128.or(spoilt, f64x2.ne(${value}, ${value}));`));

  let slots: (Step | undefined)[] = new Array(SLOT_COUNT).fill(undefined);
  const slotOf = (step: Step): number => SLOTS + slots.indexOf(step) * SLOT_BYTES;
  return splitIntoLoops([...stepsFor(all, results), last]).flatMap((steps, k, loops) => {
    const inputs = readBy(steps, loops.slice(0, k).flat());
    const { line } = writer(all, 'step', CLAIMED_ENTRY, new Map(inputs.map((step) => [step, slotOf(step)])));
    const isReadWhole = (input: Step): boolean =>
      steps.some((step) => step.operands.includes(input) && !isByLanes(step, input));
    const lines = inputs.filter(isReadWhole).map((step) => `const ${text(step)} = v128.load(slot, ${slotOf(step)});`);
    lines.push(...steps.flatMap((step) => (step === last ? lastLines : line(step))));

    const carried = readBy(loops.slice(k + 1).flat(), loops.slice(0, k + 1).flat());
    if (carried.length > SLOT_COUNT) throw new Error(`A formula carries ${carried.length} values between two loops`);
    slots = slots.map((step) => (step && carried.includes(step) ? step : undefined));
    for (const step of carried.filter((value) => steps.includes(value))) {
      slots[slots.indexOf(undefined)] = step;
      lines.push(`v128.store(slot, ${text(step)}, ${slotOf(step)});`);
    }
    const { operation, operands } = steps[steps.length - 1];
    const after = operation === BY_RUNS ? [`divideRun(${operands[0]}, ${operands[1]}, slot);`] : [];
    // `slot` counts bytes along the slots. Only a loop that reads or writes points needs their place in the list too.
    const hasPoints = lines.some((text) => text.includes('(at, '));
    const body = listLoop('slot', 16, 'slotsEnd', hasPoints ? [...lines, 'at += 8;'] : lines);
    return [...(hasPoints ? ['at = run;'] : []), ...body, ...after];
  });
}

/**
 * A module with one function. It takes the bytes in the list REST and the address of its constants, fills OUTPUT for the
 * points that it claims, and returns the bytes that are left, plus HAS_NAN if a value is NaN.
 */
export function assemblySource({ steps, regions, mayGiveNaN }: Trace): string {
  const regionLines = regions.flatMap((region, k) =>
    block('if (left > 0)', [
      'let end = 0;',
      'padRest(left);',
      ...(k === 0 ? firstListingLoop(steps, region) : listingLoop(steps, region, false)),
      ...block('if (end > 0)', [
        'claimMarked(left, end);',
        'left -= end;',
        'padClaimed(end);',
        ...loop('run', RUN_BYTES, 'end', [
          `const slotsEnd = 2 * min(end - run, ${RUN_BYTES});`,
          ...formulaLoops(steps, region, mayGiveNaN),
        ]),
      ]),
    ]),
  );
  const body = [
    'let at: i32;',
    'let run: i32;',
    'let slot: i32;',
    'let spoilt = i32x4.splat(0);',
    ...regionLines,
    `return left + (v128.any_true(spoilt) ? ${HAS_NAN} : 0);`,
  ];
  return `// Generated by scripts/build-simd.ts from the source of one of amos-core's kernels. Do not edit.
import {
  areAdjacent, claimMarked, imaginaryParts, mark, operand, padClaimed, padRest, realParts, realPoints, setOf, storeComplex,
  storeReal,
} from './block';
import { CLAIMED, REST } from './layout';
import {
  dividePolynomials, divideRun, findCells, findRows, finishRows, gather, leadingWord, negateIfOdd, rowTerms, sumCells,
  timesSignOf, toReal,
} from './primitives';

${block('export function evaluate(left: i32, constants: i32): i32', body).join('\n')}
`;
}
