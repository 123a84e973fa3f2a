// FFTLog (Talman 1978; Hamilton 2000). On a geometric grid, a(r) = f·r^(1−q) is taken to be periodic in ln r, where q is the bias.
// Each of its Fourier terms is a power of r, whose transform is a power of k (DLMF 10.22.43):
//
//   ∫ r^z J_μ(kr) k dr = U(z)·k^−z,      U(z) = 2^z Γ((μ + 1 + z)/2) / Γ((μ + 1 − z)/2),      z = q + iω.
//
// So the transform is a convolution in ln r, read backwards. The spherical one has μ = n + ½, a = f·r^(3/2−q) and the factor √(π/2).
import {
  ComplexRegister,
  naturalExp,
  naturalLog,
  outOfRange,
  phasor,
  roundedLogGamma,
} from '@amos644/amos-core/internal';
import {
  checkFinite,
  checkPositive,
  checkRequiredOptions,
  checkSize,
  readSpherical,
  type SphericalOptions,
} from '../arguments.js';
import { convolution } from './convolution.js';
import { type Direction, type HankelPlan, sampleTransform } from './plan.js';

/** Options of {@link createLogHankelTransform}. */
export interface LogHankelOptions extends SphericalOptions {
  /** The first r, above 0. */
  readonly from: number;
  /** The last r. */
  readonly to: number;
  /**
   * The q for which f·r^(1−q), or f·r^(3/2−q) in the spherical form, is taken to be periodic in ln r. Choose it so that this is small
   * at both ends. The default is 0.
   */
  readonly bias?: number | undefined;
}

const LARGEST_SIZE = 2 ** 22;

/** The exponent of a weight, with room left for the samples. */
const LARGEST_EXPONENT = 600;

/** A geometric sequence is made in blocks of this many, each member from two exponentials. */
const BLOCK = 32;

const argument = /* @__PURE__ */ new ComplexRegister();
const gamma = /* @__PURE__ */ new ComplexRegister();
const logRatio = /* @__PURE__ */ new ComplexRegister();

/** middle·e^(step·(j − (n − 1)/2)) for j from 0 to n − 1. */
function geometric(n: number, middle: number, step: number): Float64Array {
  const members = new Float64Array(n);
  for (let j = 0; j < Math.min(n, BLOCK); j++) members[j] = naturalExp((step * j) / 2);
  for (let start = BLOCK * Math.floor((n - 1) / BLOCK); start >= 0; start -= BLOCK) {
    const first = middle * naturalExp(step * (start - (n - 1) / 2));
    for (let j = Math.min(BLOCK, n - start) - 1; j >= 0; j--) members[start + j] = first * members[j] * members[j];
  }
  return members;
}

/** out ← ln U(q + iω) */
function setLogMultiplier(out: ComplexRegister, order: number, bias: number, omega: number): void {
  argument.re = (order + 1 + bias) / 2;
  argument.im = omega / 2;
  roundedLogGamma(out, argument);
  argument.re = (order + 1 - bias) / 2;
  if (bias !== 0) roundedLogGamma(gamma, argument);
  const { re, im } = bias === 0 ? out : gamma;
  out.re += bias * Math.LN2 - re;
  // Added in this order, the phase has the same bits at the opposite bias, so the inverse undoes its rounding.
  out.im = out.im + im + omega * Math.LN2;
}

/** The ln(kr) at the middle of the grids, nearest to 0, that makes the multiplier real at the highest frequency. It rings least. */
function quietestOffset(order: number, bias: number, step: number): number {
  setLogMultiplier(logRatio, order, bias, Math.PI / step);
  const halfTurns = logRatio.im / Math.PI;
  return (halfTurns - Math.round(halfTurns)) * step;
}

const isPoleOfGamma = (x: number): boolean => x <= 0 && Number.isInteger(x);

/** U(q + iω)·e^(−iω·offset) at each frequency of the grid. */
function multipliers(order: number, bias: number, n: number, step: number, offset: number): Float64Array {
  const spectrum = new Float64Array(2 * Math.floor(n / 2) + 2);
  for (let at = isPoleOfGamma((order + 1 - bias) / 2) ? 2 : 0; at < spectrum.length; at += 2) {
    const omega = (Math.PI * at) / (n * step);
    setLogMultiplier(logRatio, order, bias, omega);
    const size = bias === 0 ? 1 : naturalExp(logRatio.re);
    const { re, im } = phasor(logRatio.im - omega * offset);
    spectrum[at] = size * re;
    spectrum[at + 1] = at === 0 || at === n ? 0 : size * im;
  }
  return spectrum;
}

/**
 * A plan for the transform of n samples on a geometric grid of r, from `from` to `to`, for an f that spans many decades. The grid of k
 * is about 1/`to` to 1/`from`, shifted to ring least. n is from 2 to 2²², and a use takes time in proportion to n log n.
 *
 * @example
 * const plan = createLogHankelTransform(0, 1024, { from: 1e-12, to: 1e12 });
 * const F = plan.forward(plan.r.map((r) => Math.exp((-r * r) / 2)));
 * F[512] / Math.exp(-(plan.k[512] ** 2) / 2); // => 1.0000000…
 */
export function createLogHankelTransform(nu: number, n: number, options: LogHankelOptions): HankelPlan {
  checkRequiredOptions('createLogHankelTransform', ['from', 'to', 'bias', 'spherical'], options);
  const isSpherical = readSpherical(nu, options);
  checkSize(n, 2, LARGEST_SIZE);
  const { from, to, bias = 0 } = options;
  checkPositive('options.from', from);
  checkPositive('options.to', to);
  if (!(to > from)) throw outOfRange('options.to', `above options.from, which is ${from}`, to);
  checkFinite('options.bias', bias);

  const [order, power] = isSpherical ? [nu + 0.5, 1.5] : [nu, 1];
  const span = to / from < Infinity ? naturalLog(to / from) : Infinity;
  const middle = Math.sqrt(from) * Math.sqrt(to);
  // The weights are powers of r, and the multipliers powers of ω.
  const [logWeight, logScale] = [((power + Math.abs(bias)) * span) / 2, 2 * power * Math.abs(naturalLog(middle))];
  if (
    !(
      logWeight + logScale < LARGEST_EXPONENT &&
      Math.abs(bias) * naturalLog(order + 2 + (Math.PI * n) / span) < LARGEST_EXPONENT
    )
  ) {
    throw new RangeError(
      `options.from, options.to and options.bias must not overflow the weights, but got ${from}, ${to} and ${bias}`,
    );
  }
  const step = span / (n - 1);
  const offset = quietestOffset(order, bias, step);
  const r = geometric(n, middle, step);
  [r[0], r[n - 1]] = [from, to];
  const logRadiusOverK = 2 * naturalLog(middle) - offset;

  /** The inverse is the same transform from k to r, with the opposite bias. */
  const direction = (sign: number, name: string) => (): Direction => {
    const q = sign * bias;
    if (isPoleOfGamma((order + 1 + q) / 2))
      throw outOfRange('options.bias', `one at which the ${name} transform is finite`, bias);
    const factor = isSpherical ? Math.sqrt(sign > 0 ? Math.PI / 2 : 2 / Math.PI) : 1;
    return {
      before: geometric(n, 1, (power - q) * step),
      map: convolution(multipliers(order, q, n, step, offset), n),
      after: geometric(n, factor * naturalExp(sign * power * logRadiusOverK - q * offset), -(power + q) * step),
      isReversed: true,
    };
  };
  return {
    r,
    k: geometric(n, naturalExp(offset) / middle, step),
    forward: sampleTransform('forward', n, direction(1, 'forward')),
    inverse: sampleTransform('inverse', n, direction(-1, 'inverse')),
  };
}
