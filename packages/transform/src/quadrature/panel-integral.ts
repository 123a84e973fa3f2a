// The integral over one panel at one k, and its error.
import { doubt, type Estimate } from './estimate.js';
import { setWaveWeights, times, waveAt } from './filon.js';
import type { Kernel } from './kernel.js';
import { latticePoint, octaveOf, type Panel } from './panel.js';
import { misfit, NODE_COUNT, POINT_COUNT, theRule } from './rule.js';
import { NOISE_FACTOR, type Samples } from './samples.js';
import { smoothStep } from './window.js';

/**
 * What is integrated: the panel as it is; the same, fading from 1 to 0 over the octave that holds it; or the panel and its smooth
 * continuation to ∞.
 */
export type Extent = 'plain' | 'fading' | 'endless';

export interface PanelEstimate extends Estimate {
  /** Whether the misfit is no more than rounding would cause, so that dividing the panel would not help. */
  readonly isSettled: boolean;
}

/** A misfit above this fraction of the integrand may be a singularity, so only the nearness of a break lets it pass as rounding. */
const LARGEST_NOISE = 1e-6;

/** Beside a break the noise is that of rounding each r on its own, and the sum over the nodes has this fraction of it. */
const INDEPENDENT = 1 / 4;

/** Above this fraction the polynomial is no likeness, and the nodes may see only a hundredth of a singularity's integral. */
const UNRESOLVED = 1e-4;

/** The error over the misfit. Beside a break a singularity that is δ away shows as δ in the samples, but moves the integral by √δ. */
const SAFETY = { resolved: 2, unresolved: 100, touching: 1000 };

const x = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const kernelRe = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const kernelIm = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const weightRe = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const weightIm = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const fade = /* @__PURE__ */ new Float64Array(POINT_COUNT);
const integrand = /* @__PURE__ */ new Float64Array(POINT_COUNT);

/** Sets the kernel and the weights, so that the integral of f is Σ f·measure·Re(kernel·weight). Tells whether they are complex. */
function setKernelAndWeights(kernel: Kernel, k: number, panel: Panel, samples: Samples, extent: Extent): boolean {
  for (let i = 0; i < POINT_COUNT; i++) x[i] = k * samples.r[i];
  const hasWaves = k * panel.start >= kernel.wavesFrom;
  if (hasWaves) {
    kernel.amplitudes(kernelRe, kernelIm, x);
    if (panel.direction < 0) for (let i = 0; i < POINT_COUNT; i++) kernelIm[i] = -kernelIm[i];
    if (panel.shape === 'linear') {
      setWaveWeights(weightRe, weightIm, panel, k, extent === 'endless');
      return true;
    }
    // Beside a break kr may be large though the panel is short, and J(kr) would suffer from the rounding of kr.
    for (let i = 0; i < POINT_COUNT; i++) {
      kernelRe[i] = times({ re: kernelRe[i], im: kernelIm[i] }, waveAt(panel, k, samples.distance[i])).re;
    }
  } else kernel.values(kernelRe, x);
  kernelIm.fill(0);
  weightRe.set(theRule().weights);
  weightIm.fill(0);
  return false;
}

function setFade({ start }: Panel, { r }: Samples, extent: Extent): void {
  if (extent !== 'fading') fade.fill(1);
  else {
    const octaveStart = latticePoint(octaveOf(start));
    for (let i = 0; i < POINT_COUNT; i++) fade[i] = smoothStep((2 * r[i]) / octaveStart - 3);
  }
}

function misfitOfProduct(panel: Panel, samples: Samples, f: readonly number[], kernel: Float64Array): number {
  for (let i = 0; i < POINT_COUNT; i++) integrand[i] = f[i] * samples.measure[i] * kernel[i] * fade[i];
  return misfit(integrand, samples.witness, panel.shape !== 'touching');
}

export function integratePanel(
  kernel: Kernel,
  k: number,
  panel: Panel,
  samples: Samples,
  extent: Extent,
): PanelEstimate {
  if (samples.faults > 0) return { ...doubt(Infinity), re: NaN, im: NaN, isSettled: true };
  const isKernelComplex = setKernelAndWeights(kernel, k, panel, samples, extent);
  setFade(panel, samples, extent);

  // The rounding of kr moves the kernel in proportion to its order, and to the phase that the weights do not take care of.
  const phase = isKernelComplex ? 0 : k * (k * panel.start < kernel.wavesFrom ? panel.end : panel.width);
  const kernelNoise = (Number.EPSILON / 2) * (Math.abs(kernel.order) + phase);
  const { weights } = theRule();
  let [re, im, mass, rounding, size, noise] = [0, 0, 0, 0, 0, 0];
  for (let i = 1; i <= NODE_COUNT; i++) {
    const measure = samples.measure[i];
    const factor = (kernelRe[i] * weightRe[i] - kernelIm[i] * weightIm[i]) * fade[i];
    re += samples.re[i] * measure * factor;
    im += samples.im[i] * measure * factor;
    const amplitude = Math.abs(kernelRe[i]) + Math.abs(kernelIm[i]);
    const height = samples.height[i] * measure * amplitude;
    const error = samples.noise[i] * measure * amplitude + kernelNoise * height;
    const weight = Math.sqrt(weightRe[i] * weightRe[i] + weightIm[i] * weightIm[i]);
    mass += Math.abs(samples.height[i] * measure * factor);
    rounding += weight * error;
    size += weights[i] * height;
    noise += weights[i] * error;
  }

  let missed = samples.hidden * Math.abs(kernelRe[1]);
  for (const f of samples.isComplex ? [samples.re, samples.im] : [samples.re]) {
    missed += misfitOfProduct(panel, samples, f, kernelRe);
    if (isKernelComplex) missed += misfitOfProduct(panel, samples, f, kernelIm);
  }
  const isSettled = missed <= NOISE_FACTOR * noise;
  const isBesideBreak = panel.anchor > 0 && panel.shape === 'logarithmic';
  if (isSettled && (missed <= LARGEST_NOISE * size || isBesideBreak)) {
    const factor = Math.max(isBesideBreak ? INDEPENDENT : 1, missed > 0 ? missed / noise : 0);
    return { re, im, truncation: 0, rounding: factor * rounding, mass, isSettled };
  }
  // The waves give no discount here, since what the polynomial misses may be in step with them.
  const safety =
    SAFETY[panel.shape === 'touching' ? 'touching' : missed > UNRESOLVED * size ? 'unresolved' : 'resolved'];
  return { re, im, truncation: safety * missed, rounding, mass, isSettled };
}
