// The expected values are printed by scripts/expected.py.
import { expect, test } from 'vitest';
import { missProbability, requiredDecibels, threshold } from '../src/detection-probability.js';
import { drawObservations, fitSmoothness, likelihood } from '../src/matern-fit.js';
import { mieEfficiencies } from '../src/mie-scattering.js';
import { fitVonMisesFisher, scatteredDirections } from '../src/von-mises-fisher.js';

test.each([
  [0.1, 0.1856927837053253, 0.00012395374282799432],
  [1, 2.3363209846726147, 0.6634537615162462],
  [10, 2.4172945284909035, 1.3469578260944641],
  [100, 2.0975017556062, 1.2836970493733477],
  [1000, 2.0206217396508532, 1.2476917148145867],
  [100000, 2.0009325104618934, 1.2337198017492546],
])('an absorbing sphere of size %d', (x, extinction, scattering) => {
  const found = mieEfficiencies({ re: 1.5, im: 1 }, x);
  expect(found.extinction / extinction).toBeCloseTo(1, 12);
  expect(found.scattering / scattering).toBeCloseTo(1, 12);
});

test('a clear sphere absorbs nothing', () => {
  const { extinction, scattering } = mieEfficiencies({ re: 1.33, im: 0 }, 50);
  expect(scattering / extinction).toBeCloseTo(1, 12);
});

test.each([
  [3, 7.508807156166591, 1.6790772324020613, -0.8217956330390581],
  [100, 265.57657548927864, 9.324318322319515, 144.8434942862615],
  [10000, 26113.05187323941, 91.6442226629609, 37609.169641052176],
])('a von Mises-Fisher fit in %d dimensions', (d, concentration, standardError, logLikelihood) => {
  const fit = fitVonMisesFisher(scatteredDirections(d));
  expect(fit.concentration / concentration).toBeCloseTo(1, 12);
  expect(fit.standardError / standardError).toBeCloseTo(1, 12);
  expect(fit.logLikelihood / logLikelihood).toBeCloseTo(1, 12);
});

test.each([0.7, 1, 1.3, 2.5])('a Matérn fit recovers the smoothness %d', (drawnWith) => {
  const { nu, standardError } = fitSmoothness(drawObservations(drawnWith, 644));
  expect(standardError).toBeLessThan(0.02 * drawnWith);
  expect(Math.abs(nu - drawnWith)).toBeLessThan(3 * standardError);
});

test('the gradient of the Matérn likelihood is its slope', () => {
  const at = (nu) => likelihood(nu, drawObservations(1.3, 644));
  expect((at(1.0001).value - at(0.9999).value) / 0.0002 / at(1).gradient).toBeCloseTo(1, 6);
});

test.each([
  [1, 5.256521769756932, 13.183490056794023, 0.751950724263557],
  [10, 8.08830520165058, 5.2674868072857555, 2.055130163346485e-12],
  [100, 17.602218382637968, -1.2565910813605166, 2.430988517829643e-205],
])('a radar that adds %d pulses', (pulses, b, decibels, miss) => {
  expect(threshold(pulses, 1e-6) / b).toBeCloseTo(1, 14);
  expect(requiredDecibels(pulses, 1e-6, 0.9)).toBeCloseTo(decibels, 12);
  expect(missProbability(pulses, 1e-6, 10) / miss).toBeCloseTo(1, 11);
});
