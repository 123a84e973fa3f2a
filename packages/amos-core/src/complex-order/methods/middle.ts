// Where no expansion converges, |ν| < 33 and |w| < 60. The convergent methods serve there: the power series for I_ν and
// I_−ν, the τ method for K and its continuation, and Temme's series for K near the origin.

import { scale } from '../../arithmetic/registers.js';
import { copyTerm, Term } from '../../arithmetic/term.js';
import { addTerm, divideByExponential } from '../../arithmetic/term-sum.js';
import { divideByPoint, setWeightOfK } from '../arithmetic/factors.js';
import { type Basis, CONTINUED, isSame, needsK, type Problem, REFLECTED, REGULAR, type Solution } from './problem.js';
import { findSaddle, recessiveAt, Saddle } from './saddle.js';
import { powerSeries } from './series.js';
import { tauMethod } from './tau.js';
import { TEMME_HEIGHT, temmeSeries } from './temme.js';

/** The power series may lose e^32 before its rounding shows. The estimate below falls short by up to 6. */
const SERIES_BORDER = 26;

/** Within this multiple of |ν| the series loses e^17 at most, and the τ method cannot give the continued K. */
const INNER_RADIUS = 1.1;

/** Further out the terms exceed their sum by about e^(|w| − Re w), and by a fitted factor more beside a turning point. */
function powerSeriesCancels({ nu, w, orderSize, pointSize }: Problem): boolean {
  return pointSize > INNER_RADIUS * orderSize && pointSize - w.re + 0.56 * Math.max(0, -nu.im) > SERIES_BORDER;
}

/** The terms of Temme's series exceed its sum by about e^(|w| + Re w)/π. */
const TEMME_BORDER = 1.5;

/** From this Re ν, the recurrence after Temme's series magnifies its rounding by up to e^(π·|Im ν|), which is kept near 2. */
const LONG_RECURRENCE = 1.5;
const RECURRENCE_HEIGHT = 0.25;

/** Up to this |Im ν| the two waves of I_ν differ by a factor 1.4 at most, so that it is a good partner everywhere. */
const NEARLY_REAL = 0.1;

const saddle = /* @__PURE__ */ new Saddle();

/** The function itself if the series gives it, and else the smallest solution. I_−ν is as small as the continued K. */
function choosePartner(problem: Problem): Readonly<Solution> {
  const { nu, wanted } = problem;
  const seriesCancels = powerSeriesCancels(problem);
  if (!seriesCancels) {
    if (isSame(wanted, REFLECTED)) return REFLECTED;
    if (isSame(wanted, REGULAR) || nu.im > -NEARLY_REAL) return REGULAR;
  }
  findSaddle(saddle, problem);
  const recessive = recessiveAt(saddle);
  if (recessive === 'I') return REGULAR;
  if (seriesCancels) return CONTINUED;
  return recessive === 'K' ? REGULAR : REFLECTED;
}

/**
 * Inside the turning points K oscillates as t^(i·Im ν), which the τ method's polynomial cannot follow. I_ν − I_−ν serves
 * there, unless it cancels. It does where K is recessive, by e^(−2·Re ξ), less e^(2π·Im ν) if that is positive.
 */
function takesReflection(problem: Problem): boolean {
  const { nu, w, orderSize, pointSize } = problem;
  const height = Math.abs(nu.im);
  if (height <= (nu.re < LONG_RECURRENCE ? TEMME_HEIGHT : RECURRENCE_HEIGHT)) return false;
  if (height > TEMME_HEIGHT && pointSize + w.re <= TEMME_BORDER) return true;
  if (pointSize >= orderSize) return false;
  findSaddle(saddle, problem);
  return recessiveAt(saddle) !== 'K' || saddle.depth + Math.PI * Math.max(nu.im, 0) > 0;
}

const other = /* @__PURE__ */ new Term();

/** k ← (I_ν − I_−ν)/((i/π)·(e^(iπν) − e^(−iπν))), given I of the order sign·ν. */
function reflect(k: Term, given: Term, problem: Problem, sign: number): void {
  powerSeries(other, problem, -sign);
  scale(other, -1);
  copyTerm(k, given);
  addTerm(k, other);
  setWeightOfK(other, problem.nu, sign, -sign);
  divideByExponential(k, other);
  divideByPoint(k, other);
}

export function middleMethods({ partner, k }: Basis, problem: Problem): Readonly<Solution> {
  const { nu, w, pointSize, isKAlone } = problem;
  const solution = isKAlone ? REGULAR : choosePartner(problem);
  const sign = solution === REFLECTED ? -1 : 1;
  const isReflected = needsK(problem, solution) && solution !== CONTINUED && takesReflection(problem);
  if (solution === CONTINUED) tauMethod(partner, problem, 1);
  else if (!isKAlone || isReflected) powerSeries(partner, problem, sign);
  if (!needsK(problem, solution)) return solution;
  if (isReflected) reflect(k, partner, problem, sign);
  else if (Math.abs(nu.im) <= TEMME_HEIGHT && pointSize + w.re <= TEMME_BORDER) temmeSeries(k, problem);
  else tauMethod(k, problem, -1);
  return solution;
}
