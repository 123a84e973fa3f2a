// The real kernels as the array routines see them.
//
// A kernel replaces values[i] by the function's value there. It is a ladder, `if (region) values[i] = formula; else …`,
// whose formulas call only @inline functions. The build of @amos644/vector translates each `if` to SIMD, and leaves
// what reaches the last `else` to the kernel itself.

import { aiInPlace, aiPrimeInPlace, biInPlace, biPrimeInPlace } from '../../fitted/airy.js';
import { i0InPlace, i0ScaledInPlace, i1InPlace, i1ScaledInPlace } from '../../fitted/bessel-i.js';
import { j0InPlace, j1InPlace, y0InPlace, y1InPlace } from '../../fitted/bessel-jy.js';
import { k0InPlace, k0ScaledInPlace, k1InPlace, k1ScaledInPlace } from '../../fitted/bessel-k.js';
import { AI_PRIME_TABLE, AI_TABLE, BI_PRIME_TABLE, BI_TABLE } from '../../fitted/coefficients/airy.generated.js';
import { I0_SCALED_TABLE, I0_TABLE, I1_SCALED_TABLE, I1_TABLE } from '../../fitted/coefficients/bessel-i.generated.js';
import { J0_TABLE, J1_TABLE } from '../../fitted/coefficients/bessel-j.generated.js';
import { K0_TABLE, K1_TABLE } from '../../fitted/coefficients/bessel-k.generated.js';
import { Y0_TABLE, Y1_TABLE } from '../../fitted/coefficients/bessel-y.generated.js';
import { jincInPlace } from '../../fitted/jinc.js';

export interface RealKernel {
  /** The name of its SIMD form. */
  readonly name: string;
  readonly inPlace: (values: Float64Array, i: number) => void;
  /** The one table that it reads. */
  readonly table: Float64Array;
}

export const J0_KERNEL: RealKernel = { name: 'j0', inPlace: j0InPlace, table: J0_TABLE };
export const J1_KERNEL: RealKernel = { name: 'j1', inPlace: j1InPlace, table: J1_TABLE };
export const JINC_KERNEL: RealKernel = { name: 'jinc', inPlace: jincInPlace, table: J1_TABLE };
export const Y0_KERNEL: RealKernel = { name: 'y0', inPlace: y0InPlace, table: Y0_TABLE };
export const Y1_KERNEL: RealKernel = { name: 'y1', inPlace: y1InPlace, table: Y1_TABLE };
export const I0_KERNEL: RealKernel = { name: 'i0', inPlace: i0InPlace, table: I0_TABLE };
export const I1_KERNEL: RealKernel = { name: 'i1', inPlace: i1InPlace, table: I1_TABLE };
export const K0_KERNEL: RealKernel = { name: 'k0', inPlace: k0InPlace, table: K0_TABLE };
export const K1_KERNEL: RealKernel = { name: 'k1', inPlace: k1InPlace, table: K1_TABLE };
export const I0_SCALED_KERNEL: RealKernel = { name: 'i0Scaled', inPlace: i0ScaledInPlace, table: I0_SCALED_TABLE };
export const I1_SCALED_KERNEL: RealKernel = { name: 'i1Scaled', inPlace: i1ScaledInPlace, table: I1_SCALED_TABLE };
export const K0_SCALED_KERNEL: RealKernel = { name: 'k0Scaled', inPlace: k0ScaledInPlace, table: K0_TABLE };
export const K1_SCALED_KERNEL: RealKernel = { name: 'k1Scaled', inPlace: k1ScaledInPlace, table: K1_TABLE };
export const AI_KERNEL: RealKernel = { name: 'ai', inPlace: aiInPlace, table: AI_TABLE };
export const AI_PRIME_KERNEL: RealKernel = { name: 'aiPrime', inPlace: aiPrimeInPlace, table: AI_PRIME_TABLE };
export const BI_KERNEL: RealKernel = { name: 'bi', inPlace: biInPlace, table: BI_TABLE };
export const BI_PRIME_KERNEL: RealKernel = { name: 'biPrime', inPlace: biPrimeInPlace, table: BI_PRIME_TABLE };
