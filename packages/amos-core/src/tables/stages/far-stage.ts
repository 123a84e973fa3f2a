// The stage of Hankel's expansion at real points.

import { applyPhase, LARGEST_REDUCIBLE_PHASE, ORDINARY_EXPONENT } from '../../arithmetic/exponential.js';
import { assign, multiply } from '../../arithmetic/registers.js';
import { setExponential, Term } from '../../arithmetic/term.js';
import type { Kind } from '../../bessel/kinds.js';
import { Order, rotateByOrder, setOrderOf } from '../../bessel/order.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import { FAR_TERMS, FarSeries, HANKEL_WAVE, REAL_EXPONENTIAL, REAL_WAVE } from '../kernels/far-real.js';
import { Stage } from '../stage.js';

/** The sum is near exp(±ν²/2x). From this multiple of ν² on, its terms do not cancel. */
const LEAST_PART_OF_SQUARE = 0.8;

/** Up to here a term of I that the expansion leaves out, e^(−2x), is over ε/8. */
const LEAST_GROWING_START = 20;

/** Beyond this order the coefficients may overflow, and the expansion serves only where rounding x has lost the phase. */
const LARGEST_FAR_ORDER = 1e7;

/** Up to here 1/x^(3/2), the size of a scaled derivative in the order, is in range. */
const LARGEST_SCALED_ARGUMENT = 1e150;

/** The x from which the two terms that are left out, at places FAR_TERMS and one more, are under ε/8. */
function startOfSeries(kind: Kind, nu: number, series: readonly number[]): number {
  const sixteenthRoot = (x: number): number => Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(x))));
  const order = Math.abs(nu) + (kind.isSpherical ? 0.5 : 0);
  const least = Math.max(LEAST_PART_OF_SQUARE * order * order, kind.name === 'I' ? LEAST_GROWING_START : 2);
  const first = Math.max(least, sixteenthRoot(Math.abs(series[FAR_TERMS]) / NEGLIGIBLE));
  return Math.max(first, sixteenthRoot(Math.abs(series[FAR_TERMS + 1]) / (first * NEGLIGIBLE)));
}

const order = /* @__PURE__ */ new Order();
const factor = /* @__PURE__ */ new Term();

/** c_k = i^(k + turns)·e^(−iπ(ν/2 + ¼))·(a_k + i·b_k) times the amplitude: H1, or its conjugate for H2, and −i·H1 for Y. */
function setWave(
  c: FarSeries,
  kind: Kind,
  nu: number,
  turns: number,
  a: readonly number[],
  b: readonly number[] | undefined,
): void {
  setOrderOf(order, kind, nu);
  assign(factor, kind.isSpherical ? 1 : Math.sqrt(2 / Math.PI), 0);
  setExponential(factor, 0, 0, 0, 0);
  factor.turns = turns - (kind.name === 'Y' ? 1.5 : 0.5);
  rotateByOrder(factor, order, -order.sign);
  applyPhase(factor);
  for (let k = 0; k < FAR_TERMS; k++, multiply(factor, 0, 1)) {
    c.re[k] = factor.re * a[k] - factor.im * (b?.[k] ?? 0);
    c.im[k] = (kind.name === 'H2' ? -1 : 1) * (factor.im * a[k] + factor.re * (b?.[k] ?? 0));
  }
}

/** c_k = (∓1)^k·a_k times the amplitude, for I or K. */
function setExponentialSeries(c: FarSeries, kind: Kind, derivative: number, a: readonly number[]): void {
  const rate = kind.isRegular ? 1 : -1;
  const plain = kind.isRegular ? Math.sqrt(0.5 / Math.PI) : Math.sqrt(0.5 * Math.PI);
  let amplitude = (kind.isSpherical ? (kind.isRegular ? 0.5 : Math.PI / 2) : plain) * (derivative ? rate : 1);
  for (let k = 0; k < FAR_TERMS; k++, amplitude *= -rate) c.re[k] = amplitude * a[k];
}

/**
 * The stage for the series Σ (a_k + i·b_k)·(−1/λx)^k, times λ if it is a derivative's, and where it starts. Each list has
 * two coefficients more than are summed. The derivative −1 is the integral of J, which tends to 1.
 */
export function farStage(
  kind: Kind,
  nu: number,
  scaled: boolean,
  derivative: number,
  parity: number,
  a: readonly number[],
  b?: readonly number[],
): { stages: Stage[]; start: number } {
  if (Math.abs(nu) > LARGEST_FAR_ORDER) return { stages: [], start: Number.POSITIVE_INFINITY };
  const start = Math.max(startOfSeries(kind, nu, a), b ? startOfSeries(kind, nu, b) : 0);
  const rate = scaled && (kind.isModified || kind.isHankel) ? 0 : kind.name === 'H2' || kind.name === 'K' ? -1 : 1;
  const end = rate === 0 ? LARGEST_SCALED_ARGUMENT : kind.isModified ? ORDINARY_EXPONENT : LARGEST_REDUCIBLE_PHASE;
  const make = (): FarSeries => {
    const c = new FarSeries();
    c.start = start;
    c.end = end;
    c.least = Number.isNaN(parity) ? 0 : -end;
    c.parity = parity;
    c.isSpherical = kind.isSpherical;
    c.rate = rate;
    c.level = derivative < 0 ? 1 : 0;
    if (kind.isModified) setExponentialSeries(c, kind, derivative, a);
    else setWave(c, kind, nu, derivative, a, b);
    return c;
  };
  const kernel = kind.isModified ? REAL_EXPONENTIAL : kind.isHankel ? HANKEL_WAVE : REAL_WAVE;
  return { stages: start < end ? [new Stage(kernel, make, start * start)] : [], start };
}
