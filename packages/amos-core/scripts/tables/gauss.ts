// The nodes and weights of Gauss–Legendre quadrature, by Newton's method on the Legendre polynomial (DLMF 3.5.21, 18.9.1).

import { Big } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';

const DEGREE = 16;
const NEWTON_STEPS = 8;

function legendre(t: Big): { value: Big; slope: Big } {
  let [below, value] = [new Big(1), t];
  for (let n = 1; n < DEGREE; n++) {
    const raised = value.times(t).times(2 * n + 1);
    [below, value] = [value, raised.minus(below.times(n)).div(n + 1)];
  }
  return { value, slope: value.times(t).minus(below).times(DEGREE).div(t.times(t).minus(1)) };
}

export function generate(): GeneratedFile[] {
  const values: number[] = [];
  for (let k = 1; k <= DEGREE; k++) {
    let t = new Big(Math.cos((Math.PI * (k - 0.25)) / (DEGREE + 0.5)));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(t);
      t = t.minus(value.div(slope));
    }
    const weight = Big.div(
      1,
      legendre(t)
        .slope.pow(2)
        .times(Big.sub(1, t.times(t))),
    );
    values.push(t.plus(1).div(2).toNumber(), weight.toNumber());
  }
  const comment = `Gauss's rule of ${DEGREE} points on [0, 1], from the right: each node, then its weight.`;
  return [{ path: 'relatives/struve/gauss.generated.ts', text: tableSource('GAUSS_RULE', comment, values) }];
}
