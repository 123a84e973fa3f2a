// The circular convolution of n real numbers with a fixed real sequence, by two complex transforms of half the length.
//
// The even members are the real parts of z, and the odd ones the imaginary parts. With H half the length, θ = πm/H, and S and D half
// the sum and the difference of the terms m and m + H of the fixed spectrum, the transform of the result is, in the same packing,
//
//   (S − D sin θ)·Z[m] + iD cos θ·conj Z[H − m].
import { fillRootsOfUnity, paddedSpectrum, transformOfLength } from './fourier.js';
import type { LinearMap } from './plan.js';

/** The two factors for each m, each divided by H. */
function packedFactors(spectrum: Float64Array, length: number): Float64Array {
  const factors = new Float64Array(2 * length);
  const roots = factors.subarray(length);
  fillRootsOfUnity(roots, length);
  // Each root is read before the factors reach it.
  for (let at = 0; at < length; at += 2) {
    const cos = roots[at];
    const sin = -roots[at + 1];
    const sumRe = (spectrum[at] + spectrum[length - at]) / length;
    const sumIm = (spectrum[at + 1] - spectrum[length - at + 1]) / length;
    const differenceRe = (spectrum[at] - spectrum[length - at]) / length;
    const differenceIm = (spectrum[at + 1] + spectrum[length - at + 1]) / length;
    factors[2 * at] = sumRe - differenceRe * sin;
    factors[2 * at + 1] = sumIm - differenceIm * sin;
    factors[2 * at + 2] = -differenceIm * cos;
    factors[2 * at + 3] = differenceRe * cos;
  }
  return factors;
}

/** The terms are written in reverse order, so that the forward transform inverts them. */
function multiplyPacked(out: Float64Array, z: Float64Array, factors: Float64Array): void {
  for (let at = 0; at < z.length; at += 2) {
    const mirror = (z.length - at) & (z.length - 1);
    const aRe = factors[2 * at];
    const aIm = factors[2 * at + 1];
    const bRe = factors[2 * at + 2];
    const bIm = factors[2 * at + 3];
    out[mirror] = aRe * z[at] - aIm * z[at + 1] + (bRe * z[mirror] + bIm * z[mirror + 1]);
    out[mirror + 1] = aRe * z[at + 1] + aIm * z[at] + (bIm * z[mirror] - bRe * z[mirror + 1]);
  }
}

/** The shortest that fft.js transforms: two complex numbers. */
const LEAST_LENGTH = 4;

/** `spectrum` has the terms 0 … ⌊n/2⌋. An n that is not a power of two is padded to one from 2n, where nothing wraps round. */
export function convolution(spectrum: Float64Array, n: number): LinearMap {
  let length = LEAST_LENGTH;
  while (length !== n && length < 2 * n) length *= 2;
  const factors = packedFactors(length === n ? spectrum : paddedSpectrum(spectrum, n, length), length);
  const transform = transformOfLength(length / 2);
  const input = new Float64Array(length);
  const output = new Float64Array(length);
  const apply = (): void => {
    input.fill(0, n);
    transform.transform(output, input);
    multiplyPacked(input, output, factors);
    transform.transform(output, input);
  };
  return { input, output, apply };
}
