// The stages of Hankel's and Debye's expansions at complex points. Further out they need fewer terms, so each has a stage
// for each of a few bands.

import { productError } from '../../arithmetic/exact.js';
import { applyPhase } from '../../arithmetic/exponential.js';
import { WIDEST_STEP } from '../../arithmetic/imaginary-step.js';
import { HALF_PI_LOW } from '../../arithmetic/logarithm.js';
import { assign, ComplexRegister, WideRegister } from '../../arithmetic/registers.js';
import { clearTerm } from '../../arithmetic/term.js';
import { hasComplexScaling, imaginarySign, type Kind, setScaling } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import { NEGLIGIBLE, Pair } from '../../bessel/pair.js';
import { connect, markNeeds, Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { DEBYE_COEFFICIENTS } from '../../methods/debye/coefficients.js';
import { DEBYE_DISTANCES } from '../../methods/debye/distances.generated.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { hankelBorder, MOST_HANKEL_TERMS } from '../../methods/hankel/complex.js';
import { BesselWaves, DEBYE, HANKEL, SCALED_DEBYE, SCALED_HANKEL } from '../kernels/far-complex.js';
import { SECTOR_COUNT } from '../kernels/two-waves.js';
import { type Stage, stageOf } from '../plan.js';

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();
const reduction = /* @__PURE__ */ new Reduction();
const pair = /* @__PURE__ */ new Pair();
const scaling = /* @__PURE__ */ new WideRegister();

/** Sets α and β from the connection of each quadrant, for the function or its derivative, unmirrored. */
function setSectors(sectors: Float64Array, kind: Kind, order: Order, derivative: number): void {
  const { i, k } = pair;
  for (let sector = 0; sector < SECTOR_COUNT; sector++) {
    assign(z, sector & 1 ? -1 : 1, sector & 2 ? -1 : 1);
    const connection = reduceToQuadrant(reduction, kind, z);
    const { mirror } = reduction;
    reduction.mirror = 1;
    markNeeds(pair, connection, order, BOTH_PARTS);
    pair.split = pair.needsI & (sector >> 2);
    clearTerm(i);
    clearTerm(k);
    i.re = kind.isSpherical ? 0.5 : Math.sqrt(0.5 / Math.PI);
    k.re = (kind.isSpherical ? Math.PI / 2 : Math.sqrt(0.5 * Math.PI)) * (derivative ? -1 : 1);
    connect(pair, connection, order, reduction, BOTH_PARTS);

    // w/z in quarter turns. A derivative has that factor, and a spherical function its root.
    const turns = kind.isModified ? 2 * (sector & 1) : 1 - 2 * (sector & 1);
    for (const term of [i, k]) {
      term.turns += turns * (derivative + (kind.isSpherical ? 0.5 : 0));
      applyPhase(term);
    }
    // Here w = 1 + i.
    setScaling(scaling, kind, z);
    sectors.set([i.re, i.im, k.re, k.im, mirror, scaling.re, mirror * scaling.im], 8 * sector);
  }
}

/** The constants that the bands share. */
function commonWaves(kind: Kind, nu: number, derivative: number, scaled: boolean): BesselWaves {
  const c = new BesselWaves();
  setOrderOf(order, kind, nu);
  setSectors(c.sectors, kind, order, derivative);
  c.nu = order.value;
  c.isModified = kind.isModified;
  c.isSpherical = kind.isSpherical;
  c.strip = scaled && hasComplexScaling(kind) ? 0 : WIDEST_STEP * WIDEST_STEP;
  c.singleRe = +(kind.name === 'K');
  c.singleIm = kind.isHankel ? imaginarySign(kind) : 0;
  const quarterTurns = order.value % 8;
  c.turn = quarterTurns * (Math.PI / 2);
  c.turnLow = productError(quarterTurns, Math.PI / 2, c.turn) + quarterTurns * HALF_PI_LOW;
  return c;
}

function bandOf(common: BesselWaves, start: number, pairs: number): BesselWaves {
  const c = Object.assign(new BesselWaves(), common, { coefficients: new Float64Array(common.coefficients.length) });
  c.start = start;
  c.pairs = pairs;
  return c;
}

/** How many pairs of terms of Σ a_k/x^k, after the first term, leave ε/8. */
export function pairsNeeded(a: ArrayLike<number>, x: number): number {
  let pairs = 1;
  for (
    let power = x * x * x;
    2 * pairs + 2 < a.length && Math.abs(a[2 * pairs + 1]) > NEGLIGIBLE * power;
    power *= x * x
  )
    pairs++;
  return pairs;
}

/** Each band starts at this multiple of the innermost radius. */
const HANKEL_BANDS = [3, 1.4, 1];

/** From here the smallest term is negligible for a derivative too. */
const LEAST_RADIUS = 20;

/** Beyond this order Hankel's expansion serves only phases that are too large for the kernel. */
const LARGEST_HANKEL_ORDER = 2000;

export function hankelStages(kind: Kind, nu: number, derivative: number, scaled: boolean): Stage[] {
  if (Math.abs(nu) > LARGEST_HANKEL_ORDER) return [];
  const common = commonWaves(kind, nu, derivative, scaled);
  const a = hankelCoefficients(kind, nu, derivative, MOST_HANKEL_TERMS + 2);
  common.border = Math.max(0, hankelBorder(common.nu));
  return HANKEL_BANDS.map((multiple) => {
    const radius = multiple * Math.max(LEAST_RADIUS, common.border);
    const c = bandOf(common, radius * radius, pairsNeeded(a, radius));
    for (let k = 1; k <= 2 * c.pairs; k++) c.coefficients[k - 1] = k & 1 ? -a[k] : a[k];
    return stageOf(scaled ? SCALED_HANKEL : HANKEL, c);
  });
}

/** The pairs of Debye's terms in each band. */
const DEBYE_BANDS = [4, 7, 11];

/** Below this order cells serve until Hankel's expansion does. Beyond the next, Debye's exponent needs the general code. */
const LEAST_DEBYE_ORDER = 9;
const LARGEST_DEBYE_ORDER = 1e6;

/** Below this order the expansion does not converge near w = 0, whatever the estimate says, and cells serve up to this |w|. */
const LEAST_ORDER_AT_ORIGIN = 20;
const LEAST_DEBYE_RADIUS = 40;

/** At one order Σ P_k(p²)·(p/ν)^k is a single polynomial in p = ν/r. */
export function debyeStages(kind: Kind, nu: number, scaled: boolean): Stage[] {
  if (kind.isSpherical || Math.abs(nu) < LEAST_DEBYE_ORDER || Math.abs(nu) > LARGEST_DEBYE_ORDER) return [];
  const common = commonWaves(kind, nu, 0, scaled);
  common.border = common.nu < LEAST_ORDER_AT_ORIGIN ? LEAST_DEBYE_RADIUS : 0;
  return DEBYE_BANDS.map((pairs) => {
    const c = bandOf(common, DEBYE_DISTANCES[pairs - 1], 3 * pairs);
    for (let k = 2, index = 0, odd = 1 / c.nu; k <= 2 * pairs; k += 2, odd /= c.nu * c.nu) {
      for (let j = 0; j <= k; j++, index += 2) {
        c.coefficients[k + 2 * j - 2] += odd * DEBYE_COEFFICIENTS[index];
        c.coefficients[k + 2 * j - 1] += (odd / c.nu) * DEBYE_COEFFICIENTS[index + 1];
      }
    }
    return stageOf(scaled ? SCALED_DEBYE : DEBYE, c);
  });
}
