// Weights that integrate a polynomial times e^(iωt) exactly, so that a panel costs the same however many waves it holds.
// They come from ∫ Pₙ(t) e^(iωt) dt = 2 iⁿ jₙ(ω) over [−1, 1] (DLMF 10.54.2).
import { sphericalJSequence } from '@amos644/amos-core';
import { phasor } from '@amos644/amos-core/internal';
import type { Complex } from '@amos644/complex';
import type { Panel } from './panel.js';
import { combineRows, NODE_COUNT, theRule } from './rule.js';

const momentRe = /* @__PURE__ */ new Float64Array(NODE_COUNT);
const momentIm = /* @__PURE__ */ new Float64Array(NODE_COUNT);

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** e^(ikr) at the distance d from the panel's anchor, or its conjugate if r falls as d rises. The phase is not rounded. */
export function waveAt({ anchor, direction }: Panel, k: number, d: number): Complex {
  return anchor === 0 ? phasor(k, d) : times(phasor(k, direction * anchor), phasor(k, d));
}

function setMomentsOfFewWaves(omega: number, atNear: Complex): void {
  let { re, im } = times(atNear, phasor(omega));
  sphericalJSequence(0, omega, NODE_COUNT, { out: momentRe });
  for (let n = 0; n < NODE_COUNT; n++) {
    momentIm[n] = 2 * momentRe[n] * im;
    momentRe[n] *= 2 * re;
    const turned = -im;
    im = re;
    re = turned;
  }
}

/**
 * Since 2jₙ = hₙ⁽¹⁾ + hₙ⁽²⁾, a moment is a term from each edge. bₙ = iⁿ e^(−iω) hₙ⁽¹⁾(ω) is the far edge's and (−1)ⁿ times its
 * conjugate the near edge's. By DLMF 10.51.1, bₙ₊₁ = i(2n + 1)bₙ/ω + bₙ₋₁, which is stable up to n = ω.
 */
function setMomentsOfManyWaves(omega: number, atNear: Complex, atFar: Complex): void {
  let [re, im, lastRe, lastIm] = [0, -1 / omega, 0, -1 / omega];
  for (let n = 0, sign = 1; n < NODE_COUNT; n++, sign = -sign) {
    momentRe[n] = re * atFar.re - im * atFar.im + sign * (re * atNear.re + im * atNear.im);
    momentIm[n] = re * atFar.im + im * atFar.re + sign * (re * atNear.im - im * atNear.re);
    const factor = (2 * n + 1) / omega;
    const nextRe = lastRe - factor * im;
    const nextIm = lastIm + factor * re;
    lastRe = re;
    lastIm = im;
    re = nextRe;
    im = nextIm;
  }
}

/**
 * re + i·im ← the weights of ∫ g·`waveAt` dt over a linear panel. If it `isEndless` the far edge's term is left out, which
 * gives the integral from the near edge to ∞ of any smooth continuation of g. That needs ω ≥ NODE_COUNT.
 */
export function setWaveWeights(re: Float64Array, im: Float64Array, panel: Panel, k: number, isEndless: boolean): void {
  const omega = (k * panel.width) / 2;
  const atNear = waveAt(panel, k, panel.near);
  if (omega < NODE_COUNT) setMomentsOfFewWaves(omega, atNear);
  else setMomentsOfManyWaves(omega, atNear, isEndless ? { re: 0, im: 0 } : waveAt(panel, k, panel.far));
  const { toCoefficient } = theRule();
  combineRows(re, toCoefficient, momentRe);
  combineRows(im, toCoefficient, momentIm);
}
