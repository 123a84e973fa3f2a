// The Struve functions at any order and any real x: their limits and symmetries.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Point } from '../../bessel/point.js';
import { cosPi, sinPi } from '../gamma/half-turns.js';
import { isNegativeHalf } from './factor.js';
import { computeH, computeK, computeL, computeM } from './functions.js';

const INFINITY = Number.POSITIVE_INFINITY;

/** One of the four functions. The flags are 1 or 0. */
export interface StruveKind {
  /** L and M. */
  readonly isModified: number;
  /** H and L, which are x^(ν+1) times a series in x². */
  readonly isRegular: number;
  readonly compute: (nu: number, x: number, scaled: boolean) => number;
  /** The limits at a finite order, and that as the order grows at a finite x > 0. */
  readonly atZero: (nu: number) => number;
  readonly atInfinity: (nu: number, scaled: boolean) => number;
  readonly atInfiniteOrder: number;
}

/** That of H and L, from (x/2)^(ν+1)/(Γ(1½)·Γ(ν + 1½)). */
function regularAtZero(nu: number): number {
  if (nu > -1 || isNegativeHalf(nu)) return 0;
  return nu === -1 ? 2 / Math.PI : -cosPi(nu) * INFINITY;
}

/** That of −Y, which H outweighs nowhere. */
function kAtZero(nu: number): number {
  return isNegativeHalf(nu) ? 0 : nu >= 0 ? INFINITY : cosPi(nu) * INFINITY;
}

/** That of −I, but for a negative whole order, at which I vanishes. */
function mAtZero(nu: number): number {
  if (nu >= 0) return nu === 0 ? -1 : -0;
  return Number.isInteger(nu) ? regularAtZero(nu) : sinPi(nu) * INFINITY;
}

/** That of H, K and −M, from (x/2)^(ν−1)/(√π·Γ(ν + ½)). */
function algebraicAtInfinity(nu: number): number {
  return nu < 1 ? 0 : nu === 1 ? 2 / Math.PI : INFINITY;
}

export const STRUVE_H: StruveKind = {
  isModified: 0,
  isRegular: 1,
  compute: computeH,
  atZero: regularAtZero,
  atInfinity: algebraicAtInfinity,
  atInfiniteOrder: 0,
};

export const STRUVE_K: StruveKind = {
  isModified: 0,
  isRegular: 0,
  compute: computeK,
  atZero: kAtZero,
  atInfinity: algebraicAtInfinity,
  atInfiniteOrder: INFINITY,
};

export const STRUVE_L: StruveKind = {
  isModified: 1,
  isRegular: 1,
  compute: computeL,
  atZero: regularAtZero,
  atInfinity: (_, scaled) => (scaled ? 0 : INFINITY),
  atInfiniteOrder: 0,
};

export const STRUVE_M: StruveKind = {
  isModified: 1,
  isRegular: 0,
  compute: computeM,
  atZero: mAtZero,
  atInfinity: (nu) => -algebraicAtInfinity(nu),
  atInfiniteOrder: -0,
};

/** f(−x)/f(x), or NaN where the function is not real at a negative x. */
export function struveParity(kind: StruveKind, nu: number): number {
  return kind.isRegular && Number.isInteger(nu) ? (nu % 2 === 0 ? -1 : 1) : Number.NaN;
}

function limitOf(kind: StruveKind, nu: number, x: number, scaled: boolean): number {
  if (nu === INFINITY) return x < INFINITY ? kind.atInfiniteOrder : Number.NaN;
  if (!Number.isFinite(nu) || Number.isNaN(x)) return Number.NaN;
  return x === 0 ? kind.atZero(nu) : kind.atInfinity(nu, scaled);
}

/** out.re ← the function. */
export function struveValue(kind: StruveKind, { nu, x }: Point, scaled: boolean, out: ComplexRegister): void {
  const size = Math.abs(x);
  const isOrdinary = size > 0 && size < INFINITY && Math.abs(nu) < INFINITY;
  const value = isOrdinary ? kind.compute(nu, size, scaled) : limitOf(kind, nu, size, scaled);
  out.re = x < 0 ? struveParity(kind, nu) * value : value;
}
