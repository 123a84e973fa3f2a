import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createDiscreteHankelTransform, createLogHankelTransform } from '../src/index.js';

const CREATE = { discrete: createDiscreteHankelTransform, logarithmic: createLogHankelTransform };

const largest = (values) => Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const errorOf = (values, expected) =>
  largest(Array.from(values, (value, i) => value - expected[i])) / largest(expected);
const relativeErrorOf = (values, expected) => largest(Array.from(values, (value, i) => value / expected[i] - 1));
const wiggle = (length) => Float64Array.from({ length }, (_, i) => Math.sin(i * i + 1));

afterEach(() => vi.unstubAllGlobals());

describe("SciPy's fht and GSL's dht", () => {
  const rows = readFileSync(new URL('fixtures/plans.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n');

  test.each(rows.map((row) => row.split('\t').map((cell) => JSON.parse(cell))))(
    '%s, of order %d, with %j',
    (kind, nu, options, r, k, f, forward, inverse) => {
      const plan = CREATE[kind](nu, f.length, options);
      // At other orders than 0 and 1, GSL has the zeros only to eight digits or so.
      const tolerance = kind === 'discrete' && nu > 1 ? 1e-7 : 1e-12;
      expect(relativeErrorOf(plan.r, r)).toBeLessThan(tolerance);
      expect(relativeErrorOf(plan.k, k)).toBeLessThan(tolerance);
      expect(errorOf(plan.forward(f), forward)).toBeLessThan(tolerance);
      if (inverse) expect(errorOf(plan.inverse(f), inverse)).toBeLessThan(tolerance);
    },
  );
});

describe.each([
  ['discrete', { radius: 14 }, [97, 258], 1e-13],
  ['logarithmic', { from: 1e-14, to: 1e14 }, [1501, 1502, 2048], 1e-10],
])('a %s plan', (kind, grid, sizes, tolerance) => {
  const create = (nu, n, options = {}) => CREATE[kind](nu, n, { ...grid, ...options });

  // r^ν·exp(−r²/2) is its own transform, times √(π/2) in the spherical form.
  test.each([
    [0, false],
    [-0.1, false],
    [2.3, false],
    [0, true],
    [2, true],
  ])('transforms a Gaussian of order %d, spherical %s, and back', (nu, spherical) => {
    const f = (r) => r ** nu * Math.exp((-r * r) / 2);
    const factor = spherical ? Math.sqrt(Math.PI / 2) : 1;
    for (const n of sizes) {
      const plan = create(nu, n, { spherical });
      const errorInView = (values, points, scale) =>
        largest(points.map((x, i) => (x > 0.05 && x < 20 ? values[i] - scale * f(x) : 0)));
      expect(errorInView(plan.forward(plan.r.map(f)), plan.k, factor)).toBeLessThan(tolerance);
      expect(errorInView(plan.inverse(plan.k.map(f)), plan.r, 1 / factor)).toBeLessThan(tolerance);
    }
  });

  test('transforms the parts of complex samples each as real ones', () => {
    const plan = create(1, 21);
    const samples = wiggle(42);
    const partOf = (values, part) => values.filter((_, i) => i % 2 === part);
    for (const part of [0, 1]) expect(partOf(plan.forward(samples), part)).toEqual(plan.forward(partOf(samples, part)));
  });

  test('takes any array, and fills an output that is the input, overlaps it or is in single precision', () => {
    const { forward } = create(0, 8);
    const samples = Array.from({ length: 16 }, (_, i) => i);
    const expected = forward(samples);
    expect([Int16Array.from(samples)].map(forward)).toEqual([expected]);
    const same = Float64Array.from(samples);
    expect(forward(same, { out: same })).toBe(same);
    expect(same).toEqual(expected);
    const shared = Float64Array.from([...samples, 0]);
    expect(forward(shared.subarray(0, 16), { out: shared.subarray(1) })).toEqual(expected);
    expect(forward(samples, { out: new Float32Array(16) })).toEqual(Float32Array.from(expected));
  });

  test('is not changed by a NaN, or by what is done to its grids and results', () => {
    const plan = create(0, 131);
    const expected = create(0, 131).inverse(wiggle(131));
    plan.r.fill(0);
    plan.k.fill(0);
    plan.inverse(new Float64Array(131).fill(NaN));
    const first = plan.inverse(wiggle(131));
    plan.inverse(plan.r);
    expect(first).toEqual(expected);
  });

  test('refuses bad samples before it writes', () => {
    const plan = create(0, 4);
    const out = new Float64Array(4);
    expect(() => plan.forward([1, 2, 3], { out })).toThrow(
      new RangeError('the length of f must be 4, or 8 if complex, but got 3'),
    );
    expect(() => plan.inverse([1, 2, 3, '4'], { out })).toThrow(/^F\[3\] must be a number/);
    expect(() => plan.forward(wiggle(8), { out })).toThrow(/^the length of options.out must be 8/);
    expect(() => plan.forward(wiggle(4), { out: [0, 0, 0, 0] })).toThrow(TypeError);
    expect(out).toEqual(new Float64Array(4));
  });
});

test.each([2, 3, 4, 5, 6, 7, 8, 100, 127, 128, 129, 70_001])(
  'a logarithmic plan of %d points is undone by its inverse',
  (n) => {
    const plan = createLogHankelTransform(0.3, n, { from: 0.5, to: 4, bias: 0.1 });
    expect([plan.r[0], plan.r[n - 1]]).toEqual([0.5, 4]);
    expect(errorOf(plan.inverse(plan.forward(wiggle(n))), wiggle(n))).toBeLessThan(1e-13);
  },
);

test('with the right bias, a power is transformed exactly', () => {
  // ∫ r^(−3/2) J₁(kr) r dr = Γ(3/4) / (Γ(5/4)·√(2k)), by DLMF 10.22.43 and mpmath.
  const plan = createLogHankelTransform(1, 50, { from: 0.01, to: 1000, bias: -0.5 });
  const expected = plan.k.map((k) => 1.2254167024651776 / 0.906402477055477 / Math.sqrt(2 * k));
  expect(relativeErrorOf(plan.forward(plan.r.map((r) => r ** -1.5)), expected)).toBeLessThan(1e-13);
});

test('a bias at a pole is refused in that direction alone', () => {
  const plan = createLogHankelTransform(0, 16, { from: 0.1, to: 10, bias: 1 });
  expect(plan.forward(wiggle(16)).every(Number.isFinite)).toBe(true);
  expect(() => plan.inverse(wiggle(16))).toThrow(/^options.bias must be one at which the inverse transform is finite/);
});

test('a discrete plan keeps half of its matrix, and gives the same bits without WebAssembly', () => {
  const pages = [];
  class Memory extends WebAssembly.Memory {
    constructor(limits) {
      super(limits);
      pages.push(limits.initial);
    }
  }
  const transform = () => createDiscreteHankelTransform(1.5, 510, { radius: 2 }).forward(wiggle(510));
  const expected = transform();
  vi.stubGlobal('WebAssembly', { Instance: WebAssembly.Instance, Module: WebAssembly.Module, Memory });
  transform();
  expect(pages).toEqual([17]);
  vi.stubGlobal('WebAssembly', undefined);
  expect(transform()).toEqual(expected);
});

test.each([
  ['discrete', -1, 8, { radius: 1 }, RangeError, 'nu'],
  ['discrete', NaN, 8, { radius: 1 }, RangeError, 'nu'],
  ['discrete', '0', 8, { radius: 1 }, TypeError, 'nu'],
  ['discrete', 0.5, 8, { radius: 1, spherical: true }, RangeError, 'nu'],
  ['discrete', 0, 8, { radius: 1, spherical: 1 }, TypeError, 'options.spherical'],
  ['discrete', 0, 0, { radius: 1 }, RangeError, 'n'],
  ['discrete', 0, 8193, { radius: 1 }, RangeError, 'n'],
  ['discrete', 0, 8, undefined, TypeError, 'options'],
  ['discrete', 0, 8, {}, TypeError, 'options.radius'],
  ['discrete', 0, 8, { radius: 0 }, RangeError, 'options.radius'],
  ['discrete', 0, 8, { radius: Infinity }, RangeError, 'options.radius'],
  ['logarithmic', 0, 1, { from: 1, to: 2 }, RangeError, 'n'],
  ['logarithmic', 0, 8.5, { from: 1, to: 2 }, RangeError, 'n'],
  ['logarithmic', 0, 2 ** 22 + 1, { from: 1, to: 2 }, RangeError, 'n'],
  ['logarithmic', 0, 8, { from: 0, to: 2 }, RangeError, 'options.from'],
  ['logarithmic', 0, 8, { from: 2, to: 2 }, RangeError, 'options.to'],
  ['logarithmic', 0, 8, { from: 1 }, TypeError, 'options.to'],
  ['logarithmic', 0, 8, { from: 1, to: 2, bias: NaN }, RangeError, 'options.bias'],
  ['logarithmic', 0, 8, { from: 1, to: 2, bias: 1e9 }, RangeError, 'options.from, options.to and options.bias'],
  ['logarithmic', 0, 8, { from: 1e-300, to: 1e300 }, RangeError, 'options.from, options.to and options.bias'],
])('a %s plan refuses (%s, %s, %j)', (kind, nu, n, options, Kind, name) => {
  const create = () => CREATE[kind](nu, n, options);
  expect(create).toThrow(Kind);
  expect(create).toThrow(new RegExp(`^${name} must`));
});
