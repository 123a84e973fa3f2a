import { expect, test } from 'vitest';
import { CATALOGUE } from '../src/functions/entries.js';
import { addressOf, sceneAt } from '../src/state/address.js';
import { moved, pointAt, positionOf, ticks } from '../src/state/view.js';
import { formatComplex, parseComplex } from '../src/text/format.js';

const view = { centre: { re: 1, im: -2 }, span: 8, width: 800, height: 400 };

test('the imaginary axis points up', () => {
  expect(pointAt(view, { x: 0, y: 0 })).toEqual({ re: -3, im: 0 });
  expect(positionOf(view, { re: 5, im: -4 })).toEqual({ x: 800, y: 400 });
});

test('a gesture keeps hold of its point', () => {
  const next = moved(view, { x: 0, y: 0 }, { x: 200, y: 400 }, 2);
  expect(next.span).toBe(4);
  expect(pointAt(next, { x: 200, y: 400 })).toEqual({ re: -3, im: 0 });
});

test('zooming stops while neighbouring pixels still differ', () => {
  const next = moved(view, { x: 0, y: 0 }, { x: 0, y: 0 }, 1e300);
  expect(pointAt(next, { x: 1, y: 0 }).re).toBeGreaterThan(pointAt(next, { x: 0, y: 0 }).re);
});

test('ticks are round numbers', () => {
  expect(ticks(-0.25, 0.65, 0.13)).toEqual([-0.2, 0, 0.2, 0.4, 0.6]);
  expect(ticks(-1500, 1500, 600)).toEqual([-1000, 0, 1000]);
});

test('the address holds the scene, and nonsense in it is ignored', () => {
  const scene = {
    choice: { entry: CATALOGUE[5], order: -1e21, scaled: true },
    mode: 'graph',
    view,
    curveCount: 4,
    isLogarithmic: true,
  };
  expect(sceneAt(addressOf(scene), 800, 400)).toEqual(scene);
  expect(sceneAt('#name=constructor&order=x&span=0', 800, 400)).toEqual(sceneAt('', 800, 400));
});

test('values are written in full', () => {
  expect(formatComplex({ re: -0.1 - 0.2, im: -1.5e30 })).toBe('−0.30000000000000004 − 1.5e30i');
  expect(formatComplex({ re: 1e-7, im: Infinity })).toBe('1e-7 + ∞i');
});

test('an address with no mode is of the plane', () => {
  expect(sceneAt('#name=besselY&order=5&scaled=false&re=1&im=-2&span=8', 800, 400)).toMatchObject({
    mode: 'plane',
    view,
  });
});

test.each([
  ['2.5', 2.5, 0],
  ['−i', 0, -1],
  ['12i', 0, 12],
  [' 3 − 4e-2i ', 3, -0.04],
  ['1e-3+.5j', 0.001, 0.5],
  ['1e+2i', 0, 100],
])('%j is read as a number', (text, re, im) => expect(parseComplex(text)).toEqual({ re, im }));

test.each(['', '3 +', 'i3', '1 2', '1e', 'x'])('%j is not', (text) => expect(parseComplex(text)).toBeUndefined());
