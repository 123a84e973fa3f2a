// The integrals of J and I from 0 to x, and of Y and K from x to ∞. Each runs the way in which its function dies away.
// A series serves near 0 and another far out. Between them J and I are sums over the order, and Y and K sums over
// panels.

import { timesPowerOfTwo } from '../../arithmetic/binary.js';
import { exponential } from '../../arithmetic/exponential.js';
import type { ComplexRegister } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import type { Kind } from '../../bessel/kinds.js';
import { NEGLIGIBLE } from '../../bessel/pair.js';
import type { Point } from '../../bessel/point.js';
import { cosPi, sinPi } from '../gamma/half-turns.js';
import { ascendingAntiderivative, descendingAntiderivative, descendingBorder, NEAR_ODD } from './lommel.js';
import { sumNeumannSeries } from './neumann.js';
import { halfWidth, integratePanel } from './panel.js';
import { Sample, takeSample } from './sample.js';
import { integrateSeries, seriesBorder } from './series.js';

const INFINITY = Number.POSITIVE_INFINITY;

const sample = /* @__PURE__ */ new Sample();

/** value·2^power @inline */
function shifted(value: number, power: number): number {
  return power === 0 ? value : timesPowerOfTwo(value, power);
}

/** A function this many powers of two out of range has an integral that is out of range too. */
const HOPELESS_POWER = 3000;

/** The integral times 2^−power, by the descending series. */
function farIntegral(family: Family, nu: number, x: number, scaled: boolean, power: number): number {
  const { kind } = family;
  takeSample(sample, family, nu, x, scaled);
  const antiderivative = shifted(descendingAntiderivative(kind, nu, x, sample), sample.power - power);
  // J's whole integral is 1 (DLMF 10.22.41), and I's constant is lost beside e^x.
  return kind.name === 'J' ? 1 + antiderivative : kind.isRegular ? antiderivative : -antiderivative;
}

function regularIntegral(family: Family, nu: number, x: number, scaled: boolean): number {
  const { kind } = family;
  if (x <= seriesBorder(kind, nu)) return integrateSeries(kind, nu, x, scaled);
  takeSample(sample, family, nu, x, scaled);
  const isHopeless = Math.abs(sample.power) > HOPELESS_POWER;
  return shifted(isHopeless ? sample.value : sumNeumannSeries(kind, nu, x, sample), sample.power);
}

/** More are needed only beside the turning point of a vast order. */
const MOST_PANELS = 50;

/** The integral of Y or K by panels, as far as the descending series or until the rest is negligible. */
function integrateByPanels(family: Family, nu: number, x: number, scaled: boolean): number {
  const { kind } = family;
  const end = descendingBorder(kind, nu);
  let power = 0;
  let sum = 0;
  let from = x;
  for (let count = 0; from <= end; count++) {
    const half = halfWidth(kind, nu, from);
    const centre = from + half;
    const to = centre + half;
    takeSample(sample, family, nu, centre, scaled);
    if (count === 0) power = sample.power;
    if (Math.abs(power) > HOPELESS_POWER) return shifted(sample.value, power);
    if (count === MOST_PANELS || centre === from) return Number.NaN;
    const weight = shifted(scaled ? exponential(x - centre, 0) : 1, sample.power - power);
    sum += weight * integratePanel(kind, nu, from, centre, to, sample);
    const size = weight * half * (Math.abs(sample.value) + Math.abs(sample.slope) * (half / centre));
    if (!(size > NEGLIGIBLE * Math.abs(sum))) return shifted(sum, power);
    from = to;
  }
  const rest = farIntegral(family, nu, from, scaled, power);
  return shifted(sum + (scaled ? rest * exponential(x - from, 0) : rest), power);
}

/** The integral of Y or K from 0 to ∞ (DLMF 10.22.42, 10.43.18), continued to the orders at which it diverges. */
function wholeIntegral(kind: Kind, nu: number): number {
  return (kind.isModified ? Math.PI / 2 : -sinPi(0.5 * nu)) / cosPi(0.5 * nu) + 0;
}

/** Up to this x the ascending series cancels little against its constant. */
const LARGEST_ASCENDING = 0.5;

/** From this order on that constant is negligible. */
const LEAST_ORDER_WITHOUT_CONSTANT = 16;

/** Lifts a subnormal x, so that a product with it keeps its digits. */
const LIFT = 200;

function nearAntiderivative(family: Family, nu: number, x: number): number {
  takeSample(sample, family, nu, x, false);
  if (sample.power > HOPELESS_POWER) return -sample.value * INFINITY;
  const quotient = ascendingAntiderivative(family.kind, nu, x, sample);
  return sample.power === 0 ? x * quotient : timesPowerOfTwo(timesPowerOfTwo(x, LIFT) * quotient, sample.power - LIFT);
}

/** The integral plus the ascending antiderivative. */
function ascendingConstant(family: Family, nu: number): number {
  if (nu >= LEAST_ORDER_WITHOUT_CONSTANT) return 0;
  if (Math.abs(nu - (2 * Math.floor(0.5 * nu) + 1)) >= NEAR_ODD) return wholeIntegral(family.kind, nu);
  return integrateByPanels(family, nu, LARGEST_ASCENDING, false) + nearAntiderivative(family, nu, LARGEST_ASCENDING);
}

function singularIntegral(family: Family, nu: number, x: number, scaled: boolean): number {
  if (x > LARGEST_ASCENDING) return integrateByPanels(family, nu, x, scaled);
  const integral = ascendingConstant(family, nu) - nearAntiderivative(family, nu, x);
  return scaled ? integral * exponential(x, 0) : integral;
}

/** At x = 0 or ∞, or an infinite order. */
function limitOf(kind: Kind, nu: number, x: number, scaled: boolean): number {
  if (!(nu >= 0 && x >= 0) || (nu === INFINITY && x === INFINITY)) return Number.NaN;
  if (x === INFINITY) return kind.name === 'J' ? 1 : kind.name === 'I' && !scaled ? INFINITY : 0;
  if (kind.isRegular) return 0;
  return nu < 1 ? wholeIntegral(kind, nu) : kind.isModified ? INFINITY : -INFINITY;
}

/** out.re ← the integral of the family's function. Only I and K may be scaled. */
export function besselIntegral(family: Family, { nu, x }: Point, scaled: boolean, out: ComplexRegister): void {
  const { kind } = family;
  if (!(nu >= 0 && nu < INFINITY && x > 0 && x < INFINITY)) out.re = limitOf(kind, nu, x, scaled);
  else if (x > descendingBorder(kind, nu)) out.re = farIntegral(family, nu, x, scaled, 0);
  else out.re = kind.isRegular ? regularIntegral(family, nu, x, scaled) : singularIntegral(family, nu, x, scaled);
}
