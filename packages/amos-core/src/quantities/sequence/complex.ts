// Orders ν, ν + 1, …, by the three-term recurrence (DLMF 10.6.1, 10.29.1), and their derivatives (DLMF 10.6.2, 10.29.2).
//
// A function is a regular part, which shrinks as |ν| grows, plus a singular part, which grows. Each satisfies the
// recurrence on its own, and is run in the direction in which it grows.

import { powerOfTwo } from '../../arithmetic/binary.js';
import { ComplexRegister, roughSize, storeMember, WideRegister } from '../../arithmetic/registers.js';
import { carrySign, factorSign } from '../../bessel/kinds.js';
import { hasNegativePower, Order, setOrder } from '../../bessel/order.js';
import { BOTH_PARTS, PART_OF_I, PART_OF_J, PART_OF_K, PART_OF_Y } from '../../connection/parts.js';
import { setTwoOver } from '../../methods/recurrence/factor.js';
import { complexDerivative } from '../derivative/complex.js';
import { complexValue } from '../value/complex.js';
import { Block, planBlock, type Run } from './blocks.js';
import { computeStart, Start } from './start.js';

/** Where a sequence goes: `width` is 2 for interleaved complex members, and 1 for their real parts alone. */
export interface SequenceTarget {
  readonly values: Float64Array;
  readonly primes: Float64Array | undefined;
  readonly width: number;
}

/** Beyond 2^±2040 every member of a block is zero or infinite. Within it the power of two has two normal halves. */
const WIDEST_POWER = 2040;

const twoOverZ = /* @__PURE__ */ new WideRegister();

/** Runs the recurrence, and adds `count` members to the target. The first has the index `first`, and each next one is `step` on. */
function recur(
  { kind, z }: Run,
  order: Order,
  start: Start,
  { values, primes, width }: SequenceTarget,
  first: number,
  step: number,
  count: number,
): void {
  const power = Math.max(-WIDEST_POWER, Math.min(WIDEST_POWER, start.power));
  const scale1 = powerOfTwo(power >> 1);
  const scale2 = powerOfTwo(power - (power >> 1));

  // The sign of the factor goes into the order.
  setTwoOver(twoOverZ, z);
  const { re: highRe, reLow, im: highIm, imLow } = twoOverZ;
  const sign = factorSign(kind, step);
  const carry = carrySign(kind);
  const fraction = sign * order.sign * order.fraction;
  const offsetRe = fraction * (highRe + reLow);
  const offsetIm = fraction * (highIm + imLow);
  const increment = sign * step;
  let whole = sign * order.sign * order.whole;

  // f′ = −step·((ν/z)·f + carry·sign·previous), less f/2z for a spherical function
  const slopeSign = -step * sign;
  const slopeOffset = fraction + (kind.isSpherical ? 0.5 * step * sign : 0);
  const halfRe = 0.5 * (highRe + reLow);
  const halfIm = 0.5 * (highIm + imLow);

  let { re, im } = start.value;
  let { re: previousRe, im: previousIm } = start.previous;
  for (let i = width * first, left = count; left > 0; left--, i += width * step) {
    values[i] += re * scale1 * scale2;
    if (width === 2) values[i + 1] += im * scale1 * scale2;
    previousRe *= carry;
    previousIm *= carry;
    if (primes !== undefined) {
      const weight = whole + slopeOffset;
      primes[i] += slopeSign * (weight * (halfRe * re - halfIm * im) + previousRe) * scale1 * scale2;
      if (width === 2)
        primes[i + 1] += slopeSign * (weight * (halfRe * im + halfIm * re) + previousIm) * scale1 * scale2;
    }
    // The factor is applied in two parts. Rounding their sum would err the same way at every step if 2/z had few bits.
    const restRe = whole * reLow + offsetRe;
    const restIm = whole * imLow + offsetIm;
    const nextRe = whole * highRe * re - whole * highIm * im + (restRe * re - restIm * im) + previousRe;
    const nextIm = whole * highIm * re + whole * highRe * im + (restIm * re + restRe * im) + previousIm;
    previousRe = re;
    previousIm = im;
    re = nextRe;
    im = nextIm;
    whole += increment;
  }
}

/** The product of the two parts is at most about 1. So beside a singular part of this size the regular one is lost. */
const DOMINANT_SIZE = 2 ** 30;

/** Looking at every fourth member costs less than the few steps that it adds. */
const STRIDE = 4;

/** How many of the singular parts in the target, from `first` on, leave room for a regular part. */
function countUndominated(
  { kind, z }: Run,
  { values, width }: SequenceTarget,
  first: number,
  step: number,
  count: number,
): number {
  const limit = kind.isSpherical ? DOMINANT_SIZE / Math.sqrt(roughSize(z.re, z.im)) : DOMINANT_SIZE;
  let k = 0;
  for (
    let i = width * first;
    k < count && roughSize(values[i], values[i + width - 1]) <= limit;
    i += width * STRIDE * step
  )
    k += STRIDE;
  return Math.min(k, count);
}

const startOrder = /* @__PURE__ */ new Order();
const start = /* @__PURE__ */ new Start();

/** Fills the block's members from the index `first` on. The first has this order. */
function fillBlock(
  run: Run,
  order: Order,
  { length, isFromAxis, isNearAxis }: Block,
  target: SequenceTarget,
  first: number,
): void {
  const { values, primes, width } = target;
  for (let i = width * first; i < width * (first + length); i++) {
    values[i] = 0;
    if (primes !== undefined) primes[i] = 0;
  }
  const outward = order.sign | 0;
  const inner = outward > 0 ? first : first + length - 1;
  const isRegular = run.kind.isRegular && !hasNegativePower(order);
  let regularCount = length;
  setOrder(startOrder, order.nu, order.shift + (inner - first));
  if (!isRegular && computeStart(start, run, startOrder, isFromAxis ? PART_OF_Y : PART_OF_K, outward)) {
    recur(run, startOrder, start, target, inner, outward, length);
    if (!isNearAxis && !run.scaled) regularCount = countUndominated(run, target, inner, outward, length);
  }
  if (regularCount === 0) return;

  const outer = inner + outward * (regularCount - 1);
  setOrder(startOrder, order.nu, order.shift + (outer - first));
  if (computeStart(start, run, startOrder, isRegular ? BOTH_PARTS : isFromAxis ? PART_OF_J : PART_OF_I, -outward)) {
    recur(run, startOrder, start, target, outer, -outward, regularCount);
  }
}

const block = /* @__PURE__ */ new Block();
const blockOrder = /* @__PURE__ */ new Order();
const member = /* @__PURE__ */ new ComplexRegister();

/** Fills `count` members from `order` on, at the indices from `first` on. */
export function fillSequence(run: Run, order: Order, count: number, target: SequenceTarget, first: number): void {
  const { kind, z, scaled } = run;
  for (let k = 0; k < count; k += block.length) {
    setOrder(blockOrder, order.nu, order.shift + k);
    planBlock(block, run, blockOrder, count - k);
    if (block.length > 1) fillBlock(run, blockOrder, block, target, first + k);
    else {
      complexValue(kind, blockOrder, z, scaled, member);
      storeMember(target.values, target.width, first + k, member);
      if (target.primes === undefined) continue;
      complexDerivative(kind, blockOrder, z, scaled, member);
      storeMember(target.primes, target.width, first + k, member);
    }
  }
}
