// The eight Kelvin functions, each one part of a pair.

import type { ComplexRegister } from '../../arithmetic/registers.js';
import { BESSEL_I, BESSEL_K, type Kind } from '../../bessel/kinds.js';
import type { Point } from '../../bessel/point.js';
import { kelvinPair } from './pair.js';

/** One of the eight functions. The flags are 1 or 0. */
export interface KelvinKind {
  /** I for ber and bei, K for ker and kei. */
  readonly kind: Kind;
  readonly isImaginary: number;
  readonly derivative: number;
}

export const BER: KelvinKind = { kind: BESSEL_I, isImaginary: 0, derivative: 0 };
export const BEI: KelvinKind = { kind: BESSEL_I, isImaginary: 1, derivative: 0 };
export const KER: KelvinKind = { kind: BESSEL_K, isImaginary: 0, derivative: 0 };
export const KEI: KelvinKind = { kind: BESSEL_K, isImaginary: 1, derivative: 0 };
export const BER_PRIME: KelvinKind = { kind: BESSEL_I, isImaginary: 0, derivative: 1 };
export const BEI_PRIME: KelvinKind = { kind: BESSEL_I, isImaginary: 1, derivative: 1 };
export const KER_PRIME: KelvinKind = { kind: BESSEL_K, isImaginary: 0, derivative: 1 };
export const KEI_PRIME: KelvinKind = { kind: BESSEL_K, isImaginary: 1, derivative: 1 };

export function kelvinValue(
  { kind, isImaginary, derivative }: KelvinKind,
  at: Point,
  _scaled: boolean,
  out: ComplexRegister,
): void {
  kelvinPair(kind, at, derivative, out);
  if (isImaginary) out.re = out.im;
}
