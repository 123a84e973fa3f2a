// Neighbouring methods must agree where their regions meet. The borders are found from the chooser, so this follows them.
import { abs, add, type Complex, complex } from '@amos644/complex';
import { expect, test } from 'vitest';
import { argumentsAt, findCrossings, METHOD_NAMES, methodAt, type Place } from '../scripts/accuracy/borders.js';
import { seededRandom } from '../scripts/accuracy/random.js';
import { ASYMPTOTIC_RADIUS } from '../src/airy/asymptotic.js';
import { addValue } from '../src/arithmetic/exponential.js';
import { copyTerm, normalize, Term } from '../src/arithmetic/term.js';
import { divideByMagnitude } from '../src/arithmetic/term-sum.js';
import { BESSEL_I, BESSEL_K } from '../src/bessel/kinds.js';
import { Pair } from '../src/bessel/pair.js';
import { connect, markNeeds } from '../src/connection/connection.js';
import { BOTH_PARTS } from '../src/connection/parts.js';
import { airy } from '../src/index.js';
import { computePair } from '../src/methods/chooser.js';
import { at, expectClose, product, rings } from './support.js';

/**
 * The terms that a method gives for I or K at a place, whether or not the chooser would take it there. A method may take
 * another way when the other function is wanted too.
 */
function termsBy(method: number, kind, place: Place, wantsBoth: boolean): Term[] {
  const [order, w] = argumentsAt(place);
  const [[connection]] = kind.connections;
  const pair = new Pair();
  markNeeds(pair, connection, order, BOTH_PARTS);
  if (wantsBoth) Object.assign(pair, { needsI: 1, needsK: 1 });
  computePair(METHOD_NAMES[method], order, w, pair);
  pair.needsI = +(kind === BESSEL_I);
  connect(pair, connection, order, { mirror: 1 }, BOTH_PARTS);
  return [pair.i, pair.k]
    .filter(({ re, im }) => re !== 0 || im !== 0)
    .map((term) => {
      const copy = new Term();
      copyTerm(copy, term);
      normalize(copy);
      return copy;
    });
}

/** The sum of the terms over the magnitude of `unit`, which is in range even where they are not. */
function sumOver(terms: Term[], unit: Term): Complex {
  const sum = { re: 0, im: 0 };
  const scratch = new Term();
  for (const term of terms) {
    copyTerm(scratch, term);
    divideByMagnitude(scratch, unit);
    addValue(sum, scratch);
  }
  return sum;
}

const crossings = findCrossings(seededRandom(1986), 300);

test('every method meets another', () => {
  const met = new Set([...crossings.keys()].flatMap((name) => name.split(' | ')));
  expect(met).toEqual(new Set(Object.values(METHOD_NAMES)));
});

test.each([...crossings])('%s', (_, found) => {
  for (const [index, sides] of found.entries()) {
    const methods = sides.map(methodAt);
    const [place] = sides;
    const [nu, x, y] = place;
    const [i, k] = [BESSEL_I, BESSEL_K].map((kind) =>
      methods.map((method) => termsBy(method, kind, place, index % 2 === 0)),
    );
    for (const [first, second] of [i, k]) {
      // Past the turning point I oscillates, with the amplitude of K·2/π.
      const amplitude = y > nu && first === i[0] ? abs(sumOver(k[0], first[0])) : 0;
      const value = sumOver(first, first[0]);
      expectClose(sumOver(second, first[0]), value, 32, Math.max(abs(value), amplitude), at(nu, complex(x, y)));
    }
  }
});

test('the Airy functions’ cells and asymptotic expansions', () => {
  for (const z of rings([ASYMPTOTIC_RADIUS])) {
    const [inner, outer] = [1 - 2 ** -40, 1 + 2 ** -40].map((factor) => complex(factor * z.re, factor * z.im));
    const step = complex(outer.re - inner.re, outer.im - inner.im);
    const [from, to] = [airy(inner), airy(outer)];
    for (const name of ['ai', 'bi']) {
      const [value, slope] = [from[name], from[`${name}Prime`]];
      const unit = abs(value) + abs(slope) / 3;
      expectClose(to[name], add(value, product(step, slope)), 8, unit, at(0, z));
      expectClose(to[`${name}Prime`], add(slope, product(step, z, value)), 8, 3 * unit, at(0, z));
    }
  }
});
