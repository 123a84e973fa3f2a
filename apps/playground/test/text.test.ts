import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber } from '../src/text/format.js';
import { htmlOf } from '../src/text/markup.js';
import { Problem, parseNumber } from '../src/text/parse.js';

test.each([
  ['2.5', 2.5, 0],
  ['2,5', 2.5, 0],
  ['0,125', 0.125, 0],
  ['1/2', 0.5, 0],
  ['−1', -1, 0],
  ['-0', 0, 0],
  ['1.', 1, 0],
  ['1E3', 1000, 0],
  ['−i', 0, -1],
  ['12i', 0, 12],
  [' 3 − 4e-2i ', 3, -0.04],
  ['3 - 4 i', 3, -4],
  ['4i+3', 3, 4],
  ['(3-4j)', 3, -4],
  ['3 + -4*I', 3, -4],
  ['3 + i*4', 3, 4],
  ['1e-3+.5j', 0.001, 0.5],
  ['1e+2i', 0, 100],
  ['1/2 − 3i/4', 0.5, -0.75],
  ['i/2', 0, 0.5],
  ['1,5+2,5i', 1.5, 2.5],
  ['pi/2', Math.PI / 2, 0],
  ['-2*π i', 0, -2 * Math.PI],
])('%j is read as a number', (text, re, im) => expect(parseNumber(text, 'advice')).toEqual({ re, im }));

test.each([
  ...[
    '',
    ' ',
    '-',
    '3 +',
    'i3',
    '1 2',
    '1, 2',
    '(3,4)',
    '1e',
    'e',
    'x',
    '1+2',
    'i+i',
    'ii',
    '--1',
    '/2',
    '1/',
    '1/2/3',
  ],
  ...['1.2.3', '1,2,3', '(1', '()', '*i', 'i*', '*π', '2*3', '0x10', 'NaN', 'Infinity', '∞', '5%'],
])('%j is not', (text) => expect(parseNumber(text, 'advice')).toEqual(new Problem('advice')));

test.each([
  ['1e400', /too large/],
  ['1 + 1e308/0.1i', /too large/],
  ['1e-400', /too small/],
  ['1e-300/1e300', /too small/],
  ['1/0', /divides by zero/],
  ['1,000', /type 1000 or 1\.000/],
])('%j is refused with its own reason', (text, reason) => expect(parseNumber(text, '').message).toMatch(reason));

test('a number is written in full, and read back as itself', () => {
  expect(formatNumber({ re: -0.1 - 0.2, im: -1.5e30 })).toBe('−0.30000000000000004 − 1.5e30i');
  const part = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  const property = fc.property(fc.record({ re: part, im: part }), (z) => {
    expect(parseNumber(formatNumber(z), '')).toEqual(z);
  });
  fc.assert(property, { seed: 644, numRuns: 500 });
});

test.each([
  ['ber′_{ν}(x)', 'ber′<sub>2</sub>(<i>x</i>)'],
  ['∂/∂ν log K_{ν+1}', '∂/∂<i>ν</i> log <i>K</i><sub>3</sub>'],
  ['h^{(1)}′_{n}', '<i>h</i><span class="scripts"><span>(1)′</span><span>2</span></span>'],
  ['∫_{0}^{x} dt', '∫<span class="scripts"><span><i>x</i></span><span>0</span></span> d<i>t</i>'],
  ['Ai exp(−iz^{3/2})', 'Ai exp(−i<i>z</i><sup>3/2</sup>)'],
])('%s is set as HTML', (notation, html) => expect(htmlOf(notation, (step) => String(2 + step))).toBe(html));
