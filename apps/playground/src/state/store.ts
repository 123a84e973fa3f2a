// The one owner of the scene. Every change passes through here, and is followed by a showing of the whole page.
import { Problem } from '../text/parse.js';
import { addressOf, sceneAt } from './address.js';
import { AddressWriter } from './history.js';
import { readingOf } from './reading.js';
import type { Scene } from './scene.js';
import type { View } from './view.js';

export type Change = (scene: Scene) => Scene;

/** Changes that come with the same `gesture`, such as the steps of a drag, are undone by Back as one. */
export type Update = (change: Change, gesture?: string) => void;

/** A gesture is over after a pause of this many milliseconds. */
const GESTURE_PAUSE = 1000;

/** Back undoes any change but one of the point alone, which follows the pointer. */
function isUndoable(before: Scene, after: Scene): boolean {
  const texts = { ...after.texts, point: before.texts.point };
  return addressOf({ ...after, texts, isPinned: before.isPinned }) !== addressOf(before);
}

export function startStore(size: Pick<View, 'width' | 'height'>, show: (scene: Scene) => void): Update {
  const writer = new AddressWriter();
  let scene: Scene;
  let last: { gesture: string | undefined; time: number } | undefined;

  const load = ({ width, height }: typeof size): void => {
    scene = sceneAt(location.hash, { width, height });
    last = undefined;
    writer.cancel();
    // The address then says what was made of it.
    writer.replace(addressOf(scene));
    show(scene);
  };

  /** A number that is half typed is no place to go back to, however long the pause. */
  const continues = (before: Scene, gesture: string | undefined): boolean =>
    gesture !== undefined &&
    gesture === last?.gesture &&
    (performance.now() - last.time < GESTURE_PAUSE || readingOf(before).choice instanceof Problem);

  addEventListener('popstate', () => load(scene.view));
  load(size);

  return (change, gesture) => {
    const before = scene;
    scene = change(before);
    if (scene === before) return;
    const address = addressOf(scene);
    if (isUndoable(before, scene)) {
      writer[continues(before, gesture) ? 'replace' : 'push'](address);
      last = { gesture, time: performance.now() };
    } else if (address !== addressOf(before)) writer.replace(address);
    show(scene);
  };
}
