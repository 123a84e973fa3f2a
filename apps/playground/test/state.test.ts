import { expect, test } from 'vitest';
import { entryNamed, MENU } from '../src/functions/entries.js';
import { gapAt } from '../src/functions/gaps.js';
import { addressOf, sceneAt } from '../src/state/address.js';
import { withEntry, withPointMoved } from '../src/state/changes.js';
import { readingOf } from '../src/state/reading.js';

const at = (fields) => sceneAt(`#${fields}`, { width: 800, height: 400 });

test('the address holds the scene', () => {
  const scene = {
    ...at(''),
    entry: entryNamed('hankel2'),
    texts: { ...at('').texts, order: '1e+21 & more', point: '−3 + 4i' },
    scaled: true,
    view: { centre: { re: 1, im: -2 }, span: 8, width: 800, height: 400 },
    curveCount: 4,
    isLogarithmic: true,
    isPinned: true,
  };
  expect(at(addressOf(scene).slice(1))).toEqual(scene);
});

test('an address without a point still shows its picture', () => {
  const scene = at('name=besselY&order=-1e%2B21&scaled=true&mode=graph&curves=2&log=true&re=1&im=-2&span=8');
  expect(scene).toMatchObject({ mode: 'graph', curveCount: 2, isLogarithmic: true, isPinned: false });
  expect(scene.view).toMatchObject({ centre: { re: 1, im: -2 }, span: 8 });
  expect(readingOf(scene)).toMatchObject({ choice: { order: { re: -1e21 }, scaled: true }, point: { re: 5 } });
});

test('an address with no mode is of the plane', () => {
  expect(at('name=besselY&order=5&scaled=false&re=1&im=-2&span=8').mode).toBe('plane');
});

test('a plus sign in an address is not a space', () => {
  expect(readingOf(at('z=3+4i')).point).toEqual({ re: 3, im: 4 });
});

test('nonsense in an address is ignored, but in a box it is refused', () => {
  expect(at('name=constructor&span=0&curves=x')).toEqual(at(''));
  expect(readingOf(at('order=x')).choice.message).toMatch(/^The order must be/);
});

test('another function keeps what it can take, and shows what it has changed', () => {
  const scene = at('name=besselJ&order=5/2&z=3-4i&scaled=true');
  expect(withEntry(scene, entryNamed('besselK'))).toEqual({ ...scene, entry: entryNamed('besselK') });
  expect(withEntry(scene, entryNamed('sphericalJ')).texts).toMatchObject({ order: '3', point: '3-4i' });
  const kelvin = withEntry(scene, entryNamed('kelvinBer'));
  expect(kelvin).toMatchObject({ mode: 'graph', scaled: false, texts: { order: '5/2', point: '3' } });
});

test.each(['', 'order=-2.5&z=-3&pinned=false'])('from the address #%s every function has a value', (address) => {
  const lacking = MENU.filter((entry) => {
    const { choice, point } = readingOf(withEntry(at(address), entry));
    return gapAt(choice, point) === 'NaN';
  });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('the view follows a point that is moved out of it', () => {
  const { texts, view } = withPointMoved(at('mode=plane&span=8&z=3.99+0.123456i'), { x: 8, y: 0 });
  expect(texts.point).toBe('4.07 + 0.123456i');
  expect(view.centre.re).toBe(4.07);
});
