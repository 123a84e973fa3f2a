// The coefficients of Hankel's expansion at one order: a function is a multiple of e^(λx)·x^−p·Σ a_k·(−1/λx)^k.

import { WHOLES } from '../../arithmetic/counting.js';
import type { Kind } from '../../bessel/kinds.js';
import { hankelRatio } from './complex.js';

/** a_k = a_(k−1)·(ν² − (k − ½)²)/2k for k < count, DLMF 10.17.1. A derivative in x has λ times a_k + (k − 1 + p)·a_(k−1). */
export function hankelCoefficients(kind: Kind, nu: number, derivative: number, count: number): number[] {
  const order = kind.isSpherical ? nu + 0.5 : nu;
  const p = kind.isSpherical ? 1 : 0.5;
  const coefficients = new Array<number>(count);
  coefficients[0] = 1;
  for (let k = 1, a = 1; k < count; k++) {
    const next = a * hankelRatio(order, k, 0.5);
    coefficients[k] = next + derivative * (WHOLES[k] - 1 + p) * a;
    a = next;
  }
  return coefficients;
}

/** ∂a_k/∂ν, by the product rule. */
export function hankelChanges(nu: number, a: readonly number[]): number[] {
  const changes = [0];
  for (let k = 1; k < a.length; k++)
    changes.push((changes[k - 1] * ((nu - (k - 0.5)) * (nu + (k - 0.5))) + 2 * nu * a[k - 1]) / (2 * k));
  return changes;
}
