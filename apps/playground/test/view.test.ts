import { expect, test } from 'vitest';
import { moved, pointAt, positionOf, ticks } from '../src/state/view.js';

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
