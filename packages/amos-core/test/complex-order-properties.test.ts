// Identities at seeded random complex orders and arguments, and the join with the real orders.
import { abs, add, type Complex, complex, conj, div, exp, fromPolar, mul, neg } from '@amos644/complex';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPORTED_NAMES, BESSEL as FUNCTIONS } from '../scripts/accuracy/cases.js';
import * as complexOrder from '../src/complex-order.js';
import { asComplex, exported as core, expectClose, expectSum, halfTurns, product, SCALED } from './support.js';

fc.configureGlobal({ seed: 644, numRuns: 1000 });

const library = { ...complexOrder };
const NAMES = FUNCTIONS.map((fn) => EXPORTED_NAMES[fn]);
const logName = (name: string): string => `log${name[0].toUpperCase()}${name.slice(1)}`;

const uniform = (low: number, high: number) =>
  fc.noBias(fc.nat(2 ** 30)).map((k) => low + ((high - low) * k) / 2 ** 30);
const logUniform = (low: number, high: number) => uniform(Math.log(low), Math.log(high)).map(Math.exp);
const polar = (radius) => fc.tuple(radius, uniform(-Math.PI, Math.PI)).map(([r, angle]) => fromPolar(r, angle));

/** The real part is a multiple of 2^−30, so that ν ± 1 are exact. Nothing overflows at these orders and points. */
const order = fc
  .oneof(
    polar(logUniform(0.01, 48)),
    polar(uniform(0.01, 48)),
    fc.tuple(fc.integer({ min: -60, max: 60 }), logUniform(1e-18, 2)).map(([k, im]) => complex(k / 2, im)),
    uniform(0.01, 48).map((im) => complex(0, im)),
  )
  .map(({ re, im }) => complex(Math.round(re * 2 ** 30) / 2 ** 30, im));
const point = fc.oneof(
  polar(logUniform(0.3, 90)),
  polar(uniform(0.3, 90)),
  logUniform(0.3, 90).chain((r) => fc.constantFrom(complex(r), complex(-r), complex(0, r), complex(0, -r))),
);
const name = fc.constantFrom(...NAMES);

const label = (nu: Complex, z: Complex): string => `ν = (${nu.re}, ${nu.im}), z = (${z.re}, ${z.im}):`;
const holds = (...args) => fc.assert(fc.property(...args));

/** e^(iπν) */
const turn = ({ re, im }: Complex): Complex => product(halfTurns(re), Math.exp(-Math.PI * im));

/** The modulus, or more near a zero. */
const amplitude = (f: string, nu: Complex, z: Complex): number =>
  abs(library[f](nu, z)) + abs(library[`${f}Prime`](nu, z)) / (1 + abs(nu) / abs(z));

test.each([
  ['besselJ', 'besselY', complex(2 / Math.PI)],
  ['besselJ', 'hankel1', complex(0, 2 / Math.PI)],
  ['hankel1', 'hankel2', complex(0, -4 / Math.PI)],
  ['besselK', 'besselI', complex(1)],
])('the Wronskian of %s and %s is a constant over z', (f, g, constant) => {
  holds(order, point, (nu, z) => {
    const first = mul(library[f](nu, z), library[`${g}Prime`](nu, z));
    const second = mul(library[g](nu, z), library[`${f}Prime`](nu, z));
    expectSum([first, neg(second)], div(constant, z), 24, label(nu, z));
  });
});

test.each(NAMES)('%s satisfies the recurrence in the order, and its derivative that of DLMF 10.6.1', (f) => {
  const [below, above] = { besselI: [1, -1], besselK: [-1, 1] }[f] ?? [1, 1];
  holds(order, point, (nu, z) => {
    const lower = product(below, library[f](add(nu, complex(-1)), z));
    const upper = product(above, library[f](add(nu, complex(1)), z));
    expectSum([lower, upper, product(-2, div(nu, z), library[f](nu, z))], 0, 24, label(nu, z));
    expectSum([lower, neg(upper), product(-2, library[`${f}Prime`](nu, z))], 0, 24, label(nu, z));
  });
});

test('conjugating the order and a point off the cut conjugates the value, and exchanges the Hankel functions', () => {
  holds(name, order, point, (f, nu, z) => {
    fc.pre(z.im !== 0 || z.re > 0);
    const mirrored = { hankel1: 'hankel2', hankel2: 'hankel1' }[f] ?? f;
    expectClose(library[mirrored](conj(nu), conj(z)), conj(library[f](nu, z)), 8, amplitude(f, nu, z), label(nu, z));
  });
});

test('ν → −ν follows DLMF 10.4.6 and 10.27.2–3', () => {
  const { besselI, besselJ, besselK, hankel1, hankel2 } = library;
  holds(order, point, (nu, z) => {
    // The factor e^(π·Im ν) of this test is rounded by that many ε.
    const bound = 24 + 4 * Math.abs(nu.im);
    const [up, down] = [turn(nu), turn(neg(nu))];
    const k = besselK(nu, z);
    const [h1, h2] = [mul(up, hankel1(nu, z)), mul(down, hankel2(nu, z))];
    expect(besselK(neg(nu), z)).toEqual(k);
    expectClose(hankel1(neg(nu), z), h1, bound, amplitude('hankel1', neg(nu), z), label(nu, z));
    expectClose(hankel2(neg(nu), z), h2, bound, amplitude('hankel2', neg(nu), z), label(nu, z));
    expectSum([h1, h2], product(2, besselJ(neg(nu), z)), bound, label(nu, z));
    const sineTerms = [up, neg(down)].map((factor) => product(factor, k, complex(0, -1 / Math.PI)));
    expectSum([besselI(nu, z), ...sineTerms], besselI(neg(nu), z), bound, label(nu, z));
  });
});

test('scaling multiplies the value and the derivative by the documented factor', () => {
  const exponents = {
    besselJ: (z) => complex(-Math.abs(z.im)),
    besselY: (z) => complex(-Math.abs(z.im)),
    besselI: (z) => complex(-Math.abs(z.re)),
    besselK: (z) => z,
    hankel1: (z) => complex(z.im, -z.re),
    hankel2: (z) => complex(-z.im, z.re),
  };
  holds(name, order, point, fc.constantFrom('', 'Prime'), (f, nu, z, suffix) => {
    const factor = exp(exponents[f](z));
    const unit = abs(factor) * amplitude(f, nu, z) * (suffix ? 1 + abs(nu) / abs(z) : 1);
    expectClose(library[f + suffix](nu, z, SCALED), mul(factor, library[f + suffix](nu, z)), 12, unit, label(nu, z));
  });
});

describe('the real orders', () => {
  const realOrder = fc.oneof(
    uniform(-48, 48),
    fc.integer({ min: -96, max: 96 }).map((k) => k / 2),
  );
  const every = NAMES.flatMap((f) => [f, `${f}Prime`, logName(f)]);

  test('give the bits of the main entry', () => {
    holds(fc.constantFrom(...every), realOrder, point, fc.constantFrom(0, -0), (f, nu, z, im) => {
      expect(library[f](complex(nu, im), z)).toEqual(core[f](nu, z));
      const atNumber = core[f](nu, z.re);
      expect(library[f](nu, z.re)).toEqual(Number.isNaN(atNumber) ? core[f](nu, complex(z.re)) : asComplex(atNumber));
    });
  });

  test('pass on their options', () => {
    const z = complex(3, 4);
    expect(library.besselK(2.5, z, SCALED)).toEqual(core.besselK(2.5, z, SCALED));
    expect(library.besselJPrime(2.5, z, { n: 3, scaled: true })).toEqual(
      core.besselJPrime(2.5, z, { n: 3, scaled: true }),
    );
  });

  test('are joined as Im ν goes to 0, along their derivative in the order', () => {
    holds(name, realOrder, point, logUniform(1e-300, 1e-17), (f, nu, z, step) => {
      const change = product(complex(0, step), core[`${f}OrderDerivative`](nu, z));
      const unit = amplitude(f, complex(nu), z) + abs(change);
      expectClose(library[f](complex(nu, step), z), add(core[f](nu, z), change), 24, unit, `${f} ${nu} ${step}`);
    });
  });

  test('are joined to four digits around the turning point of a huge order', () => {
    const name = fc.constantFrom('besselJ', 'besselY', 'hankel1', 'hankel2');
    holds(name, logUniform(1e3, 1e15), polar(uniform(0, 40)), fc.constantFrom(1e-30, -1e-30), (f, nu, offset, im) => {
      const z = add(complex(nu), product(offset, Math.cbrt(nu)));
      const unit = abs(core[f](nu, z)) + abs(core[`${f}Prime`](nu, z)) * Math.cbrt(nu) * 0.1;
      expectClose(library[f](complex(nu, im), z), core[f](nu, z), 1e-4 / Number.EPSILON, unit, `${f} ${nu}`);
    });
  });

  test('are differentiated by a complex step', () => {
    // ∂/∂ν at ν = ½, DLMF 10.15.6–7 and 10.38.7, with Ci(10), Si(10) and e^10·E₁(10) from mpmath.
    const [ci, si, e1] = [-0.04545643300445537, 1.6583475942188741, 0.09156333393978808];
    const root = Math.sqrt(2 / (5 * Math.PI));
    const slopes = {
      besselJ: root * (ci * Math.sin(5) - si * Math.cos(5)),
      besselY: root * (ci * Math.cos(5) + (si - Math.PI) * Math.sin(5)),
      besselK: Math.sqrt(Math.PI / 10) * e1 * Math.exp(-5),
    };
    for (const [f, slope] of Object.entries(slopes)) {
      for (const step of [1e-12, 1e-20, 1e-200]) expectClose(library[f](complex(0.5, step), 5).im / step, slope, 32);
    }
  });
});

describe('at an imaginary order', () => {
  const imaginary = logUniform(1e-3, 300).map((im) => complex(0, im));
  const x = logUniform(1e-3, 400);

  test('K is real on the positive axis, and a Hankel function is imaginary where it decays', () => {
    holds(imaginary, x, fc.integer({ min: 1, max: 4 }), (nu, x, n) => {
      const { besselK, besselKPrime, hankel1, hankel1Prime, hankel2, logBesselK } = library;
      const zeros = [
        besselK(nu, x).im,
        besselK(neg(nu), x, SCALED).im,
        besselKPrime(nu, x, { n }).im,
        hankel1(nu, complex(0, x)).re,
        hankel2(nu, complex(0, -x)).re,
        hankel1Prime(nu, complex(0, x), { n })[n % 2 ? 'im' : 're'],
      ];
      expect(zeros).toEqual([0, 0, 0, 0, 0, 0]);
      expect(logBesselK(nu, x).im).toBe(besselK(nu, x).re < 0 ? Math.PI : 0);
    });
  });

  test('a complex step in x differentiates K', () => {
    holds(imaginary, x, logUniform(1e-60, 1e-12), (nu, x, relativeStep) => {
      const step = x * relativeStep;
      const unit = amplitude('besselK', nu, complex(x)) * (1 + nu.im / x);
      expectClose(library.besselK(nu, complex(x, step)).im / step, library.besselKPrime(nu, x).re, 12, unit);
    });
  });
});
