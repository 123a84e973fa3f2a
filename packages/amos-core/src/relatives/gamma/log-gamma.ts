// ln Γ(x) for x > 0, the paper's GAMLN. On [1, 3] it is (x − 1)(x − 2) times a polynomial, which keeps the relative
// error small at both zeros. Γ(x + 1) = xΓ(x) reaches that interval from either side; large x takes Stirling's series.

import { naturalLog } from '../../arithmetic/portable.js';
import { LOG_GAMMA_POLYNOMIAL, LOG_GAMMA_STIRLING } from './log-gamma.generated.js';

/** From here the tabulated terms of Stirling's series are enough, and ln x − 1 loses less than a bit. */
const STIRLING_FROM = 10;

/** (ln 2π − 1)/2. */
const STIRLING_CONSTANT = 0.4189385332046727;

function powerSum(coefficients: Float64Array, t: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * t + coefficients[k];
  return sum;
}

/** DLMF 5.11.1, arranged so that no term overflows before the sum does. */
function stirlingSeries(x: number): number {
  return (x - 0.5) * (naturalLog(x) - 1) + (STIRLING_CONSTANT + powerSum(LOG_GAMMA_STIRLING, 1 / (x * x)) / x);
}

export function logGamma(x: number): number {
  if (x >= STIRLING_FROM) return stirlingSeries(x);
  if (x < 1) return x * (x - 1) * powerSum(LOG_GAMMA_POLYNOMIAL, x - 1) - naturalLog(x);
  let reduced = x;
  let product = 1;
  while (reduced > 3) {
    reduced -= 1;
    product *= reduced;
  }
  return (reduced - 1) * (reduced - 2) * powerSum(LOG_GAMMA_POLYNOMIAL, reduced - 2) + naturalLog(product);
}
