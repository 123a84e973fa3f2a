import * as core from '@amos644/amos-core/internal';
import { type Entry, planned, type Section } from './entry.js';

const GROUP = 'Orders 0 and 1';

function oscillating(symbol: string, kernel: core.RealKernel, from: number): Entry {
  return {
    point: 'x',
    options: [],
    twins: { real: planned(core.REAL_FITTED, kernel) },
    display: { group: GROUP, notation: `${symbol}(x)`, interval: [from, 20] },
  };
}

function modified(symbol: string, exponent: string, kernels: core.KernelPair): Entry {
  return {
    point: 'x',
    options: ['scaled'],
    twins: { real: planned(core.REAL_SCALABLE_FITTED, kernels) },
    display: { group: GROUP, notation: `${symbol}(x)`, exponent, interval: [0, 5] },
  };
}

export const NAMED = {
  besselJ0: oscillating('J_{0}', core.J0_KERNEL, 0),
  besselJ1: oscillating('J_{1}', core.J1_KERNEL, 0),
  besselY0: oscillating('Y_{0}', core.Y0_KERNEL, 0),
  besselY1: oscillating('Y_{1}', core.Y1_KERNEL, 0),
  besselI0: modified('I_{0}', '−|x|', core.I0_KERNELS),
  besselI1: modified('I_{1}', '−|x|', core.I1_KERNELS),
  besselK0: modified('K_{0}', 'x', core.K0_KERNELS),
  besselK1: modified('K_{1}', 'x', core.K1_KERNELS),
  jinc: oscillating('jinc', core.JINC_KERNEL, -20),
} satisfies Section;
