// The asymptotic expansions of the Airy functions at complex points. See airy/asymptotic.ts.

import { DOMINANT_EXPONENT } from '../../airy/asymptotic.js';
import { isNearNegativeAxis } from '../../airy/axis.js';
import { setWideZeta } from '../../airy/zeta.js';
import { ROOTS_OF_TWO, SINES } from '../../arithmetic/elementary.generated.js';
import {
  assign,
  assignInverseRoot,
  assignRoot,
  assignWide,
  ComplexRegister,
  multiply,
} from '../../arithmetic/registers.js';
import type { Kernel } from '../plan.js';
import { hasTinyPart, sumTwoWaves, TwoWaves, Waves } from './two-waves.js';

export class AiryWaves extends TwoWaves {
  /** 1 for a derivative, which has z^(1/4) in the place of z^(−1/4), else 0. */
  isDerivative = Number.NaN;
}

/** Beyond this |z|² the phase is nearly always too large for the kernel. */
const LARGEST_NORM = 1e12;

const upper = /* @__PURE__ */ new ComplexRegister();
const root = /* @__PURE__ */ new ComplexRegister();
const waves = /* @__PURE__ */ new Waves();

function sumAiry(c: AiryWaves, z: ComplexRegister, out: ComplexRegister, scaled: boolean): boolean {
  assign(upper, z.re, Math.abs(z.im));
  const norm = z.re * z.re + z.im * z.im;
  if (!(norm >= c.start && norm < LARGEST_NORM && !isNearNegativeAxis(upper) && !hasTinyPart(z))) return false;
  const { exponent: zeta } = waves;
  const modulus = Math.sqrt(norm);
  assignRoot(root, upper.re, upper.im, modulus);
  setWideZeta(zeta, upper, root);
  assignInverseRoot(waves.root, root.re, root.im, Math.sqrt(modulus));
  multiply(waves.root, c.isDerivative > 0 ? root.re : 1, c.isDerivative > 0 ? root.im : 0);
  const inverse = 1 / (zeta.re * zeta.re + zeta.im * zeta.im);
  assign(waves.t, zeta.re * inverse, -zeta.im * inverse);

  // The sectors end where D begins to count in Bi, where Re ζ changes sign, and at arg z = 2π/3.
  const sector = +(zeta.re < DOMINANT_EXPONENT) + +(zeta.re < 0) + +(root.im > Math.sqrt(3) * root.re);
  waves.sector = (sector + 4 * +(z.im < 0)) | 0;
  assignWide(waves.scaling, zeta.re, zeta.reLow, zeta.im, zeta.imLow);
  sumTwoWaves(out, c, waves, scaled);
  return true;
}

function sumPlainAiry(c: AiryWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumAiry(c, z, out, false);
}

function sumScaledAiry(c: AiryWaves, z: ComplexRegister, out: ComplexRegister): boolean {
  return sumAiry(c, z, out, true);
}

export const FAR_AIRY: Kernel<AiryWaves> = {
  name: 'farAiry',
  run: sumPlainAiry,
  Constants: AiryWaves,
  inputs: 2,
  outputs: 2,
  tables: [SINES, ROOTS_OF_TWO],
};
export const SCALED_FAR_AIRY: Kernel<AiryWaves> = {
  name: 'scaledFarAiry',
  run: sumScaledAiry,
  Constants: AiryWaves,
  inputs: 2,
  outputs: 2,
  tables: [SINES, ROOTS_OF_TWO],
};
