// The ways in which one scene leads to the next.
import { type Complex, complex } from '@amos644/complex';
import { type Entry, isScalable, takesComplexPoint, typicalPoint } from '../functions/entries.js';
import { gapAt } from '../functions/gaps.js';
import { formatNumber, formatReal } from '../text/format.js';
import { Problem, parseNumber } from '../text/parse.js';
import { readField, readingOf } from './reading.js';
import { type Field, homeOf, type Mode, type Scene, usableMode } from './scene.js';
import {
  isWithin,
  middleOf,
  moved,
  type Position,
  pointAt,
  positionOf,
  roundedToPixel,
  usable,
  type View,
} from './view.js';

/** The magnification of one press of a button or key. */
export const ZOOM_STEP = 1.5;

export function withText(scene: Scene, field: Field, text: string): Scene {
  return { ...scene, texts: { ...scene.texts, [field]: text }, isPinned: scene.isPinned || field === 'point' };
}

/** An imaginary part stays as it is. */
export function withRealOrder(scene: Scene, re: number): Scene {
  const order = readField(scene, 'order');
  return withText(scene, 'order', formatNumber({ re, im: order instanceof Problem ? 0 : order.im }));
}

export function withPoint(scene: Scene, z: Complex, isPinned: boolean): Scene {
  return { ...withText(scene, 'point', formatNumber(z)), isPinned };
}

export function withView(scene: Scene, change: Partial<View>): Scene {
  return { ...scene, view: usable({ ...scene.view, ...change }) };
}

export function withMotion(scene: Scene, from: Position, to: Position, magnification: number): Scene {
  return withView(scene, moved(scene.view, from, to, magnification));
}

export function zoomed(scene: Scene, magnification: number): Scene {
  return withMotion(scene, middleOf(scene.view), middleOf(scene.view), magnification);
}

export function atHome(scene: Scene): Scene {
  return withView(scene, homeOf(scene.entry, scene.mode));
}

/** Another function or mode starts from its own interval, unless that is the same. */
export function withMode(scene: Scene, wanted: Mode, entry = scene.entry): Scene {
  const next = { ...scene, entry, mode: usableMode(entry, wanted) };
  const isSameHome = JSON.stringify(homeOf(entry, next.mode)) === JSON.stringify(homeOf(scene.entry, scene.mode));
  return isSameHome ? next : atHome(next);
}

function hasValueAt(scene: Scene, z: Complex): boolean {
  const { choice } = readingOf(scene);
  return choice instanceof Problem || gapAt(choice, z) !== 'NaN';
}

/** The order that was chosen for the last function, or the nearest one that this function takes. */
function withSuitableOrder(scene: Scene): Scene {
  const { entry } = scene;
  const withOrder = (re: number): Scene => withText(scene, 'order', formatReal(re));
  const before = parseNumber(scene.texts.order, '');
  if (!entry.order || before instanceof Problem) return scene;
  const isRefused = readField(scene, 'order') instanceof Problem;
  const near = isRefused ? withOrder(entry.order === 'n' ? Math.max(0, Math.round(before.re)) : before.re) : scene;
  const { order: own } = entry.display;
  const isSuitable = !(own !== undefined && before.re === 0) && hasValueAt(near, complex(typicalPoint(entry)));
  return isSuitable ? near : withOrder(own ?? 0);
}

/** Likewise the point. One that is pinned is only ever brought to the real axis. */
export function withSuitablePoint(scene: Scene): Scene {
  const { entry, isPinned } = scene;
  const z = parseNumber(scene.texts.point, '');
  if (z instanceof Problem || takesComplexPoint(entry)) return scene;
  const x = isPinned || hasValueAt(scene, complex(z.re)) ? z.re : typicalPoint(entry);
  return x === z.re && z.im === 0 ? scene : withPoint(scene, complex(x), isPinned);
}

/** What the new function cannot take is rewritten in its box, where it can be seen. */
export function withEntry(scene: Scene, entry: Entry): Scene {
  const next = { ...withMode(scene, scene.mode, entry), scaled: scene.scaled && isScalable(entry) };
  return withSuitablePoint(withSuitableOrder(next));
}

/** Where the picture marks the point. A graph has no place for one that is off the real axis. */
export function markOf({ mode, view }: Scene, z: Complex | Problem): Position | undefined {
  if (z instanceof Problem || (mode === 'graph' && z.im !== 0)) return undefined;
  const { x, y } = positionOf(view, z);
  const position = { x, y: mode === 'graph' ? view.height / 2 : y };
  return isWithin(view, position) ? position : undefined;
}

/** Moves the view to the point, if that is not in the picture. */
export function showingPoint(scene: Scene): Scene {
  const z = readField(scene, 'point');
  if (z instanceof Problem) return scene;
  const next = z.im === 0 ? scene : withMode(scene, 'plane');
  return markOf(next, z) ? next : withView(next, { centre: z });
}

/** Pins the point some pixels further on. One that is not in the picture starts from its middle. */
export function withPointMoved(scene: Scene, by: Position): Scene {
  const { view, mode } = scene;
  const z = readField(scene, 'point');
  const mark = markOf(scene, z);
  const from = mark ?? middleOf(view);
  const to = roundedToPixel(view, pointAt(view, { x: from.x + by.x, y: from.y + by.y }));
  // The part that does not move keeps all its digits.
  const kept = mark && !(z instanceof Problem) ? z : to;
  const im = mode === 'graph' ? 0 : (by.y ? to : kept).im;
  return showingPoint(withPoint(scene, { re: (by.x ? to : kept).re, im }, true));
}
