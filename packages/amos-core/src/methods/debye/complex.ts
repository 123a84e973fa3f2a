// I_ν(w) ~ e^E/√(2πr)·Σ P_k(ν²/r²)/r^k,   r = √(ν² + w²),   E = r + ν·log(w/(ν + r)),   and K_ν with −E and alternating
// signs. P_k(p²) = U_k(p)/p^k are Debye's polynomials. DLMF 10.41.3 and 10.41.4; the paper's CUNI1, CUNK1 and CUNIK.
// For points far from the turning point w = iν. Written in 1/r it serves moderate orders too.

import { binaryExponent, powerOfTwo, timesPowerOfTwo } from '../../arithmetic/binary.js';
import { sumError } from '../../arithmetic/exact.js';
import { Logarithm, setPower, wideLogarithm } from '../../arithmetic/logarithm.js';
import {
  assign,
  assignInverseRoot,
  assignQuotient,
  assignRoot,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  multiply,
  roughSize,
  scale,
  WideRegister,
} from '../../arithmetic/registers.js';
import { addToExponent, LARGEST_DOUBT, magnifyExponent, type Term } from '../../arithmetic/term.js';
import { type Order, rotateByOrder } from '../../bessel/order.js';
import { NEAR_TURNING_POINT, type Pair, type QuadrantPoint, type Slopes, setRate } from '../../bessel/pair.js';
import { ParitySums, setAsymptoticPair, setCorrection, setSums } from '../asymptotic/pair.js';
import { DEBYE_COEFFICIENTS } from './coefficients.js';
import { DEBYE_DISTANCES } from './distances.generated.js';

/** What the expansion needs of an order and a point. */
export class Saddle {
  /** ν, w and r, scaled by 2^shift where their fourth powers would overflow. */
  nu = Number.NaN;
  nuLow = Number.NaN;
  x = Number.NaN;
  y = Number.NaN;
  shift = 0;
  readonly r = new ComplexRegister();
  /** An estimate of F, below. */
  distance = Number.NaN;
  /** 1/√r with r scaled, and 1/r and ν²/r² without. */
  readonly inverseRoot = new ComplexRegister();
  readonly t = new ComplexRegister();
  readonly s = new ComplexRegister();
  /** The saddle point w/(ν + r), times 2^lift, and its logarithm without that. */
  readonly q = new ComplexRegister();
  lift = 0;
  readonly logQ = new Logarithm();
}

/** Sizes are kept within 2^±200, so that their fourth powers are in range. */
const LARGEST_POWER = 200;

/** Below this w/(ν + r) would lose bits to underflow. There r = ν, so w may be lifted by a power of two. */
const TINY_RATIO = 2 ** -400;

/**
 * The k-th term is about Γ(k)/(2F)^k, where F = |E − iπν/2| is the distance from the turning point in the exponent.
 * With d = |w − iν| and u = d/|w + iν|, the estimate d·√u·(4 − u)/3 is exact near that point and far away, and in between
 * at most 3% too large. Within |w| < ν it falls short, and a fitted factor makes up most of that.
 * @inline
 */
export function debyeDistance(nu: number, x: number, y: number, modulusOverOrder: number): number {
  const near = x * x + (y - nu) * (y - nu);
  const u = Math.sqrt(near / (x * x + (y + nu) * (y + nu)));
  const depth = Math.max(0, 1 - modulusOverOrder);
  return Math.sqrt(near * u) * (4 - u) * (1 / 3) * (1 + 1.05 * depth * depth);
}

function measure(out: Saddle, order: Order, w: QuadrantPoint): void {
  const shift = Math.min(0, LARGEST_POWER - binaryExponent(order.value + w.re + w.im)) & ~1;
  const shrink = powerOfTwo(shift);
  out.nu = order.value * shrink;
  out.nuLow = order.low * shrink;
  out.x = w.re * shrink;
  out.y = w.im * shrink;
  out.shift = shift;
  out.distance = debyeDistance(out.nu, out.x, out.y, w.modulus / order.value);
}

const saddle = /* @__PURE__ */ new Saddle();

/** Below this order a recurrence is accurate, and faster than more pairs of terms than these. */
const SHORT_RECURRENCE = 25;
const SHORT_PAIRS = 8;

export function debyeExpansionConverges(order: Order, w: QuadrantPoint): boolean {
  const least = DEBYE_DISTANCES[(order.value < SHORT_RECURRENCE ? SHORT_PAIRS : DEBYE_DISTANCES.length) - 1];
  // Outside |w| = ν the estimate is at most d, which spares most points its roots.
  const height = w.im - order.value;
  if (w.modulus > order.value && w.re * w.re + height * height < least * least) return false;
  measure(saddle, order, w);
  return saddle.distance >= least;
}

/** Sets r, 1/√r, t and s, all for the scaled ν and w. */
export function setSaddleRoots(at: Saddle): void {
  const { nu, x, y, r } = at;
  const squareRe = (nu - y + at.nuLow) * (nu + y) + x * x;
  const squareIm = 2 * x * y;
  const norm = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
  assignRoot(r, squareRe, squareIm, norm);
  assignInverseRoot(at.inverseRoot, r.re, r.im, Math.sqrt(norm));
  const inverseNorm = 1 / norm;
  assign(at.t, r.re * inverseNorm, -r.im * inverseNorm);
  const pRe = nu * at.t.re;
  const pIm = nu * at.t.im;
  assign(at.s, (pRe - pIm) * (pRe + pIm), 2 * pRe * pIm);
}

const residual = /* @__PURE__ */ new ComplexRegister();

/**
 * E = (w·q + w/q)/2 + ν·log q is stationary at the saddle point q = w/(ν + r). So q need only be a double, and only two
 * products and the logarithm are carried in double-double. `power` gets the exponential of ν·log q without the logarithm's
 * turns, and `wide` the first term. `lifted` is the scaled w, times 2^lift.
 */
export function setSaddleExponent(
  power: Term,
  wide: WideRegister,
  at: Saddle,
  lifted: ComplexRegister,
  lift: number,
): void {
  const { re: x, im: y } = lifted;
  const { nu, r, q, logQ } = at;
  const sumRe = nu + r.re;
  const sumIm = r.im;
  assignQuotient(q, x, y, sumRe, sumIm);
  const { re: qRe, im: qIm } = q;
  wideLogarithm(logQ, q, 0 - lift); // −0 would be boxed
  setPower(power, logQ, nu, at.nuLow);

  // w/q = (ν + r) + (w − q·(ν + r))/q
  assignWideProduct(wide, qRe, qIm, sumRe, sumIm);
  assignQuotient(residual, x - wide.re - wide.reLow, y - wide.im - wide.imLow, qRe, qIm);
  assignWideProduct(wide, qRe, qIm, x, y);
  const re = sumRe + wide.re;
  const im = sumIm + wide.im;
  const reLow = sumError(sumRe, wide.re, re) + wide.reLow + residual.re;
  const imLow = sumError(sumIm, wide.im, im) + wide.imLow + residual.im;
  assignWide(wide, 0.5 * re, 0.5 * reLow, 0.5 * im, 0.5 * imLow);
}

/** How far E may be off: its logarithm is right to 2^−73, and the rest to 2^−104 of w. @inline */
export function debyeDoubt(order: Order, w: QuadrantPoint): number {
  return order.value * 2 ** -71 + w.modulus * 2 ** -102;
}

/**
 * The Stokes line leaves the turning point w = iν at 30°, and then levels off. Between that and this line, at 15°, the
 * second exponential is below ε.
 * @inline
 */
export function isPastDebyeStokesLine(nu: number, w: ComplexRegister): boolean {
  return w.im > nu + 0.27 * w.re;
}

/** Even a phase too small for its low part to help is right to this part of itself. */
const PHASE_PRECISION = 2 ** -48;

const liftedPoint = /* @__PURE__ */ new ComplexRegister();
const firstTerm = /* @__PURE__ */ new WideRegister();

/** Sets the saddle, and gives `term` the exponential e^E. */
function findSaddle(out: Saddle, term: Term, order: Order, w: QuadrantPoint): void {
  measure(out, order, w);
  setSaddleRoots(out);
  const { nu, x, y, shift } = out;
  out.lift = 0;
  assign(liftedPoint, x, y);
  if (x + y < nu * TINY_RATIO) {
    out.lift = binaryExponent(order.value) - binaryExponent(w.re + w.im) - LARGEST_POWER;
    assign(liftedPoint, timesPowerOfTwo(w.re, out.lift + shift), timesPowerOfTwo(w.im, out.lift + shift));
  }
  setSaddleExponent(term, firstTerm, out, liftedPoint, out.lift);
  rotateByOrder(term, order, out.logQ.turns);
  addToExponent(term, firstTerm);
  if (shift !== 0) {
    magnifyExponent(term, -shift);
    scale(out.t, powerOfTwo(shift));
  }
  if (debyeDoubt(order, w) > LARGEST_DOUBT && Math.abs(term.phase) * PHASE_PRECISION > LARGEST_DOUBT)
    term.phase = Number.NaN;
}

/** Σ P_k(s)·t^k from k = 1, for polynomials that are laid out as Debye's are. */
export function sumPolynomials(out: ParitySums, coefficients: Float64Array, { s, t, distance }: Saddle): void {
  const { re: sRe, im: sIm } = s;
  const t2Re = (t.re - t.im) * (t.re + t.im);
  const t2Im = 2 * t.re * t.im;
  const trace = 2 * sRe;
  const sNorm = sRe * sRe + sIm * sIm;

  let pairs = 1;
  while (pairs < DEBYE_DISTANCES.length && distance < DEBYE_DISTANCES[pairs - 1]) pairs++;

  // Horner's rule in t² over the pairs P_(2m−1), P_(2m). Each polynomial is divided by (x − s)(x − s̄), in real arithmetic.
  let oddRe = 0;
  let oddIm = 0;
  let evenRe = 0;
  let evenIm = 0;
  for (let m = pairs, end = 2 * pairs * (pairs + 2); m > 0; m--) {
    let even1 = 0;
    let even0 = coefficients[end - 1];
    let odd1 = 0;
    let odd0 = 0;
    const start = end - 4 * m - 2;
    for (let i = end - 6; i >= start; i -= 4) {
      const at = i & 511; // the mask tells the compiler that no index below overflows
      const evenHalf = even0 + trace * even1;
      const oddHalf = odd0 + trace * odd1;
      even1 = coefficients[at + 3] - sNorm * even1 + trace * evenHalf;
      odd1 = coefficients[at + 2] - sNorm * odd1 + trace * oddHalf;
      even0 = coefficients[at + 1] - sNorm * evenHalf;
      odd0 = coefficients[at] - sNorm * oddHalf;
    }
    end = start;
    const nextEvenRe = even0 + even1 * sRe + (evenRe * t2Re - evenIm * t2Im);
    evenIm = even1 * sIm + (evenRe * t2Im + evenIm * t2Re);
    evenRe = nextEvenRe;
    const nextOddRe = odd0 + odd1 * sRe + (oddRe * t2Re - oddIm * t2Im);
    oddIm = odd1 * sIm + (oddRe * t2Im + oddIm * t2Re);
    oddRe = nextOddRe;
  }
  setSums(out, evenRe * t2Re - evenIm * t2Im, evenRe * t2Im + evenIm * t2Re, oddRe, oddIm, t.re, t.im);
}

/** A table like Debye's. `entry` makes its coefficient of sʲ in P_k, given the place of Debye's own. */
export function derivedPolynomials(entry: (k: number, j: number, index: number) => number): Float64Array {
  const table = new Float64Array(DEBYE_COEFFICIENTS.length);
  for (let k = 2, index = 0; index < table.length; k += 2) {
    for (let j = 0; j <= k; j++, index += 2) {
      table[index] = entry(k - 1, j, index);
      table[index + 1] = entry(k, j, index + 1);
    }
  }
  return table;
}

/** t·d/dt of each term, which holds t^(k + 2j). Made on first use. */
let slopePolynomials: Float64Array | undefined;

const slopeSums = /* @__PURE__ */ new ParitySums();
const correction = /* @__PURE__ */ new ComplexRegister();

/** I′/I = r/w − (w/r²)·(½ + t·(dΣ/dt)/Σ), and r/w = ν/w + q. */
function setSlopes(slopes: Slopes, pair: Pair, order: Order, at: Saddle, sums: ParitySums): void {
  slopePolynomials ??= derivedPolynomials((k, j, index) => (k + 2 * j) * DEBYE_COEFFICIENTS[index]);
  sumPolynomials(slopeSums, slopePolynomials, at);
  const { nu, x, y, r, q, t, lift } = at;
  const hasLead = roughSize(r.re, r.im) > NEAR_TURNING_POINT * nu;
  if (hasLead) assign(correction, q.re, q.im);
  else assignQuotient(correction, r.re, r.im, x, y);
  const { re, im } = correction;
  const lead = hasLead ? order.value : 0;

  // w/r² = q·(ν + r)/r², which is lifted as q is
  assignQuotient(correction, nu + r.re, r.im, r.re, r.im);
  multiply(correction, q.re, q.im);
  multiply(correction, t.re, t.im);
  const { re: factorRe, im: factorIm } = correction;
  setCorrection(correction, sums, slopeSums, 1, factorRe, factorIm);
  setRate(slopes.i, pair.i, lead, re - correction.re, im - correction.im, 0 - lift);
  setCorrection(correction, sums, slopeSums, -1, factorRe, factorIm);
  setRate(slopes.k, pair.k, -lead, -re - correction.re, -im - correction.im, 0 - lift);
}

/** Fills the pair, and leaves the saddle and the sums for a derivative. @inline */
export function sumDebyePair(pair: Pair, at: Saddle, sums: ParitySums, order: Order, w: QuadrantPoint): void {
  findSaddle(at, pair.i, order, w);
  sumPolynomials(sums, DEBYE_COEFFICIENTS, at);
  setAsymptoticPair(pair, isPastDebyeStokesLine(order.value, w), at.inverseRoot, sums, at.shift >> 1);
}

const debyeSums = /* @__PURE__ */ new ParitySums();

export function debyeExpansion(order: Order, w: QuadrantPoint, pair: Pair, slopes?: Slopes): void {
  sumDebyePair(pair, saddle, debyeSums, order, w);
  if (slopes !== undefined) setSlopes(slopes, pair, order, saddle, debyeSums);
}
