// The regions of order and argument over which accuracy is measured.
import {
  AIRY,
  BESIDE_AXIS,
  type FunctionName,
  type Input,
  isIn,
  isModified,
  KELVIN,
  RATIOS,
  SPHERICAL,
  VANISHING_PART,
} from './cases.js';
import { anySign, between, logBetween, oneOf, type Random } from './random.js';

type Point = [re: number, im: number];

export interface Region {
  /** For the table in docs/accuracy.md. "Along" and "across" refer to the axis on which the function oscillates. */
  description: string;
  draw(u: Random, fn: FunctionName): [nu: number, ...z: Point];
}

const polar = (r: number, angle: number): Point => [r * Math.cos(angle), r * Math.sin(angle)];
const anyAngle = (u: Random, r: number): Point => polar(r, between(u, -Math.PI, Math.PI));
const alongAxis = (fn: FunctionName, along: number, across: number): Point =>
  isModified(fn) ? [across, along] : [along, across];

/** On one of the four half axes, or off it by a relative 1e-300 to 1e-3. */
function nearAnyAxis(u: Random, r: number): Point {
  const off = anySign(u) * oneOf(u, [0, 0, 1e-300, r * logBetween(u, 1e-20, 1e-3)]) + 0;
  return u() < 0.5 ? [anySign(u) * r, off] : [off, anySign(u) * r];
}

const anyDirection = (u: Random, r: number): Point => (u() < 0.5 ? anyAngle(u, r) : nearAnyAxis(u, r));

/** A quarter of the orders are whole, an eighth are halves, the rest anything. */
function order(u: Random, low: number, high: number): number {
  const nu = low > 0 ? logBetween(u, low, high) : between(u, low, high);
  const pick = u();
  return pick < 0.25 ? Math.round(nu) : pick < 0.375 ? Math.floor(nu) + 0.5 : nu;
}

function nearTurningPoint(u: Random, fn: FunctionName, nu: number, widths: number): Point {
  const [along, across] = anyDirection(u, between(u, 0, widths) * Math.cbrt(nu));
  return alongAxis(fn, anySign(u) * Math.abs(nu + along), across);
}

/** Where |J_ν| and |Y_ν| are alike, on the edge of the eye-shaped region of DLMF 10.20(ii), as z/ν. */
function edgeOfEye(u: Random): Point {
  const t = between(u, 1e-3, 1.1996);
  return [anySign(u) * Math.sqrt(t / Math.tanh(t) - t * t), anySign(u) * Math.sqrt(t * t - t * Math.tanh(t))];
}

/** From a wavelength off an axis down to the steps of complex-step differentiation. */
const offAxis = (u: Random, wavelength: number): number =>
  anySign(u) *
  wavelength *
  oneOf(u, [between(u, 0.1, 1), logBetween(u, 1e-3, 1), logBetween(u, 1e-17, 1e-3), logBetween(u, 1e-120, 1e-17)]);

const BESSEL_REGIONS: Record<string, Region> = {
  [BESIDE_AXIS]: {
    description: 'ν from −20 to 150, within a wavelength of an axis',
    draw(u) {
      const nu = oneOf(u, [order(u, 0, 4), order(u, 0, 4), order(u, 1, 150), -order(u, 0, 20)]);
      const r = anySign(u) * logBetween(u, 0.05 + nu * nu * 2e-3, 300);
      const off = offAxis(u, Math.min(1, Math.abs(r) / (1 + Math.abs(nu))));
      return u() < 0.5 ? [nu, r, off] : [nu, off, r];
    },
  },
  small: {
    description: 'ν ≤ 10, |z| from 0.001 to 2',
    draw: (u) => [order(u, 0, 10), ...anyAngle(u, logBetween(u, 1e-3, 2))],
  },
  medium: {
    description: 'ν ≤ 25, |z| from 2 to 25',
    draw: (u) => [order(u, 0, 25), ...anyAngle(u, between(u, 2, 25))],
  },
  far: {
    description: 'ν ≤ 10, 25 to 1e4 along the axis',
    draw: (u, fn) => [order(u, 0, 10), ...alongAxis(fn, anySign(u) * logBetween(u, 25, 1e4), between(u, -100, 100))],
  },
  real: { description: 'ν ≤ 50, z from 0.1 to 300', draw: (u) => [order(u, 0, 50), logBetween(u, 0.1, 300), 0] },
  whole: {
    description: 'whole |ν| ≤ 45, real z up to ±750',
    draw: (u) => [Math.round(between(u, -45, 45)), oneOf(u, [1, 1, -1]) * logBetween(u, oneOf(u, [1e-3, 3]), 750), 0],
  },
  axes: {
    description: '|ν| ≤ 60, on or just off an axis',
    draw: (u) => [order(u, -30, 60), ...nearAnyAxis(u, logBetween(u, 0.05, 200))],
  },
  negative: {
    description: 'ν from −120 to 0, |z| ≤ 200',
    draw: (u) => [-order(u, 0, 120), ...anyAngle(u, logBetween(u, 0.1, 200))],
  },
  'half-order': {
    description: '−ν = ½ to 60½, where Y is the small one, |z| ≤ 60',
    draw: (u) => [-0.5 - Math.floor(between(u, 0, 61)), ...anyDirection(u, logBetween(u, 0.5, 60))],
  },
  'near-whole': {
    description: '|ν| ≤ 150, 2ν within 1e-16 to 0.02 of a whole number',
    draw: (u) => [
      anySign(u) * (Math.floor(logBetween(u, 1, 300) - 1) / 2 + anySign(u) * logBetween(u, 1e-16, 1e-2)),
      ...anyDirection(u, logBetween(u, 0.01, 100)),
    ],
  },
  'large-order': {
    description: 'ν from 25 to 600, |z|/ν from 0.4 to 8',
    draw(u) {
      const nu = order(u, 25, 600);
      return [nu, ...anyAngle(u, nu * logBetween(u, 0.4, Math.min(8, 900 / nu)))];
    },
  },
  turning: {
    description: 'ν from 25 to 4000, near the turning point',
    draw(u, fn) {
      const nu = order(u, 25, 4000);
      return [nu, ...nearTurningPoint(u, fn, nu, 12)];
    },
  },
  'huge-turning': {
    description: '|ν| from 1e4 to 1e6, near the turning point',
    draw(u, fn) {
      const nu = order(u, 1e4, 1e6);
      return [anySign(u) * nu, ...nearTurningPoint(u, fn, nu, oneOf(u, [0, 2, 12, 12, 60]))];
    },
  },
  'huge-order': {
    description: '|ν| from 1e4 to 1e6, wherever the value is in range',
    draw(u, fn) {
      const nu = order(u, 1e4, 1e6);
      const [along, across] = u() < 0.5 ? edgeOfEye(u) : [anySign(u) * (1 + logBetween(u, 1e-3, 1e8)), 0];
      return [anySign(u) * nu, ...alongAxis(fn, nu * along, nu * across + oneOf(u, [0, between(u, -100, 100)]))];
    },
  },
  tiny: {
    description: '|ν| ≤ 3, |z| from 5e-324 to 0.001',
    draw: (u) => [
      anySign(u) * order(u, oneOf(u, [0, 1e-4]), 3),
      ...anyDirection(u, logBetween(u, 1e-323, oneOf(u, [1e-300, 1e-3, 1e-3]))),
    ],
  },
  huge: {
    description: '|ν| ≤ 1000, 1e4 to 1e308 along the axis',
    draw: (u, fn) => [
      order(u, -300, 1000),
      ...alongAxis(fn, anySign(u) * logBetween(u, 1e4, oneOf(u, [1e9, 1e18, 1.7e308])), between(u, -20, 20)),
    ],
  },
  brink: {
    description: 'values near overflow or underflow',
    draw: (u, fn) =>
      u() < 0.5
        ? [order(u, -10, 20), ...alongAxis(fn, between(u, -100, 100), anySign(u) * between(u, 685, 750))]
        : [anySign(u) * order(u, 140, 180), ...anyDirection(u, between(u, 1, 3))],
  },
  anywhere: {
    description: '|ν| from 1e-6 to 1e6, |z| from 1e-300 to 1e308',
    draw(u) {
      const size = u() < 0.7 ? logBetween(u, 1e-8, 1e13) : logBetween(u, 1e-300, 1.7e308);
      return [anySign(u) * order(u, oneOf(u, [1e-6, 1]), 1e6), ...anyDirection(u, size)];
    },
  },
};

const AIRY_REGIONS: Record<string, Region> = {
  [BESIDE_AXIS]: {
    description: '|z| ≤ 60, within a wavelength of the real axis',
    draw(u) {
      const r = logBetween(u, 0.01, 60);
      return [0, anySign(u) * r, offAxis(u, Math.min(r, 1 / Math.sqrt(1 + r)))];
    },
  },
  small: { description: '|z| from 0.001 to 2', draw: (u) => [0, ...anyAngle(u, logBetween(u, 1e-3, 2))] },
  medium: { description: '|z| from 2 to 10', draw: (u) => [0, ...anyAngle(u, between(u, 2, 10))] },
  far: { description: '|z| from 10 to 100', draw: (u) => [0, ...anyAngle(u, between(u, 10, 100))] },
  real: { description: 'z from −30 to 30', draw: (u) => [0, between(u, -30, 30), 0] },
  rays: {
    description: '|z| ≤ 100, arg z near a multiple of π/3',
    draw: (u) => [0, ...polar(logBetween(u, 1, 100), Math.floor(6 * u()) * (Math.PI / 3) + between(u, -1e-3, 1e-3))],
  },
  huge: {
    description: '|z| from 100 to 1e9, where they oscillate',
    draw(u) {
      const r = logBetween(u, 100, 1e9);
      const off = between(u, -30, 30) / Math.sqrt(r);
      return [0, ...oneOf<Point>(u, [[-r, 0], [-r, off], polar(r, (anySign(u) * Math.PI) / 3 + off / r)])];
    },
  },
  brink: {
    description: 'values near overflow or underflow',
    draw: (u) => [0, between(u, 100, 108), between(u, -5, 5)],
  },
  anywhere: {
    description: '|z| from 1e-320 to 1e9',
    draw: (u) => [0, ...anyDirection(u, logBetween(u, oneOf(u, [1e-320, 1e-15, 1, 1]), 1e9))],
  },
};

const KELVIN_REGIONS: Record<string, Region> = {
  small: { description: '|ν| ≤ 10, x from 1e-6 to 2', draw: (u) => [order(u, -10, 10), logBetween(u, 1e-6, 2), 0] },
  medium: { description: '|ν| ≤ 25, x from 2 to 30', draw: (u) => [order(u, -25, 25), between(u, 2, 30), 0] },
  far: { description: '|ν| ≤ 25, x from 30 to 1060', draw: (u) => [order(u, -25, 25), between(u, 30, 1060), 0] },
  even: {
    description: 'even |ν| ≤ 200, where one of a pair is far the smaller',
    draw: (u) => [anySign(u) * 2 * Math.floor(logBetween(u, 1, 101) - 1), logBetween(u, 1e-3, 30), 0],
  },
  'near-whole': {
    description: '|ν| ≤ 20, 6ν within 1e-16 to 0.06 of a whole number',
    draw: (u) => [
      anySign(u) * (Math.floor(logBetween(u, 1, 120) - 1) / 6 + anySign(u) * logBetween(u, 1e-16, 1e-2)),
      logBetween(u, 1e-9, 30),
      0,
    ],
  },
  'large-order': {
    description: '|ν| from 25 to 1e6',
    draw(u) {
      const nu = order(u, 25, oneOf(u, [1000, 1e6]));
      return [anySign(u) * nu, 0.73 * nu * Math.exp(between(u, -600 / nu, Math.min(1, 500 / nu))), 0];
    },
  },
  tiny: {
    description: '|ν| ≤ 5, x from 5e-324 to 1e-6',
    draw: (u) => [anySign(u) * order(u, oneOf(u, [0, 1e-4]), 5), logBetween(u, 1e-323, oneOf(u, [1e-300, 1e-6])), 0],
  },
};

export function regionsOf(fn: FunctionName): Record<string, Region> {
  return isIn(AIRY, fn) ? AIRY_REGIONS : isIn(KELVIN, fn) ? KELVIN_REGIONS : BESSEL_REGIONS;
}

const vanishing = (u: Random, length: number): number =>
  anySign(u) *
  Math.max(Number.MIN_VALUE, length * logBetween(u, oneOf(u, [1e-323, 1e-308, 1e-200]), oneOf(u, [1e-290, 1e-100])));

const FAINT_BESSEL_REGIONS: Record<string, Region> = {
  [VANISHING_PART]: {
    description: '|ν| ≤ 190, off an axis by 5e-324 to 1e-100',
    draw(u) {
      const nu = oneOf(u, [order(u, 0, 4), order(u, 0, 40), order(u, 1, 190), -order(u, 0, 20), -order(u, 1, 190)]);
      const [low, high] = oneOf(u, [
        [0.05, 50],
        [0.05, 50],
        [1, 300],
        [600, 2500],
        [1e-150, 1],
        [1e3, 1e200],
      ]);
      const r = anySign(u) * logBetween(u, low, high);
      const off = vanishing(u, Math.min(1, Math.abs(r)));
      return u() < 0.5 ? [nu, r, off] : [nu, off, r];
    },
  },
};

const FAINT_REGIONS_OF_K: Record<string, Region> = {
  ...FAINT_BESSEL_REGIONS,
  'small-order': {
    description: '|ν| from 1e-320 to 3, x > 0',
    draw: (u) => [
      anySign(u) * logBetween(u, oneOf(u, [1e-320, 1e-35, 1e-3, 0.1]), 3),
      logBetween(u, oneOf(u, [1e-300, 1e-3, 0.5, 0.5]), oneOf(u, [3, 30, 700, 1e20])),
      0,
    ],
  },
};

const FAINT_AIRY_REGIONS: Record<string, Region> = {
  [VANISHING_PART]: {
    description: '|z| ≤ 1e9, off the real axis by 5e-324 to 1e-100',
    draw: (u) => [0, anySign(u) * logBetween(u, oneOf(u, [0.01, 9]), oneOf(u, [30, 200, 1e9])), vanishing(u, 1)],
  },
};

const FAINT_KELVIN_REGIONS: Record<string, Region> = {
  'nearly-constant': {
    description: 'even |ν| ≤ 6 or nearly so, x from 1e-300 to 2',
    draw: (u) => [
      anySign(u) * (oneOf(u, [0, 0, 2, 2, 2, 4, 6]) + oneOf(u, [0, anySign(u) * logBetween(u, 1e-16, 0.3)])),
      logBetween(u, oneOf(u, [1e-300, 1e-40, 1e-9, 0.01]), 2),
      0,
    ],
  },
};

/** The regions in which a result, or a part of one, is far smaller than the terms from which it might be computed. */
export function faintRegionsOf(fn: FunctionName): Record<string, Region> {
  if (isIn(AIRY, fn)) return FAINT_AIRY_REGIONS;
  return isIn(KELVIN, fn) ? FAINT_KELVIN_REGIONS : fn.endsWith('Knu') ? FAINT_REGIONS_OF_K : FAINT_BESSEL_REGIONS;
}

/** An input that the function accepts: a spherical order is whole, and ratios and Kelvin's functions are never scaled. */
export function inputFor(region: string, fn: FunctionName, [nu, re, im]: number[], scaled: boolean): Input {
  return {
    region,
    fn,
    nu: isIn(SPHERICAL, fn) ? Math.floor(Math.abs(nu)) : nu + 0,
    z: { re, im },
    scaled: scaled && !isIn([...RATIOS, ...KELVIN, 'logInu', 'logKnu'], fn),
  };
}

/** `count` inputs for each function and region, a third of them scaled. */
export function drawInputs(u: Random, functions: readonly FunctionName[], count: number, regions = regionsOf): Input[] {
  return functions.flatMap((fn) =>
    Object.entries(regions(fn)).flatMap(([name, { draw }]) =>
      Array.from({ length: count }, (_, i) => inputFor(name, fn, draw(u, fn), i % 3 === 2)),
    ),
  );
}
