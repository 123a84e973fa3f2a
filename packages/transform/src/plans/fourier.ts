// Fourier transforms of any length, by way of fft.js, which has powers of two. Complex arrays are interleaved.

import { phasor } from '@amos644/amos-core/internal';
import FFT from 'fft.js';

/** The transforms up to this length are kept for later plans. Together they take 2 MB. */
const LONGEST_KEPT = 2 ** 16;

const kept = /* @__PURE__ */ new Map<number, FFT>();

/** table ← e^(−2πij/length) for j from 0, where the length is a multiple of 4 or the table holds under a quarter turn. */
export function fillRootsOfUnity(table: number[] | Float64Array, length: number): void {
  const quarter = length / 2;
  for (let at = 0; at < table.length; at += 2) {
    if (at >= quarter && length % 4 === 0) {
      table[at] = table[at + 1 - quarter];
      table[at + 1] = -table[at - quarter];
    } else {
      const { re, im } = phasor((Math.PI * at) / length);
      table[at] = re;
      table[at + 1] = -im;
    }
  }
}

/** For a power of two from 2. */
export function transformOfLength(length: number): FFT {
  let transform = kept.get(length);
  if (!transform) {
    transform = new FFT(length);
    // Its own table comes from Math.cos and Math.sin, whose last bits depend on the engine.
    fillRootsOfUnity(transform.table, length);
    if (length <= LONGEST_KEPT) kept.set(length, transform);
  }
  return transform;
}

/** out[j] ← a[j]·(re + i·im), where `at` is 2j. */
function setProduct(out: Float64Array, a: Float64Array, at: number, re: number, im: number): void {
  const productRe = a[at] * re - a[at + 1] * im;
  out[at + 1] = a[at] * im + a[at + 1] * re;
  out[at] = productRe;
}

/**
 * Given the terms 0 … ⌊n/2⌋ of the spectrum of a real sequence with the period n, gives the terms 0 … length/2 of the spectrum of
 * its members from 1 − n to n − 1, padded with zeros to a `length` that is a power of two from 2n.
 *
 * The members come from Bluestein's identity 2jm = j² + m² − (j − m)², which makes their sum a convolution with a chirp.
 */
export function paddedSpectrum(spectrum: Float64Array, n: number, length: number): Float64Array {
  const transform = transformOfLength(length);
  const [a, b, c] = [0, 1, 2].map(() => new Float64Array(2 * length));
  const chirp = new Float64Array(2 * n);
  for (let j = 0; j < n; j++) {
    const { re, im } = phasor((Math.PI * (((j * j + n) % (2 * n)) - n)) / n);
    const mirror = 2 * ((length - j) % length);
    chirp[2 * j] = a[2 * j] = a[mirror] = re;
    chirp[2 * j + 1] = im;
    a[2 * j + 1] = a[mirror + 1] = -im;
  }
  transform.transform(b, a);

  a.fill(0);
  for (let at = 0; at < spectrum.length; at += 2) {
    // Each term but the first and the middle one stands for its conjugate too.
    const weight = (at === 0 || at === n ? 1 : 2) / n;
    setProduct(a, spectrum, at, weight * chirp[at], weight * chirp[at + 1]);
  }
  transform.transform(c, a);
  for (let at = 0; at < c.length; at += 2) setProduct(c, c, at, b[at], b[at + 1]);
  transform.inverseTransform(b, c);

  a.fill(0);
  for (let j = 0; j < n; j++) {
    const member = b[2 * j] * chirp[2 * j] - b[2 * j + 1] * chirp[2 * j + 1];
    a[2 * j] = member;
    if (j > 0) a[2 * (length - n + j)] = member;
  }
  transform.transform(b, a);
  return b.subarray(0, length + 2);
}
