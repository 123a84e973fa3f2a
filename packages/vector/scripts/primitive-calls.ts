// The functions of amos-core that are not traced, since they loop or read bits. Each has a SIMD form, in steps.ts or in
// assembly/primitives.ts, which has the same bits wherever the arguments are as the function's comment asks.
import { ROW_LENGTH } from '@amos644/amos-core/internal';
import { RESULT_COUNT, RESULTS, SLOT_BYTES } from '../src/simd/layout.js';
import { BY_RUNS } from './loops.js';
import { isKnown, refuse, type Scalar, type Step, type Steps } from './steps.js';
import { type State, scalarOf, Table, type Value } from './values.js';

/** `dividePolynomials` keeps three operands after its results. */
const DIVISOR_SLOTS = 3;

export class Primitives {
  /** Where in RESULTS each call leaves its first result. */
  private readonly resultOffsets = new Map<Step, number>();
  private resultCount = 0;

  /** `addresses` says where each of the kernel's fixed tables is. */
  constructor(
    private readonly steps: Steps,
    private readonly state: State,
    private readonly addresses: Map<Float64Array, number>,
  ) {}

  private tableOf(value: Value): Table {
    if (value instanceof Table) return value;
    const address = this.addresses.get(value as Float64Array) ?? refuse('A table that the kernel does not list');
    return new Table(String(address), (value as Float64Array).length);
  }

  /** table[index]. An index that depends on the point must lie within the table. */
  entry(table: Value, index: Scalar): Scalar {
    const { address, length } = this.tableOf(table);
    if (!this.steps.isInteger(index) || typeof index === 'boolean' || (index as Step).type === 'mask')
      refuse('An index that may not be a whole number');
    if (!isKnown(index)) return this.gather(address, this.steps.whole(index));
    if (!(index >= 0 && index < length)) refuse(`The index ${index} of a table of ${length}`);
    return { text: `v128.load64_splat(${address} + ${8 * index})` };
  }

  /** A constant in the index goes into the address, so that neighbouring entries share what is left of it. */
  private gather(address: string, index: Step | string): Step {
    const [rest, addend] = (index as Step).operation === 'i32x4.add' ? (index as Step).operands : [];
    const offset = typeof addend === 'string' && /^i32x4\.splat\((\d+)\)$/.exec(addend)?.[1];
    return offset
      ? this.gather(`${address} + ${8 * +offset}`, rest)
      : this.steps.step('gather', 'real', address, index);
  }

  /** Calls a primitive that leaves its results in memory, and writes them to these fields. */
  private callForResults(out: Value, names: string[], primitive: string, ...operands: (Step | string)[]): undefined {
    const { steps, state } = this;
    const key = steps.step(`place of ${primitive}`, 'real', ...operands);
    if (!this.resultOffsets.has(key)) {
      this.resultOffsets.set(key, RESULTS + this.resultCount * SLOT_BYTES);
      this.resultCount += names.length + (primitive === BY_RUNS ? DIVISOR_SLOTS : 0);
      if (this.resultCount > RESULT_COUNT) refuse(`A formula whose primitives have over ${RESULT_COUNT} results`);
    }
    const first = this.resultOffsets.get(key) as number;
    const call = steps.step(primitive, 'real', `${first} + slot`, ...operands);
    for (const [k, name] of names.entries())
      state.write(state.fieldOf(out as object, name), steps.step('result', 'real', call, `${first + k * SLOT_BYTES}`));
  }

  /** The polynomials at two addresses, in steps that may go in different loops. */
  private sumRows(rows: Step, t: Step | string, isLong: boolean): Step {
    const square = this.steps.step('f64x2.mul', 'real', t, t);
    const terms = ['false', 'true'].map((isSecond) =>
      this.steps.step('rowTerms', 'real', rows, square, isSecond, String(isLong)),
    );
    return this.steps.step('finishRows', 'real', rows, t, ...terms);
  }

  /** How to call the primitive of this name with these arguments, or undefined if there is none. */
  callOf(name: string, values: Value[]): (() => Value) | undefined {
    const { steps, state } = this;
    const scalar = (k: number): Scalar => scalarOf(values[k]);
    const real = (k: number): Step | string => steps.real(scalar(k));
    const whole = (k: number): Step | string => steps.whole(scalar(k));
    const field = (k: number, key: string): Step | string =>
      steps.real(scalarOf(state.read(state.fieldOf(values[k] as object, key))));
    const count = (k: number): Step | string =>
      (values[k] as Step).operands ? refuse('A count of terms that depends on the point') : whole(k);

    const calls: Record<string, () => Value> = {
      powerOfTwo: () => steps.powerOfTwo(scalar(0)),
      binaryExponent: () => steps.binaryExponent(scalar(0)),
      leadingWord: () => steps.step(name, 'whole', real(0)),
      negateIfOdd: () => steps.step(name, 'real', real(0), whole(1)),
      timesSignOf: () => steps.step(name, 'real', real(0), real(1)),
      rowPolynomial: () => {
        const address = this.addresses.get(values[0] as Float64Array) ?? refuse('A row outside the listed tables');
        const offsets = steps.binary('*', steps.binary('|', scalar(1), 0), 8 * ROW_LENGTH);
        return this.sumRows(steps.binary('+', offsets, address) as Step, real(2), false);
      },
      storedRowAt: () => this.sumRows(steps.step('findRows', 'whole', whole(1)), real(2), true),
      storedCellAt: () => {
        const cells = steps.step('findCells', 'whole', whole(2));
        return this.callForResults(values[0], ['re', 'im'], 'sumCells', cells, field(3, 're'), field(3, 'im'));
      },
      dividePolynomials: () => {
        const names = ['firstLinear', 'firstConstant', 'secondLinear', 'secondConstant'];
        const operands = [this.tableOf(values[1]).address, count(2), field(0, 'trace'), field(0, 'norm')];
        return this.callForResults(values[0], names, name, ...operands);
      },
    };
    return Object.hasOwn(calls, name) ? calls[name] : undefined;
  }
}
