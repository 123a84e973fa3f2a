// The error of a case, in multiples of ε, by each way in which the library can compute it. See docs/accuracy.md.
import { type Complex, complex, div, mul, sub } from '@amos644/complex';
import * as core from '../../src/index.js';
import {
  AIRY,
  BESSEL,
  type Case,
  EXPORTED_NAMES,
  type FunctionName,
  hasParts,
  type Input,
  isIn,
  isModified,
  KELVIN,
  ORDER_DERIVATIVES,
  RATIOS,
  SPHERICAL,
} from './cases.js';

const SMALLEST_NORMAL = 2 ** -1022;

/** A part that overflows must be an infinity of the right sign. Below the smallest normal number the error is absolute. */
export function errorOf(got: Complex, expected: Complex, unit: number): number {
  const overflows = !Number.isFinite(expected.re) || !Number.isFinite(expected.im);
  const divisor = Math.min(Math.max(unit, SMALLEST_NORMAL), Number.MAX_VALUE);
  const partError = (a: number, b: number): number => {
    if (a === b) return 0;
    if (Number.isNaN(a) || !Number.isFinite(b)) return Number.POSITIVE_INFINITY;
    return overflows ? 0 : (a - b) / divisor;
  };
  return Math.hypot(partError(got.re, expected.re), partError(got.im, expected.im)) / Number.EPSILON;
}

export function exportOf<Value>(library: object, name: string): (...args: unknown[]) => Value {
  return (library as Record<string, (...args: unknown[]) => Value>)[name];
}

/** Calls an export of `library`, by default the input's own function, with the arguments that the input's family takes. */
export function call<Value>(library: object, input: Input, z: unknown, name: string = EXPORTED_NAMES[input.fn]): Value {
  const f = exportOf<Value>(library, name);
  return isIn(AIRY, input.fn) ? f(z, { scaled: input.scaled }) : f(input.nu, z, { scaled: input.scaled });
}

const isHankel = (fn: FunctionName): boolean => /^h/i.test(fn);

/** Whether the argument is real and the function, given it as a number, has a real value. */
export function isRealCase({ fn, nu, z, scaled }: Input): boolean {
  if (z.im !== 0 || isHankel(fn)) return false;
  if (z.re >= 0 || isIn([...SPHERICAL, 'Bi', 'Bip', 'Jratio', 'Iratio'], fn)) return true;
  return isIn(AIRY, fn) ? !scaled : isIn(['J', 'I', 'ber', 'bei'], fn) && Number.isInteger(nu);
}

const hasOrders = ({ fn }: Input): boolean => isIn(BESSEL, fn) || isIn(SPHERICAL, fn);

/** One local wavelength over 2π. */
function wavelength({ fn, nu, z }: Input): number {
  const r = Math.hypot(z.re, z.im);
  if (isIn(AIRY, fn)) return 1 / Math.sqrt(1 + r);
  const order = isIn(SPHERICAL, fn) ? nu + 0.5 : nu;
  const distance = Math.hypot(z.re ** 2 - z.im ** 2 + (isModified(fn) ? 1 : -1) * order ** 2, 2 * z.re * z.im);
  if (!Number.isFinite(distance)) return 1;
  return r / Math.sqrt(distance + r ** (4 / 3) + 1);
}

/** As a subnormal value does, a subnormal offset counts as the smallest normal number. */
const sizeOfPart = (part: number): number => (part === 0 ? 0 : Math.max(Math.abs(part), SMALLEST_NORMAL));

/** The worse of the parts' errors. A part's unit is itself, or how far it moves as x or y changes by its size, up to L. */
export function errorOfParts(got: Complex, expected: Complex, slope: Complex, input: Input): number {
  const [along, across] = [input.z.re, input.z.im].map((part) => Math.min(wavelength(input), sizeOfPart(part)));
  // A slope that overflows excuses nothing.
  const move = (rate: number, step: number): number => (Number.isFinite(rate) ? Math.abs(rate) * step : 0);
  const error = (a: number, b: number, own: number, other: number): number =>
    errorOf({ re: a, im: 0 }, { re: b, im: 0 }, Math.max(Math.abs(b), move(own, along), move(other, across)));
  return Math.max(error(got.re, expected.re, slope.re, slope.im), error(got.im, expected.im, slope.im, slope.re));
}

/** f″, from the differential equation. */
function curvature({ fn, nu, z, value, slope }: Case): Complex {
  const isSpherical = isIn(SPHERICAL, fn);
  const level = sub(div(complex(nu * (isSpherical ? nu + 1 : nu)), mul(z, z)), complex(isModified(fn) ? -1 : 1));
  return sub(mul(level, value), div(mul(complex(isSpherical ? 2 : 1), slope), z));
}

/** What is asked for: the function, its derivative or its logarithm. */
interface Quantity {
  applies(input: Input): boolean;
  name(fn: FunctionName): string;
  error(got: Complex, c: Case): number;
  partsError(got: Complex, c: Case): number;
}

const VALUE: Quantity = {
  applies: () => true,
  name: (fn) => EXPORTED_NAMES[fn],
  error: (got, c) => errorOf(got, c.value, c.unit),
  partsError: (got, c) => errorOfParts(got, c.value, c.slope, c),
};

const DERIVATIVE: Quantity = {
  applies: (input) => hasOrders(input) || isIn(KELVIN, input.fn),
  name: (fn) => `${EXPORTED_NAMES[fn]}Prime`,
  error: (got, c) => errorOf(got, c.slope, c.slopeUnit),
  partsError: (got, c) => errorOfParts(got, c.slope, curvature(c), c),
};

const LOGARITHM: Quantity = {
  applies: ({ fn, scaled }) => isIn(BESSEL, fn) && !scaled,
  name: (fn) => `log${EXPORTED_NAMES[fn][0].toUpperCase()}${EXPORTED_NAMES[fn].slice(1)}`,
  error(got, c) {
    const turn = Math.abs(got.im - c.logarithm.im);
    const distance = Math.hypot(got.re - c.logarithm.re, Math.min(turn, Math.abs(turn - 2 * Math.PI)));
    const error = distance / Math.max(c.nearnessToZero, Math.abs(c.logarithm.re)) / Number.EPSILON;
    return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
  },
  // The argument is the small part. Beside a zero of f it is as ill-conditioned as the modulus.
  partsError: (got, c) =>
    errorOfParts({ re: 0, im: got.im }, { re: 0, im: c.logarithm.im }, div(c.slope, c.value), c) / c.nearnessToZero,
};

/** How it is asked for. Each gives the answers to one case: at a complex point, and at a real one where that has a value. */
type Asker = (c: Case, name: string) => Complex[];

const realAnswer = (c: Input, name: string): boolean =>
  c.z.im === 0 &&
  (isHankel(c.fn) ||
    (isRealCase(c) && !(name.startsWith('log') && isIn(BESSEL, c.fn) && (c as Case).logarithm.im !== 0)));

const asComplex = (f: number | Complex): Complex => (typeof f === 'number' ? complex(f) : f);

const askScalar: Asker = (c, name) => [
  ...(isIn(KELVIN, c.fn) ? [] : [call<Complex>(core, c, c.z, name)]),
  ...(realAnswer(c, name) ? [asComplex(call(core, c, c.z.re, name))] : []),
];

/** The array functions, which amos-core cannot import. */
export interface ArrayLibraries {
  readonly real: object;
  readonly complex: object;
}

/** Enough copies of a point for SIMD. */
const COPIES = 17;

function arrayAsker(libraries: ArrayLibraries): Asker {
  const ask = (library: object, c: Case, name: string, point: number[]): Complex => {
    const values = call<Float64Array>(library, c, new Array(COPIES).fill(point).flat(), name);
    return values.length === COPIES
      ? complex(values[COPIES - 1])
      : complex(values[2 * COPIES - 2], values[2 * COPIES - 1]);
  };
  return (c, name) => [
    ...(isIn(KELVIN, c.fn) ? [] : [ask(libraries.complex, c, name, [c.z.re, c.z.im])]),
    ...(realAnswer(c, name) ? [ask(libraries.real, c, name, [c.z.re])] : []),
  ];
}

/** The case as a member of a sequence, whose length and start vary with the case. The order there is exact. */
const askSequence: Asker = (c, name) => {
  const arbitrary = Math.floor(1e6 * Math.abs(Math.sin(c.z.re + c.nu)));
  const count = [3, 12, 41, 100, 300][arbitrary % 5];
  const wanted = Math.floor(arbitrary / 5) % count;
  const fits = (k: number): boolean => c.nu - k + k === c.nu && (c.nu >= k || !isIn(SPHERICAL, c.fn));
  const k = [wanted, Math.min(wanted, Math.floor(Math.abs(c.nu))), 0].find(fits) ?? 0;
  const ask = (z: number | Complex): Complex => {
    const width = typeof z === 'number' && !isHankel(c.fn) ? 1 : 2;
    const primes = name.endsWith('Prime') ? new Float64Array(width * count) : undefined;
    const values = exportOf<Float64Array>(core, `${EXPORTED_NAMES[c.fn]}Sequence`)(c.nu - k, z, count, {
      scaled: c.scaled,
      primes,
    });
    const members = primes ?? values;
    return complex(members[width * k], width === 2 ? members[2 * k + 1] : 0);
  };
  return [ask(c.z), ...(realAnswer(c, name) ? [ask(c.z.re)] : [])];
};

export interface Way {
  applies(input: Input): boolean;
  error(c: Case): number;
  /** The largest error that is promised. */
  bound(input: Input): number;
}

/** For the value of a Bessel, Hankel or Airy function, and for everything else. */
export const VALUE_BOUND = 12;
export const BOUND = 32;

function wayOf(quantity: Quantity, ask: Asker, applies: (input: Input) => boolean = () => true): Way {
  const isValue = quantity === VALUE && ask !== askSequence;
  return {
    applies: (input) => quantity.applies(input) && applies(input),
    error: (c) => Math.max(...ask(c, quantity.name(c.fn)).map((got) => quantity.error(got, c))),
    bound: ({ fn }) => (isValue && isIn([...BESSEL, ...AIRY], fn) ? VALUE_BOUND : BOUND),
  };
}

/** Whether each part is held to the bound. A complex scaling factor mixes the parts. */
function keepsParts(input: Input): boolean {
  const { fn, scaled } = input;
  return hasParts(input) && !(scaled && /^(K|H|Ai)/i.test(fn)) && !isIn([...RATIOS, ...ORDER_DERIVATIVES], fn);
}

function partsWayOf(quantity: Quantity, ask: Asker, applies: (input: Input) => boolean = () => true): Way {
  return {
    applies: (input) => quantity.applies(input) && applies(input) && keepsParts(input),
    error: (c) => Math.max(...ask(c, quantity.name(c.fn)).map((got) => quantity.partsError(got, c))),
    bound: () => BOUND,
  };
}

function waysOf(ask: Asker, suffix: string): Record<string, Way> {
  return {
    [`value${suffix}`]: wayOf(VALUE, ask),
    [`derivative${suffix}`]: wayOf(DERIVATIVE, ask),
    [`logarithm${suffix}`]: wayOf(LOGARITHM, ask),
    [`parts of the value${suffix}`]: partsWayOf(VALUE, ask),
    [`parts of the derivative${suffix}`]: partsWayOf(DERIVATIVE, ask),
    [`parts of the logarithm${suffix}`]: partsWayOf(LOGARITHM, ask),
  };
}

export const WAYS: Record<string, Way> = {
  ...waysOf(askScalar, ''),
  'Hankel’s real part': {
    applies: ({ fn, z, scaled }) => fn === 'J' && z.im === 0 && z.re > 0 && !scaled,
    error: (c) => errorOf(complex(core.hankel1(c.nu, c.z).re), c.value, c.unit),
    bound: () => VALUE_BOUND,
  },
  'value in a sequence': wayOf(VALUE, askSequence, (input) => hasOrders(input) || isIn(RATIOS, input.fn)),
  'derivative in a sequence': wayOf(DERIVATIVE, askSequence, hasOrders),
  'parts of the value in a sequence': partsWayOf(VALUE, askSequence, hasOrders),
  'parts of the derivative in a sequence': partsWayOf(DERIVATIVE, askSequence, hasOrders),
};

export function arrayWays(libraries: ArrayLibraries): Record<string, Way> {
  return waysOf(arrayAsker(libraries), ' in an array');
}

/** The value below which the fraction q of the errors lie. */
export function quantile(errors: number[], q: number): number {
  return Float64Array.from(errors).sort()[Math.min(errors.length - 1, Math.floor(q * errors.length))];
}
