// The scene is kept in the page's address, so that a link or a reload shows the same picture.
import { CATALOGUE } from '../functions/entries.js';
import { accepted, homeOf, MOST_CURVES, type Scene } from './scene.js';
import { usableSpan } from './view.js';

export function addressOf({ choice: { entry, order, scaled }, mode, view, curveCount, isLogarithmic }: Scene): string {
  const fields = {
    name: entry.name,
    order,
    scaled,
    mode,
    curves: curveCount,
    log: isLogarithmic,
    ...view.centre,
    span: view.span,
  };
  return `#${new URLSearchParams(Object.entries(fields).map(([key, value]) => [key, String(value)]))}`;
}

/** What is missing or makes no sense takes its default. An address with a function and no mode is of the plane. */
export function sceneAt(address: string, width: number, height: number): Scene {
  const fields = new URLSearchParams(address.slice(1));
  const number = (key: string, otherwise: number): number => {
    const value = Number.parseFloat(fields.get(key) ?? '');
    return Number.isFinite(value) ? value : otherwise;
  };
  const named = CATALOGUE.find(({ name }) => name === fields.get('name'));
  const entry = named ?? CATALOGUE[0];
  const isPlane = (fields.get('mode') ?? (named && 'plane')) === 'plane' && entry.hasComplexArgument;
  const mode = isPlane ? 'plane' : 'graph';
  const home = homeOf(entry, mode);
  const centre = { re: number('re', home.centre.re), im: number('im', home.centre.im) };
  return {
    choice: accepted({ entry, order: number('order', 0), scaled: fields.get('scaled') === 'true' }),
    mode,
    view: { centre, span: usableSpan(Math.abs(number('span', 0)) || home.span, centre), width, height },
    curveCount: Math.max(1, Math.min(MOST_CURVES, Math.round(number('curves', 3)))),
    isLogarithmic: fields.get('log') === 'true',
  };
}
