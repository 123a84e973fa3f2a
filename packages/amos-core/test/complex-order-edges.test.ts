// The functions of complex order at zero, infinity, NaN and the ends of the doubles, and given bad arguments.
import { complex } from '@amos644/complex';
import { describe, expect, test, vi } from 'vitest';
import { assign, ComplexRegister, WideRegister } from '../src/arithmetic/registers.js';
import { complexLogGamma } from '../src/complex-order/arithmetic/log-gamma.js';
import * as library from '../src/complex-order.js';
import { expectClose, SCALED } from './support.js';

const { besselI, besselJ, besselJPrime, besselK, besselY, hankel1, hankel2, logBesselI, logBesselJ, logBesselK } =
  library;
const EVERY = Object.entries({ ...library });
const ZERO = complex(0);
const NOT_A_NUMBER = complex(NaN, NaN);
const NU = complex(2, 3);

test('there are 18 functions', () => expect(EVERY).toHaveLength(18));

describe.each(EVERY)('%s', (name, f) => {
  test('gives NaN for a NaN anywhere', () => {
    for (const z of [1, 0, Infinity]) {
      for (const nu of [NaN, complex(NaN, 1), complex(1, NaN)]) expect(f(nu, z)).toEqual(NOT_A_NUMBER);
    }
    for (const nu of [NU, complex(Infinity, 1), complex(0, Infinity)]) {
      for (const z of [NaN, complex(1, NaN), complex(NaN, Infinity)]) expect(f(nu, z)).toEqual(NOT_A_NUMBER);
    }
  });

  test('takes the negative axis from above, whatever the sign of the zero', () => {
    const above = f(NU, complex(-2, 1e-300));
    for (const z of [-2, complex(-2, -0)]) expectClose(f(NU, z), above, 12);
    expect(f(NU, complex(-2, -1e-300)).re / above.re).not.toBeCloseTo(1, 1);
  });

  test('is a number at every size of order and point that is promised', () => {
    const parts = [0, 5e-324, -1e-200, 0.5, -7, 30, -700];
    const sizes = [5e-324, 1e-160, 1, 1e160, Number.MAX_VALUE];
    const points = sizes.flatMap((r) => [complex(r), complex(-r, 1), complex(0, -r), complex(-r, r)]);
    const orders = parts.flatMap((re) => parts.slice(1).map((im) => complex(re, im)));
    const isBad = ({ re, im }) =>
      name.startsWith('log') ? !Number.isFinite(re + im) : Number.isNaN(re) || Number.isNaN(im);
    for (const options of name.startsWith('log') ? [undefined] : [undefined, SCALED]) {
      expect(orders.flatMap((nu) => points.filter((z) => isBad(f(nu, z, options))).map((z) => [nu, z]))).toEqual([]);
    }
  });

  test('names an argument of the wrong type', () => {
    for (const bad of ['1', null, undefined, 1n, [1, 2], { re: 1 }, { re: '1', im: 0 }]) {
      expect(() => f(bad, 1)).toThrow(/^nu must be a number or a complex number/);
      expect(() => f(NU, bad)).toThrow(/^z must be a number or a complex number/);
      expect(() => f(1, bad)).toThrow(TypeError);
    }
  });

  test('warns once of a likely slip, and ignores it', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(f(NU, 2, 1)).toEqual(f(NU, 2));
    expect(f(NU, 2, { scale: true })).toEqual(f(NU, 2));
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${name} ignores the argument 1`)]]);
    warn.mockRestore();
  });

  test('is not disturbed by a getter that calls it, and returns a new object', () => {
    const reentrant = ({ re, im }) => ({
      re,
      get im() {
        f(complex(9, -9), 9);
        return im;
      },
    });
    const expected = f(NU, complex(1, 2));
    const got = f(reentrant(NU), reentrant(complex(1, 2)));
    expect(got).toEqual(expected);
    expect(got).not.toBe(expected);
  });
});

test('bad options are named', () => {
  expect(() => besselJ(NU, 1, { scaled: 1 })).toThrow(/^options.scaled must be a boolean/);
  expect(() => besselJPrime(NU, 1, 'scaled')).toThrow(/^options must be an object/);
  for (const n of [0, 1.5, 101]) expect(() => besselJPrime(NU, 1, { n })).toThrow(RangeError);
});

test('at z = 0 only J and I have a limit, where the power of z is positive', () => {
  expect([besselJ(NU, 0), besselI(complex(1e-9, -1), 0), besselJPrime(NU, 0)]).toEqual([ZERO, ZERO, ZERO]);
  expect(logBesselJ(NU, 0)).toEqual(complex(-Infinity));
  const without = [
    ...[besselY, besselK, hankel1, hankel2, logBesselK].map((f) => f(NU, 0)),
    besselJ(complex(0, 1), 0),
    besselI(complex(-1, 1), 0),
    besselJPrime(complex(1, 1), 0),
    besselJPrime(NU, 0, { n: 2 }),
  ];
  for (const value of without) expect(value).toEqual(NOT_A_NUMBER);
});

test('at an infinite z there is the limit of each part, if it has one', () => {
  for (const nu of [NU, complex(-1e20, 900)]) {
    for (const f of [besselJ, besselY, besselK, hankel1, hankel2]) expect(f(nu, Infinity)).toEqual(ZERO);
    expect(besselI(nu, Infinity, SCALED)).toEqual(ZERO);
    // I ~ e^x/√(2πx)·(1 − ν²/2x)
    expect(besselI(nu, Infinity)).toEqual(complex(Infinity, -nu.re * nu.im * Infinity));
    expect(logBesselI(nu, Infinity)).toEqual(complex(Infinity));
    expect(logBesselK(nu, Infinity).re).toBe(-Infinity);
    expect(besselI(nu, complex(Infinity, Infinity))).toEqual(NOT_A_NUMBER);
  }
  // J ~ e^(iπν/2)·e^y/√(2πy) on the imaginary axis.
  expect(besselJ(complex(1.5, 1), complex(0, Infinity))).toEqual(complex(-Infinity, Infinity));
});

test('at a huge or infinite order there is 0 where the function vanishes, and else NaN', () => {
  for (const re of [1e20, Infinity]) {
    expect(besselJ(complex(re, 1), 5)).toEqual(ZERO);
    expect(besselY(complex(re, 1), 5)).toEqual(NOT_A_NUMBER);
  }
  expect(besselK(complex(0, Infinity), 5)).toEqual(ZERO);
  expect(besselJ(complex(0, Infinity), complex(-1, 1))).toEqual(ZERO);
  expect(besselJ(complex(0, Infinity), 5)).toEqual(NOT_A_NUMBER);
  expect(besselJ(complex(1e20, 1), 1e20)).toEqual(NOT_A_NUMBER);
  expect(logBesselJ(complex(1e20, 1), 5)).toEqual(NOT_A_NUMBER);
});

test('K of imaginary order is subnormal before it is 0', () => {
  // mpmath
  expect(besselK(complex(0, 460), 1)).toEqual(complex(-3.96590096e-316));
  expect(besselK(complex(0, 480), 1)).toEqual(ZERO);
});

// From mpmath. Any branch will do.
test.each([
  [0.5, 0, 0.5723649429247001, 0.0],
  [1e-200, 1e-200, 460.17044500852916, -0.7853981633974483],
  [0.25, -3, -4.067219409137412, 0.09338431339316938],
  [-2.5, 1e-9, -0.056243716497674054, -9.424777959666223],
  [-200.5, 4, -876.5717130181761, -610.2466356271472],
  [-30, 11, -105.43533818702929, -57.993449456060496],
  [7, 7.2, 3.1624458496147008, 14.599409515315152],
  [0.5, 10000000.0, -15707962.349010432, 151180956.5095832],
])('log Γ(%d + %di) is right', (x, y, re, im) => {
  const [z, out] = [new ComplexRegister(), new WideRegister()];
  assign(z, x, y);
  complexLogGamma(out, z);
  const circuits = Math.round((out.im - im) / (2 * Math.PI));
  expectClose(complex(out.re, out.im - 2 * Math.PI * circuits), complex(re, im), 2, Math.hypot(out.re, out.im, 1));
});
