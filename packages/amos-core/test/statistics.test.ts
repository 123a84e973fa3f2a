// The statistical functions and those of orders 0 and 1: certified values, identities, limits and extreme inputs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scalarWay } from '../scripts/applied/cases.js';
import { STATISTICS } from '../scripts/applied/statistics.js';
import * as core from '../src/index.js';
import { testArea } from './applied-fixture.js';
import { expectClose, exported, SCALED } from './support.js';

const { marcumQ: Q, marcumP: P, logMarcumQ: logQ, logMarcumP: logP, maternCorrelation: M } = core;

fc.configureGlobal({ seed: 644, numRuns: 1000 });
const logUniform = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((k) => low * (high / low) ** (k / 2 ** 30));

const SIZES = [
  5e-324,
  1e-310,
  1e-200,
  1e-130,
  1e-20,
  2 ** -30,
  0.3,
  0.5,
  1,
  1.5,
  24,
  745,
  2 ** 20,
  1e12,
  1e16,
  1e20,
  1e160,
  1e300,
  Number.MAX_VALUE,
];

testArea(STATISTICS, scalarWay(core));

describe('orders 0 and 1', () => {
  const points = [0, ...SIZES, 2.5, 19.9, 20, 33, 713, Infinity, NaN].flatMap((x) => [x, -x]);

  test.each([...'JYIK'].flatMap((kind) => [0, 1].map((n) => [kind, n])))(
    'bessel%s%d has the bits of the general function',
    (kind, n) => {
      const [named, general] = [exported[`bessel${kind}${n}`], exported[`bessel${kind}`]];
      expect(points.map(named)).toEqual(points.map((x) => general(n, x)));
      if ('IK'.includes(kind))
        expect(points.map((x) => named(x, SCALED))).toEqual(points.map((x) => general(n, x, SCALED)));
      expect(() => named('1')).toThrow('x must be a number');
    },
  );

  test('jinc is even, 1 at 0 and never more, and 0 at infinity', () => {
    expect([0, -0, 5e-324, Infinity, -Infinity, NaN].map(core.jinc)).toEqual([1, 1, 1, 0, 0, NaN]);
    fc.assert(fc.property(logUniform(1e-12, 1e12), (x) => core.jinc(x) <= 1 && core.jinc(-x) === core.jinc(x)));
  });
});

test.each([
  ['besselIRatioComplement', [3, 0], 1],
  ['besselIRatioComplement', [3, Infinity], 0],
  ['besselIRatioComplement', [Infinity, 3], 1],
  ['besselIRatioComplement', [Infinity, Infinity], NaN],
  ['besselIRatioPrime', [3, 0], 1 / 8],
  ['besselIRatioPrime', [3, Infinity], 0],
  ['besselIRatioPrime', [Infinity, 3], 0],
  ['besselIRatioInverse', [3, 0], 0],
  ['besselIRatioInverse', [3, 1], Infinity],
  ['besselIRatioInverse', [3, 1 + Number.EPSILON], NaN],
  ['besselIRatioInverse', [Infinity, 0.5], Infinity],
  ['besselIRatioInverse', [Number.MAX_VALUE, 0.9], Infinity],
  ['maternCorrelation', [0.1, 0], 1],
  ['maternCorrelation', [0, 1], NaN],
  ['maternCorrelation', [2, Infinity], 0],
  ['maternCorrelation', [1e30, Infinity], 0],
  ['maternCorrelation', [Infinity, 2], 1],
  ['maternCorrelation', [Infinity, Infinity], NaN],
  ['maternCorrelationPrime', [0.4, 0], -Infinity],
  ['maternCorrelationPrime', [0.5, 0], -1],
  ['maternCorrelationPrime', [0.6, 0], 0],
  ['maternCorrelationPrime', [0.6, Infinity], 0],
  ['maternCorrelationPrime', [2, Infinity], 0],
  ['maternCorrelationPrime', [Infinity, 2], 0],
  ['maternCorrelationOrderDerivative', [2, 0], 0],
  ['maternCorrelationOrderDerivative', [2, Infinity], 0],
  ['maternCorrelationOrderDerivative', [Infinity, 2], 0],
  ['marcumQ', [0, 1, 1], NaN],
  ['marcumQ', [1, 2, 0], 1],
  ['marcumP', [1, 0, 0], 0],
  ['logMarcumQ', [1, 2, 0], 0],
  ['logMarcumP', [1, 2, 0], -Infinity],
  ['marcumQ', [1, 2, Infinity], 0],
  ['marcumQ', [1, Infinity, 2], 1],
  ['marcumQ', [Infinity, 1, 2], 1],
  ['marcumQ', [1, Infinity, Infinity], NaN],
  ['marcumQ', [1, 1, 1e300], 0],
  ['logMarcumQ', [1, 1, 1e300], -Infinity],
  ['marcumQ', [1, 1e300, 1], 1],
])('%s at %s is %d', (name, args, expected) => expect(exported[name](...args)).toBe(expected));

const ARGUMENTS = {
  besselIRatioComplement: ['nu', 'x'],
  besselIRatioPrime: ['nu', 'x'],
  besselIRatioInverse: ['nu', 'r'],
  maternCorrelation: ['nu', 'x'],
  maternCorrelationPrime: ['nu', 'x'],
  maternCorrelationOrderDerivative: ['nu', 'x'],
  marcumQ: ['nu', 'a', 'b'],
  marcumP: ['nu', 'a', 'b'],
  logMarcumQ: ['nu', 'a', 'b'],
  logMarcumP: ['nu', 'a', 'b'],
};

test.each(Object.entries(ARGUMENTS))(
  '%s is NaN outside its domain, and names an argument that is no number',
  (name, names) => {
    for (const [k, argument] of names.entries()) {
      const call = (x) => exported[name](...names.map((_, j) => (j === k ? x : 0.5)));
      expect([NaN, -5e-324, -1, -Infinity].map(call)).toEqual([NaN, NaN, NaN, NaN]);
      expect(() => call('1')).toThrow(new TypeError(`${argument} must be a number, but got the string "1"`));
    }
  },
);

describe('at extreme inputs', () => {
  const pairs = SIZES.flatMap((nu) => SIZES.map((x) => [nu, x]));

  test.each([
    ['besselIRatioComplement', 0, 1],
    ['besselIRatioPrime', 0, 0.5],
    ['maternCorrelation', 0, 1],
    ['maternCorrelationPrime', -Infinity, 0],
    ['maternCorrelationOrderDerivative', 0, 1500],
  ])('%s is from %d to %d', (name, low, high) => {
    expect(pairs.filter(([nu, x]) => !(exported[name](nu, x) >= low && exported[name](nu, x) <= high))).toEqual([]);
  });

  test('the inverse of the ratio is between 2r(ν + ½)/(1 − r²) and 2r(ν + 1)/(1 − r²)', () => {
    const isBetween = ([nu, r]) => {
      const [x, factor] = [core.besselIRatioInverse(nu, r), (2 * r) / (1 - r * r)];
      return x >= (1 - 1e-13) * (factor * (nu + 0.5)) && x <= (1 + 1e-13) * (factor * (nu + 1));
    };
    expect(pairs.filter((pair) => pair[1] <= 1 && !isBetween(pair))).toEqual([]);
  });

  test("Marcum's functions agree with each other, and are NaN only for a vast mean that b is close to", () => {
    const isSound = ([nu, a, b]) => {
      const [q, p, lnQ, lnP] = [Q, P, logQ, logP].map((f) => f(nu, a, b));
      if (Number.isNaN(q)) return b > 1e8 && Math.abs(b / Math.hypot(a, Math.SQRT2 * Math.sqrt(nu)) - 1) < 1e-4;
      const gaps = [p + q - 1, Math.exp(lnQ) - q, Math.exp(lnP) - p];
      const isInRange = Math.max(nu, a, b) > 1e150 || Number.isFinite(lnQ + lnP);
      return Math.min(p, q, -lnP, -lnQ) >= 0 && isInRange && gaps.every((gap) => Math.abs(gap) < 1e-15);
    };
    expect(pairs.flatMap(([nu, a]) => SIZES.map((b) => [nu, a, b])).filter((args) => !isSound(args))).toEqual([]);
  });
});

describe('identities', () => {
  test('Q₁(a, b) + Q₁(b, a) = 1 + e^(−(a² + b²)/2)·I₀(ab), up to a million', () => {
    const property = (a, step) => {
      const b = a + step;
      const expected = 1 + Math.exp(-((b - a) ** 2) / 2) * core.besselI0(a * b, SCALED);
      expectClose(Q(1, a, b) + Q(1, b, a), expected, 16);
    };
    fc.assert(fc.property(logUniform(0.01, 1e6), logUniform(1e-6, 10), property));
  });

  test('M_(ν+1) = M_ν + x²·M_(ν−1)/(4ν(ν − 1)), across the change of method at the order 2^20', () => {
    const property = (nu, scale) => {
      const x = scale * Math.sqrt(nu);
      expect((M(nu, x) + (x * x * M(nu - 1, x)) / (4 * nu * (nu - 1))) / M(nu + 1, x)).toBeCloseTo(1, 11);
    };
    fc.assert(
      fc.property(
        fc.constantFrom(1.25, 2, 21.5, 1000, 2 ** 20 - 0.5, 2 ** 20 + 0.5, 1e15),
        logUniform(1e-3, 40),
        property,
      ),
    );
  });

  test('the Matérn correlation is never above 1', () => {
    fc.assert(fc.property(logUniform(0.3, 1000), logUniform(1e-12, 1e-5), (nu, x) => M(nu, x) <= 1));
  });
});
