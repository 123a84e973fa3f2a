// The tables and polynomials of J, Y, I and K at orders 0 and 1.
import * as intervals from '../../src/fitted/intervals.js';
import type { BigFunction } from './support/fit.js';
import * as functions from './support/functions.js';
import type { GeneratedFile } from './support/generated-file.js';
import { modulusAndPhaseSource, polynomialSource, rowsSource } from './support/source.js';

const { Big, PI, besselKEnvelope, besselY, digammaPart, firstKind, hankelSum, regularPart } = functions;
const { HANKEL_START, I_SCALED_WIDTH, I_TABLE_END, I_WIDTH, J_WIDTH, K_ROWS, K_SERIES_END, Y_SERIES_END, Y_WIDTH } =
  intervals;

/** The two power series, in t = x², of factor·(ln x·regularPart − digammaPart). */
function logarithmicSeries(
  name: string,
  kind: functions.Kind,
  n: number,
  factor: functions.Big,
  end: number,
): string[] {
  const beside: BigFunction = (t) => regularPart(kind, n, t).times(factor);
  const alone: BigFunction = (t) => digammaPart(kind, n, t).times(factor).neg();
  return [
    polynomialSource(`${name}LogSeries`, `The factor of ${n ? 'x·' : ''}ln x, at t = x²`, beside, {
      from: 0,
      to: end * end,
    }),
    polynomialSource(`${name}PlainSeries`, `The ${n ? 'factor of x' : 'rest'}, at t = x²`, alone, {
      from: 0,
      to: end * end,
    }),
  ];
}

function besselJParts(n: number): string[] {
  return [
    rowsSource(`J${n}_TABLE`, `J${n}(x)`, (x) => firstKind(-1, n, x), 0, HANKEL_START, J_WIDTH),
    ...modulusAndPhaseSource(`order${n}`, new Big(n), Big.div(2, PI).sqrt(), HANKEL_START),
  ];
}

function besselYParts(n: number): string[] {
  return [
    rowsSource(`Y${n}_TABLE`, `Y${n}(x)`, (x) => besselY(n, x), Y_SERIES_END, HANKEL_START, Y_WIDTH),
    ...logarithmicSeries(`y${n}`, -1, n, Big.div(2, PI), Y_SERIES_END),
  ];
}

function besselIParts(n: number): string[] {
  const scaled: BigFunction = (x) => firstKind(1, n, x).div(x.exp());
  const envelope: BigFunction = (t) => hankelSum(new Big(n), t.neg()).div(PI.times(2).sqrt());
  return [
    rowsSource(`I${n}_TABLE`, `I${n}(x)`, (x) => firstKind(1, n, x), 0, I_TABLE_END, I_WIDTH),
    rowsSource(`I${n}_SCALED_TABLE`, `e^(−x)·I${n}(x)`, scaled, 0, HANKEL_START, I_SCALED_WIDTH),
    polynomialSource(`i${n}Envelope`, `√x·e^(−x)·I${n}(x) at t = 1/x`, envelope, { from: 0, to: 1 / HANKEL_START }),
  ];
}

function besselKParts(n: number): string[] {
  const envelope: BigFunction = (s) => besselKEnvelope(n, s.div(K_ROWS)).div(Big.sqrt(K_ROWS));
  return [
    rowsSource(`K${n}_TABLE`, `eˣ·K${n}(x)/√s at s = ${K_ROWS}/x`, envelope, 0, K_ROWS / K_SERIES_END, 1),
    ...logarithmicSeries(`k${n}`, 1, n, new Big(n === 0 ? -1 : 1), K_SERIES_END),
  ];
}

export function generate(): GeneratedFile[] {
  return Object.entries({ j: besselJParts, y: besselYParts, i: besselIParts, k: besselKParts }).map(
    ([letter, parts]) => ({
      path: `fitted/coefficients/bessel-${letter}.generated.ts`,
      text: [0, 1].flatMap(parts).join('\n'),
    }),
  );
}
