// The spherical functions are √(π/2z) times those of order n + ½ (DLMF 10.47.3–9). The two cuts cancel.

import { binaryExponent, timesPowerOfTwo } from '../arithmetic/binary.js';
import { assignInverseRoot, ComplexRegister, multiply, scale } from '../arithmetic/registers.js';
import { setExponential, type Term } from '../arithmetic/term.js';
import type { Pair, Slope, Slopes } from '../bessel/pair.js';

const factor = /* @__PURE__ */ new ComplexRegister();

/** Multiplies the terms and their slopes by the factor. */
export function applySphericalFactor(pair: Pair, { re, im }: ComplexRegister, slopes?: Slopes): void {
  const shift = binaryExponent(Math.max(Math.abs(re), Math.abs(im))) & ~1;
  const x = timesPowerOfTwo(re, -shift);
  const y = timesPowerOfTwo(im, -shift);
  const modulus = Math.sqrt(x * x + y * y);

  // z = i^turns·z′ with z′ within π/4 of the positive axis, so that on and near the axes a zero or tiny part stays so.
  const isSteep = Math.abs(y) > Math.abs(x);
  const side = im < 0 ? -1 : 1;
  const turns = side * (isSteep ? 1 : re < 0 ? 2 : 0);
  if (isSteep) assignInverseRoot(factor, Math.abs(y), -side * x, modulus);
  else assignInverseRoot(factor, Math.abs(x), re < 0 ? -y : y, modulus);
  scale(factor, Math.sqrt(Math.PI / 2));
  apply(pair.i, slopes?.i, factor, turns, shift);
  apply(pair.k, slopes?.k, factor, turns, shift);
}

function apply(term: Term, slope: Slope | undefined, root: ComplexRegister, turns: number, shift: number): void {
  multiply(term, root.re, root.im);
  term.power -= shift >> 1;
  term.turns -= 0.5 * turns;
  if (slope === undefined) return;
  multiply(slope, root.re, root.im);
  slope.lead -= 0.5;
}

/** In the power series of j₀ and i₀ the factor cancels (z/2)^½. Doing so exactly keeps their small imaginary parts. */
export function cancelSphericalFactor(term: Term, slope?: Slope): void {
  scale(term, Math.sqrt(Math.PI) / 2);
  setExponential(term, 0, 0, 0, 0);
  if (slope === undefined) return;
  scale(slope, Math.sqrt(Math.PI) / 2);
  slope.lead = 0;
}
