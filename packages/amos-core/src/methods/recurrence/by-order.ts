// The recurrence, differentiated in the order.

import { WHOLES } from '../../arithmetic/counting.js';
import { assign, ComplexRegister, WideRegister } from '../../arithmetic/registers.js';
import type { Order } from '../../bessel/order.js';
import type { QuadrantPoint } from '../../bessel/pair.js';
import { recurrenceFactor, setTwoOver } from './factor.js';

/** Two neighbouring members of a recurrence, and their derivatives in the order. */
export class ChangingMembers {
  readonly value = new ComplexRegister();
  readonly previous = new ComplexRegister();
  readonly change = new ComplexRegister();
  readonly previousChange = new ComplexRegister();
}

const twoOverW = /* @__PURE__ */ new WideRegister();

/** Takes the members from the order μ + from to μ + to. The factor 2(μ + j)/w has the derivative 2/w. */
export function recurWithChanges(
  members: ChangingMembers,
  order: Order,
  w: QuadrantPoint,
  from: number,
  to: number,
  step: number,
): void {
  setTwoOver(twoOverW, w);
  const { re: highRe, reLow, im: highIm, imLow } = twoOverW;
  const unitRe = highRe + reLow;
  const unitIm = highIm + imLow;
  let { re, im } = members.value;
  let { re: previousRe, im: previousIm } = members.previous;
  let { re: changeRe, im: changeIm } = members.change;
  let { re: previousChangeRe, im: previousChangeIm } = members.previousChange;
  for (let j = from; j !== to; j += step) {
    const factorRe = recurrenceFactor(WHOLES[j], highRe, reLow, order.fraction * unitRe);
    const factorIm = recurrenceFactor(WHOLES[j], highIm, imLow, order.fraction * unitIm);
    const nextChangeRe = previousChangeRe + (unitRe * re - unitIm * im + (factorRe * changeRe - factorIm * changeIm));
    const nextChangeIm = previousChangeIm + (unitRe * im + unitIm * re + (factorRe * changeIm + factorIm * changeRe));
    const nextRe = previousRe + (factorRe * re - factorIm * im);
    const nextIm = previousIm + (factorRe * im + factorIm * re);
    previousRe = re;
    previousIm = im;
    previousChangeRe = changeRe;
    previousChangeIm = changeIm;
    re = nextRe;
    im = nextIm;
    changeRe = nextChangeRe;
    changeIm = nextChangeIm;
  }
  assign(members.value, re, im);
  assign(members.previous, previousRe, previousIm);
  assign(members.change, changeRe, changeIm);
  assign(members.previousChange, previousChangeRe, previousChangeIm);
}
