// What the text in a scene's boxes means for its function.
import { type Complex, complex } from '@amos644/complex';
import { takesComplexOrder } from '../functions/call.js';
import type { Choice } from '../functions/choice.js';
import { type Entry, takesComplexPoint } from '../functions/entries.js';
import { Problem, parseNumber } from '../text/parse.js';
import { FIELDS, type Field, hasField, type Scene } from './scene.js';

export interface Reading {
  readonly choice: Choice | Problem;
  readonly point: Complex | Problem;
  readonly badFields: readonly Field[];
}

interface Rule {
  /** What a message calls the field. */
  readonly subject: string;
  /** What it must be, with examples. */
  readonly kind: string;
  accepts(z: Complex): boolean;
}

const HIGHEST_DERIVATIVE = 100;

const isWholeWithin = ({ re, im }: Complex, least: number, most = Infinity): boolean =>
  im === 0 && Number.isInteger(re) && re >= least && re <= most;

const ANY = { kind: 'a number, such as 2.5, 1/2 or 3 − 4i', accepts: () => true };
const REAL = { kind: 'a real number, such as 2.5 or 1/2', accepts: ({ im }: Complex) => im === 0 };
const WHOLE = { kind: 'a whole number, 0 or more', accepts: (z: Complex) => isWholeWithin(z, 0) };

export function ruleFor(entry: Entry, field: Field): Rule {
  switch (field) {
    case 'order':
      return { subject: 'The order', ...(entry.order === 'n' ? WHOLE : takesComplexOrder(entry) ? ANY : REAL) };
    case 'parameter':
      return {
        subject: `The parameter ${entry.parameter}`,
        kind: 'a real number, 0 or more',
        accepts: ({ re, im }) => im === 0 && re >= 0,
      };
    case 'derivative':
      return {
        subject: 'The derivative n',
        kind: `a whole number from 1 to ${HIGHEST_DERIVATIVE}`,
        accepts: (z) => isWholeWithin(z, 1, HIGHEST_DERIVATIVE),
      };
    case 'point':
      return { subject: `The point ${entry.point}`, ...(takesComplexPoint(entry) ? ANY : REAL) };
  }
}

/** A field that the function lacks has its neutral value. */
export function readField({ entry, texts }: Pick<Scene, 'entry' | 'texts'>, field: Field): Complex | Problem {
  if (!hasField(entry, field)) return complex(field === 'derivative' ? 1 : 0);
  const { subject, kind, accepts } = ruleFor(entry, field);
  const advice = `${subject} must be ${kind}.`;
  const z = parseNumber(texts[field], advice);
  return z instanceof Problem || accepts(z) ? z : new Problem(advice);
}

function choiceOf({ entry, scaled }: Scene, fields: (Complex | Problem)[]): Choice | Problem {
  const [order, parameter, derivative] = fields;
  if (order instanceof Problem) return order;
  if (parameter instanceof Problem) return parameter;
  if (derivative instanceof Problem) return derivative;
  return { entry, order, parameter: parameter.re, derivative: derivative.re, scaled };
}

export function readingOf(scene: Scene): Reading {
  const fields = FIELDS.map((field) => readField(scene, field));
  return {
    choice: choiceOf(scene, fields),
    point: fields[FIELDS.indexOf('point')],
    badFields: FIELDS.filter((_, index) => fields[index] instanceof Problem),
  };
}
