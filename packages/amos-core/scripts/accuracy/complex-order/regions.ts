// The regions of complex order and argument over which accuracy is measured. The first eight are timed too.
import { add, type Complex, complex, conj, fromPolar, mul, neg } from '@amos644/complex';
import { assign, assignWide } from '../../../src/arithmetic/registers.js';
import { chooseMethod, faceTurningPoint } from '../../../src/complex-order/methods/chooser.js';
import { Problem } from '../../../src/complex-order/methods/problem.js';
import { findSaddle, Saddle } from '../../../src/complex-order/methods/saddle.js';
import { BESSEL, isModified } from '../cases.js';
import { anySign, between, logBetween, oneOf, type Random } from '../random.js';
import type { BesselName, ComplexOrderInput } from './cases.js';

type Draw = (u: Random, fn: BesselName) => [nu: Complex, z: Complex];

/** The bound is promised up to this |ν|. */
export const LARGEST_COMPLEX_ORDER = 1000;

const anyAngle = (u: Random, r: number): Complex => fromPolar(r, between(u, -Math.PI, Math.PI));

/** A third are on an axis or beside it. */
function anyDirection(u: Random, r: number): Complex {
  if (u() < 2 / 3) return anyAngle(u, r);
  const off = anySign(u) * r * oneOf(u, [0, logBetween(u, 1e-18, 1e-3), logBetween(u, 1e-3, 0.2)]) + 0;
  return u() < 0.5 ? complex(anySign(u) * r, off) : complex(off, anySign(u) * r);
}

/** The same, but never real. */
function anyOrder(u: Random, r: number): Complex {
  const nu = anyDirection(u, r);
  return nu.im === 0 ? anyOrder(u, r) : nu;
}

/** From the plane of J, which oscillates along the real axis, to that of `fn`. */
const inPlaneOf = (fn: BesselName, x: Complex): Complex => (isModified(fn) ? complex(0 - x.im, x.re) : x);

export const TIMED_REGIONS: Record<string, Draw> = {
  small: (u) => [anyAngle(u, logBetween(u, 0.01, 5)), anyAngle(u, logBetween(u, 1e-3, 5))],
  medium: (u) => [anyAngle(u, between(u, 1, 30)), anyAngle(u, between(u, 1, 40))],
  imaginary: (u) => [complex(0, anySign(u) * logBetween(u, 0.01, 300)), complex(logBetween(u, 1e-3, 400))],
  'real-argument': (u) => [anyAngle(u, logBetween(u, 0.1, 200)), complex(logBetween(u, 0.1, 300))],
  'near-real': (u) => [
    complex(oneOf(u, [Math.round, (x: number) => x])(between(u, -80, 80)) / 2, anySign(u) * logBetween(u, 1e-18, 0.1)),
    anyAngle(u, logBetween(u, 0.05, 60)),
  ],
  far: (u, fn) => [
    anyAngle(u, between(u, 0, 40)),
    inPlaneOf(fn, complex(anySign(u) * logBetween(u, 40, 1e6), between(u, -60, 60))),
  ],
  'large-order': (u) => {
    const size = logBetween(u, 30, LARGEST_COMPLEX_ORDER);
    return [anyAngle(u, size), anyAngle(u, size * logBetween(u, 0.1, Math.min(6, 1500 / size)))];
  },
  turning: (u, fn) => {
    const size = logBetween(u, 10, LARGEST_COMPLEX_ORDER);
    const nu = u() < 0.5 ? fromPolar(size, between(u, -0.3, 0.3)) : anyOrder(u, size);
    return [nu, inPlaneOf(fn, add(u() < 0.5 ? nu : neg(nu), anyAngle(u, between(u, 0, 9) * Math.cbrt(size))))];
  },
};

const problem = new Problem();
const saddle = new Saddle();

/** The method, the turning point that it faces, and the quarter turn of φ: it changes at a border or a Stokes line. */
function signatureOf(nu: Complex, w: Complex): string {
  assignWide(problem.nu, nu.re, 0, nu.im, 0);
  assign(problem.w, w.re, w.im);
  const method = chooseMethod(problem);
  if (method.name === 'hankelExpansion') return method.name;
  const side = faceTurningPoint(problem, method);
  findSaddle(saddle, problem);
  return `${method.name} ${side} ${Math.floor(saddle.angle / (Math.PI / 2))}`;
}

/** Bisects between two points of the first quadrant, until they are neighbours on either side of a change in `part`. */
function beside(u: Random, fn: BesselName, part: (signature: string) => string): [Complex, Complex] {
  const size = oneOf(u, [between(u, 0, 15), between(u, 10, 45), logBetween(u, 35, 200)]);
  const any = anyOrder(u, size);
  const nu = any.re < 0 ? neg(any) : any;
  const ends = [0, 1].map(() => anyDirection(u, (25 + size) * logBetween(u, 0.02, 4)));
  const [a, b] = ends.map(({ re, im }) => complex(Math.abs(re), Math.abs(im)));
  const at = (t: number): Complex => complex(a.re + t * (b.re - a.re), a.im + t * (b.im - a.im));
  const first = part(signatureOf(nu, a));
  if (first === part(signatureOf(nu, b))) return beside(u, fn, part);
  const bracket = [0, 1];
  for (let step = 0; step < 60; step++) {
    const middle = (bracket[0] + bracket[1]) / 2;
    bracket[+(part(signatureOf(nu, at(middle))) !== first)] = middle;
  }
  const w = at(oneOf(u, bracket));
  const z = isModified(fn) ? w : complex(w.im, 0 - w.re);
  const images: [Complex, Complex][] = [
    [nu, z],
    [neg(nu), z],
    [nu, neg(z)],
    [neg(nu), neg(z)],
  ];
  const [order, point] = oneOf(u, images);
  return u() < 0.5 ? [order, point] : [conj(order), conj(point)];
}

export const COMPLEX_ORDER_REGIONS: Record<string, Draw> = {
  ...TIMED_REGIONS,
  'near-origin': (u) => [anyOrder(u, between(u, 0, 4)), anyDirection(u, between(u, 0.3, 4))],
  convergent: (u) => {
    const size = between(u, 0, 42);
    return [anyOrder(u, size), anyDirection(u, between(u, 0, 22 + 1.2 * size))];
  },
  // Where the sums of the series and of the τ method cancel most, and where the latter's degree is highest.
  cancelling: (u, fn) => {
    const nu = fromPolar(between(u, 22, 34), anySign(u) * (Math.PI / 2) + between(u, -0.5, 0.5));
    return [nu, inPlaneOf(fn, mul(nu, fromPolar(anySign(u) * between(u, 0.9, 1.8), between(u, -0.8, 0.8))))];
  },
  'high-degree': (u) => [
    complex(anySign(u) * between(u, 12, 20), between(u, -1.2, 1.2)),
    anyDirection(u, between(u, 0.7, 3)),
  ],
  'near-whole': (u) => [
    add(complex(Math.round(between(u, -1, 1) * oneOf(u, [3, 20, 60]))), anyOrder(u, logBetween(u, 1e-15, 1.2))),
    anyDirection(u, logBetween(u, 0.01, 80)),
  ],
  'tiny-order': (u) => [anyOrder(u, logBetween(u, 1e-300, 1e-3)), anyDirection(u, logBetween(u, 1e-6, 100))],
  'tiny-argument': (u) => [
    anyOrder(u, logBetween(u, 1e-3, oneOf(u, [2, LARGEST_COMPLEX_ORDER]))),
    anyDirection(u, logBetween(u, oneOf(u, [1e-20, 1e-320]), 1e-3)),
  ],
  'huge-argument': (u, fn) => [
    anyOrder(u, logBetween(u, 0.1, LARGEST_COMPLEX_ORDER)),
    oneOf(u, [
      inPlaneOf(fn, complex(anySign(u) * logBetween(u, 1e5, oneOf(u, [1e8, 1e308])), between(u, -60, 60))),
      anyDirection(u, logBetween(u, 1e5, oneOf(u, [1e8, 1e308]))),
    ]),
  ],
  border: (u, fn) => beside(u, fn, (signature) => signature.split(' ')[0]),
  stokes: (u, fn) => beside(u, fn, (signature) => signature),
};

/** Beyond the promised orders, as far as Arb goes in a second. */
export const BEYOND_RANGE: Record<string, Draw> = {
  'beyond-turning': (u, fn) => {
    const nu = anyOrder(u, between(u, 1000, 2500));
    return [nu, inPlaneOf(fn, add(u() < 0.5 ? nu : neg(nu), anyAngle(u, logBetween(u, 1, 1000))))];
  },
  'beyond-outside': (u) => {
    const size = logBetween(u, 1e3, 1e10);
    return [anyOrder(u, size), anyDirection(u, size * size * logBetween(u, 0.03, 30))];
  },
};

/** `count` inputs for each function in each region. Every third is scaled. */
export function drawComplexOrders(u: Random, regions: string[], count: number): ComplexOrderInput[] {
  return regions.flatMap((region) =>
    BESSEL.flatMap((fn) =>
      Array.from({ length: count }, (_, i) => {
        const [nu, z] = (COMPLEX_ORDER_REGIONS[region] ?? BEYOND_RANGE[region])(u, fn);
        return { region, fn, nu, z, scaled: i % 3 === 2 };
      }),
    ),
  );
}
