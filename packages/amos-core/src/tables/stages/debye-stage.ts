// The stage of Debye's expansion for I and K at real points. A large order has hundreds of rows, so that in most calls at a
// new one each point would fill its own.

import type { Kind } from '../../bessel/kinds.js';
import { addDebyePolynomials } from '../../methods/debye/at-one-order.js';
import { REAL_DEBYE, RealDebye } from '../kernels/debye-real.js';
import { Stage } from '../stage.js';

/** The kernel's terms leave ε/4 from √(ν² + x²) = 21.8 on. */
const LEAST_ORDER = 22;

/** Up to here the exponent keeps its digits. */
const LARGEST_ORDER = 1e5;

/** Whole and half orders come again and again, so they keep to rows, which take half the time once they are filled. */
export function takesDebye(kind: Kind, nu: number): boolean {
  const size = kind.isRegular ? nu : Math.abs(nu);
  return kind.isModified === 1 && !Number.isInteger(2 * nu) && size > LEAST_ORDER && size < LARGEST_ORDER;
}

export function debyeStage(kind: Kind, nu: number, scaled: boolean, derivative: number): Stage {
  const make = (): RealDebye => {
    const c = new RealDebye();
    c.nu = Math.abs(nu);
    c.sign = kind.isRegular ? 1 : -1;
    c.rate = scaled ? -c.sign : 0;
    c.isDerivative = derivative;
    c.amplitude = Math.sqrt(kind.isRegular ? 0.5 / Math.PI : 0.5 * Math.PI) * (derivative ? c.sign : 1);
    addDebyePolynomials(c.coefficients, c.nu, derivative);
    return c;
  };
  return new Stage(REAL_DEBYE, make);
}
