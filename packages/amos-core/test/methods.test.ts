// Each method alone, given an order and a point, against Arb.
import { complex } from '@amos644/complex';
import { test } from 'vitest';
import { argumentsAt } from '../scripts/accuracy/borders.js';
import { addValue } from '../src/arithmetic/exponential.js';
import { ComplexRegister } from '../src/arithmetic/registers.js';
import { Pair } from '../src/bessel/pair.js';
import { ascendingSeries } from '../src/methods/ascending/complex.js';
import { debyeExpansion } from '../src/methods/debye/complex.js';
import { hankelExpansion } from '../src/methods/hankel/complex.js';
import { middleMethods } from '../src/methods/middle/complex.js';
import { olverExpansion } from '../src/methods/olver/complex.js';
import { expectClose } from './support.js';

const METHODS = {
  series: (order, w, pair) => ascendingSeries(order, w, true, pair),
  middle: (order, w, pair) => middleMethods(order, w, true, pair),
  Hankel: hankelExpansion,
  Debye: debyeExpansion,
  Olver: olverExpansion,
};

test.each([
  ['series', 1.3, 0.7, 0.9, [0.09884332095015236, 0.3873923225318073], [-0.07968779047619069, -0.8450859659371317]],
  ['middle', 4.6, 5, 7, [2.6819083696319095, 9.548174114061819], [-0.003073837987127893, -0.005205658070091675]],
  ['Hankel', 2.2, 30, 3, [-706816459423.2225, 131249833373.8521], [-2.2929596048931676e-14, -1.940576734780252e-15]],
  ['Debye', 70.4, 50, 20, [-191.67850767174974, 1024.9366615717292], [-1.7771263173290399e-6, -5.309708549422247e-6]],
  ['Olver', 200.3, 2, 195, [0.02529543228502686, -0.0017071283260065794], [0.4065545262671089, -0.06830249021086907]],
])('%s gives I and K of order %d at %d + %di', (method, nu, x, y, i, k) => {
  const pair = Object.assign(new Pair(), { needsI: 1, needsK: 1, split: 0 });
  METHODS[method](...argumentsAt([nu, x, y]), pair);
  for (const [term, expected] of [
    [pair.i, i],
    [pair.k, k],
  ]) {
    const sum = Object.assign(new ComplexRegister(), { re: 0, im: 0 });
    addValue(sum, term);
    expectClose(sum, complex(...expected), 12);
  }
});
