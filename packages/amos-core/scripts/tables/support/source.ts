// Fits a function and writes the result as source: one unrolled polynomial, or a table with a row for each interval.
import { ROW_LENGTH } from '../../../src/fitted/intervals.js';
import { type BigFunction, type Domain, economise, type Fit, fit } from './fit.js';
import { Big, hankelPolar } from './functions.js';
import { tableSource } from './generated-file.js';

/** In ε. Rounding the leading coefficient alone can cost 0.5. */
const MAX_TRUNCATION_ERROR = 0.1;
const MAX_DEGREE = 16;

const literal = (value: number): string => (Math.abs(value) < 1e-3 && value ? value.toExponential() : String(value));

function stated(fits: Fit[]): string {
  const worst = (key: 'error' | 'truncationError'): string => Math.max(...fits.map((one) => one[key])).toFixed(2);
  return `Error ${worst('truncationError')} ε, and ${worst('error')} ε with the coefficients rounded.`;
}

/** Estrin's scheme: the halves of a polynomial are independent, so the processor works on them at once. */
function estrin(coefficients: number[]): string {
  if (coefficients.length === 1) return literal(coefficients[0]);
  const half = 2 ** (31 - Math.clz32(coefficients.length - 1));
  const upper = estrin(coefficients.slice(half));
  const factor = coefficients.length - half > 1 ? `(${upper})` : upper;
  return `${estrin(coefficients.slice(0, half))} + t${half > 1 ? half : ''} * ${factor}`;
}

/** A function of t: the polynomial of least degree that fits. Its constant term is added last. */
export function polynomialSource(name: string, formula: string, f: BigFunction, domain: Domain): string {
  for (let degree = 3; degree <= MAX_DEGREE; degree++) {
    const result = fit(f, domain, degree);
    if (result.truncationError > MAX_TRUNCATION_ERROR) continue;
    const [constant, ...rest] = result.coefficients;
    const powers = [2, 4, 8].filter((power) => power < degree);
    return [
      `/** ${formula}. ${stated([result])} @inline */`,
      `export function ${name}(t: number): number {`,
      ...powers.map((power) => `  const t${power} = ${power > 2 ? `t${power / 2} * t${power / 2}` : 't * t'};`),
      `  return ${literal(constant)} + t * (${estrin(rest)});`,
      '}\n',
    ].join('\n');
  }
  throw new Error(`No polynomial of degree up to ${MAX_DEGREE} fits ${name}`);
}

/** The table that `piecewise` reads for x from `start` to `end`: a row about each multiple of `width`. */
export function rowsSource(
  name: string,
  formula: string,
  f: BigFunction,
  start: number,
  end: number,
  width: number,
): string {
  const fits: Fit[] = [];
  for (let centre = start; centre - width / 2 <= end; centre += width) {
    const from = centre === start ? 0 : -width / 2;
    fits.push(fit((t) => f(t.plus(centre)), { from, to: width / 2 }, ROW_LENGTH - 1, economise));
  }
  if (fits.some((row) => row.truncationError > MAX_TRUNCATION_ERROR)) throw new Error(`${name}: ${stated(fits)}`);
  const values = fits.flatMap((row) => row.coefficients);
  return tableSource(name, `${formula}. ${stated(fits)}`, values, ROW_LENGTH);
}

/** NAMEModulus and NAMEPhase, of t = 1/x² for x ≥ start: Σ aₖ(ν)·(i/x)ᵏ = (modulus/scale)·e^(i·phase/x). */
export function modulusAndPhaseSource(name: string, nu: Big, scale: Big, start: number): string[] {
  const firstCoefficient = nu.times(nu).times(4).minus(1).div(8);
  const modulus: BigFunction = (t) => hankelPolar(nu, t.sqrt()).modulus.times(scale);
  const phase: BigFunction = (t) => (t.isZero() ? firstCoefficient : hankelPolar(nu, t.sqrt()).phase.div(t.sqrt()));
  const to = 1 / (start * start);
  return [
    polynomialSource(`${name}Modulus`, 'The modulus without its power of x', modulus, { from: 0, to }),
    polynomialSource(`${name}Phase`, 'The correction to the phase, over √t', phase, { from: 0, to, unit: start }),
  ];
}

/** A constant as a sum of doubles. All parts but the last have `bits` bits, so that multiples are exact. */
export function splitConstantSource(names: string[], comment: string, value: Big, bits: number): string {
  let rest = value;
  const lines = names.map((name, k) => {
    const part = Number(new Big(k < names.length - 1 ? rest.toBinary(bits) : rest));
    rest = rest.minus(part.toPrecision(60));
    return `export const ${name} = ${part};\n`;
  });
  return `/** ${comment} */\n${lines.join('')}`;
}
