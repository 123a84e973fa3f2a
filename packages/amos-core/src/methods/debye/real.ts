// Debye's expansion in real arithmetic, for x > 0. The formula is in complex.ts.

import { productError, sumError } from '../../arithmetic/exact.js';
import { Logarithm, setPower, setRealLogarithm, wideLogarithm } from '../../arithmetic/logarithm.js';
import { assign, ComplexRegister } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { type Order, rotateByOrder } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { type RealTerm, setRealPower, setRealTerm } from '../../bessel/real-term.js';
import { DEBYE_COEFFICIENTS } from './coefficients.js';
import { debyeDistance } from './complex.js';
import { DEBYE_DISTANCES } from './distances.generated.js';

const log = /* @__PURE__ */ new Logarithm();
const debyeSums = /* @__PURE__ */ new ComplexRegister();

/**
 * From out.re = 1/r² and out.im = F, the distance from the turning point, sets out.re to the even terms but the first, and
 * out.im to r times the odd ones. Returns false where the expansion does not converge.
 */
function sumDebyeTerms(out: ComplexRegister, { value: nu }: Order): boolean {
  const { re: t2, im: distance } = out;
  let pairs = 1;
  for (; !(distance >= DEBYE_DISTANCES[pairs - 1]); pairs++) if (pairs === DEBYE_DISTANCES.length) return false;
  const s = nu * nu * t2;
  let odd = 0;
  let even = 0;
  for (let m = pairs, index = 2 * pairs * (pairs + 2) - 1; m > 0; m--) {
    let evenPolynomial = 0;
    let oddPolynomial = 0;
    for (let j = 2 * m; j >= 0; j--, index -= 2) {
      evenPolynomial = evenPolynomial * s + DEBYE_COEFFICIENTS[index];
      oddPolynomial = oddPolynomial * s + DEBYE_COEFFICIENTS[index - 1];
    }
    even = even * t2 + evenPolynomial;
    odd = odd * t2 + oddPolynomial;
  }
  assign(out, even * t2, odd);
  return true;
}

/**
 * Debye's expansion of I, or of K if `sign` is −1. With `squareSign` −1 it is that of J, or of −πY/2, for x < ν. Returns false
 * where it does not converge.
 */
export function sumRealDebye(out: RealTerm, order: Order, { x }: Point, sign: number, squareSign: number): boolean {
  const nu = order.value;
  const square = squareSign > 0 ? nu * nu + x * x : (nu - x + order.low) * (nu + x);
  const r = Math.sqrt(square);
  const t = 1 / r;
  assign(debyeSums, 1 / square, squareSign > 0 ? r : debyeDistance(nu, 0, x, x / nu));
  if (!sumDebyeTerms(debyeSums, order)) return false;
  const root = Math.sqrt(t * (sign > 0 ? 0.5 / Math.PI : 0.5 * Math.PI));

  // E = (±x·q + x/q)/2 + ν·log q
  const sum = nu + r;
  const q = x / sum;
  setRealLogarithm(log, q, 0);
  setRealPower(out, root, log, nu, order.low);
  const back = q * sum;
  const product = squareSign * q * x;
  const first = sum + product;
  const firstLow =
    sumError(sum, product, first) +
    productError(squareSign * q, x, product) +
    (x - back - productError(q, sum, back)) / q;
  const exponent = out.exponent + 0.5 * first;
  const low = sumError(out.exponent, 0.5 * first, exponent) + (out.exponentLow + 0.5 * firstLow);
  setRealTerm(out, root + root * (debyeSums.re + sign * debyeSums.im * t), sign * exponent, sign * low);
  return true;
}

/** Debye's expansion of J + iY for x > ν, DLMF 10.19.6. Returns false where it does not converge. */
export function sumDebyeWave(out: Term, order: Order, { x }: Point): boolean {
  const nu = order.value;
  const square = (x - nu - order.low) * (x + nu);
  const r = Math.sqrt(square);
  assign(debyeSums, -1 / square, debyeDistance(nu, 0, x, 1));
  if (!sumDebyeTerms(debyeSums, order)) return false;
  const root = Math.sqrt(2 / Math.PI / r);

  // The phase x·sin θ − ν·θ is stationary at θ = arg(ν + ir), so r need only be a double.
  assign(out, nu, r);
  wideLogarithm(log, out, 0);
  setPower(out, log, -nu, -order.low);
  const outer = x * x;
  const inner = nu * nu;
  const rest = outer - inner;
  const rSquared = r * r;
  const lows = productError(x, x, outer) - productError(nu, nu, inner) - productError(r, r, rSquared);
  const excess = rest - rSquared + (sumError(outer, -inner, rest) + lows);
  const phase = out.phase + r;
  const low = sumError(out.phase, r, phase) + (out.phaseLow + (0.5 * r * excess) / outer);
  out.phase = phase + low;
  out.phaseLow = sumError(phase, low, out.phase);
  out.turns = -0.5;
  rotateByOrder(out, order, -log.turns);
  assign(out, root + root * debyeSums.re, (-root * debyeSums.im) / r);
  return true;
}
