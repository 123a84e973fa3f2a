// A number takes the real methods, and the same point as a complex value the complex ones. The two are independent.
import { describe, expect, test } from 'vitest';
import { between, logBetween, oneOf, seededRandom } from '../scripts/accuracy/random.js';
import * as library from '../src/index.js';

const core = { ...library };
const BESSEL = ['besselJ', 'besselY', 'besselI', 'besselK', 'hankel1', 'hankel2'];
const SPHERICAL = ['sphericalJ', 'sphericalY', 'sphericalI', 'sphericalK', 'sphericalH1'];

/** The sum of the two ways' bounds. */
const TOLERANCE = 64 * Number.EPSILON;
const CASES = 300;

/** From where members underflow or overflow on the way, through the turning point, to where the exponential does. */
function draw(u, name) {
  const nu = oneOf(u, [between(u, 0, 3), between(u, 0, 50), logBetween(u, 30, 3e6)]);
  const x = oneOf(u, [logBetween(u, 1e-11, 3), between(u, 0, 40), nu * logBetween(u, 0.01, 3), logBetween(u, 30, 3e6)]);
  return [SPHERICAL.includes(name) || u() < 0.2 ? Math.floor(nu) : nu, x, u() < 0.4];
}

const partsOf = (value) => (typeof value === 'number' ? [value] : [value.re, value.im]);

function expectClose(got, expected, unit, label) {
  const error = got === expected ? 0 : Math.abs(got - expected) / Math.max(unit, 2 ** -1022);
  if (!(error <= TOLERANCE)) expect(got, label).toBe(expected);
}

describe.each([...BESSEL, ...SPHERICAL])('%s', (name) => {
  const width = /ankel|H1/.test(name) ? 2 : 1;

  test('has the same values, derivatives and sequences by both ways', () => {
    const u = seededRandom(name.length);
    for (let i = 0; i < CASES; i++) {
      const [nu, x, scaled] = draw(u, name);
      const count = oneOf(u, [2, 7, 30, 100]);
      const [primes, complexPrimes] = [width, 2].map((size) => new Float64Array(size * count));
      const values = core[`${name}Sequence`](nu, x, count, { scaled, primes });
      const complex = core[`${name}Sequence`](nu, { re: x, im: 0 }, count, { scaled, primes: complexPrimes });
      const [value, slope] = [name, `${name}Prime`].map((f) => partsOf(core[f](nu, x, { scaled })));
      for (let k = 0; k < count; k++) {
        const size = (members) => Math.abs(members[2 * k]) + Math.abs(members[2 * k + 1]);
        const wavelength = x / Math.sqrt(Math.abs(x * x - (nu + k) ** 2) + x ** (4 / 3) + 1);
        const unit = size(complex) + (/[IK]$/.test(name) ? 0 : Math.min(size(complexPrimes) * wavelength, 1));
        const slopeUnit = size(complexPrimes) + unit * (1 + (nu + k) / x);
        for (let part = 0; part < width; part++) {
          const label = `order ${nu} + ${k} of ${count}, x = ${x}${scaled ? ', scaled' : ''}`;
          expectClose(values[width * k + part], complex[2 * k + part], unit, label);
          expectClose(primes[width * k + part], complexPrimes[2 * k + part], slopeUnit, label);
          if (k > 0) continue;
          expectClose(value[part], complex[part], unit, label);
          expectClose(slope[part], complexPrimes[part], slopeUnit, label);
        }
      }
    }
  });
});
