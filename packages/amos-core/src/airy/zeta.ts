// ζ = (2/3)·z^(3/2) in double-double, for Im z ≥ 0. At |z| = 10^9 it is 2·10^13, and still right to 10^−17.

import { binaryExponent, powerOfTwo } from '../arithmetic/binary.js';
import { sumError } from '../arithmetic/exact.js';
import {
  assign,
  assignRoot,
  assignWide,
  assignWideProduct,
  ComplexRegister,
  scale,
  scaleWide,
  WideRegister,
} from '../arithmetic/registers.js';
import { LARGEST_DOUBT, magnifyExponent, setExponential, setPhase, Term } from '../arithmetic/term.js';

/** 2/3 − fl(2/3) */
const TWO_THIRDS_LOW = 2 ** -53 / 3;

/** |z| is brought under 2^200, so that its cube is in range. */
const LARGEST_POWER = 200;

/** Below this the shrunk Im z may have underflowed. Im ζ is then Im z·√(Re z), in one double. */
const SMALLEST_SHRUNK_PART = 2 ** -800;

/** The relative error of each part of ζ, where that part is the larger. */
const PRECISION = 2 ** -104;

/** Below this |ζ| < ε/8, and z² may underflow. */
const NEGLIGIBLE_ARGUMENT = 1e-12;

export class Zeta {
  /** √z */
  readonly root = new ComplexRegister();
  /** Its exponential is e^ζ. */
  readonly exponential = new Term();
}

const wide = /* @__PURE__ */ new WideRegister();

/** out ← ζ, given the rounded root s of z: z^(3/2) = z·s + s·(z − s²)/2 to second order. */
export function setWideZeta(
  out: WideRegister,
  { re: x, im: y }: ComplexRegister,
  { re: sRe, im: sIm }: ComplexRegister,
): void {
  assignWideProduct(out, sRe, sIm, sRe, sIm);
  const residualRe = 0.5 * (x - out.re - out.reLow);
  const residualIm = 0.5 * (y - out.im - out.imLow);
  assignWideProduct(out, x, y, sRe, sIm);
  out.reLow += sRe * residualRe - sIm * residualIm;
  out.imLow += sRe * residualIm + sIm * residualRe;
  scaleWide(out, 2 / 3, TWO_THIRDS_LOW);
  const re = out.re + out.reLow;
  const im = out.im + out.imLow;
  assignWide(out, re, sumError(out.re, out.reLow, re), im, sumError(out.im, out.imLow, im));
}

const shrunk = /* @__PURE__ */ new ComplexRegister();

export function setZeta({ root, exponential }: Zeta, z: WideRegister): void {
  const size = Math.abs(z.re) + z.im;
  if (size < NEGLIGIBLE_ARGUMENT) {
    setExponential(exponential, 0, 0, 0, 0);
    return;
  }
  const shift = Math.min(0, LARGEST_POWER - binaryExponent(size)) >> 1;
  const x = z.re * powerOfTwo(2 * shift);
  const y = z.im * powerOfTwo(2 * shift);
  assign(shrunk, x, y);
  assignRoot(root, x, y, Math.sqrt(x * x + y * y));
  setWideZeta(wide, shrunk, root);
  setExponential(exponential, wide.re, wide.reLow, wide.im, wide.imLow);
  if (shift !== 0) {
    magnifyExponent(exponential, -3 * shift);
    scale(root, powerOfTwo(-shift));
    if (x > 0 && y < SMALLEST_SHRUNK_PART) {
      const phase = z.im * root.re;
      setPhase(exponential, phase * Number.EPSILON > LARGEST_DOUBT ? Number.NaN : phase, 0);
    }
  }
  if (Math.abs(exponential.phase) * PRECISION > LARGEST_DOUBT) exponential.phase = Number.NaN;
}
