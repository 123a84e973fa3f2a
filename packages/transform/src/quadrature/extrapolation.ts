// The limits of series whose terms are sums of geometric sequences, as are the integrals of a power of d over shrinking panels.
import { doubt, type Estimate, errorOf, gapBetween, NOTHING, plus, sumOf } from './estimate.js';

/** Each sequence that is removed takes two terms, and magnifies their errors. */
const MOST_SEQUENCES = 5;

/** The error of an extrapolated value, over its distance from its neighbours. */
const SAFETY = 4;

/** A remainder that is not known to this fraction of itself belongs to some other kind of series, such as Σ 1/n². */
const LARGEST_DOUBT = 1e-6;

/** A series whose remainder is under this many of its last term is surely not of that other kind. */
const QUICK_SERIES = 2;

/** By its last terms a series should be one sequence, to within this fraction. If not, the singularity has been smoothed. */
const LATE_DRIFT = 0.01;

/** Terms that fall by less than this over `DIVERGENCE_SPAN` of them do not converge, or not so that doubles could tell. */
const LEAST_FALL = 0.95;
const DIVERGENCE_SPAN = 4;

/** What follows the last of an even number of terms, by Wynn's ε algorithm. It is exact for half as many sequences. */
function remainderAfter(terms: readonly number[]): number {
  const unit = Math.abs(terms[0]) || 1;
  // The partial sums are counted back from the last, which keeps the digits of the small terms.
  let column = [0];
  for (let i = terms.length - 1; i >= 0; i--) column.unshift(column[0] - terms[i] / unit);
  let previous = column.map(() => 0);
  let remainder = 0;
  for (let step = 1; step <= terms.length; step++) {
    const next = column.slice(1).map((value, i) => previous[i + 1] + 1 / (value - column[i]));
    if (!next.every(Number.isFinite)) break;
    [previous, column] = [column, next];
    if (step % 2 === 0) remainder = column[column.length - 1];
  }
  return remainder * unit;
}

/** The remainder, with the sum of what each term's error does to it. */
function extrapolate(terms: readonly Estimate[]): Estimate {
  let truncation = 0;
  const [re, im] = (['re', 'im'] as const).map((part) => {
    const values = terms.map((term) => term[part]);
    if (values.every((value) => value === 0)) return 0;
    const remainder = remainderAfter(values);
    for (const [i, term] of terms.entries()) {
      truncation += Math.abs(
        remainderAfter(values.map((value, j) => (i === j ? value + errorOf(term) : value))) - remainder,
      );
    }
    return remainder;
  });
  return { re, im, truncation, rounding: 0, mass: Math.abs(re) + Math.abs(im) };
}

interface Candidate {
  /** How many terms it has seen. */
  readonly count: number;
  readonly sum: Estimate;
  /** Whether it may be the answer. If not, it can still contradict one. */
  readonly isCredible: boolean;
  /** How far it may be from the limit, if the series is of the kind assumed. */
  readonly leeway: number;
}

/** The limits that runs of `length` terms give. The error of each includes its distance from the two before it. */
function candidatesOf(terms: readonly Estimate[], length: number): Candidate[] {
  const counts = terms.map((_, i) => i + 1).filter((count) => count >= length);
  const remainders = counts.map((count) => extrapolate(terms.slice(count - length, count)));
  const sums = counts.map((count, i) => plus(sumOf(terms.slice(0, count)), remainders[i]));
  return counts.flatMap((count, i) => {
    if (i === 0) return [];
    const [step, stride] = [1, 2].map((back) => (i < back ? Infinity : gapBetween(sums[i], sums[i - back])));
    const [noise, remainder] = [errorOf(sums[i]), remainders[i].mass];
    const isHiddenByNoise = step <= noise && remainder <= QUICK_SERIES * terms[count - 1].mass;
    const isCredible = i > 1 && (step <= LARGEST_DOUBT * remainder || isHiddenByNoise);
    const sum = plus(sums[i], doubt(SAFETY * (i > 1 ? Math.max(step, stride) : step)));
    const isLate = count > terms.length - DIVERGENCE_SPAN && length === 2;
    return { count, sum, isCredible, leeway: isLate ? noise + Math.min(step, LATE_DRIFT * remainder) : errorOf(sum) };
  });
}

/**
 * The sum of a series, from its first terms. The early ones are the most accurate, but they cannot tell a singularity from one
 * that is slightly smoothed, so a value must also agree with all that have seen more terms.
 */
export function limitOf(terms: readonly Estimate[]): Estimate {
  let best = plus(sumOf(terms), doubt(Infinity));
  const [earlier = NOTHING, last = NOTHING] = [terms.at(-1 - DIVERGENCE_SPAN), terms.at(-1)];
  if (!(last.mass <= LEAST_FALL * earlier.mass)) return best;
  const candidates = Array.from({ length: MOST_SEQUENCES }, (_, i) => candidatesOf(terms, 2 * i + 2)).flat();
  for (const { count, sum } of candidates.filter(({ isCredible }) => isCredible)) {
    let disagreement = 0;
    for (const other of candidates) {
      const gap = gapBetween(sum, other.sum);
      if (other.count > count && gap > errorOf(sum) + other.leeway) {
        disagreement = Math.max(disagreement, gap + errorOf(other.sum));
      }
    }
    if (errorOf(sum) + disagreement < errorOf(best)) best = plus(sum, doubt(disagreement));
  }
  return best;
}

/**
 * The limit of sums over doubling ranges whose errors are powers R^−p, R^(−p−1), … for a multiple p of ½, by Richardson's
 * method. Unlike Wynn's it removes only terms that fall, so that a slow beat shows as an error and is not taken for a limit.
 */
export function limitOfPowers(sums: readonly Estimate[]): Estimate {
  const [a, b, c] = sums.slice(-3);
  let best = plus(sums[sums.length - 1], doubt(Infinity));
  if (!c) return best;
  const observed = gapBetween(b, a) / gapBetween(c, b);
  let ratio = Math.SQRT2;
  for (let halves = 1; halves < 4 * MOST_SEQUENCES && ratio * ratio * Math.SQRT2 < observed * observed; halves++)
    ratio *= Math.SQRT2;
  for (let column = sums; column.length > 2; ratio *= 2) {
    const [before, factor] = [column, 1 / (ratio - 1)];
    column = before.slice(1).map((sum, i) => ({
      ...sum,
      re: sum.re + factor * (sum.re - before[i].re),
      im: sum.im + factor * (sum.im - before[i].im),
      rounding: sum.rounding * (1 + factor),
      truncation: sum.truncation * (1 + factor),
    }));
    const [previous, latest] = column.slice(-2);
    const limit = plus(latest, doubt(SAFETY * gapBetween(previous, latest)));
    if (errorOf(limit) < errorOf(best)) best = limit;
  }
  return best;
}
