// At one order Σ P_k(p²)·(p/ν)^k is a single polynomial in p = ν/r.

import { DEBYE_COEFFICIENTS } from './coefficients.js';

/**
 * Adds its coefficients from that of p on, six for each pair of Debye's polynomials, to a list of zeros. In the polynomial of
 * the derivative, pᵐ has the factor −(2m + 1)/(2m − 1), by DLMF 10.41.9 and 10.41.11.
 */
export function addDebyePolynomials(coefficients: number[], nu: number, derivative: number): void {
  const { length } = coefficients;
  const inverse = 1 / nu;
  for (let k = 2, index = 0, odd = inverse; 3 * k <= length; k += 2, odd *= inverse * inverse) {
    for (let j = 0; j <= k; j++, index += 2) {
      coefficients[k + 2 * j - 2] += odd * DEBYE_COEFFICIENTS[index];
      coefficients[k + 2 * j - 1] += odd * inverse * DEBYE_COEFFICIENTS[index + 1];
    }
  }
  for (let m = 1; derivative && m <= length; m++) coefficients[m - 1] *= (2 * m + 1) / (1 - 2 * m);
}
