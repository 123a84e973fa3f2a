// Mie's series for the light that a homogeneous sphere scatters and absorbs. Inside a large absorbing sphere J(mx)
// overflows, but the series needs only the ratio of neighbouring orders, which does not.
import { besselJRatioSequence, sphericalH1Sequence } from 'amos644';
import { abs, type Complex, complex, deinterleave, div, mul, sub } from 'amos644/complex';
import { printTable } from './table.js';

/** Cross-sections, as fractions of the sphere's shadow. */
export interface Efficiencies {
  extinction: number;
  scattering: number;
}

/** For the relative refractive index m (Im m > 0 absorbs) and the size x = 2π·radius/wavelength. */
export function mieEfficiencies(m: Complex, x: number): Efficiencies {
  // Past n = x the terms fall off faster than exponentially, on the scale of ∛x.
  const terms = Math.ceil(x + 8 * Math.cbrt(x) + 3);
  const mx = mul(m, x);
  const ratios = deinterleave(besselJRatioSequence(0.5, mx, terms + 1));
  // h = j + iy, so its real part is the j that the numerators need.
  const primes = new Float64Array(2 * (terms + 1));
  const h = deinterleave(sphericalH1Sequence(0, x, terms + 1, { primes }));
  const hPrime = deinterleave(primes);
  let extinction = 0;
  let scattering = 0;
  for (let n = 1; n <= terms; n++) {
    // ψ′/ψ at mx, where ψ(z) = z·jₙ(z)
    const logDerivative = sub(div(n + 1, mx), ratios[n]);
    // The electric coefficient aₙ, then the magnetic bₙ.
    for (const inside of [div(logDerivative, m), mul(logDerivative, m)]) {
      const factor = sub(inside, 1 / x);
      const coefficient = div(sub(mul(factor, h[n].re), hPrime[n].re), sub(mul(factor, h[n]), hPrime[n]));
      extinction += (2 * n + 1) * coefficient.re;
      scattering += (2 * n + 1) * abs(coefficient) ** 2;
    }
  }
  return { extinction: (2 * extinction) / x ** 2, scattering: (2 * scattering) / x ** 2 };
}

const rows = [0.1, 1, 10, 100, 1000, 100_000].map((x) => {
  const { extinction, scattering } = mieEfficiencies(complex(1.5, 1), x);
  return [x, ...[extinction, scattering, extinction - scattering].map((q) => q.toFixed(8))];
});
printTable('Mie scattering by a sphere of index 1.5 + i', ['size', 'extinction', 'scattering', 'absorption'], rows);
