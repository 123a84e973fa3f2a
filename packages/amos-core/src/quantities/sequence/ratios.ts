// The ratios r_ν = f_(ν+1)/f_ν at the orders ν, ν + 1, …, by the recurrence (DLMF 10.6.1, 10.29.1) as a continued fraction:
// downward for J and I, r_(ν−1) = 1/(2ν/z ∓ r_ν), and upward for K, r_ν = 2ν/z + 1/r_(ν−1).

import {
  assign,
  assignQuotient,
  ComplexRegister,
  roughSize,
  storeMember,
  WideRegister,
} from '../../arithmetic/registers.js';
import { carrySign } from '../../bessel/kinds.js';
import { Order, setOrder } from '../../bessel/order.js';
import { NEAR_ZERO } from '../../connection/at-zero.js';
import { recurrenceFactor, setTwoOver } from '../../methods/recurrence/factor.js';
import { complexRatio } from '../ratio/complex.js';
import { Block, planBlock, type Run } from './blocks.js';
import type { SequenceTarget } from './complex.js';

const block = /* @__PURE__ */ new Block();
const memberOrder = /* @__PURE__ */ new Order();
const twoOverZ = /* @__PURE__ */ new WideRegister();
const member = /* @__PURE__ */ new ComplexRegister();

/** Fills `length` ratios, the first of them at `order`. Returns false if one is so near a pole that it has no digits. */
function fillRatioBlock(
  { kind, z }: Run,
  order: Order,
  length: number,
  { values, width }: SequenceTarget,
  first: number,
): boolean {
  const step = kind.isRegular ? -1 : 1;
  let k = step < 0 ? length - 1 : 0;
  setOrder(memberOrder, order.nu, order.shift + k);
  complexRatio(kind, memberOrder, z, false, member);
  storeMember(values, width, first + k, member);

  setTwoOver(twoOverZ, z);
  const { re: highRe, reLow, im: highIm, imLow } = twoOverZ;
  const offsetRe = order.fraction * (highRe + reLow);
  const offsetIm = order.fraction * (highIm + imLow);
  const carry = carrySign(kind);
  for (let left = length - 1; left > 0; left--) {
    const whole = order.whole + Math.max(k, k + step);
    const factorRe = recurrenceFactor(whole, highRe, reLow, offsetRe);
    const factorIm = recurrenceFactor(whole, highIm, imLow, offsetIm);
    if (step < 0) assignQuotient(member, 1, 0, factorRe + carry * member.re, factorIm + carry * member.im);
    else {
      assignQuotient(member, 1, 0, member.re, member.im);
      assign(member, factorRe + member.re, factorIm + member.im);
    }
    if (step < 0 && !(roughSize(member.re, member.im) * NEAR_ZERO < 1)) return false;
    k += step;
    storeMember(values, width, first + k, member);
  }
  return Number.isFinite(member.re + member.im);
}

/** At orders under |z| nothing damps the roundings of the quotients, which may all lean one way, by ½ ε a step. */
const LONGEST_UNDAMPED_BLOCK = 40;

const blockOrder = /* @__PURE__ */ new Order();

/** Fills `count` ratios from `order` on, at the indices from `first` on. */
export function fillRatios(run: Run, order: Order, count: number, target: SequenceTarget, first: number): void {
  const { kind, z } = run;
  const size = roughSize(z.re, z.im);
  for (let k = 0; k < count; k += block.length) {
    setOrder(blockOrder, order.nu, order.shift + k);
    // At a negative order, and for K left of the axis, the function has two parts, and neither direction is stable.
    const isStable = blockOrder.sign > 0 && (kind.isRegular || !(z.re < 0));
    const longest = blockOrder.value < size ? LONGEST_UNDAMPED_BLOCK : count;
    planBlock(block, run, blockOrder, isStable ? Math.min(count - k, longest) : 1);
    if (fillRatioBlock(run, blockOrder, block.length, target, first + k) || block.length === 1) continue;
    block.length = 1;
    fillRatioBlock(run, blockOrder, 1, target, first + k);
  }
}
