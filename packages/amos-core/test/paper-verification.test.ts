// The eleven kinds of verification that section 1 of the paper lists, in its order.
import { abs, add, type Complex, complex, conj, div, exp, fromPolar, neg, sqrt, sub } from '@amos644/complex';
import { expect, test } from 'vitest';
import * as real from '../src/fitted/scalar.js';
import { airy, kelvinBei, kelvinBer, kelvinKei, kelvinKer } from '../src/index.js';
import { readRows } from './fixtures/read.js';
import {
  at,
  BESSEL,
  expectClose,
  expectSum,
  exported,
  H1,
  H2,
  halfTurns,
  I,
  J,
  K,
  product,
  rings,
  SCALED,
  Y,
} from './support.js';

const ORDERS = [0, 0.25, 1, 2.5, 11.75, 39.5, 64.125];
const RADII = [0.4, 2, 7, 18, 33, 70, 150];
const i = complex(0, 1);

/** The logarithm of each function's scaling factor. */
const SCALINGS: Record<string, (z: Complex) => Complex> = {
  J: (z) => complex(-Math.abs(z.im)),
  Y: (z) => complex(-Math.abs(z.im)),
  I: (z) => complex(-Math.abs(z.re)),
  K: (z) => z,
  H1: (z) => complex(z.im, -z.re),
  H2: (z) => complex(-z.im, z.re),
};

function forEachPlace(points: Complex[], check: (nu: number, z: Complex, label: string) => void): void {
  for (const nu of ORDERS) for (const z of points) check(nu, z, at(nu, z));
}

/** The size of a function beside its neighbour in the order, which does not vanish with it. */
const amplitude = (f, nu: number, z: Complex, options?): number =>
  Math.max(abs(f(nu, z, options)), Math.min(abs(f(nu + 1, z, options)), abs(f(nu - 1, z, options))));

test('(1) scaling near the underflow and overflow limits', () => {
  for (const x of [690, 705, 709, 712]) {
    const half = Math.exp(x / 2);
    for (const z of [complex(x, 0.8), complex(x, -300)]) {
      expectClose(I(2.5, z), product(I(2.5, z, SCALED), half, half), 8);
      expectClose(K(2.5, z), product(K(2.5, z, SCALED), fromPolar(1 / half, -z.im), 1 / half), 8);
    }
  }
  // At a large order I is near underflow and K near overflow, and their product is near 1/2ν.
  const z = complex(1.2, 0.9);
  for (let nu = 150; nu < 160; nu++) {
    expectSum([product(I(nu, z), K(nu + 1, z)), product(I(nu + 1, z), K(nu, z))], div(complex(1), z), 16);
  }
  expect(abs(I(160, z))).toBeLessThan(1e-300);
});

test.each(Object.entries(BESSEL))('(2) exponential scaling of %s', (name, f) => {
  forEachPlace(rings(RADII), (nu, z, label) => {
    expectClose(f(nu, z, SCALED), product(f(nu, z), exp(SCALINGS[name](z))), 32, amplitude(f, nu, z, SCALED), label);
  });
});

test('(2) exponential scaling of the Airy functions', () => {
  // z = 9s² makes ζ = 18s³ exact.
  for (const s of [complex(0.25), complex(0.5, 0.75), complex(0, 1.25), complex(1.5, -0.5), complex(0.25, -1.5)]) {
    const z = product(9, s, s);
    const zeta = product(18, s, s, s);
    const [plain, scaled] = [airy(z), airy(z, SCALED)];
    for (const part of ['ai', 'aiPrime']) expectClose(scaled[part], product(plain[part], exp(zeta)), 8);
    for (const part of ['bi', 'biPrime'])
      expectClose(scaled[part], product(plain[part], Math.exp(-Math.abs(zeta.re))), 8);
  }
});

/** Expects the values at z·e^(±iπ), which `beyond` gives, to follow from those at z: DLMF 10.11.1–2, 10.34.1–2. */
function expectContinuation(nu: number, z: Complex, side: number, beyond: Complex, label: string): void {
  const turn = halfTurns(side * nu);
  const back = conj(turn);
  const expectTerms = (f, ...terms: Complex[]) => {
    const slack = complex(amplitude(f, nu, beyond));
    expectSum([...terms, slack, neg(slack)], f(nu, beyond), 32, label);
  };
  expectTerms(I, product(turn, I(nu, z)));
  expectTerms(J, product(turn, J(nu, z)));
  expectTerms(K, product(back, K(nu, z)), product(-side * Math.PI, i, I(nu, z)));
  expectTerms(Y, product(back, Y(nu, z)), product(2 * side * turn.re, i, J(nu, z)));
  expectTerms(H1, J(nu, beyond), product(i, Y(nu, beyond)));
  expectTerms(H2, J(nu, beyond), product(-1, i, Y(nu, beyond)));
}

test('(3) analytic continuation into the left half plane', () => {
  const points = rings(RADII).filter(({ re, im }) => re >= 0 && im !== 0);
  forEachPlace(points, (nu, z, label) => expectContinuation(nu, z, z.im < 0 ? 1 : -1, neg(z), label));
});

test('(4) the jumps across the negative axis', () => {
  forEachPlace(
    RADII.map((x) => complex(x)),
    (nu, z, label) => {
      expectContinuation(nu, z, 1, complex(-z.re, 0), label);
      expectContinuation(nu, z, -1, complex(-z.re, -1e-300), label);
    },
  );
});

test('(5) Ai and Ai′ are continuous across the negative axis', () => {
  for (const root of [0.25, 0.5, 0.75, 1, 1.25, 2, 5]) {
    const [x, xi] = [9 * root ** 2, 18 * root ** 3];
    const k = (nu: number, side: number) => {
      // K(ξ·e^(±3πi/2)), from ξ·e^(±iπ/2) by DLMF 10.34.2
      const w = complex(0, side * xi);
      return sub(product(halfTurns(-side * nu), K(nu, w)), product(side * Math.PI, i, I(nu, w)));
    };
    const factor = 1 / (Math.PI * Math.sqrt(3));
    for (const side of [1, -1]) {
      const { ai, aiPrime } = airy(complex(-x, side * 1e-300));
      expectClose(ai, product(side * factor * 3 * root, i, k(1 / 3, side)), 32, x ** -0.25);
      expectClose(aiPrime, product(factor * x, k(2 / 3, side)), 32, x ** 0.25);
    }
  }
});

test('(6) the Airy functions on the real axis against the real routines', () => {
  const routines = { ai: real.realAi, aiPrime: real.realAiPrime, bi: real.realBi, biPrime: real.realBiPrime };
  for (let x = -60.01; x < 100; x += 0.37) {
    const values = airy(complex(x));
    for (const [part, routine] of Object.entries(routines)) {
      const envelope = x < 0 ? 0.6 * (1 - x) ** (part.endsWith('Prime') ? 0.25 : -0.25) : undefined;
      expectClose(values[part], routine(x), 8, envelope, `${part}(${x})`);
    }
  }
});

test('(7) Kelvin functions, against J and K and against their real series', () => {
  for (const nu of ORDERS) {
    for (const part of [0.25, 1, 4, 16]) {
      // The rounding of x moves the values by up to (x + ν)·ε.
      const x = part * Math.SQRT2;
      const bound = 32 + x + nu;
      expectClose(complex(kelvinBer(nu, x), kelvinBei(nu, x)), J(nu, complex(-part, part)), bound);
      expectClose(
        complex(kelvinKer(nu, x), kelvinKei(nu, x)),
        product(halfTurns(-nu / 2), K(nu, complex(part, part))),
        bound,
      );
    }
  }
  for (let x = 0.125; x <= 2; x += 0.125) {
    // DLMF 10.65.2 and 10.65.5: with t_k = (ix²/4)^k/k!², the pairs are Σ t_k and Σ (ψ(k + 1) − ln(x/2) − iπ/4)·t_k.
    let [term, psi, be, ke] = [complex(1), -0.5772156649015329, complex(0), complex(0)];
    for (let k = 1; k < 20; k++) {
      be = add(be, term);
      ke = add(ke, product(complex(psi - Math.log(x / 2), -Math.PI / 4), term));
      term = product(term, i, (x / 2 / k) ** 2);
      psi += 1 / k;
    }
    expectClose(kelvinBer(0, x), be.re, 16);
    expectClose(kelvinBei(0, x), be.im, 16);
    expectClose(complex(kelvinKer(0, x), kelvinKei(0, x)), ke, 32);
  }
});

test.each(['J', 'Y', 'I', 'K'])('(8) %s on the positive axis against the real routines', (name) => {
  const f = BESSEL[name];
  for (const n of [0, 1, 2, 5, 16, 39, 40]) {
    for (let x = 0.01; x < 700; x *= 1.17) {
      expectClose(f(n, complex(x)), f(n, x), 32, amplitude(f, n, complex(x)), at(n, complex(x)));
    }
  }
});

test('(9) auxiliary relations: H = J ± iY, Wronskians with derivatives, and half orders in closed form', () => {
  const { besselIPrime, besselKPrime, besselJPrime, besselYPrime } = exported;
  forEachPlace(rings(RADII), (nu, z, label) => {
    expectSum([J(nu, z), product(i, Y(nu, z))], H1(nu, z), 32, label);
    const inverse = div(complex(1), z);
    expectSum([product(K(nu, z), besselIPrime(nu, z)), product(-1, I(nu, z), besselKPrime(nu, z))], inverse, 32, label);
    const terms = [product(J(nu, z), besselYPrime(nu, z)), product(-1, Y(nu, z), besselJPrime(nu, z))];
    expectSum(terms, product(2 / Math.PI, inverse), 32, label);
  });
  for (const z of rings(RADII)) expectClose(K(0.5, z), div(product(Math.sqrt(Math.PI / 2), exp(neg(z))), sqrt(z)), 16);
});

test('(10) the complex zeros of H1₀, H1₁ and Yₙ', () => {
  const rows = readRows('complex-zeros.tsv');
  expect(rows.length).toBeGreaterThan(50);
  for (const [name, ...numbers] of rows) {
    const [n, re, im] = numbers.map(Number);
    const z = complex(re, im);
    const newtonStep = div(BESSEL[name](n, z), BESSEL[name](n + 1, z));
    expectClose(newtonStep, 0, 4, abs(z), `${name} ${at(n, z)}`);
  }
});

test('(11) a recurrence started by one method ends where another says', () => {
  const carry = (f, from: number, step: number, z: Complex): Complex => {
    let [before, value] = [f(from, z), f(from + step, z)];
    for (let k = 1; k < 70; k++) [before, value] = [value, add(before, div(product(2 * (from + k * step), value), z))];
    return value;
  };
  for (const z of rings(RADII).filter(({ re, im }) => re > 0.2 * Math.abs(im))) {
    expectClose(carry(K, 0.25, 1, z), K(70.25, z), 64, undefined, at(70.25, z));
    expectClose(carry(I, 70.25, -1, z), I(0.25, z), 64, undefined, at(0.25, z));
  }
});
