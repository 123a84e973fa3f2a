// Taylor series in u = (ν − x)/(ν + x) of ζ and of Olver's A_k and B_k, from DLMF 10.20.2 and 10.20.10–11.
//
// With v = √u: p = (1 − x²/ν²)^(−1/2) = (1 + u)/(2v), and (2/3)ζ^(3/2) = 2·artanh v − 2v/(1 + u) = (8/3)·v³·g(u).
import { airyCoefficients, debyePolynomials } from './support/asymptotic-coefficients.js';
import { shortest } from './support/fit.js';
import { Big } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';
import { plus, power, type Series, seriesOf, times } from './support/power-series.js';
import { splitConstantSource } from './support/source.js';

/** Below this order the recurrences are accurate enough, and these series would grow long. */
const LEAST_ORDER = 40;
/** |u| < 29/64 in the region, and is largest at the least order. */
const BINS = 29;
/** ζ is a multiple of d/(2ν − κd) times a series. This κ keeps that series within 6% of 1. */
const DIVISOR_SLOPE = 21 / 32;
const A_COUNT = 5;
const B_COUNT = 4;
const TOLERANCE = 2 ** -55;
/** The series lose up to 12 leading terms, which cancel. */
const LENGTH = 72;

/** How much the result feels each column at the least order: Ai magnifies an error in ζ 45 times, and B has Ai′/(4ρ⁴). */
const WEIGHTS = [
  45,
  ...Array.from({ length: A_COUNT }, (_, k) => Big.pow(LEAST_ORDER, -2 * k).toNumber()),
  ...Array.from({ length: B_COUNT }, (_, k) => Big.pow(LEAST_ORDER, -2 * k).toNumber() / 60),
];

function columns(): Series[] {
  const linear = (slope: number): Series => seriesOf(LENGTH, (n) => [1, slope][n] ?? 0);
  const g = seriesOf(LENGTH, (n) =>
    Big.div(1, 2 * n + 3)
      .plus(n % 2 ? -1 : 1)
      .times(0.75),
  );
  const gTo = (numerator: number, denominator: number): Series => power(g, Big.div(numerator, denominator));
  const { u, v } = airyCoefficients(2 * A_COUNT);

  // v^(3m)·U_m(p), a polynomial in u
  const debye = debyePolynomials(2 * A_COUNT).map((coefficients, m) =>
    coefficients
      .map((c, j) => {
        const binomial = times(power(linear(1), new Big(m + 2 * j)), c.div(2 ** (m + 2 * j)));
        return seriesOf(LENGTH, (n) => binomial[n - (m - j)] ?? 0);
      })
      .reduce(plus),
  );
  // Σ c_j·(3/(8g))^j·v^(3(m−j))·U_(m−j)(p), without the leading terms that vanish
  const combination = (c: Big[], m: number, factor: Series, vanishing: number): Series => {
    const terms = c.slice(0, m + 1).map((cj, j) => times(times(gTo(-j, 1), debye[m - j]), cj.times(Big.pow(0.375, j))));
    const sum = times(terms.reduce(plus), factor);
    if (sum.slice(0, vanishing).some((value) => value.abs().gt(1e-40))) throw new Error('a pole did not cancel');
    return sum.slice(vanishing);
  };

  const zeta = times(gTo(2, 3), linear(1 - DIVISOR_SLOPE));
  zeta[0] = new Big(0);
  const prefactor = times(gTo(1, 6), power(linear(1), new Big(0.5)));
  const bFactor = times(times(prefactor, gTo(-1, 3)), new Big(-1));
  return [
    zeta,
    ...Array.from({ length: A_COUNT }, (_, k) => combination(v, 2 * k, prefactor, 3 * k)),
    ...Array.from({ length: B_COUNT }, (_, k) => combination(u, 2 * k + 1, bFactor, 3 * k + 2)),
  ];
}

export function generate(): GeneratedFile[] {
  const series = columns();
  const reach = (bin: number, n: number): number => Big.pow((bin + 1) / 64, n).toNumber();
  const counts = Array.from({ length: BINS }, (_, bin) => {
    let count = LENGTH - 12;
    const matters = (n: number): boolean =>
      series.some(
        (column, c) => column[n].abs().toNumber() * WEIGHTS[c] * reach(bin, n) > (c === 0 ? 4 : 1) * TOLERANCE,
      );
    while (!matters(count - 1)) count--;
    return count;
  });
  const rows = Array.from({ length: counts[BINS - 1] }, (_, n) =>
    series.map((column, c) => shortest(column[n], TOLERANCE / 8 / WEIGHTS[c] / reach(BINS - 1, n))),
  );
  const text = [
    `/** The least order for which the table leaves under ε. */\nexport const OLVER_LEAST_ORDER = ${LEAST_ORDER};\n`,
    `/** The κ for which the first column is the correction to ζ. */\nexport const OLVER_DIVISOR_SLOPE = ${DIVISOR_SLOPE};\n`,
    splitConstantSource(['HALF_ROOT_THREE', 'HALF_ROOT_THREE_LOW'], '√3/2 in double-double.', Big.sqrt(0.75), 53),
    tableSource('OLVER_TERM_COUNTS', 'Entry i is the number of rows that |u| < (i + 1)/64 needs.', counts, 16),
    tableSource(
      'OLVER_COEFFICIENTS',
      'Row n holds the coefficients of uⁿ, each cut to the digits that count.',
      rows.flat(),
      series.length,
    ),
  ].join('\n');
  return [{ path: 'methods/olver/coefficients.generated.ts', text }];
}
