import { besselI, besselJ } from '@amos644/amos-core';
import { abs, sub } from '@amos644/complex';
import { describe, expect, test } from 'vitest';
import { hankelTransform } from '../src/index.js';
import { HARD_PAIRS, PAIRS } from './pairs.js';

const gaussian = (r) => Math.exp((-r * r) / 2);
const ORDERS = [0, 1, 0.5, 2, 4.3];

/** Park and Miller's generator. TRANSFORM_SEED and TRANSFORM_CASES draw other cases, and more. */
let state = 1;
function uniform() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

/** Scales from 1e-3 to 1e3, and ka from 1e-4 to 100. */
function casesOf(name, pair, count, drawTolerance = () => 1e-10) {
  state = [...name].reduce(
    (sum, letter) => (31 * sum + letter.charCodeAt(0)) % 2147483647,
    Number(process.env.TRANSFORM_SEED ?? 644),
  );
  return Array.from({ length: Number(process.env.TRANSFORM_CASES ?? count) }, (_, i) => {
    const a = 10 ** (6 * uniform() - 3);
    const { nu, f, F, peak = 1.1 / a, k = 10 ** (6 * uniform() - 4) / a, ...options } = pair(a, ORDERS[i % 5], uniform);
    const tolerance = drawTolerance();
    const { value, error, converged } = hankelTransform(nu, f, k, { ...options, tolerance });
    // Where the integral cancels, it is held to a fraction of its size at ka about 1.
    const size = Math.max(...[0.3 / a, peak, 2 / a].map((x) => abs(F(x))));
    const actual = abs(sub(value, F(k)));
    const isRight = actual <= Math.max(tolerance * abs(F(k)), 1e-13 * size);
    // The closed form has rounding errors too.
    return { a, nu, k, tolerance, actual, error, converged, isRight, isBounded: actual <= error + 1e-14 * abs(F(k)) };
  });
}

const isDishonest = ({ converged, isRight, isBounded }) => !isBounded || (converged && !isRight);

describe.each(Object.entries(PAIRS))('%s', (name, pair) => {
  test('has ten digits with the defaults, and an error that is not too small', () => {
    expect(casesOf(name, pair, 10).filter((one) => isDishonest(one) || !one.converged)).toEqual([]);
  }, 60_000);

  test('claims no more than it has at any tolerance', () => {
    expect(casesOf(name, pair, 5, () => 10 ** (-2 - 11 * uniform())).filter(isDishonest)).toEqual([]);
  }, 60_000);
});

test.each(Object.entries(HARD_PAIRS))(
  '%s claims no more than it has',
  (name, pair) => {
    expect(casesOf(name, pair, 5).filter(isDishonest)).toEqual([]);
  },
  60_000,
);

// Elementary integrals, and DLMF 10.22.41, 10.22.51, 10.22.57, 10.22.63 and 10.43.28.
test.each([
  ['a Gaussian at k = 0', 0, gaussian, 0, {}, 1],
  ['a Gaussian of order 1 at k = 0', 1, gaussian, 0, {}, 0],
  ['a spherical Gaussian at k = 0', 0, gaussian, 0, { spherical: true }, Math.sqrt(Math.PI / 2)],
  ['a tail of r^−2.02 at k = 0', 0, (r) => (1 + r * r) ** -1.01, 0, {}, 50],
  ['J₁ at k = 0', 0, (r) => besselJ(1, r) / r, 0, {}, 1],
  ["the energy in Airy's pattern", 0, (r) => (besselJ(1, r) / r) ** 2, 0, {}, 0.5],
  ["an f of the kernel's own frequency", 0, (r) => besselJ(1, r) / r, 1, {}, 0.5],
  ['an f that is 0·∞ far out', 0, (r) => Math.exp(-r * r) * besselI(0, r), 1, {}, besselJ(0, 0.5) / 2],
  ['the same at a tiny k', 0, (r) => Math.exp(-r * r) * besselI(0, r), 1e-12, {}, Math.exp(0.25) / 2],
  ['a tiny scale at k = 0', 0, (r) => gaussian(r * 1e100), 0, {}, 1e-200],
  ['a huge scale', 0, (r) => gaussian(r / 1e60), 1e-60, {}, 1e120 * gaussian(1)],
  ['a huge f', 0, (r) => 1e300 * gaussian(r), 1, {}, 1e300 * gaussian(1)],
  ['a tiny k', 0, (r) => Math.exp(-r) / r, 1e-300, {}, 1],
  ['a huge k', 0, (r) => Math.exp(-r) / r, 1e40, {}, 1e-40],
  ['an aperture of 10¹² radians', 0, () => 1, 1e12, { upTo: 1 }, besselJ(1, 1e12) / 1e12],
  ['a distant upTo', 0, gaussian, 1, { upTo: 1e300 }, gaussian(1)],
  [
    'breaks that are needless, close or outside',
    0,
    gaussian,
    1,
    { breaks: [1e200, 1, 1 + 2e-16, 1, 1 + 1e-9, 0] },
    gaussian(1),
  ],
  ['zero', 0, () => 0, 1, {}, 0],
])(
  '%s',
  (_, nu, f, k, options, expected) => {
    const { value, error, converged } = hankelTransform(nu, f, k, options);
    expect(converged).toBe(true);
    expect(Math.abs(value - expected)).toBeLessThanOrEqual(
      Math.min(1e-10 * Math.abs(expected), error + 1e-15 * Math.abs(expected)),
    );
  },
  60_000,
);

test.each([
  ['a constant', () => 1, 1, {}],
  ['r^−½, whose waves do not fall', (r) => r ** -0.5, 1, {}],
  ['1/r in the spherical form', (r) => 1 / r, 1, { spherical: true }],
  ['growth', Math.exp, 1, {}],
  ['r^−2 at 0', (r) => r ** -2, 1, {}],
  ['r^−2 at ∞', (r) => 1 / (1 + r * r), 0, {}],
  ['ln ln r at 0', (r) => 1 / (r * r * Math.log(2 / r)), 1, { upTo: 1 }],
  ['a pole at upTo', (r) => 1 / (1 - r), 1, { upTo: 1 }],
  ['a pole at a break', (r) => gaussian(r) / (r - 1), 1, { breaks: [1] }],
  ['a delta function', (r) => besselJ(0, r), 2, {}],
  ['a resonance', (r) => besselJ(0, r) / r, 1, {}],
  ['NaN everywhere', () => NaN, 1, {}],
  ['NaN on a stretch', (r) => (r > 1 && r < 1.3 ? NaN : Math.exp(-r)), 1, {}],
  ['NaN far out on a slow tail', (r) => (r > 1e4 ? NaN : 1 / r), 1, {}],
])(
  '%s does not converge',
  (_, f, k, options) => {
    const { error, evaluations, converged } = hankelTransform(0, f, k, options);
    expect({ error, converged }).toEqual({ error: Infinity, converged: false });
    expect(evaluations).toBeLessThanOrEqual(502_000);
  },
  60_000,
);

test('a series too slow to extrapolate is not taken for a power', () => {
  const f = (r) => 1 / (r * (1 - r) * Math.log(2 / (1 - r)) ** 2);
  const { value, error } = hankelTransform(0, f, 0, { upTo: 1 });
  expect(Math.abs(value - 1 / Math.LN2)).toBeLessThan(error);
});

test('a break finds a ring that is too narrow for the survey', () => {
  const { value } = hankelTransform(0, (r) => gaussian(r) + gaussian((r - 1e4) / 1e-4), 0, { breaks: [1e4] });
  expect(value).toBeCloseTo(1 + Math.sqrt(2 * Math.PI), 7);
});

test.each([1, 50, 300, 450, 1000, 2500])('with at most %d evaluations the error is still a bound', (maxEvaluations) => {
  let calls = 0;
  const f = (r) => {
    calls++;
    return Math.sin(r) / r;
  };
  const { value, error, evaluations, converged } = hankelTransform(0, f, 0.6, { maxEvaluations });
  expect([evaluations, converged]).toEqual([calls, false]);
  expect(calls).toBeLessThanOrEqual(maxEvaluations);
  expect(Math.abs(value - 1.25)).toBeLessThan(error);
});

test('a slow beat is not taken for a resonance, however loose the tolerance', () => {
  const options = { tolerance: 0.01, maxEvaluations: 50_000 };
  expect(hankelTransform(0, (r) => besselJ(1, r) / r, 1 + 1e-7, options)).toMatchObject({
    error: Infinity,
    converged: false,
  });
});

test('a tolerance that doubles cannot meet is not claimed', () => {
  expect(hankelTransform(0, gaussian, 1, { tolerance: 1e-18 })).toMatchObject({
    value: expect.closeTo(gaussian(1), 14),
    converged: false,
  });
});

test('f is not called at 0, at a break or from upTo on', () => {
  const radii = [];
  const f = (r) => {
    radii.push(r);
    return (Math.abs(r - 1) * (3 - r)) ** -0.7;
  };
  hankelTransform(0, f, 2, { upTo: 3, breaks: [1, 2, 2 + 1e-15, 5] });
  expect(radii.filter((r) => !(r > 0 && r < 3) || [1, 2, 2 + 1e-15].includes(r))).toEqual([]);
});

test('what f throws reaches the caller, and f may itself be a transform', () => {
  const thrown = new Error('from f');
  const failing = () => {
    throw thrown;
  };
  expect(() => hankelTransform(0, failing, 1)).toThrow(thrown);
  const transformed = (k) => hankelTransform(0, gaussian, k).value;
  expect(hankelTransform(0, transformed, 1.5, { upTo: 9 }).value).toBeCloseTo(gaussian(1.5), 9);
}, 60_000);

describe('an array of k', () => {
  const k = Array.from({ length: 60 }, (_, i) => ((i * 37) % 60) / 3);
  const f = (r) => ({ re: Math.exp(-r), im: 1 / (1 + r * r) ** 2 });

  test('gives what each k gives alone, for little more than the evaluations of one', () => {
    const all = hankelTransform(0, f, k);
    const each = k.map((one) => hankelTransform(0, f, one));
    expect(all.value).toEqual(new Float64Array(each.flatMap(({ value }) => [value.re, value.im])));
    expect(all.error).toEqual(Float64Array.from(each, ({ error }) => error));
    expect(all.converged).toBe(true);
    expect(all.evaluations).toBeLessThan(2 * Math.max(...each.map(({ evaluations }) => evaluations)));
  });

  test('has converged only if every k has, and may be empty', () => {
    const result = hankelTransform(0, (r) => 1 / r, Float32Array.of(0, 2));
    expect([result.error[0], result.value[1], result.converged]).toEqual([Infinity, expect.closeTo(0.5, 10), false]);
    expect(hankelTransform(0, f, [])).toEqual({
      value: new Float64Array(),
      error: new Float64Array(),
      evaluations: 0,
      converged: true,
    });
  });
});

test.each([
  [-1, 1, {}, RangeError, 'nu'],
  [Infinity, 1, {}, RangeError, 'nu'],
  [0.5, 1, { spherical: true }, RangeError, 'nu'],
  [0, -1, {}, RangeError, 'k'],
  [0, NaN, {}, RangeError, 'k'],
  [0, '1', {}, TypeError, 'k'],
  [0, [1, Infinity], {}, RangeError, 'k[1]'],
  [0, 1, null, TypeError, 'options'],
  [0, 1, { tolerance: 0 }, RangeError, 'options.tolerance'],
  [0, 1, { tolerance: '1e-3' }, TypeError, 'options.tolerance'],
  [0, 1, { upTo: 0 }, RangeError, 'options.upTo'],
  [0, 1, { breaks: 1 }, TypeError, 'options.breaks'],
  [0, 1, { breaks: [1, -1] }, RangeError, 'options.breaks[1]'],
  [0, 1, { maxEvaluations: 0.5 }, RangeError, 'options.maxEvaluations'],
])('(%s, f, %j, %j) is refused before f is called', (nu, k, options, Kind, name) => {
  const call = () => hankelTransform(nu, expect.unreachable, k, options);
  expect(call).toThrow(Kind);
  expect(call).toThrow(`${name} must`);
});

test('f must be a function that gives numbers', () => {
  expect(() => hankelTransform(0, [1, 2], 1)).toThrow(new TypeError('f must be a function, but got an array'));
  expect(() => hankelTransform(0, () => undefined, 1)).toThrow(/^f\(.+\) must be a number or a complex number/);
});
