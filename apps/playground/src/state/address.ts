// A scene as the page's address, so that a link or a reload shows the same page.
import { entryNamed, isScalable, MENU } from '../functions/entries.js';
import { withSuitablePoint } from './changes.js';
import { FIELDS, type Field, hasField, homeOf, MOST_CURVES, type Scene, usableMode } from './scene.js';
import { usable, type View } from './view.js';

const KEYS: Record<Field, string> = { order: 'order', parameter: 'a', derivative: 'n', point: 'z' };

export function addressOf({ entry, texts, scaled, mode, view, curveCount, isLogarithmic, isPinned }: Scene): string {
  const typed = FIELDS.filter((field) => hasField(entry, field)).map((field) => [KEYS[field], texts[field]]);
  const fields = {
    name: entry.name,
    ...Object.fromEntries(typed),
    pinned: isPinned,
    scaled,
    mode,
    curves: curveCount,
    log: isLogarithmic,
    ...view.centre,
    span: view.span,
  };
  // A space is written as %20, since `sceneAt` takes a plus sign for itself.
  return `#${new URLSearchParams(fields)}`.replaceAll('+', '%20');
}

/**
 * The text of a box is taken as it is, and is judged like typed text. Anything else that is missing or makes no sense takes its
 * default. An address with a function and no mode is of the plane.
 */
export function sceneAt(address: string, { width, height }: Pick<View, 'width' | 'height'>): Scene {
  // In z=3+4i, typed into the address bar, the plus sign is not a space.
  const fields = new URLSearchParams(address.slice(1).replaceAll('+', '%2B'));
  const number = (key: string, otherwise: number): number => {
    const value = Number.parseFloat(fields.get(key) ?? '');
    return Number.isFinite(value) ? value : otherwise;
  };
  const text = (field: Field, otherwise: number): string => fields.get(KEYS[field]) ?? String(otherwise);
  const named = entryNamed(fields.get('name'));
  const entry = named ?? MENU[0];
  const mode = usableMode(entry, (fields.get('mode') ?? (named && 'plane')) === 'plane' ? 'plane' : 'graph');
  const home = homeOf(entry, mode);
  const centre = { re: number('re', home.centre.re), im: number('im', home.centre.im) };
  const scene = {
    entry,
    texts: {
      order: text('order', entry.display.order ?? 0),
      parameter: text('parameter', 3),
      derivative: text('derivative', 1),
      point: text('point', 5),
    },
    scaled: fields.get('scaled') === 'true' && isScalable(entry),
    mode,
    view: usable({ centre, span: Math.abs(number('span', 0)) || home.span, width, height }),
    curveCount: Math.max(1, Math.min(MOST_CURVES, Math.round(number('curves', 3)))),
    isLogarithmic: fields.get('log') === 'true',
    isPinned: fields.has(KEYS.point) && fields.get('pinned') !== 'false',
  };
  return fields.has(KEYS.point) ? scene : withSuitablePoint(scene);
}
