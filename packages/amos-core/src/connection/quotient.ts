// The quotient of two sums of terms. No exponential is formed but their ratios to the largest.

import { binaryExponent } from '../arithmetic/binary.js';
import { vanishes } from '../arithmetic/exponential.js';
import { assign, assignQuotient, roughSize } from '../arithmetic/registers.js';
import { clearTerm, copyTerm, isZero, normalize, Term } from '../arithmetic/term.js';
import { divideByExponential, divideByMagnitude } from '../arithmetic/term-sum.js';
import type { Pair } from '../bessel/pair.js';
import { mergeTerms } from './evaluate.js';

const unit = /* @__PURE__ */ new Term();
const lower = /* @__PURE__ */ new Term();

/** A term under e^−800 of the unit counts for nothing, whatever its phase. One with the same phase, even a lost one, has none left. */
function divideTerm(term: Term, by: Term, isSameTerm: boolean): void {
  const phase = term.phase;
  divideByExponential(term, by);
  if (!Number.isNaN(phase) && !Number.isNaN(by.phase)) return;
  if (isSameTerm) {
    term.phase = 0;
    term.phaseLow = 0;
  } else if (vanishes(term)) assign(term, 0, 0);
}

/** Whether the term in I is the larger, to within a factor of 3. */
export function isILarger({ i, k, hasI, hasK }: Pair): boolean {
  if (!(hasI && hasK)) return !hasK;
  const powers = i.power - k.power + binaryExponent(roughSize(i.re, i.im)) - binaryExponent(roughSize(k.re, k.im));
  return i.exponent - k.exponent + powers * Math.LN2 > 0;
}

/** out ← top/bottom, as a mantissa and a power. Both are used up. A pole that is met to the last bit gives +∞. */
export function divideSumsOfTerms(out: Term, top: Pair, bottom: Pair): void {
  const isByI = isILarger(bottom);
  copyTerm(unit, isByI ? bottom.i : bottom.k);
  if (top.hasI) divideTerm(top.i, unit, isByI);
  if (top.hasK) divideTerm(top.k, unit, !isByI);
  if (bottom.hasI) divideTerm(bottom.i, unit, isByI);
  if (bottom.hasK) divideTerm(bottom.k, unit, !isByI);
  mergeTerms(lower, bottom);
  if (isZero(lower)) {
    clearTerm(out);
    out.re = Number.POSITIVE_INFINITY;
    return;
  }
  mergeTerms(out, top);
  normalize(lower);
  divideByMagnitude(out, lower);
  assignQuotient(out, out.re, out.im, lower.re, lower.im);
}
