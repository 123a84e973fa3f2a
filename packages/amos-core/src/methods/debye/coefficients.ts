// Debye's polynomials U_k(p) = p^k·P_k(p²), from their recurrence DLMF 10.41.9. Its two terms have one sign, so nothing
// cancels. It is shorter than a table, and takes less time than parsing one.

import { DEBYE_DISTANCES } from './distances.generated.js';

function listDebyeCoefficients(): Float64Array {
  const pairs = DEBYE_DISTANCES.length;
  const table = new Float64Array(2 * pairs * (pairs + 2));
  const p = new Float64Array(2 * pairs + 1);
  p[0] = 1;
  for (let k = 1, start = 0; k <= 2 * pairs; k++) {
    // From P_(k−1) to P_k in place. The coefficient of sʲ was that of pⁿ.
    for (let j = k - 1; j >= 0; j--) {
      const n = k - 1 + 2 * j;
      p[j + 1] -= (p[j] * (4 * n * (n + 3) + 5)) / (8 * (n + 3));
      p[j] = (p[j] * (4 * n * (n + 1) + 1)) / (8 * (n + 1));
    }
    for (let j = 0; j <= k; j++) table[start + 2 * j + (1 - (k & 1))] = p[j];
    if (k % 2 === 0) start += 2 * (k + 1);
  }
  return table;
}

/** For m = 1, 2, …: P_(2m−1) and P_(2m) interleaved, lowest power first. */
export const DEBYE_COEFFICIENTS = /* @__PURE__ */ listDebyeCoefficients();
