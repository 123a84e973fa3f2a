// A Gaussian beam through a thin lens, by the angular spectrum: transform the field, advance each wave's phase, and transform back.
// The field lies within a known radius and is propagated many times, which is the case for the discrete plan. Lengths are in mm.
import { abs, type Complex, complex, deinterleave, div, exp, fromPolar, interleave, mul, sub } from 'amos644/complex';
import { createDiscreteHankelTransform } from 'amos644/transform';
import { printTable, scientific } from './table.js';

const WAVENUMBER = (2 * Math.PI) / 633e-6;
const WAIST = 1;
const FOCAL_LENGTH = 500;

/** Just after the lens the field is exp(−p·r²). */
const P = complex(1 / WAIST ** 2, WAVENUMBER / (2 * FOCAL_LENGTH));

export const plan = createDiscreteHankelTransform(0, 256, { radius: 6 * WAIST });
const spectrum = deinterleave(plan.forward(interleave(Array.from(plan.r, (r) => exp(mul(P, -r * r))))));

/** The field at the radii `plan.r`, a distance z past the lens, in the paraxial approximation. */
export function fieldAt(z: number): Complex[] {
  const advanced = spectrum.map((wave, i) => mul(wave, fromPolar(1, (-z * plan.k[i] ** 2) / (2 * WAVENUMBER))));
  return deinterleave(plan.inverse(interleave(advanced)));
}

/** A Gaussian beam stays one: exp(−p·r²/s)/s, with s = 1 + 2i·p·z/k. */
export function exactFieldAt(z: number, r: number): Complex {
  const s = sub(1, mul(P, complex(0, (-2 * z) / WAVENUMBER)));
  return div(exp(div(mul(P, -r * r), s)), s);
}

const rows = [0, 250, 450, 500, 550, 1000].map((z) => {
  const field = fieldAt(z);
  const error = Math.max(...field.map((value, i) => abs(sub(value, exactFieldAt(z, plan.r[i])))));
  return [z, (abs(field[0]) ** 2).toFixed(6), (abs(exactFieldAt(z, plan.r[0])) ** 2).toFixed(6), scientific(error, 1)];
});
printTable(
  'A Gaussian beam after a lens of 500 mm',
  ['z, mm', 'intensity near the axis', 'exact', 'largest error of the field'],
  rows,
);
