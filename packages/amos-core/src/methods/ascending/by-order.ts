// I and K with their derivatives in the order, by the power series and Temme's.

import { Logarithm } from '../../arithmetic/logarithm.js';
import { ComplexRegister } from '../../arithmetic/registers.js';
import { setInverseExponential } from '../../arithmetic/term.js';
import { type Changes, roundLogarithm } from '../../bessel/changes.js';
import { type Order, prepareGamma } from '../../bessel/order.js';
import type { Pair, QuadrantPoint } from '../../bessel/pair.js';
import { differentiatePowerSeries, GammaSlopes, setGammaSlopes } from '../series/by-order.js';
import { setLeadingPower, sumSeriesOfI } from '../series/complex.js';
import { differentiateTemme } from '../temme/by-order.js';

const gammaSlopes = /* @__PURE__ */ new GammaSlopes();
const wideLog = /* @__PURE__ */ new Logarithm();
const roundedLog = /* @__PURE__ */ new ComplexRegister();

/** Gives I if it is needed, and K if it is needed and `givesK`. */
export function differentiateSeries(
  order: Order,
  w: QuadrantPoint,
  givesK: boolean,
  pair: Pair,
  changes: Changes,
): void {
  prepareGamma(order);
  if (pair.needsI) sumSeriesOfI(pair.i, order, w);
  setGammaSlopes(gammaSlopes, order);
  setLeadingPower(pair.i, wideLog, order, w);
  roundLogarithm(roundedLog, wideLog);
  if (pair.needsI) differentiatePowerSeries(changes.i, pair.i, order, w, roundedLog, gammaSlopes);
  if (!(pair.needsK && givesK)) return;
  setInverseExponential(pair.k, pair.i);
  differentiateTemme(pair.k, changes.k, order, w, wideLog, roundedLog, gammaSlopes);
}
