// JavaScript's operations on numbers, as SIMD instructions on two points at once. Nothing is reordered or rewritten in
// a way that could change a bit.

/** A double; a 32-bit integer in the low half of the lane; or all ones for true and all zeros for false. */
export type Type = 'real' | 'whole' | 'mask';

/** An instruction or primitive. A string among its operands is AssemblyScript that costs nothing to repeat. */
export interface Step {
  readonly operation: string;
  readonly operands: readonly (Step | string)[];
  readonly type: Type;
}

/** A real that is the same for every point, by the AssemblyScript that loads it. */
export interface Uniform {
  readonly text: string;
}

/** Numbers and booleans are known when the kernel is traced. */
export type Scalar = Step | Uniform | number | boolean;

export const isKnown = (value: unknown): value is number | boolean =>
  typeof value === 'number' || typeof value === 'boolean';
const hasType = (value: Scalar, type: Type): value is Step => !isKnown(value) && 'type' in value && value.type === type;
const isWhole = (value: Scalar): boolean => hasType(value, 'whole');
const isTruthValue = (value: Scalar): boolean => typeof value === 'boolean' || hasType(value, 'mask');

/** Stops the build. */
export function refuse(what: string): never {
  throw new Error(`${what} has no SIMD form`);
}

const realText = (x: number): string => {
  const literal = Object.is(x, -0) ? '-0.0' : Number.isFinite(x) ? x.toExponential() : String(x);
  return `f64x2.splat(${literal})`;
};

/** 1.5·2^52. Its sum with a whole number has that number in its lowest bits. */
const ROUNDER = 1.5 * 2 ** 52;
const EXPONENT_BIAS = 1023;
const MANTISSA_BITS = '52';
const WORD_BOUND = 2 ** 31;

const ARITHMETIC: Record<string, [instruction: string, fold: (a: number, b: number) => number]> = {
  '+': ['add', (a, b) => a + b],
  '-': ['sub', (a, b) => a - b],
  '*': ['mul', (a, b) => a * b],
  '/': ['div', (a, b) => a / b],
  // These two take several instructions each. `a < b ? b : a` takes one.
  'Math.min': ['min', Math.min],
  'Math.max': ['max', Math.max],
};

const COMPARISONS: Record<string, [instruction: string, fold: (a: number, b: number) => boolean]> = {
  '<': ['lt', (a, b) => a < b],
  '>': ['gt', (a, b) => a > b],
  '<=': ['le', (a, b) => a <= b],
  '>=': ['ge', (a, b) => a >= b],
  '===': ['eq', (a, b) => a === b],
  '!==': ['ne', (a, b) => a !== b],
};

const FUNCTIONS: Record<string, [instruction: string, fold: (a: number) => number]> = {
  'Math.abs': ['f64x2.abs', Math.abs],
  'Math.sqrt': ['f64x2.sqrt', Math.sqrt],
  'Math.floor': ['f64x2.floor', Math.floor],
};

/** The instructions that make a whole number of whole numbers. */
const KEEPS_WHOLE = /^f64x2\.(add|sub|mul|neg|abs|p?min|p?max)$/;

/** 32-bit arithmetic wraps round and has no −0. It is right as an index or in bits, and `real` gives the number itself. */
interface WordResult {
  readonly bound: number;
  readonly real: () => Step;
}

/** The steps of one kernel, in the order in which it takes them. A step that it repeats is made once. */
export class Steps {
  readonly all: Step[] = [];
  /** The reals that are whole numbers at every point. */
  private readonly integers = new Set<Step | string>();
  private readonly wordResults = new Map<Scalar, WordResult>();

  step(operation: string, type: Type, ...operands: (Step | string)[]): Step {
    const isSame = (step: Step): boolean =>
      step.operation === operation &&
      step.type === type &&
      step.operands.every((operand, k) => operand === operands[k]);
    const step = this.all.find(isSame) ?? this.all[this.all.push({ operation, operands, type }) - 1];
    if (KEEPS_WHOLE.test(operation) && operands.every((operand) => this.integers.has(operand))) this.integers.add(step);
    return step;
  }

  /** Notes that a real is a whole number. */
  private integer<Real extends Step | string>(real: Real): Real {
    this.integers.add(real);
    return real;
  }

  isInteger(value: Scalar): boolean {
    return isWhole(value) || this.integers.has(this.real(value));
  }

  real(value: Scalar): Step | string {
    if (isKnown(value)) {
      const text = realText(Number(value));
      return Number.isInteger(Number(value)) ? this.integer(text) : text;
    }
    if ('text' in value) return value.text;
    if (value.type === 'real') return value;
    if (value.type === 'mask') return this.integer(this.step('v128.and', 'real', value, realText(1)));
    return this.integer(this.wordResults.get(value)?.real() ?? this.step('toReal', 'real', value));
  }

  /** What `value | 0` is, for a value under 2^51. */
  whole(value: Scalar): Step | string {
    if (isKnown(value)) return `i32x4.splat(${Number(value) | 0})`;
    if (isWhole(value)) return value as Step;
    const real = this.isInteger(value) ? this.real(value) : this.step('f64x2.trunc', 'real', this.real(value));
    return this.step('f64x2.add', 'whole', real, realText(ROUNDER));
  }

  /** A test must be a truth value: whether a number counts as true is not translated. */
  condition(value: Scalar): Scalar {
    return isTruthValue(value) ? value : refuse('A number in the place of a condition');
  }

  /** For a whole k and a normal result only. */
  powerOfTwo(k: Scalar): Scalar {
    if (isKnown(k)) return Number.isInteger(k) ? 2 ** Number(k) : refuse(`powerOfTwo(${k})`);
    const biased = this.binary('+', k, (isWhole(k) ? 0 : ROUNDER) + EXPONENT_BIAS) as Step;
    return this.step('i64x2.shl', 'real', biased, MANTISSA_BITS);
  }

  /** For x ≥ 0 only. */
  binaryExponent(x: Scalar): Scalar {
    const biased = this.step('i64x2.shr_u', 'whole', this.real(x), MANTISSA_BITS);
    const shifted = this.integer(this.step('v128.or', 'real', biased, realText(ROUNDER)));
    return this.binary('-', shifted, ROUNDER + EXPONENT_BIAS);
  }

  select(condition: Scalar, a: Scalar, b: Scalar): Scalar {
    if (isKnown(condition) || Object.is(a, b)) return condition ? a : b;
    if (isTruthValue(a) !== isTruthValue(b)) refuse('A choice between a number and a truth value');
    if (isTruthValue(a))
      return this.logical(false, this.logical(true, condition, a), this.logical(true, this.unary('!', condition), b));
    const mask = condition as Step;
    const [x, y] = [this.real(a), this.real(b)];
    const compares = (p: Step | string, q: Step | string): boolean =>
      mask.operation === 'f64x2.lt' && mask.operands[0] === p && mask.operands[1] === q;
    if (compares(x, y) || compares(y, x)) return this.step(compares(x, y) ? 'f64x2.pmin' : 'f64x2.pmax', 'real', y, x);
    const chosen = Object.is(b, 0)
      ? this.step('v128.and', 'real', x, mask)
      : this.step('v128.bitselect', 'real', x, y, mask);
    return this.isInteger(a) && this.isInteger(b) ? this.integer(chosen) : chosen;
  }

  unary(operator: string, a: Scalar): Scalar {
    if (operator === '!') {
      const mask = this.condition(a) as Step | boolean;
      if (isKnown(mask)) return !mask;
      return mask.operation === 'v128.not' ? (mask.operands[0] as Step) : this.step('v128.not', 'mask', mask);
    }
    if (operator === '+') return isKnown(a) ? Number(a) : isTruthValue(a) ? (this.real(a) as Step) : a;
    if (operator === '-') {
      if (isKnown(a)) return -a;
      const real = (): Step => this.step('f64x2.neg', 'real', this.real(a));
      return isWhole(a) ? this.wordStep('i32x4.neg', { bound: this.boundOf(a), real }, a) : real();
    }
    const [instruction, fold] = FUNCTIONS[operator] ?? refuse(operator);
    if (isKnown(a)) return fold(Number(a));
    const step = this.step(instruction, 'real', this.real(a));
    return operator === 'Math.floor' ? this.integer(step) : step;
  }

  binary(operator: string, left: Scalar, right: Scalar): Scalar {
    if (operator === '&&' || operator === '||')
      return this.logical(operator === '&&', this.condition(left), this.condition(right));
    if (operator.endsWith('==') && isTruthValue(left) !== isTruthValue(right))
      refuse('A comparison of a number with a truth value');
    const [a, b] = [this.unary('+', left), this.unary('+', right)];
    if (operator === '|' && b === 0) {
      if (isKnown(a)) return Number(a) | 0;
      return this.wordResults.has(a) ? this.binary('>>', a, 0) : (this.whole(a) as Step);
    }
    if (operator === '&') return this.step('v128.and', 'whole', this.whole(a), this.whole(b));
    if (operator === '>>' && isKnown(b))
      return this.step('i32x4.shr_s', 'whole', this.whole(a), String(Number(b) & 31));
    const [instruction, fold] = ARITHMETIC[operator] ?? COMPARISONS[operator] ?? refuse(`The operator ${operator}`);
    if (isKnown(a) && isKnown(b)) return fold(Number(a), Number(b));
    if (operator in COMPARISONS) return this.step(`f64x2.${instruction}`, 'mask', this.real(a), this.real(b));
    if ((operator === '*' && b === 1) || (operator === '-' && Object.is(b, 0))) return a;
    if (operator === '*' && a === 1) return b;

    const real = (): Step => this.step(`f64x2.${instruction}`, 'real', this.real(a), this.real(b));
    const bound = operator === '*' ? this.boundOf(a) * this.boundOf(b) : this.boundOf(a) + this.boundOf(b);
    if ('+-*'.includes(operator) && bound <= Number.MAX_SAFE_INTEGER)
      return this.wordStep(`i32x4.${instruction}`, { bound, real }, a, b);
    return operator === '+' && b === ROUNDER ? this.integer(real()) : real();
  }

  /** The most that the size of a whole value can be, and Infinity for any other. */
  private boundOf(value: Scalar): number {
    if (isKnown(value)) return Number.isInteger(value) && Math.abs(+value) < WORD_BOUND ? Math.abs(+value) : Infinity;
    return this.wordResults.get(value)?.bound ?? (isWhole(value) ? WORD_BOUND : Infinity);
  }

  private wordStep(instruction: string, result: WordResult, ...operands: Scalar[]): Step {
    const step = this.step(instruction, 'whole', ...operands.map((operand) => this.whole(operand)));
    this.wordResults.set(step, result);
    return step;
  }

  private logical(isAnd: boolean, a: Scalar, b: Scalar): Scalar {
    if (isKnown(a)) return a === isAnd ? b : a;
    if (isKnown(b)) return b === isAnd ? a : b;
    return this.step(isAnd ? 'v128.and' : 'v128.or', 'mask', a as Step, b as Step);
  }
}
