// Each function with its real arithmetic: its members at the orders 0 and 1, and its methods for any other order.

import { expMinusOne, exponential, LARGEST_REDUCIBLE_PHASE, rotateByPhase } from '../arithmetic/exponential.js';
import { assign, ComplexRegister } from '../arithmetic/registers.js';
import { timesDecay } from '../arithmetic/straight-line.js';
import type { AnyOrder, Family, LowOrders } from '../bessel/family.js';
import {
  BESSEL_I,
  BESSEL_J,
  BESSEL_K,
  BESSEL_Y,
  HANKEL_1,
  HANKEL_2,
  type Kind,
  SPHERICAL_H1,
  SPHERICAL_H2,
  SPHERICAL_I,
  SPHERICAL_J,
  SPHERICAL_K,
  SPHERICAL_Y,
} from '../bessel/kinds.js';
import { i0InPlace, i0ScaledInPlace, i1InPlace, i1ScaledInPlace } from '../fitted/bessel-i.js';
import { j0InPlace, j1InPlace, twoWavesInPlace, y0InPlace, y1InPlace } from '../fitted/bessel-jy.js';
import { k0InPlace, k0ScaledInPlace, k1InPlace, k1ScaledInPlace, scaledTail } from '../fitted/bessel-k.js';
import { K0_TABLE, K1_TABLE } from '../fitted/coefficients/bessel-k.generated.js';
import { HANKEL_START, K_SERIES_END } from '../fitted/intervals.js';
import { LARGEST_PLAIN_ARGUMENT } from '../methods/recurrence/real.js';
import { sumModified } from './modified.js';
import { sumFirstKind, sumSecondKind } from './oscillating.js';

/** @inline */
function wantsTwoWaves(members: Float64Array, from: number, to: number): boolean {
  return from === 0 && to > 0 && members[0] >= HANKEL_START && members[0] < LARGEST_REDUCIBLE_PHASE;
}

function lowOrdersOfJ(members: Float64Array, _scaled: boolean, from: number, to: number): void {
  if (wantsTwoWaves(members, from, to)) twoWavesInPlace(members, 1);
  else {
    if (from === 0) j0InPlace(members, 0);
    if (to > 0) j1InPlace(members, 1);
  }
}

function lowOrdersOfY(members: Float64Array, _scaled: boolean, from: number, to: number): void {
  if (wantsTwoWaves(members, from, to)) twoWavesInPlace(members, -1);
  else {
    if (from === 0) y0InPlace(members, 0);
    if (to > 0) y1InPlace(members, 1);
  }
}

function lowOrdersOfI(members: Float64Array, scaled: boolean, from: number, to: number): void {
  if (scaled) {
    if (from === 0) i0ScaledInPlace(members, 0);
    if (to > 0) i1ScaledInPlace(members, 1);
  } else {
    if (from === 0) i0InPlace(members, 0);
    if (to > 0) i1InPlace(members, 1);
  }
}

function lowOrdersOfK(members: Float64Array, scaled: boolean, from: number, to: number): void {
  const x = members[0];
  if (from === 0 && to > 0 && !scaled && x >= K_SERIES_END && x < LARGEST_PLAIN_ARGUMENT) {
    // The two share a root and an exponential.
    const decay = timesDecay(1, x, 0);
    members[0] = decay * scaledTail(K0_TABLE, x);
    members[1] = decay * scaledTail(K1_TABLE, x);
    return;
  }
  if (scaled) {
    if (from === 0) k0ScaledInPlace(members, 0);
    if (to > 0) k1ScaledInPlace(members, 1);
  } else {
    if (from === 0) k0InPlace(members, 0);
    if (to > 0) k1InPlace(members, 1);
  }
}

// The spherical functions are elementary, DLMF 10.49.3, 10.49.5, 10.49.9 and 10.49.13.

const turn = /* @__PURE__ */ new ComplexRegister();

/** out ← e^(ix)/x @inline */
function setSphericalWave(out: ComplexRegister, x: number): void {
  assign(out, 1 / x, 0);
  rotateByPhase(out, x, 0);
}

function lowOrdersOfSphericalJ(members: Float64Array): void {
  const x = members[0];
  setSphericalWave(turn, x);
  members[0] = turn.im;
  members[1] = turn.im / x - turn.re;
}

function lowOrdersOfSphericalY(members: Float64Array): void {
  const x = members[0];
  setSphericalWave(turn, x);
  members[0] = -turn.re;
  members[1] = -turn.re / x - turn.im;
}

function lowOrdersOfSphericalI(members: Float64Array, scaled: boolean): void {
  const x = members[0];
  const sinh = -0.5 * expMinusOne(-2 * x);
  const factor = (scaled ? 1 : exponential(x, 0)) / x;
  members[0] = factor * sinh;
  members[1] = factor * (1 - sinh - sinh / x);
}

function lowOrdersOfSphericalK(members: Float64Array, scaled: boolean): void {
  const x = members[0];
  members[0] = ((Math.PI / 2) * (scaled ? 1 : exponential(-x, 0))) / x;
  members[1] = members[0] + members[0] / x;
}

function familyOf(kind: Kind, lowOrders: LowOrders, anyOrder: AnyOrder, imaginary?: Family): Family {
  return { kind, lowOrders, anyOrder, imaginary };
}

export const FAMILY_J = /* @__PURE__ */ familyOf(BESSEL_J, lowOrdersOfJ, sumFirstKind);
export const FAMILY_Y = /* @__PURE__ */ familyOf(BESSEL_Y, lowOrdersOfY, sumSecondKind);
export const FAMILY_I = /* @__PURE__ */ familyOf(BESSEL_I, lowOrdersOfI, sumModified);
export const FAMILY_K = /* @__PURE__ */ familyOf(BESSEL_K, lowOrdersOfK, sumModified);
export const FAMILY_H1 = /* @__PURE__ */ familyOf(HANKEL_1, lowOrdersOfJ, sumSecondKind, FAMILY_Y);
export const FAMILY_H2 = /* @__PURE__ */ familyOf(HANKEL_2, lowOrdersOfJ, sumSecondKind, FAMILY_Y);
export const FAMILY_SPHERICAL_J = /* @__PURE__ */ familyOf(SPHERICAL_J, lowOrdersOfSphericalJ, sumFirstKind);
export const FAMILY_SPHERICAL_Y = /* @__PURE__ */ familyOf(SPHERICAL_Y, lowOrdersOfSphericalY, sumSecondKind);
export const FAMILY_SPHERICAL_I = /* @__PURE__ */ familyOf(SPHERICAL_I, lowOrdersOfSphericalI, sumModified);
export const FAMILY_SPHERICAL_K = /* @__PURE__ */ familyOf(SPHERICAL_K, lowOrdersOfSphericalK, sumModified);
export const FAMILY_SPHERICAL_H1 = /* @__PURE__ */ familyOf(
  SPHERICAL_H1,
  lowOrdersOfSphericalJ,
  sumSecondKind,
  FAMILY_SPHERICAL_Y,
);
export const FAMILY_SPHERICAL_H2 = /* @__PURE__ */ familyOf(
  SPHERICAL_H2,
  lowOrdersOfSphericalJ,
  sumSecondKind,
  FAMILY_SPHERICAL_Y,
);
