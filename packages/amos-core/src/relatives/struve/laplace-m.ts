// M = −2A·G, with G = ∫ e^(−xt)·(1 − t²)^p dt from 0 to 1 and p = ν − ½, DLMF 11.5.4. With s = 1 − t,
//   G = e^(−x)·∫ e^(xs)·s^p·(2 − s)^p ds,
// and a power series in s makes it a mean with positive weights. Dividing by their sum cancels most of their rounding.

import { productError, sumError } from '../../arithmetic/exact.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';

/**
 * G for ν > −½ and x < 700: the mean of m_n = ∫ s^(n+p)·(2 − s)^p ds with Poisson's weights xⁿ/n!. Integration by parts
 * gives 2(n + p + 1)·m_n = 1 + (n + 2p + 2)·m_(n+1), which forgets its start on the way down.
 */
export function meanOfMoments(nu: number, x: number): number {
  const shift = nu + 0.5;
  // Past Poisson's tail, and far enough to forget the start: by a factor 2 a step, or e^(−n²/4p) at a large order.
  let n = Math.ceil(50 + Math.max(1.5 * x, Math.sqrt(x * x + 150 * shift)));
  let moment = 1 / n;
  let sum = 0;
  let weights = 0;
  for (; n >= 0; n--) {
    const inverse = 0.5 / (n + shift);
    const ratio = x / (n + 1);
    moment = inverse + (0.5 + shift * inverse) * moment;
    sum = moment + sum * ratio;
    weights = 1 + weights * ratio;
  }
  return sum / weights;
}

/**
 * The weights of `meanOfReciprocals` add up to e^x·2^−p times the first. From this they stay in range down to
 * LEAST_ORDER.
 */
const FIRST_WEIGHT = 2 ** -800;
const LEAST_ORDER = -1000;

/** If the terms cancel by more than this they are summed again, in two doubles. */
const MOST_CANCELLATION = 2;

/**
 * G, continued to ν < −½: the mean of 1/(n + p + 1) with the weights c_n of e^(xs)·(1 − s/2)^p = Σ c_n·sⁿ. By that
 * function's differential equation (n + 1)·c_(n+1) = x·c_n + g_n, where 2g_n = g_(n−1) − p·c_n.
 */
export function meanOfReciprocals(nu: number, x: number): number {
  if (nu < LEAST_ORDER) return Number.NaN;
  const shift = nu + 0.5;
  let weight = FIRST_WEIGHT;
  let carry = 0;
  let weights = 0;
  let sum = 0;
  let size = 0;
  for (let n = 0; weight > NEGLIGIBLE * weights; n++) {
    const term = weight / (n + shift);
    sum += term;
    size += Math.abs(term);
    weights += weight;
    carry = 0.5 * (carry + (0.5 * weight - nu * weight)); // a rounded p would act as an error in the order
    weight = (x * weight + carry) * (1 / (n + 1));
  }
  return (size > MOST_CANCELLATION * Math.abs(sum) ? sumWideReciprocals(nu, x) : sum) / weights;
}

/**
 * The same sum in two doubles. Beside a zero of M, at a small x or a large order, its terms are far larger than M's
 * slope.
 */
function sumWideReciprocals(nu: number, x: number): number {
  const shift = nu + 0.5;
  const half = 0.25 - 0.5 * nu;
  const halfLow = sumError(0.25, -0.5 * nu, half);
  let weight = FIRST_WEIGHT;
  let weightLow = 0;
  let carry = 0;
  let carryLow = 0;
  let sum = 0;
  let sumLow = 0;
  for (let n = 0; n < -shift || weight > NEGLIGIBLE * Math.abs(sum); n++) {
    const divisor = n + shift;
    const term = weight / divisor;
    const total = sum + term;
    const termLow = quotientError(weight, weightLow - term * sumError(n, shift, divisor), divisor, term);
    sumLow += sumError(sum, term, total) + termLow;
    sum = total;

    const fed = half * weight;
    const nextCarry = 0.5 * carry + fed;
    const fedLow = productError(half, weight, fed) + (half * weightLow + halfLow * weight);
    carryLow = 0.5 * carryLow + (fedLow + sumError(0.5 * carry, fed, nextCarry));
    carry = nextCarry;

    const raised = x * weight;
    const top = raised + carry;
    const topLow = x * weightLow + carryLow + (productError(x, weight, raised) + sumError(raised, carry, top));
    weight = top / (n + 1);
    weightLow = quotientError(top, topLow, n + 1, weight);
  }
  return sum + sumLow;
}

/** (a + aLow)/b − quotient, where quotient is the rounded a/b. @inline */
function quotientError(a: number, aLow: number, b: number, quotient: number): number {
  const back = quotient * b;
  return (a - back - productError(quotient, b, back) + aLow) / b;
}
