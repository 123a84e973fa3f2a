// What the functions of a real order and a real x share: check the arguments, evaluate, and hand back the number.

import { checkNumber } from '../arguments.js';
import { ComplexRegister } from '../arithmetic/registers.js';
import { Point } from '../bessel/point.js';

const point = /* @__PURE__ */ new Point();
const result = /* @__PURE__ */ new ComplexRegister();

/** The subject says which of the evaluator's functions is meant. */
export function realCall<Subject>(
  evaluate: (subject: Subject, at: Point, scaled: boolean, out: ComplexRegister) => void,
  subject: Subject,
  nu: number,
  x: number,
  scaled: boolean,
): number {
  checkNumber('nu', nu);
  checkNumber('x', x);
  point.nu = nu;
  point.x = x;
  evaluate(subject, point, scaled, result);
  return result.re;
}
