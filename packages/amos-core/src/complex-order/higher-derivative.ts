// The n-th derivative as 2^−n·Σ ±C(n, k)·f_(ν−n+2k), DLMF 10.6.7 and 10.29.5. The signs alternate for J, Y and H. They
// are all + for I, and all (−1)ⁿ for K.

import { assign, type ComplexRegister, scale } from '../arithmetic/registers.js';
import { clearTerm, normalize, Term } from '../arithmetic/term.js';
import { addTerm } from '../arithmetic/term-sum.js';
import { imaginarySign, type Kind } from '../bessel/kinds.js';
import { assignWideSum } from './arithmetic/wide.js';
import { evaluate, Request } from './evaluate.js';

/** At an imaginary order K is real on the positive axis, and a Hankel function imaginary on the axis where it decays. */
function keepSymmetry(out: Term, kind: Kind, z: ComplexRegister, n: number): void {
  if (kind.name === 'K' && z.im === 0 && z.re > 0) out.im = 0;
  else if (kind.isHankel && z.re === 0 && imaginarySign(kind) * z.im > 0) out[n % 2 === 0 ? 're' : 'im'] = 0;
}

const neighbour = /* @__PURE__ */ new Request();
const term = /* @__PURE__ */ new Term();

export function sumNeighbours(out: Term, kind: Kind, { nu, z, derivative: n, scaled }: Request): void {
  assign(neighbour.z, z.re, z.im);
  neighbour.scaled = scaled;
  clearTerm(out);
  let binomial = kind.name === 'K' && n % 2 === 1 ? -1 : 1;
  for (let k = 0; k <= n; k++) {
    assignWideSum(neighbour.nu, nu.re, nu.im, 2 * k - n, 0);
    evaluate(term, kind, neighbour);
    normalize(term);
    scale(term, binomial);
    addTerm(out, term);
    binomial = (binomial * (kind.isModified ? n - k : k - n)) / (k + 1);
  }
  out.power -= n;
  if (nu.re === 0) keepSymmetry(out, kind, z, n);
}
