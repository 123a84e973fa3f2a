// A sequence is cut into blocks with fresh starts, so that errors cannot build up and no mantissa leaves the range.

import { binaryExponent } from '../../arithmetic/binary.js';
import { cubeRoot } from '../../arithmetic/portable.js';
import { ComplexRegister, roughSize } from '../../arithmetic/registers.js';
import { BESSEL_J, hasComplexScaling, type Kind } from '../../bessel/kinds.js';
import type { Order } from '../../bessel/order.js';
import type { QuadrantPoint } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { isOrdinary } from '../../connection/limits.js';
import { hasVanishingPart } from '../../connection/vanishing-part.js';

/** A function and a point, along whose orders a sequence runs. */
export class Run {
  kind = BESSEL_J;
  scaled = false;
  readonly z = new ComplexRegister();
}

/** Members whose orders have one sign, and which come from the same starts. */
export class Block {
  length = 0;
  /** Whether its two parts are multiples of J and Y, and not of I and K. */
  isFromAxis = false;
  /** Whether it is so near an axis that the smaller part may be all of the real or the imaginary part. */
  isNearAxis = false;
}

/** Rounding errors add up like a random walk: over this many steps to about 4 ε. */
export const LONGEST_BLOCK = 100;

/** Within a block a mantissa grows by less than 2^900. */
const GROWTH_BITS = 900;

/** Outside these, 2/z or its product with the order is not to be had in 26 + 53 bits. */
const SMALLEST_ARGUMENT = 2 ** -400;
const LARGEST_ARGUMENT = 2 ** 400;
const LARGEST_ORDER = 2 ** 27 - 2 * LONGEST_BLOCK;

/** The squares of the magnifications in a block may add up to this. */
const ERROR_BUDGET = 120;

/**
 * The regular part of a scaled function is run from the end of its block, and gathers errors on its way to the orders at which
 * the parts cancel. So a block that has such orders ends this far past |z|.
 */
const PAST_TURNING = 12;

/** An error is magnified by no more than the number of steps after it, so this many are safe anywhere. */
const SHORTEST_BLOCK = 5;

/**
 * Near a turning point the recurrence's two solutions are nearly parallel, and an error is magnified by
 * |z|/√|z² − ν²|. This estimates the sum of the squares of that, over the orders from `least` to `most`.
 * @inline
 */
function magnification(across: number, along: number, width: number, least: number, most: number): number {
  const nearest = Math.max(least - along, along - most, across, width);
  return (0.5 * along * (most - least)) / Math.sqrt(nearest * (nearest + most - least));
}

/** Whether the members at a positive x can be one block. The fourth root of x errs on the safe side of its cube root. */
export function isOneRealBlock(kind: Kind, { nu, x }: Point, count: number): boolean {
  if (count > LONGEST_BLOCK) return false;
  return kind.isModified === 1 || magnification(0, x, Math.sqrt(Math.sqrt(x)), nu, nu + count) <= ERROR_BUDGET;
}

/** Within this many wavelengths of an axis a small part is taken care of. Sequences err more than values, so it is wider. */
const AXIS_STRIP = 0.4;

/** A small part is about the distance from the axis over the wavelength. That may vary by this factor within a block. */
const WIDEST_VARIATION = 2;

/** That limit holds this far from the axis, since the smaller part of a derivative lags that of the value by an order. */
const VARIATION_STRIP = 0.8;

/** Up to this order, and this |z|, J and I or their derivatives are nearly constant: their small parts are far smaller. */
const FLAT_ORDER = 1.6;
const FLAT_SIZE = 2.5;

/** The distance from the nearer axis in wavelengths, at the order ν. @inline */
function offAxis(w: QuadrantPoint, width: number, nu: number): number {
  const square = w.re < w.im ? Math.abs((w.im - nu) * (w.im + nu)) : w.re * w.re + nu * nu;
  return (Math.min(w.re, w.im) / Math.max(w.re, w.im)) * Math.sqrt(square + width * width * (width * width) + 1);
}

const reduction = /* @__PURE__ */ new Reduction();

/** Plans the block that starts at this order and has at most `count` members. */
export function planBlock(out: Block, { kind, z, scaled }: Run, order: Order, count: number): void {
  const size = roughSize(z.re, z.im);
  const nu = order.value;
  out.length = 1;
  if (hasVanishingPart(z)) return;
  if (!isOrdinary(order, z) || size < SMALLEST_ARGUMENT || size > LARGEST_ARGUMENT || nu > LARGEST_ORDER) return;

  const stepBits = binaryExponent(2 + (3 * (nu + LONGEST_BLOCK)) / size) + 1;
  let length = Math.min(count, LONGEST_BLOCK, Math.floor(GROWTH_BITS / stepBits));
  if (order.sign < 0) length = Math.min(length, Math.ceil(nu)); // the parts change roles at order zero

  const connection = reduceToQuadrant(reduction, kind, z);
  const { w } = reduction;
  const width = cubeRoot(w.im);
  // Where a function has two parts, they may cancel by a factor of 2, or of 3 in a scaled one beside the cut.
  const mayCancel = connection.a !== 0 && connection.b !== 0 && !(w.re === 0 && !scaled);
  const budget = mayCancel ? ERROR_BUDGET / (scaled ? 4 : 2) : ERROR_BUDGET;
  if (mayCancel && scaled && order.sign > 0 && nu < w.modulus + PAST_TURNING / 2)
    length = Math.min(length, Math.ceil(w.modulus + PAST_TURNING - nu));
  if (kind.isRegular && size < FLAT_SIZE && w.re !== 0 && w.im !== 0) {
    if (nu < FLAT_ORDER) return;
    if (order.sign < 0) length = Math.min(length, Math.ceil(nu - FLAT_ORDER));
  }
  const keepsParts = !(scaled && hasComplexScaling(kind));
  for (; length > 1; length = Math.max(length > SHORTEST_BLOCK ? SHORTEST_BLOCK : 0, (2 * length) / 3) | 0) {
    const least = order.sign < 0 ? nu - (length - 1) : nu;
    const most = least + (length - 1);
    if (length > SHORTEST_BLOCK && magnification(w.re, w.im, width, least, most) > budget) continue;

    const nearest = offAxis(w, width, w.re < w.im ? Math.max(least, Math.min(most, w.im)) : least);
    const isOneWave = connection.a === 0 && w.re < w.im && w.im > most + 1;
    out.isNearAxis = keepsParts && nearest < AXIS_STRIP;
    out.isFromAxis = out.isNearAxis && w.re < w.im && !(isOneWave && w.re > 0);
    if (!(keepsParts && nearest < VARIATION_STRIP) || w.re === 0 || w.im === 0 || isOneWave) break;
    const furthest = Math.max(offAxis(w, width, least), offAxis(w, width, most));
    if (furthest <= WIDEST_VARIATION * nearest) break;
  }
  out.length = length | 0;
}
