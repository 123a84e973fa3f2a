// From subnormals to the largest double.
import { complex } from '@amos644/complex';
import { expect, test } from 'vitest';
import { asComplex, expectClose, exported, I, J, K, namesLike, SCALED, Y } from './support.js';

const SIZES = [0, 5e-324, 1e-310, 1e-160, 1e-17, 1, 710, 1e6, 1e17, 1e77, 1.5e154, 1e205, Number.MAX_VALUE];
const PARTS = [...SIZES, ...SIZES.slice(1).map((x) => -x)];
const ORDERS = [0, 5e-324, 1e-3, -0.5, 1, -2, 39.9, 171, -1000.5, 1e6, -1e6 + 0.3, 2e9];

/** Beyond this the phase of an Airy or Kelvin function is lost, and beyond-range.test.ts takes over. */
const LARGEST_WITH_PHASE = 1e17;

test.each(namesLike(/^(?!airy$).*(?<!Sequence)$/))(
  'no finite input whose phase can be had makes %s NaN',
  (name) => {
    const f = exported[name];
    const isAiry = name.startsWith('airy');
    const orders = name.startsWith('spherical') ? ORDERS.filter((n) => n >= 0 && Number.isInteger(n)) : ORDERS;
    const parts = PARTS.filter((t) => Math.abs(t) <= LARGEST_WITH_PHASE || !/^(airy|kelvinBe)/.test(name));
    const points = name.startsWith('kelvin')
      ? parts.filter((x) => x >= 0)
      : parts.flatMap((re) => parts.map((im) => complex(re, im)));
    const failures = [];
    for (const nu of isAiry ? [0] : orders) {
      for (const z of points) {
        for (const options of [undefined, SCALED]) {
          const { re, im } = asComplex(isAiry ? f(z, options) : f(nu, z, options));
          if (Number.isNaN(re) || Number.isNaN(im)) failures.push({ nu, z, options });
        }
      }
    }
    expect(failures).toEqual([]);
  },
  60_000,
);

/** At these orders the phase ν·arg z has no digits off the axes, unless z is so large that the order hardly counts. */
const VAST_ORDERS = [1e17, 1e77];

test.each(namesLike(/^(?!airy|kelvin).*(?<!Sequence)$/))('at a vast order %s is NaN only without its phase', (name) => {
  const hasPhase = (nu, { re, im }) => re === 0 || im === 0 || Math.max(Math.abs(re), Math.abs(im)) > nu * nu;
  const failures = VAST_ORDERS.flatMap((nu) =>
    PARTS.flatMap((re) => PARTS.map((im) => ({ nu, z: complex(re, im) }))),
  ).filter(({ nu, z }) =>
    [undefined, SCALED].some((options) => {
      const { re, im } = exported[name](nu, z, name.startsWith('log') || name.endsWith('Ratio') ? undefined : options);
      const isHalfLost = Number.isNaN(re) !== Number.isNaN(im) && !name.startsWith('log');
      return isHalfLost || (Number.isNaN(im) && (hasPhase(nu, z) || name.endsWith('Ratio')));
    }),
  );
  expect(failures).toEqual([]);
});

test.each(namesLike(/^log.*(?<!Derivative)$/))('%s is finite at every z but 0', (name) => {
  for (const nu of ORDERS.filter((nu) => Math.abs(nu) <= 1e6)) {
    const values = PARTS.slice(1).flatMap((t) =>
      [complex(t), complex(0, t), complex(t, t)].map((z) => exported[name](nu, z)),
    );
    expect(values.filter(({ re, im }) => !(Number.isFinite(re) && Math.abs(im) <= Math.PI))).toEqual([]);
  }
});

test('orders far beyond the promised range underflow and overflow, in no time', () => {
  for (const nu of [2e9, 2 ** 53, 1e100, Number.MAX_VALUE]) {
    expect([J(nu, 1), I(nu, 1), Y(nu, 1), K(nu, 1)]).toEqual([0, 0, -Infinity, Infinity]);
  }
});

test('J at order and argument 250000', () => {
  expectClose(J(250000, 250000), Number('0.00710056107183996777'), 4);
});

test.each([1e7, 1e9, 1e12, 1e15, 1e30, 1e100])('at the turning point of order %d, by DLMF 10.19.8', (nu) => {
  const [ai, aiPrime] = [0.3550280538878172, -0.2588194037928068];
  const value = ai * Math.cbrt(2 / nu) * (1 - 1 / (225 * nu ** 2));
  const correction = (aiPrime / 70) * Math.cbrt(4 / nu ** 2) * (1 / nu);
  expectClose(J(nu, nu), value + correction, 8);
  expectClose(Y(nu, nu), -Math.sqrt(3) * (value - correction), 8);
});

test('the scaled functions at the largest double', () => {
  const root = Math.sqrt(Number.MAX_VALUE);
  expectClose(I(7.5, Number.MAX_VALUE, SCALED), 1 / Math.sqrt(2 * Math.PI) / root, 4);
  expectClose(K(7.5, Number.MAX_VALUE, SCALED), Math.sqrt(Math.PI / 2) / root, 4);
  expectClose(exported.airyAi(Number.MAX_VALUE, SCALED), 0.5 / Math.sqrt(Math.PI * root), 4);
});
