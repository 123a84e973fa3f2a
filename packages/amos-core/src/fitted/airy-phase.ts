// ζ = (2/3)·x^(3/2), the exponent and the phase of the Airy functions. Its absolute error is their relative error.

import { nearestWhole, productError, sumError } from '../arithmetic/exact.js';
import { reducedSine } from '../arithmetic/straight-line.js';
import { HALF_TURNS_HIGH, HALF_TURNS_LOW, HALF_TURNS_MIDDLE } from './coefficients/airy.generated.js';

/** Up to here ζ is under SINE_END. */
export const NEAR_PHASE_END = 2e5;

/** `distantSine` carries about 155 bits, and ζ has 90 of them before the point here. */
const DISTANT_PHASE_END = 1e18;

/** x − root², exactly, where root is the rounded √x. @inline */
function rootResidual(x: number, root: number): number {
  const square = root * root;
  return x - square - productError(root, root, square);
}

/** ζ, rounded. @inline */
export function zetaHigh(x: number, root: number): number {
  return x * root * (2 / 3);
}

/** ζ − high, where high is `zetaHigh`. @inline */
export function zetaLow(x: number, root: number, high: number): number {
  const power = x * root;
  const powerLow = productError(x, root, power) + 0.5 * root * rootResidual(x, root);
  return (power - high - 0.5 * high + powerLow) * (2 / 3);
}

const HALF_TURNS = /* @__PURE__ */ Float64Array.of(HALF_TURNS_HIGH, HALF_TURNS_MIDDLE, HALF_TURNS_LOW);
const powerParts = /* @__PURE__ */ new Float64Array(4);

/** a modulo 2, from −1 to 1, exactly. @inline */
function wrapped(a: number): number {
  return a - 2 * Math.round(0.5 * a);
}

/**
 * From distant = [x, phase, shift], puts sin(ζ + phase + shift·π) in distant[0]; NaN past DISTANT_PHASE_END.
 * ζ/π is a sum of exact products of the parts of x^(3/2) and of 2/(3π), and each is taken modulo 2 on its own.
 */
export function distantSine(distant: Float64Array): void {
  const x = distant[0];
  const root = Math.sqrt(x);
  const residual = rootResidual(x, root);
  // x^(3/2) = x·root + residual·root/2 + (3/8)·residual²/root + …
  powerParts[0] = x * root;
  powerParts[1] = productError(x, root, powerParts[0]);
  powerParts[2] = 0.5 * root * residual;
  powerParts[3] = productError(0.5 * root, residual, powerParts[2]) + (0.375 * residual * residual) / root;
  let high = distant[2];
  let low = distant[1] / Math.PI;
  for (let j = 0; j < powerParts.length; j++) {
    for (let k = 0; k < HALF_TURNS.length; k++) {
      const product = powerParts[j] * HALF_TURNS[k];
      const first = wrapped(product);
      const second = wrapped(productError(powerParts[j], HALF_TURNS[k], product));
      const term = first + second;
      const sum = high + term;
      low += sumError(first, second, term) + sumError(high, term, sum);
      high = sum;
    }
  }
  const n = nearestWhole(high + low);
  distant[0] = x <= DISTANT_PHASE_END ? reducedSine(n, Math.PI * (high - n + low)) : NaN;
}
