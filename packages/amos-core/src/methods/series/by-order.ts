// The power series, differentiated in the order.

import { RECIPROCALS, WHOLES } from '../../arithmetic/counting.js';
import { assign, type ComplexRegister, roughSize } from '../../arithmetic/registers.js';
import type { Term } from '../../arithmetic/term.js';
import { type Change, setChange } from '../../bessel/changes.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import { NEGLIGIBLE, type QuadrantPoint } from '../../bessel/pair.js';
import { reciprocalGammaEvenSlope, reciprocalGammaOddSlope } from './gamma-slopes.generated.js';

/** 1/Γ(1 ± μ) = even ± μ·odd, and the derivatives of the two in μ. */
export class GammaSlopes {
  even = Number.NaN;
  odd = Number.NaN;
  /** ψ(1 + μ), ψ(1 − μ) and ψ(1 + ν) */
  psiAbove = Number.NaN;
  psiBelow = Number.NaN;
  psi = Number.NaN;
}

export function setGammaSlopes(out: GammaSlopes, order: Order): void {
  prepareGamma(order);
  const { fraction: mu, gammaEven, gammaOdd } = order;
  const even = 2 * mu * reciprocalGammaEvenSlope(mu * mu);
  const odd = 2 * mu * reciprocalGammaOddSlope(mu * mu);
  out.even = even;
  out.odd = odd;
  out.psiAbove = -(even + (gammaOdd + mu * odd)) / (gammaEven + mu * gammaOdd);
  out.psiBelow = (even - (gammaOdd + mu * odd)) / (gammaEven - mu * gammaOdd);
  let sum = 0;
  for (let j = order.whole | 0; j > 0; j--) sum += 1 / (mu + WHOLES[j]);
  out.psi = out.psiAbove + sum;
}

/** More than any point of the region needs. */
const MOST_TERMS = 30;

/** ∂I = (log(w/2) − ψ(ν + 1))·I − (w/2)^ν/Γ(ν + 1)·Σ t_k·(1/(ν + 1) + … + 1/(ν + k)), DLMF 10.38.1. */
export function differentiatePowerSeries(
  out: Change,
  i: Term,
  order: Order,
  w: QuadrantPoint,
  log: ComplexRegister,
  gamma: GammaSlopes,
): void {
  const qRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const qIm = 0.5 * w.re * w.im;
  let termRe = 1;
  let termIm = 0;
  let harmonic = 0;
  let sumRe = 0;
  let sumIm = 0;
  for (let k = 1; k < MOST_TERMS && roughSize(termRe, termIm) > NEGLIGIBLE; k++) {
    const inverse = 1 / (order.value + WHOLES[k]);
    const factor = inverse * RECIPROCALS[k];
    const nextRe = (termRe * qRe - termIm * qIm) * factor;
    termIm = (termRe * qIm + termIm * qRe) * factor;
    termRe = nextRe;
    harmonic += inverse;
    sumRe += harmonic * termRe;
    sumIm += harmonic * termIm;
  }
  setChange(out, i, log.re - gamma.psi, log.im);
  assign(out, out.re - order.reciprocalFactorial * sumRe, out.im - order.reciprocalFactorial * sumIm);
}
