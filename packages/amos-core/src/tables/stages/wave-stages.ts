// The stages of Hankel's and Debye's expansions at complex points. Further out Hankel's needs fewer terms, so it has a stage
// for each of two bands.

import { productError } from '../../arithmetic/exact.js';
import { applyPhase } from '../../arithmetic/exponential.js';
import { WIDEST_STEP } from '../../arithmetic/imaginary-step.js';
import { HALF_PI_LOW } from '../../arithmetic/logarithm.js';
import { assign, ComplexRegister, WideRegister } from '../../arithmetic/registers.js';
import { clearTerm } from '../../arithmetic/term.js';
import { type Connection, hasComplexScaling, imaginarySign, type Kind, setScaling } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import { NEGLIGIBLE, Pair } from '../../bessel/pair.js';
import { connect, markNeeds, Reduction, reduceToQuadrant } from '../../connection/connection.js';
import { BOTH_PARTS } from '../../connection/parts.js';
import { addDebyePolynomials } from '../../methods/debye/at-one-order.js';
import { DEBYE_DISTANCES } from '../../methods/debye/distances.generated.js';
import { hankelCoefficients } from '../../methods/hankel/coefficients.js';
import { hankelBorder, MOST_HANKEL_TERMS } from '../../methods/hankel/complex.js';
import {
  BesselWaves,
  DEBYE,
  DEBYE_SLOPE,
  HANKEL,
  SCALED_DEBYE,
  SCALED_DEBYE_SLOPE,
  SCALED_HANKEL,
} from '../kernels/far-complex.js';
import { SECTOR_COUNT } from '../kernels/two-waves.js';
import { type Doubles, Stage, zeros } from '../stage.js';

const order = /* @__PURE__ */ new Order();
const z = /* @__PURE__ */ new ComplexRegister();
const reduction = /* @__PURE__ */ new Reduction();
const pair = /* @__PURE__ */ new Pair();
const scaling = /* @__PURE__ */ new WideRegister();

/** Sets α and β of one sector from its connection, for the function or its derivative, unmirrored. */
function setWeights(sectors: Doubles, sector: number, kind: Kind, connection: Connection, derivative: number): void {
  const { i, k } = pair;
  pair.split = pair.needsI & (sector >> 2);
  clearTerm(i);
  clearTerm(k);
  i.re = kind.isSpherical ? 0.5 : Math.sqrt(0.5 / Math.PI);
  k.re = (kind.isSpherical ? Math.PI / 2 : Math.sqrt(0.5 * Math.PI)) * (derivative ? -1 : 1);
  connect(pair, connection, order, reduction, BOTH_PARTS);

  // w/z in quarter turns. A derivative has that factor, and a spherical function its root.
  const turns = kind.isModified ? 2 * (sector & 1) : 1 - 2 * (sector & 1);
  i.turns += turns * (derivative + 0.5 * kind.isSpherical);
  k.turns += turns * (derivative + 0.5 * kind.isSpherical);
  if (pair.hasI) applyPhase(i);
  if (pair.hasK) applyPhase(k);
  sectors[8 * sector] = i.re;
  sectors[8 * sector + 1] = i.im;
  sectors[8 * sector + 2] = k.re;
  sectors[8 * sector + 3] = k.im;
}

/** The sectors of a function at `order`. Those below the axis, and those past a Stokes line, often have the weights of another. */
function listSectors(kind: Kind, derivative: number): Doubles {
  const sectors = zeros(8 * SECTOR_COUNT);
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    assign(z, quadrant & 1 ? -1 : 1, quadrant & 2 ? -1 : 1);
    const connection = reduceToQuadrant(reduction, kind, z);
    const { mirror } = reduction;
    // Here w = 1 + i.
    setScaling(scaling, kind, z);
    reduction.mirror = 1;
    markNeeds(pair, connection, order, BOTH_PARTS);
    for (let sector = quadrant; sector < SECTOR_COUNT; sector += 4) {
      const at = 8 * sector;
      sectors[at + 4] = mirror;
      sectors[at + 5] = scaling.re;
      sectors[at + 6] = mirror * scaling.im;
      const like = sector & (1 + 2 * kind.isHankel + 4 * pair.needsI);
      if (like === sector) setWeights(sectors, sector, kind, connection, derivative);
      else for (let k = 0; k < 4; k++) sectors[at + k] = sectors[8 * like + k];
    }
  }
  return sectors;
}

/** One function and order, with what its bands share. That is made when the first of them needs it. */
class Expansion {
  private sectors: Doubles | undefined = undefined;
  /** |ν|, with the ½ of a spherical function. */
  readonly size: number;

  constructor(
    private readonly kind: Kind,
    private readonly nu: number,
    private readonly derivative: number,
    private readonly scaled: boolean,
  ) {
    this.size = Math.abs(nu + 0.5 * kind.isSpherical);
  }

  /** The constants of a band, with its coefficients 0. */
  band(start: number, border: number, pairs: number): BesselWaves {
    const { kind, size } = this;
    const c = new BesselWaves();
    if (this.sectors === undefined) {
      setOrderOf(order, kind, this.nu);
      this.sectors = listSectors(kind, this.derivative);
    }
    c.sectors = this.sectors;
    c.coefficients = zeros(2 * pairs);
    c.start = start;
    c.border = border;
    c.pairs = pairs;
    c.nu = size;
    c.isModified = kind.isModified;
    c.isSpherical = kind.isSpherical;
    c.strip = this.scaled && hasComplexScaling(kind) ? 0 : WIDEST_STEP * WIDEST_STEP;
    c.singleRe = +(kind.name === 'K');
    c.singleIm = kind.isHankel ? imaginarySign(kind) : 0;
    const quarterTurns = size - 8 * Math.floor(size / 8);
    c.turn = quarterTurns * (Math.PI / 2);
    c.turnLow = productError(quarterTurns, Math.PI / 2, c.turn) + quarterTurns * HALF_PI_LOW;
    return c;
  }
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

/** Each band starts at this multiple of the innermost radius. A third would cost in its test what it saves in terms. */
const HANKEL_BANDS = [2, 1];

/** From here the smallest term is negligible for a derivative too. */
const LEAST_RADIUS = 20;

/** Beyond this order Hankel's expansion serves only phases that are too large for the kernel. */
const LARGEST_HANKEL_ORDER = 2000;

/** Below this order cells serve until Hankel's expansion does. Beyond the next, Debye's exponent needs the general code. */
const LEAST_DEBYE_ORDER = 9;
const LARGEST_DEBYE_ORDER = 1e6;

/** Below this order the expansion does not converge near w = 0, whatever the estimate says, and cells serve up to this |w|. */
const LEAST_ORDER_AT_ORIGIN = 20;
const LEAST_DEBYE_RADIUS = 40;

/** The stages of Hankel's expansion, and then that of Debye's. */
export function waveStages(kind: Kind, nu: number, derivative: number, scaled: boolean): Stage[] {
  const expansion = new Expansion(kind, nu, derivative, scaled);
  const { size } = expansion;
  const stages: Stage[] = [];
  if (size <= LARGEST_HANKEL_ORDER) {
    const border = Math.max(0, hankelBorder(size));
    let a: number[] | undefined;
    for (const multiple of HANKEL_BANDS) {
      const radius = multiple * Math.max(LEAST_RADIUS, border);
      const make = (): BesselWaves => {
        a ??= hankelCoefficients(kind, nu, derivative, MOST_HANKEL_TERMS + 2);
        const c = expansion.band(radius * radius, border, pairsNeeded(a, radius));
        for (let k = 1; k <= 2 * c.pairs; k++) c.coefficients[k - 1] = k & 1 ? -a[k] : a[k];
        return c;
      };
      stages.push(new Stage(scaled ? SCALED_HANKEL : HANKEL, make, radius * radius));
    }
  }
  if (!kind.isSpherical && size >= LEAST_DEBYE_ORDER && size <= LARGEST_DEBYE_ORDER) {
    const border = size < LEAST_ORDER_AT_ORIGIN ? LEAST_DEBYE_RADIUS : 0;
    const kernel = derivative ? (scaled ? SCALED_DEBYE_SLOPE : DEBYE_SLOPE) : scaled ? SCALED_DEBYE : DEBYE;
    const make = (): BesselWaves => {
      // All the pairs of terms: a band with fewer would cost in its test what it saves.
      const pairs = DEBYE_DISTANCES.length;
      const c = expansion.band(DEBYE_DISTANCES[pairs - 1], border, 3 * pairs);
      addDebyePolynomials(c.coefficients, size, derivative);
      return c;
    };
    stages.push(new Stage(kernel, make, border * border));
  }
  return stages;
}
