// The kernel J_ν(x) or jₙ(x) = √(π/2x) J_(n+½)(x). Past the turning point it is Re(h(x)·e^(ix)), where h, the scaled Hankel
// function, does not oscillate.
import { logGamma } from '@amos644/amos-core';
import { naturalExp, naturalLog } from '@amos644/amos-core/internal';
import { besselJ, hankel1, sphericalJ } from '@amos644/vector/real';
import { POINT_COUNT } from './rule.js';

/** Below this x, or below the order, h is larger than J, and J has few waves. */
const FIRST_WAVE = 4;

/** Times x^(−½) it bounds |J_ν(x)| for x > 2|ν| + 1 (DLMF 10.18.17). */
const AMPLITUDE = 0.9;

export class Kernel {
  /** The order of the Bessel function. */
  readonly order: number;
  readonly wavesFrom: number;
  private readonly logGammaOfOrder: number;
  private readonly interleaved = new Float64Array(2 * POINT_COUNT);

  constructor(
    readonly nu: number,
    readonly isSpherical: boolean,
  ) {
    this.order = isSpherical ? nu + 0.5 : nu;
    this.wavesFrom = Math.max(this.order, FIRST_WAVE);
    this.logGammaOfOrder = logGamma(this.order + 1);
  }

  /** A bound on its size that is seldom far above its amplitude. */
  envelope(x: number): number {
    if (x === 0) return this.nu === 0 ? 1 : 0;
    const { order } = this;
    const factor = this.isSpherical ? Math.sqrt(Math.PI / (2 * x)) : 1;
    if (x > 2 * Math.abs(order) + 1) return (factor * AMPLITUDE) / Math.sqrt(x);
    if (order === 0) return 1;
    // The first term of the series bounds J from the order −½ on (DLMF 10.14.4). Below that the second is added.
    const first = naturalExp(order * naturalLog(x / 2) - this.logGammaOfOrder);
    return factor * (order < 0 ? first * (1 + (x * x) / (4 * (order + 1))) : Math.min(first, 1));
  }

  /** out ← the kernel at each x. */
  values(out: Float64Array, x: Float64Array): void {
    (this.isSpherical ? sphericalJ : besselJ)(this.nu, x, { out });
  }

  /** re + i·im ← h at each x. */
  amplitudes(re: Float64Array, im: Float64Array, x: Float64Array): void {
    const h = hankel1(this.order, x, { scaled: true, out: this.interleaved });
    for (let i = 0; i < POINT_COUNT; i++) {
      const factor = this.isSpherical ? Math.sqrt(Math.PI / (2 * x[i])) : 1;
      re[i] = factor * h[2 * i];
      im[i] = factor * h[2 * i + 1];
    }
  }
}
