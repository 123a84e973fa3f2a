// Where the methods do not reach: z = 0, infinities, NaN and huge orders. The limit where there is one, else NaN.

import { assign, assignWide, type ComplexRegister } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import { Request } from './evaluate.js';

/** The value, a derivative or the logarithm. */
export type Quantity = (out: ComplexRegister, kind: Kind, request: Request) => void;

/** The sector of a point is told from ξ, which is rounded by ε·|ν| and may be as small as 20. */
const LARGEST_ORDER = 2 ** 50;

/** Debye's exponent is right to 2^−102·|z|. Beyond this, only Hankel's expansion has the phase. */
const LARGEST_DEBYE_POINT = 2 ** 84;

export function isWithinReach({ nu, z }: Request): boolean {
  const order = Math.abs(nu.re) + Math.abs(nu.im);
  const point = Math.max(Math.abs(z.re), Math.abs(z.im));
  if (!(order < LARGEST_ORDER && point > 0 && point < Number.POSITIVE_INFINITY)) return false;
  return point < LARGEST_DEBYE_POINT || point > order * order;
}

/** J and I go as (z/2)^ν/Γ(ν + 1) while |z| is under this part of Re ν, and that is below e^(−Re ν) if |Im ν| ≤ Re ν. */
const SMALL_BESIDE_ORDER = 2 ** -10;

/** For a finite z. What does not vanish turns without end: z^(i·Im ν) has no limit at 0, nor Γ(ν) at infinity. */
function vanishes(kind: Kind, { nu, z, derivative }: Request): boolean {
  if (z.re === 0 && z.im === 0) return kind.isRegular === 1 && nu.re > derivative && Number.isFinite(nu.im);
  if (!Number.isFinite(nu.im)) {
    // As Im ν grows, J and I go as e^(|Im ν|·(π/2 ∓ arg z)), and K as e^(−|Im ν|·(π/2 − |arg z|)).
    if (!Number.isFinite(nu.re) || Number.isNaN(nu.im)) return false;
    return kind.isRegular ? z.re < 0 && z.im < 0 === nu.im < 0 : kind.name === 'K' && z.re > 0;
  }
  const size = Math.abs(z.re) + Math.abs(z.im);
  return kind.isRegular === 1 && Math.abs(nu.im) <= nu.re && size < SMALL_BESIDE_ORDER * nu.re;
}

/** Stands for infinity: a function that grows has overflowed there. */
const FAR_AWAY = 1e300;

/** The phase there has a term Im ν²/2z, which vanishes in the limit. */
const VANISHING_PHASE = 1e-290;

const far = /* @__PURE__ */ new Request();

/** Evaluates at a far point in the direction of an infinite z. */
function evaluateFarAway(out: ComplexRegister, quantity: Quantity, kind: Kind, request: Request): void {
  const moved = (part: number): number => (Number.isFinite(part) ? part : Math.sign(part) * FAR_AWAY);
  const { nu, z } = request;
  // A small order of the same phase and signs keeps e^(π·Im ν) from overflowing a function that decays.
  assignWide(far.nu, (nu.re % 4) + 4 * Math.sign(nu.re), 0, Math.max(-1, Math.min(1, nu.im)), 0);
  assign(far.z, moved(z.re), moved(z.im));
  far.derivative = request.derivative;
  far.scaled = request.scaled;
  quantity(out, kind, far);
}

function infinitePartsOf({ z }: Request): number {
  return +!Number.isFinite(z.re) + +!Number.isFinite(z.im);
}

/** For a request that is out of reach. `value` serves those that are not. */
export function setLimit(out: ComplexRegister, value: Quantity, kind: Kind, request: Request): void {
  const { nu, z } = request;
  const infiniteParts = infinitePartsOf(request);
  assign(out, Number.NaN, Number.NaN);
  if (infiniteParts === 0) {
    if (vanishes(kind, request)) assign(out, 0, 0);
  } else if (Number.isFinite(nu.re) && Number.isFinite(nu.im) && !Number.isNaN(z.re) && !Number.isNaN(z.im)) {
    // A function decays or grows there. One that grows has a limit only if its phase settles, with one part of z finite.
    evaluateFarAway(out, value, kind, request);
    assign(out, Number.isFinite(out.re) ? 0 : out.re, Number.isFinite(out.im) ? 0 : out.im);
    if (infiniteParts === 2 && (out.re !== 0 || out.im !== 0)) assign(out, Number.NaN, Number.NaN);
  }
}

/** Replaces a limit by its logarithm. A zero at a finite order and point has underflowed, and tells nothing. */
export function setLimitOfLogarithm(out: ComplexRegister, logarithm: Quantity, kind: Kind, request: Request): void {
  const { nu, z } = request;
  if (out.re === 0 && out.im === 0) {
    const hasUnderflowed = 0 * nu.re + 0 * nu.im + 0 * z.re + 0 * z.im === 0 && (z.re !== 0 || z.im !== 0);
    assign(out, hasUnderflowed ? Number.NaN : Number.NEGATIVE_INFINITY, hasUnderflowed ? Number.NaN : 0);
  } else if (!Number.isNaN(out.re)) {
    evaluateFarAway(out, logarithm, kind, request);
    assign(out, Number.POSITIVE_INFINITY, Math.abs(out.im) < VANISHING_PHASE ? 0 : out.im);
  }
}
