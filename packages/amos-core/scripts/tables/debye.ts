// How far from the turning point each number of Debye's polynomials suffices.
import { Big, PI } from './support/functions.js';
import { type GeneratedFile, tableSource } from './support/generated-file.js';

const PAIRS = 11;
const TOLERANCE = 2 ** -54;

/** The F at which the first omitted term, about Γ(k)/(π(2F)^k), is the tolerance. */
function distanceFor(terms: number): number {
  let gamma = new Big(1);
  for (let j = 2; j <= terms; j++) gamma = gamma.times(j);
  const distance = gamma
    .div(PI.times(TOLERANCE))
    .pow(Big.div(1, terms + 1))
    .div(2);
  return distance.times(1.03).toSignificantDigits(3, Big.ROUND_UP).toNumber();
}

export function generate(): GeneratedFile[] {
  const distances = Array.from({ length: PAIRS }, (_, m) => distanceFor(2 * (m + 1)));
  const comment = 'Entry m − 1 is the distance from which m pairs leave ε/4, with 3% to spare.';
  const text = tableSource('DEBYE_DISTANCES', comment, distances, PAIRS);
  return [{ path: 'methods/debye/distances.generated.ts', text }];
}
