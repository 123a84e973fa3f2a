// The tables and polynomials of Ai, Ai′, Bi and Bi′. Their expansions in 1/ζ are Hankel's at orders 1/3 and 2/3.
import { AIRY_TABLE_END, AIRY_WIDTH } from '../../src/fitted/intervals.js';
import type { BigFunction } from './support/fit.js';
import { airy, Big, hankelSum, PI } from './support/functions.js';
import type { GeneratedFile } from './support/generated-file.js';
import { modulusAndPhaseSource, polynomialSource, rowsSource, splitConstantSource } from './support/source.js';

const LEAST_ZETA = (2 / 3) * AIRY_TABLE_END * Math.sqrt(AIRY_TABLE_END);
const domain = { from: 0, to: 1 / LEAST_ZETA };
const SCALE = Big.div(1, PI.sqrt());

function parts(derivative: boolean): string[] {
  const nu = Big.div(derivative ? 2 : 1, 3);
  const [suffix, tableSuffix, prime] = derivative ? ['Prime', '_PRIME', '′'] : ['', '', ''];
  const power = derivative ? 'x^(−1/4)' : 'x^(1/4)';
  const table = (which: 'ai' | 'bi', label: string): string => {
    const name = `${which.toUpperCase()}${tableSuffix}_TABLE`;
    const f: BigFunction = (x) => airy(which, derivative, x);
    return rowsSource(name, `${label}${prime}(x)`, f, -AIRY_TABLE_END, AIRY_TABLE_END, AIRY_WIDTH);
  };
  const decaying: BigFunction = (t) => hankelSum(nu, t).times(SCALE.div(derivative ? -2 : 2));
  const growing: BigFunction = (t) => hankelSum(nu, t.neg()).times(SCALE);
  return [
    table('ai', 'Ai'),
    table('bi', 'Bi'),
    polynomialSource(`ai${suffix}Envelope`, `${power}·e^ζ·Ai${prime}(x) at t = 1/ζ`, decaying, domain),
    polynomialSource(`bi${suffix}Envelope`, `${power}·e^(−ζ)·Bi${prime}(x) at t = 1/ζ`, growing, domain),
    ...modulusAndPhaseSource(`airy${suffix}`, nu, SCALE, LEAST_ZETA),
  ];
}

export function generate(): GeneratedFile[] {
  const names = ['HALF_TURNS_HIGH', 'HALF_TURNS_MIDDLE', 'HALF_TURNS_LOW'];
  const halfTurns = splitConstantSource(names, '2/(3π) = ζ/(π·x^(3/2)), to 159 bits.', Big.div(2, PI.times(3)), 53);
  return [
    { path: 'fitted/coefficients/airy.generated.ts', text: [halfTurns, ...parts(false), ...parts(true)].join('\n') },
  ];
}
