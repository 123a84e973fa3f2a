// The logarithm of the gamma function.

import { checkNumber } from '../arguments.js';
import { logGamma as realLogGamma } from '../relatives/gamma/log-gamma.js';
import { noteExtra } from './slip.js';

/**
 * The natural logarithm of the gamma function Γ(x) (DLMF 5.2.1), for x > 0. Its relative error is small near its zeros
 * at 1 and 2 too. It is +∞ at 0 and NaN for x < 0.
 *
 * @example logGamma(0.5); // => 0.57236494…
 */
export function logGamma(x: number): number {
  if (arguments.length > 1) noteExtra('logGamma', arguments[1], true);
  checkNumber('x', x);
  return realLogGamma(x);
}
