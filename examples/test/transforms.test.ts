// Each example has its closed form beside it.
import { abs, sub } from 'amos644/complex';
import { expect, test } from 'vitest';
import { correlation, exactCorrelation, separations } from '../src/correlation-function.js';
import { exactFieldRatio, fieldRatios } from '../src/dipole.js';
import { exactFieldAt, fieldAt, plan } from '../src/gaussian-beam.js';

test.each([0, 250, 500, 1000])('the beam %d mm past the lens', (z) => {
  const errors = fieldAt(z).map((value, i) => abs(sub(value, exactFieldAt(z, plan.r[i]))));
  expect(Math.max(...errors)).toBeLessThan(1e-12);
});

test('the correlation function from 1 to 300 Mpc', () => {
  const errors = separations.map((r, i) => (r > 1 && r < 300 ? Math.abs(correlation[i] - exactCorrelation(r)) : 0));
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});

test.each([10, 100, 1000, 3000])('the field of the dipole at %d m', (distance) => {
  expect(abs(sub(fieldRatios([distance])[0], exactFieldRatio(distance)))).toBeLessThan(1e-10);
});
