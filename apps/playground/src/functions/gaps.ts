// Where a function has no value that can be drawn: why not, and what would help.
import { type Complex, complex } from '@amos644/complex';
import { argumentFor, hasComplexOrder, type Value, valueAt } from './call.js';
import type { Choice } from './choice.js';
import { entryNamed, isScalable, takesComplexPoint, typicalPoint } from './entries.js';

export type Gap = 'zero' | 'infinite' | 'NaN';

export function gapOf(re: number, im = 0): Gap | undefined {
  const size = Math.max(Math.abs(re), Math.abs(im));
  if (Number.isNaN(size)) return 'NaN';
  if (size === 0) return 'zero';
  return size === Infinity ? 'infinite' : undefined;
}

function gapOfValue(value: Value): Gap | undefined {
  return typeof value === 'number' ? gapOf(value) : gapOf(value.re, value.im);
}

export function gapAt(choice: Choice, z: Complex): Gap | undefined {
  return gapOfValue(valueAt(choice, argumentFor(choice, z)));
}

/** K is even in its order (DLMF 10.27.3), and so is its logarithm. */
export function vanishesEverywhere({ entry: { name }, order }: Choice): boolean {
  return (name === 'besselKOrderDerivative' || name === 'logBesselKOrderDerivative') && order.re === 0;
}

/** Only what has been tried at z is advised. */
function remedy(choice: Choice, z: Complex): string {
  const { entry, scaled } = choice;
  if (isScalable(entry) && !gapAt({ ...choice, scaled: !scaled }, z)) {
    return scaled ? ' Untick Scaled to see it.' : ' Tick Scaled to see it.';
  }
  const logarithm = entryNamed(`log${entry.name[0].toUpperCase()}${entry.name.slice(1)}`);
  const isLogarithmOfIt = logarithm && !entry.name.endsWith('Derivative');
  const helps = isLogarithmOfIt && !gapAt({ ...choice, entry: logarithm, scaled: false }, z);
  return helps ? ` Choose ${logarithm.name} to see its logarithm.` : '';
}

const TOO_FAR = 'too large for four digits to be right';

function whyNaN(choice: Choice, z: Complex): string {
  const { entry } = choice;
  const { name, point } = entry;
  if (gapAt(choice, z) !== 'NaN') return 'The function is not real here. Choose Complex plane to see it.';
  if (z.re === 0 && z.im === 0 && hasComplexOrder(choice)) return 'At this order the function has no limit at 0.';
  if (gapAt(choice, complex(typicalPoint(entry))) === 'NaN') {
    return `The order${entry.parameter ? ` or ${entry.parameter}` : ''} is outside the domain of ${name}, or ${TOO_FAR}.`;
  }
  if (takesComplexPoint(entry)) return `${entry.order ? 'The order or' : 'This'} ${point} is ${TOO_FAR}.`;
  if (z.re < 0) return `${name} has no real value at a negative ${point}.`;
  return `This ${point} is outside the domain of ${name}, or ${TOO_FAR}.`;
}

/** A sentence or two on the gap that was found at z, and on all sides of it. */
export function explainGap(gap: Gap, choice: Choice, z: Complex): string {
  if (gap === 'NaN') return whyNaN(choice, z);
  if (vanishesEverywhere(choice)) return 'K is even in ν, so at order 0 this derivative is zero everywhere.';
  return `The function is too ${gap === 'zero' ? 'small' : 'large'} for a double here.${remedy(choice, z)}`;
}

/** Far enough, relative to a point, to leave a zero or a pole behind. */
const NUDGE = 1e-9;

/** What there is to say of a single value, which unlike a whole picture may be a true zero or a singularity. */
export function remarkOn(value: Value, choice: Choice, z: Complex): string {
  const gap = gapOfValue(value);
  if (!gap) return '';
  const isOrigin = z.re === 0 && z.im === 0;
  const isIsolated = isOrigin || gapAt(choice, complex(z.re * (1 - NUDGE), z.im)) !== gap;
  if (gap === 'NaN' || vanishesEverywhere(choice) || !isIsolated) return explainGap(gap, choice, z);
  return gap === 'infinite' ? 'The function is singular here.' : '';
}
