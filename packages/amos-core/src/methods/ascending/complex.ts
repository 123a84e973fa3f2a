// I by the power series and K by Temme's, which share the factor (w/2)^ν.

import { applyExponent, applyPhase } from '../../arithmetic/exponential.js';
import { Logarithm } from '../../arithmetic/logarithm.js';
import { multiply } from '../../arithmetic/registers.js';
import { setExponential, setInverseExponential, type Term } from '../../arithmetic/term.js';
import { divideByExponential } from '../../arithmetic/term-sum.js';
import { Order, prepareGamma, setOrder } from '../../bessel/order.js';
import { Pair, type QuadrantPoint, type Slope, type Slopes, setSlope } from '../../bessel/pair.js';
import { setLeadingPower, setSlopeOfI, sumSeriesOfI } from '../series/complex.js';
import { TWO_TERM_BORDER, temmeSeries } from '../temme/complex.js';

const neighbourOrder = /* @__PURE__ */ new Order();
const neighbour = /* @__PURE__ */ new Pair();

/** K′ = −(ν/w)·K − K_(ν−1), with the neighbour computed on its own: at a tiny w no mantissa could hold their ratio. */
function setSlopeOfKDirectly(slope: Slope, k: Term, order: Order, w: QuadrantPoint): void {
  setOrder(neighbourOrder, order.nu, order.shift - order.sign);
  neighbour.needsK = 1;
  ascendingSeries(neighbourOrder, w, true, neighbour);
  divideByExponential(neighbour.k, k);
  applyPhase(neighbour.k);
  applyExponent(neighbour.k);
  setSlope(slope, -order.value, -neighbour.k.re, -neighbour.k.im, neighbour.k.power);
}

/** A small whole power is quicker by multiplying than by a logarithm, and as accurate, as long as it stays in range. */
const LARGEST_PLAIN_POWER = 10;
const SMALLEST_PLAIN_BASE = 2 ** -40;
const logHalfW = /* @__PURE__ */ new Logarithm();

/** Gives I if it is needed, and K if it is needed and `givesK`. */
export function ascendingSeries(order: Order, w: QuadrantPoint, givesK: boolean, pair: Pair, slopes?: Slopes): void {
  const { i, k } = pair;
  prepareGamma(order);
  if (pair.needsI) {
    sumSeriesOfI(i, order, w);
    if (slopes !== undefined) setSlopeOfI(slopes.i, order, w);
  }
  const sumsK = givesK && pair.needsK === 1;
  if (!sumsK && order.fraction === 0 && order.whole <= LARGEST_PLAIN_POWER && w.modulus > SMALLEST_PLAIN_BASE) {
    setExponential(i, 0, 0, 0, 0);
    for (let n = order.whole | 0; n > 0; n--) {
      multiply(i, 0.5 * w.re, 0.5 * w.im);
      if (slopes !== undefined) multiply(slopes.i, 0.5 * w.re, 0.5 * w.im);
    }
    return;
  }
  setLeadingPower(i, logHalfW, order, w);
  if (!sumsK) return;
  setInverseExponential(k, i);
  if (slopes !== undefined && w.modulus < TWO_TERM_BORDER) {
    temmeSeries(k, order, w, logHalfW);
    setSlopeOfKDirectly(slopes.k, k, order, w);
  } else temmeSeries(k, order, w, logHalfW, slopes?.k);
}
