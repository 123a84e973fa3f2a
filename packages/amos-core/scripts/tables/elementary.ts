// The tables of the exponential, the sine and the logarithm that Terms use.

import { exactly } from './support/fit.js';
import { Big, LN2, PI } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';
import { splitConstantSource } from './support/source.js';

/** A multiple of 2^−41, and the rest to 2^−80. Sums of such high parts are exact. */
function onGrid(value: Big): [number, number] {
  const high =
    value
      .times(2 ** 41)
      .round()
      .toNumber() /
    2 ** 41;
  return [high, value.minus(exactly(high)).toDecimalPlaces(24).toNumber() + 0];
}

/** A table whose high parts are written as the whole multiples of 2^−41 that they are, which takes five digits fewer. */
function gridTableSource(name: string, comment: string, rows: number[][], highColumns: number[]): string {
  const values = rows.flatMap((row) =>
    row.map((value, column) => (highColumns.includes(column) ? value * 2 ** 41 : value)),
  );
  return tableSource(name, comment, values, rows[0].length).replace('new Float64Array(', 'fromGrid(');
}

const FROM_GRID = `/** A whole number in the list counts multiples of 2^−41. */
function fromGrid(list: number[]): Float64Array {
  return new Float64Array(list.map((value) => (Number.isInteger(value) ? value * 2 ** -41 : value)));
}
`;

function list<T>(length: number, entry: (i: number) => T): T[] {
  return Array.from({ length }, (_, i) => entry(i));
}

function twoOverPiDigits(count: number): number[] {
  const Wide = Big.clone({ precision: 8 * count });
  let rest = Wide.div(2, Wide.acos(-1));
  return list(count, () => {
    const digit = rest.times(2 ** 24).floor();
    rest = rest.times(2 ** 24).minus(digit);
    return digit.toNumber();
  });
}

export function generate(): GeneratedFile[] {
  const sines = list(160, (j) => (j % 64 === 0 ? 0 : PI.times(j).div(64).sin().toNumber()));
  const roots = list(32, (j) => Big.pow(2, j / 32).toNumber());
  const rootLows = roots.map((root, j) =>
    Big.pow(2, j / 32)
      .minus(exactly(root))
      .toSignificantDigits(3)
      .toNumber(),
  );
  const scales = list(64, (i) => {
    const s = Math.round(512 / (1 + (i + 0.5) / 64)) / 512;
    return [s, ...onGrid(Big.ln(s).neg())];
  });
  const rotations = list(65, (j) => [
    ...onGrid(
      Big.ln(4096 + j * j)
        .minus(Big.ln(4096))
        .div(-2),
    ),
    ...onGrid(Big.atan(j / 64)),
  ]);
  const [ln2High, ln2Low] = [onGrid(LN2)[0], LN2.minus(exactly(onGrid(LN2)[0])).toNumber()];
  const text = [
    splitConstantSource(
      ['SINE_STEP', 'SINE_STEP_MIDDLE', 'SINE_STEP_LOW'],
      'π/64 in parts of 27, 27 and 53 bits.',
      PI.div(64),
      27,
    ),
    tableSource(
      'SINES',
      'sin(jπ/64), correctly rounded, over five quarter turns so that the cosines are there too.',
      sines,
    ),
    tableSource('TWO_OVER_PI_DIGITS', '2/π in base 2^24, as far as the largest double needs.', twoOverPiDigits(48), 8),
    splitConstantSource(['EXP_STEP', 'EXP_STEP_LOW'], 'ln 2/32 in parts of 32 and 53 bits.', LN2.div(32), 32),
    tableSource('ROOTS_OF_TWO', '2^(j/32), correctly rounded.', roots),
    tableSource('ROOTS_OF_TWO_LOW', 'What that rounding leaves out, to three digits.', rootLows),
    `/** ln 2: a multiple of 2^−41, and the rest. */\nexport const LN2_HIGH = ${ln2High};\nexport const LN2_LOW = ${ln2Low};\n`,
    FROM_GRID,
    gridTableSource(
      'LOG_SCALES',
      'Rows s ≈ 1/(1 + (i + ½)/64) in 9 bits, and −ln s as high and low, to 2^−80.',
      scales,
      [1],
    ),
    gridTableSource(
      'LOG_ROTATIONS',
      'Rows −log(1 − it) for t = j/64: each part as high and low, to 2^−80.',
      rotations,
      [0, 2],
    ),
  ].join('\n');
  return [{ path: 'arithmetic/elementary.generated.ts', text }];
}
