// The derivative in z, term by term.

import { assign, ComplexRegister, roughSize } from '../../arithmetic/registers.js';
import type { Kind } from '../../bessel/kinds.js';
import { hasNegativePower, Order, setOrder } from '../../bessel/order.js';
import { Pair, Slopes, shiftPair } from '../../bessel/pair.js';
import { evaluate } from '../../connection/evaluate.js';
import { isOrdinary, setLimit } from '../../connection/limits.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { sumSlopes } from '../../connection/value-and-slope.js';
import { evaluateAtVanishingPart, hasVanishingPart } from '../../connection/vanishing-part.js';
import { complexValue } from '../value/complex.js';

/** Within this of order 1, and for |z| < 1, J′ and I′ are nearly constant, and (ν/z)·f cancels in their imaginary parts. */
export const NEARLY_LINEAR = 0.25;

const neighbourOrder = /* @__PURE__ */ new Order();
const upper = /* @__PURE__ */ new ComplexRegister();

/** 2f′ = f_(ν−1) ∓ f_(ν+1), DLMF 10.6.1 and 10.29.1, and 3f′₁ = f₀ ∓ 2f₂ for the spherical functions, DLMF 10.51.1. */
function averageNeighbours(kind: Kind, order: Order, z: ComplexRegister, scaled: boolean, out: ComplexRegister): void {
  setOrder(neighbourOrder, order.nu, order.shift + 1);
  complexValue(kind, neighbourOrder, z, scaled, upper);
  setOrder(neighbourOrder, order.nu, order.shift - 1);
  complexValue(kind, neighbourOrder, z, scaled, out);
  const weight = kind.isSpherical ? 2 : 1;
  const factor = -kind.upward * weight;
  assign(out, (out.re + factor * upper.re) / (1 + weight), (out.im + factor * upper.im) / (1 + weight));
}

const terms = /* @__PURE__ */ new Pair();
const slopes = /* @__PURE__ */ new Slopes();

function sumDerivative(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
  power: number,
): void {
  evaluate(kind, order, z, scaled, BOTH_PARTS, terms, slopes);
  shiftPair(terms, power);
  sumSlopes(out, terms, slopes, z);
}

export function complexDerivative(
  kind: Kind,
  order: Order,
  z: ComplexRegister,
  scaled: boolean,
  out: ComplexRegister,
): void {
  if (!isOrdinary(order, z)) {
    setLimit(complexDerivative, true, kind, order, z, scaled, out);
    return;
  }
  const power = kind.isSpherical ? order.shift : order.value;
  if (kind.isRegular && Math.abs(power - 1) < NEARLY_LINEAR && !hasNegativePower(order) && roughSize(z.re, z.im) < 1) {
    averageNeighbours(kind, order, z, scaled, out);
  } else if (hasVanishingPart(z)) evaluateAtVanishingPart(sumDerivative, kind, order, z, scaled, out);
  else sumDerivative(kind, order, z, scaled, out, 0);
}
