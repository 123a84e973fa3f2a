// Debye's expansion in real arithmetic, for x > 0. The formula is in complex.ts.

import { WHOLES } from '../../arithmetic/counting.js';
import { productError, sumError } from '../../arithmetic/exact.js';
import { Logarithm, setPower, setRealLogarithm, wideLogarithm } from '../../arithmetic/logarithm.js';
import { assign, type ComplexRegister } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { type Order, rotateByOrder } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { type RealTerm, setRealPower, setRealTerm } from '../../bessel/real-term.js';
import { RealSums, realCorrection, setWaveRatio } from '../asymptotic/real.js';
import { DEBYE_COEFFICIENTS } from './coefficients.js';
import { debyeDistance } from './complex.js';
import { DEBYE_DISTANCES } from './distances.generated.js';

const log = /* @__PURE__ */ new Logarithm();
/** ±1/r², and F, the distance from the turning point. */
class RealSaddle {
  t2 = Number.NaN;
  distance = Number.NaN;
}

/**
 * The odd sums lack a factor 1/r. The term s^j·t^k has the weight k + 2j in the slopes, which are k·P + 2s·P′ by Horner's rule.
 * Returns false where the expansion does not converge.
 */
function sumDebyeTerms(
  out: RealSums,
  { value: nu }: Order,
  { t2, distance }: RealSaddle,
  needsSlopes: boolean,
): boolean {
  let pairs = 1;
  for (; !(distance >= DEBYE_DISTANCES[pairs - 1]); pairs++) if (pairs === DEBYE_DISTANCES.length) return false;
  const c = DEBYE_COEFFICIENTS;
  const s = nu * nu * t2;
  let odd = 0;
  let even = 0;
  let oddSlope = 0;
  let evenSlope = 0;
  for (let m = pairs, end = 2 * pairs * (pairs + 2); m > 0; m--) {
    let evenP = c[end - 1];
    let oddP = 0;
    let evenD = 0;
    let oddD = 0;
    const start = end - 4 * m - 2;
    for (let i = end - 6; i >= start; i -= 4) {
      const at = i & 511; // the mask tells the compiler that no index below overflows
      const evenHalf = evenP * s + c[at + 3];
      const oddHalf = oddP * s + c[at + 2];
      if (needsSlopes) {
        evenD = (evenD * s + evenP) * s + evenHalf;
        oddD = (oddD * s + oddP) * s + oddHalf;
      }
      evenP = evenHalf * s + c[at + 1];
      oddP = oddHalf * s + c[at];
    }
    end = start;
    even = even * t2 + evenP;
    odd = odd * t2 + oddP;
    evenSlope = evenSlope * t2 + 2 * (WHOLES[m] * evenP + s * evenD);
    oddSlope = oddSlope * t2 + 2 * ((WHOLES[m] - 0.5) * oddP + s * oddD);
  }
  out.even = even * t2;
  out.odd = odd;
  out.evenSlope = evenSlope * t2;
  out.oddSlope = oddSlope;
  return true;
}

/**
 * out ← out.value·e^(sign·E), where E = (±x·q + x/q)/2 + ν·log q, at q = x/sum and sum = ν + r. `out` comes with the exponent
 * ν·log q.
 * @inline
 */
export function finishRealSaddle(
  out: RealTerm,
  x: number,
  q: number,
  sum: number,
  sign: number,
  squareSign: number,
): void {
  const back = q * sum;
  const product = squareSign * q * x;
  const first = sum + product;
  const firstLow =
    sumError(sum, product, first) +
    productError(squareSign * q, x, product) +
    (x - back - productError(q, sum, back)) / q;
  const exponent = out.exponent + 0.5 * first;
  const low = sumError(out.exponent, 0.5 * first, exponent) + (out.exponentLow + 0.5 * firstLow);
  setRealTerm(out, out.value, sign * exponent, sign * low);
}

const saddle = /* @__PURE__ */ new RealSaddle();
const sums = /* @__PURE__ */ new RealSums();

/**
 * Debye's expansion of I, or of K if `sign` is −1. With `squareSign` −1 it is that of J, or of −πY/2, for x < ν. Returns false
 * where it does not converge.
 */
export function sumRealDebye(
  out: RealTerm,
  order: Order,
  { x }: Point,
  sign: number,
  squareSign: number,
  needsNext: boolean,
): boolean {
  const nu = order.value;
  const square = squareSign > 0 ? nu * nu + x * x : (nu - x + order.low) * (nu + x);
  const r = Math.sqrt(square);
  const t = 1 / r;
  saddle.t2 = 1 / square;
  saddle.distance = squareSign > 0 ? r : debyeDistance(nu, 0, x, x / nu);
  if (!sumDebyeTerms(sums, order, saddle, needsNext)) return false;
  const root = Math.sqrt(t * (sign > 0 ? 0.5 / Math.PI : 0.5 * Math.PI));

  const sum = nu + r;
  const q = x / sum;
  setRealLogarithm(log, q, 0);
  setRealPower(out, root + root * (sums.even + sign * sums.odd * t), log, nu, order.low);
  finishRealSaddle(out, x, q, sum, sign, squareSign);
  if (!needsNext) return true;
  const correction = x * saddle.t2 * realCorrection(sums, sign * t);
  out.next = out.value * (sign > 0 ? q - correction : sum / x + squareSign * correction);
  return true;
}

/** As `sumHankelWave`, for x > ν, DLMF 10.19.6. Returns false where it does not converge. */
export function sumDebyeWave(out: Term, order: Order, { x }: Point, ratio?: ComplexRegister): boolean {
  const nu = order.value;
  const square = (x - nu - order.low) * (x + nu);
  const r = Math.sqrt(square);
  saddle.t2 = -1 / square;
  saddle.distance = debyeDistance(nu, 0, x, 1);
  if (!sumDebyeTerms(sums, order, saddle, ratio !== undefined)) return false;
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
  assign(out, root + root * sums.even, (-root * sums.odd) / r);
  if (ratio !== undefined) setWaveRatio(ratio, sums, -1 / r, x / square, nu / x, -r / x);
  return true;
}
