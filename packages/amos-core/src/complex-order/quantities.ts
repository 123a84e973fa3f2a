// The value, a derivative or the logarithm of a function, rounded, for any order that is not real and any z at all.

import { LN2_HIGH, LN2_LOW } from '../arithmetic/elementary.generated.js';
import { addValue, applyPhase } from '../arithmetic/exponential.js';
import { argumentOf } from '../arithmetic/logarithm.js';
import { naturalLog } from '../arithmetic/portable.js';
import { assign, type ComplexRegister } from '../arithmetic/registers.js';
import { normalize, Term } from '../arithmetic/term.js';
import type { Kind } from '../bessel/kinds.js';
import { stepFromRealOrder } from './beside-real-order.js';
import { evaluate, type Request } from './evaluate.js';
import { sumNeighbours } from './higher-derivative.js';
import { isWithinReach, setLimit, setLimitOfLogarithm } from './limits.js';

const term = /* @__PURE__ */ new Term();

/** The value or a derivative. */
export function valueAtComplexOrder(out: ComplexRegister, kind: Kind, request: Request): void {
  if (!isWithinReach(request)) {
    setLimit(out, valueAtComplexOrder, kind, request);
    return;
  }
  if (stepFromRealOrder(out, kind, request)) return;
  if (request.derivative > 1) sumNeighbours(term, kind, request);
  else evaluate(term, kind, request);
  assign(out, 0, 0);
  addValue(out, term);
}

/** The principal logarithm, from the mantissa and the exponent. */
export function logarithmAtComplexOrder(out: ComplexRegister, kind: Kind, request: Request): void {
  if (!isWithinReach(request)) {
    valueAtComplexOrder(out, kind, request);
    setLimitOfLogarithm(out, logarithmAtComplexOrder, kind, request);
    return;
  }
  evaluate(term, kind, request);
  applyPhase(term);
  normalize(term);
  const { re, im, power } = term;
  const small = term.exponentLow + power * LN2_LOW + 0.5 * naturalLog(re * re + im * im);
  assign(out, term.exponent + power * LN2_HIGH + small, argumentOf(term));
}
