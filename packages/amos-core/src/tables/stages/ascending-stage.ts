// The stage of the ascending series at real points. Rows shrink towards 0, so that points there would each fill their own.

import { WHOLES } from '../../arithmetic/counting.js';
import { exponential } from '../../arithmetic/exponential.js';
import { imaginarySign, type Kind } from '../../bessel/kinds.js';
import { Order, prepareGamma, prepareSinCos, setOrder } from '../../bessel/order.js';
import { NEGLIGIBLE_FRACTION } from '../../methods/temme/complex.js';
import {
  AscendingSeries,
  HANKEL_SERIES,
  HankelSeries,
  REGULAR_SERIES,
  SINGULAR_SERIES,
  SingularSeries,
} from '../kernels/ascending.js';
import { FAR_TERMS } from '../kernels/far-real.js';
import { type Doubles, Stage } from '../stage.js';

/** Beyond this order the roundings of Γ(1 + ν) add up. */
const LARGEST_ORDER = 40;

/** The stage starts where (x/2)^(ν + 1) is e to minus this, so that no result is out of range. */
const DEEPEST_EXPONENT = 560;
const SMALLEST_ARGUMENT = 1e-150;

/**
 * The x up to which the series serves, or 0. Whole and half orders come again and again, so they keep to rows, which are
 * quicker once filled. The terms of J and of K add up to some 6 times the sum at these borders, and Y's last term is ε/8.
 */
export function endOfSeries(kind: Kind, nu: number, scaled: boolean): number {
  const size = kind.name === 'K' ? Math.abs(nu) : nu;
  if (Number.isInteger(2 * nu) || !(size > NEGLIGIBLE_FRACTION && size < LARGEST_ORDER) || (scaled && kind.isHankel))
    return 0;
  return 2 * Math.sqrt(kind.isRegular ? 1 + 0.6 * size : kind.isModified ? 0.2 + 0.15 * size : 1 + 0.07 * size);
}

/** r_k = sign^k/(k!·Γ(ν + k + 1)), DLMF 10.2.2 and 10.25.2. A derivative has k + ν/2 times that. */
function setRegularTerms(r: Doubles, order: Order, sign: number, derivative: number): void {
  for (let i = 0, divisor = 1; i < FAR_TERMS; i++) {
    const k = WHOLES[i];
    r[i] = ((derivative ? k + 0.5 * order.value : 1) * order.reciprocalFactorial) / divisor;
    divisor *= sign * (k + 1) * (order.value + (k + 1));
  }
}

/**
 * K and Y are differences of the series at the orders −ν and ν, over sin πν (DLMF 10.27.4, 10.2.3). With ν = n + μ and
 * k = n + j, their coefficients A = 1/(k!·Γ(1 + j − μ)) and B = 1/(j!·Γ(1 + k + μ)) meet as μ → 0. So D = (A − B)/μ has
 * a recurrence of its own, as in Temme's series, and the term is (D − L·B)·q^k·πμ/(2 sin πμ).
 */
function setSingularTerms(c: SingularSeries, kind: Kind, order: Order): void {
  const { plain, logarithmic } = c;
  const { value: nu, fraction: mu, whole: n, gammaEven, gammaOdd } = order;
  const sign = kind.isModified ? 1 : -1;
  const factor = kind.isModified ? 0.5 : (kind.isHankel ? -imaginarySign(kind) : -1) / Math.PI;
  let b = gammaEven + mu * gammaOdd;
  let d = -2 * gammaOdd;
  let weight = factor / (b * (gammaEven - mu * gammaOdd));
  let i = 0;
  // Below k = n only the order −ν has terms: Γ(ν − k)·(∓q)^k/(2·k!).
  for (let term = factor / (nu * order.reciprocalFactorial); i < n && i < FAR_TERMS; i++) {
    const next = WHOLES[i + 1];
    plain[i] = term;
    term *= -sign / (next * (nu - next));
    b *= 1 / (next + mu);
    d = (d + b) * (1 / next);
    weight *= -sign;
  }
  // Y has cos πμ times the series at ν, which adds B·(1 + μL)·(1 − cos πμ)/μ.
  if (!kind.isModified) prepareSinCos(order);
  const versine = kind.isModified ? 0 : (order.sinPi * order.sinPi) / (1 + Math.abs(order.cosPi));
  for (let j = 1; i < FAR_TERMS; i++, j++) {
    const next = WHOLES[i + 1];
    plain[i] = weight * (d + b * (versine / mu));
    logarithmic[i] = weight * b * (versine - 1);
    b *= 1 / (WHOLES[j] * (next + mu));
    d = (d + b * (next + WHOLES[j])) * (1 / (next * (WHOLES[j] - mu)));
    weight *= sign;
  }
  for (let k = 0; c.isDerivative && k < FAR_TERMS; k++) {
    plain[k] = (WHOLES[k] - 0.5 * nu) * plain[k] + logarithmic[k];
    logarithmic[k] *= WHOLES[k] - 0.5 * nu + mu;
  }
  c.fraction = mu;
}

const order = /* @__PURE__ */ new Order();

/** Sets what the series have in common, and `order`. */
function startSeries(c: AscendingSeries, kind: Kind, nu: number, scaled: boolean, derivative: number): void {
  setOrder(order, Math.abs(nu), 0);
  prepareGamma(order);
  c.start = Math.max(SMALLEST_ARGUMENT, 2 * exponential(-DEEPEST_EXPONENT / (order.value + 1), 0));
  c.end = endOfSeries(kind, nu, scaled);
  c.power = kind.isRegular ? nu : -order.value;
  c.rate = scaled && kind.isModified ? kind.upward : 0;
  c.isDerivative = derivative;
}

/** `seriesStage` for J and I. */
export function regularSeriesStage(kind: Kind, nu: number, scaled: boolean, derivative: number): Stage {
  return new Stage(REGULAR_SERIES, () => {
    const c = new AscendingSeries();
    startSeries(c, kind, nu, scaled, derivative);
    setRegularTerms(c.plain, order, kind.isModified ? 1 : -1, derivative);
    return c;
  });
}

/** For an order at which `endOfSeries` is not 0. */
export function seriesStage(kind: Kind, nu: number, scaled: boolean, derivative: number): Stage {
  if (kind.isRegular) return regularSeriesStage(kind, nu, scaled, derivative);
  return new Stage<SingularSeries>(kind.isHankel ? HANKEL_SERIES : SINGULAR_SERIES, () => {
    const c = kind.isHankel ? new HankelSeries() : new SingularSeries();
    startSeries(c, kind, nu, scaled, derivative);
    setSingularTerms(c, kind, order);
    if (c instanceof HankelSeries) setRegularTerms(c.regular, order, -1, derivative);
    return c;
  });
}
