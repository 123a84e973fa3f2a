// Sequences of orders against single calls, which the fixture certifies.
import { abs, type Complex, complex } from '@amos644/complex';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../scripts/accuracy/measure.js';
import { asComplex, expectClose, exported, member, namesLike, SCALED } from './support.js';

const BOUND = 32;
const NAMES = namesLike(/(?<!Ratio)Sequence$/).map((name) => name.replace('Sequence', ''));
const CYLINDRICAL = NAMES.filter((name) => !name.startsWith('spherical'));

/** The largest error of the members at `places`, all by default. The orders nu + k must be exact. */
function worstError(name: string, nu: number, z: number | Complex, count: number, options?, places?: number[]) {
  const values = exported[`${name}Sequence`](nu, z, count, options);
  const size = abs(asComplex(z));
  let worst = { error: 0, k: -1 };
  for (const k of places ?? Array(count).keys()) {
    const single = asComplex(exported[name](nu + k, z, options));
    const slope = abs(asComplex(exported[`${name}Prime`](nu + k, z, options)));
    const { re, im } = asComplex(z);
    const [along, across] = /[IK]$/.test(name) ? [im, re] : [re, im];
    const distance = Math.sqrt(Math.hypot(along - nu - k, across)) * Math.sqrt(Math.hypot(along + nu + k, across));
    const amplitude = slope * (size / Math.hypot(distance, size ** (2 / 3), 1));
    const unit = Math.max(abs(single), Number.isFinite(amplitude) ? amplitude : 0);
    const error = errorOf(values.length === count ? complex(values[k]) : member(values, k), single, unit);
    if (!(error <= worst.error)) worst = { error, k };
  }
  return worst;
}

function expectAgreement(...call: Parameters<typeof worstError>): void {
  const { error, k } = worstError(...call);
  expect(error, `member ${k} of ${JSON.stringify(call.slice(0, 5))}`).toBeLessThanOrEqual(BOUND);
}

test.each([
  ['besselJ', 0, complex(-50, -50), 1000],
  ['hankel1', 1, complex(14, -3), 260],
  ['besselI', 0, complex(0, -15), 10],
  ['besselJ', 0, complex(70.26595687262548, -0.7026595687262548), 50],
  ['besselI', 0, complex(700, 10), 5],
  ['besselJ', 1, 1.328, 100],
])('%s from order %f at %o, where other libraries failed', (name, nu, z, count) => {
  expectAgreement(name, nu, z, count);
});

describe.each(NAMES)('%s', (name) => {
  test('passes into and out of underflow and overflow', () => {
    for (const z of [
      1e-3,
      1.5,
      complex(-2, 0.5),
      complex(1e-70, 3e-71),
      complex(3e-200, -1e-200),
      complex(0, 1e-310),
    ]) {
      expectAgreement(name, 0, z, 250);
    }
    for (const z of [complex(800, 3), complex(-3, 800), complex(-760, -760)]) expectAgreement(name, 0, z, 2400);
  }, 60_000);

  test('passes through the turning point, scaled or not', () => {
    for (const z of [complex(300.3), complex(0, -300.3), complex(-299, 2), complex(5, 301)]) {
      for (const options of [undefined, SCALED]) expectAgreement(name, 150, z, 300, options);
    }
    for (const z of [complex(1e6), complex(0, 1e6)]) expectAgreement(name, 999_600, z, 500);
  });

  test('has short sequences, and huge arguments', () => {
    for (const count of [1, 2, 3, 4, 127, 128, 129, 130]) expectAgreement(name, 2, complex(9, -4), count);
    for (const z of [1e9, complex(-1e100, 3), complex(2, 1e300)]) expectAgreement(name, 0, z, 140, SCALED);
  });

  test('gives the limits at zero and infinity, and NaN for NaN', () => {
    for (const z of [complex(0), complex(Infinity), complex(1, -Infinity), complex(NaN, 1)]) {
      const values = exported[`${name}Sequence`](0, z, 4);
      expect([0, 1, 2, 3].map((k) => member(values, k))).toEqual([0, 1, 2, 3].map((k) => exported[name](k, z)));
    }
  });

  test('fills and returns `out`, whatever it held, and writes nothing outside it', () => {
    for (const z of [3.5, complex(3.5, -1), complex(0)]) {
      for (const count of [1, 2, 3, 131]) {
        const expected = exported[`${name}Sequence`](1, z, count);
        const buffer = new Float64Array(expected.length + 6).fill(7);
        const out = buffer.subarray(3, -3).fill(NaN);
        expect(exported[`${name}Sequence`](1, z, count, { out })).toBe(out);
        expect([...buffer]).toEqual([7, 7, 7, ...expected, 7, 7, 7]);
      }
    }
  });
});

test.each(CYLINDRICAL)(
  '%s passes from negative orders through zero',
  (name) => {
    for (const nu of [-200, -200.5, -199.75, -150 + 2 ** -40, -150 - 2 ** -40, -3, -1.25, -0.5]) {
      for (const z of [0.7, 60, complex(-20), complex(0, 45), complex(-30, -8)]) expectAgreement(name, nu, z, 260);
    }
  },
  60_000,
);

test('the members keep the exact zeros of a symmetry', () => {
  const { besselISequence, besselKSequence, hankel1Sequence, sphericalYSequence } = exported;
  const nonzeroAt = (values: Float64Array, isZero: (i: number) => boolean) =>
    [...values].filter((x, i) => isZero(i) && x !== 0);
  const isImaginaryPart = (i: number) => i % 2 === 1;
  const isOffTurningAxis = (i: number) => i % 4 === 1 || i % 4 === 2;
  for (const t of [0.3, 15, 90]) {
    expect(nonzeroAt(besselKSequence(-20.3, complex(t), 300, SCALED), isImaginaryPart)).toEqual([]);
    expect(nonzeroAt(sphericalYSequence(0, complex(-t), 300), isImaginaryPart)).toEqual([]);
    expect(nonzeroAt(besselISequence(0, complex(0, -t), 300), isOffTurningAxis)).toEqual([]);
    expect(nonzeroAt(hankel1Sequence(1, complex(0, t), 300), isOffTurningAxis)).toEqual([]);
  }
});

test('on the positive axis the real part of a Hankel sequence is J, however large Y is', () => {
  for (const x of [1e-20, 0.3, 3.4, 15, 90]) {
    const values = exported.hankel1Sequence(0.25, x, 300);
    for (let k = Math.ceil(x); k < 300; k++) expectClose(values[2 * k], exported.besselJ(0.25 + k, x), BOUND);
  }
});

test('a real sequence is NaN where the values are not real', () => {
  expect([...exported.besselJSequence(0.5, -1, 2), ...exported.besselKSequence(0, -1, 1)]).toEqual([NaN, NaN, NaN]);
  for (const name of ['besselJ', 'besselI', 'sphericalY', 'sphericalK']) expectAgreement(name, 0, -7, 40);
});

test('the orders are nu + k exactly, not that sum rounded', () => {
  // mpmath: besselk(mpf(0.1) + 150, 1.5). At the double 150.1 it is 136 ε smaller.
  const expected = 1.7738497409939527e279;
  expect(Math.abs(exported.besselKSequence(0.1, 1.5, 151)[150] / expected - 1)).toBeLessThan(32 * Number.EPSILON);
});

test.each([
  ['besselJ', 9.5e6],
  ['hankel2', complex(-9.9e6, 20)],
  ['besselI', 3],
])(
  'the errors of %s do not grow over ten million orders',
  (name, z) => {
    const places = Array.from({ length: 400 }, (_, i) => Math.round(((1e7 - 1) * i) / 399));
    expectAgreement(name, 0.25, z, 1e7, undefined, places);
  },
  300_000,
);

test.each(NAMES)('%s fills `primes` with the derivatives, and gives the same values as without', (name) => {
  for (const z of [0.4, 30, complex(-7, 2), complex(0, 1e-9), complex(0)]) {
    const alone = exported[`${name}Sequence`](0, z, 25, SCALED);
    const primes = new Float64Array(alone.length);
    const values = exported[`${name}Sequence`](0, z, 25, { scaled: true, primes });
    const at = (array, k) => (array.length === 25 ? complex(array[k]) : member(array, k));
    for (let k = 0; k < 25; k++) {
      const expected = asComplex(exported[`${name}Prime`](k, z, SCALED));
      const unit = abs(expected) + abs(at(alone, k));
      if (!Number.isFinite(unit)) expect(at(primes, k)).toEqual(expected);
      else {
        expectClose(at(primes, k), expected, BOUND, unit);
        expectClose(at(values, k), at(alone, k), BOUND, abs(at(alone, k)) + (abs(asComplex(z)) > k ? unit : 0));
      }
    }
  }
});

test('`primes` of the wrong length, or over `out`, is refused before anything is written', () => {
  const out = new Float64Array(6).fill(7);
  expect(() => exported.besselJSequence(0, 1, 6, { out, primes: new Float64Array(5) })).toThrow(/options.primes/);
  expect(() => exported.besselJSequence(0, 1, 6, { out, primes: out })).toThrow(/options.primes/);
  expect([...out]).toEqual([7, 7, 7, 7, 7, 7]);
});

describe.each(['besselJRatio', 'besselIRatio', 'besselKRatio'])('%sSequence', (name) => {
  test('agrees with single calls over 200,000 orders, where the functions overflow and underflow', () => {
    const z = complex(1.5e5, 1e5);
    const values = exported[`${name}Sequence`](0.5, z, 200_000);
    for (let k = 0; k < 200_000; k += 997) expectClose(member(values, k), exported[name](0.5 + k, z), BOUND);
  });

  test('gives the limits at zero and infinity, and NaN for NaN', () => {
    for (const z of [complex(0), complex(Infinity), complex(1, -Infinity), complex(NaN, 1)]) {
      const values = exported[`${name}Sequence`](-1, z, 4);
      expect([0, 1, 2, 3].map((k) => member(values, k))).toEqual([0, 1, 2, 3].map((k) => exported[name](k - 1, z)));
    }
  });
});

test('a scaled Hankel function beyond the cut keeps its bound where its two parts cancel', () => {
  for (let i = 0; i < 600; i++) {
    const z = complex(-2 - i * 0.0517, -1e-15);
    const { error, k } = worstError('hankel1', 0.5 + (i % 7) * 2 ** -20, z, 100, SCALED, [0, 2, 3]);
    expect(error, `x = ${z.re}, k = ${k}`).toBeLessThanOrEqual(0.75 * BOUND);
  }
});
