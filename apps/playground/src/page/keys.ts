// The keys, which work wherever the focus is, unless the control that has it needs them.
import { atHome, withMotion, withPointMoved, ZOOM_STEP, zoomed } from '../state/changes.js';
import type { Change, Update } from '../state/store.js';
import type { Position } from '../state/view.js';

/** How many pixels one press moves the view, and the point. */
const VIEW_STEP = 60;
const POINT_STEP = 8;

const DIRECTIONS: Record<string, Position | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const COMMANDS: Record<string, Change | undefined> = {
  '+': (scene) => zoomed(scene, ZOOM_STEP),
  '=': (scene) => zoomed(scene, ZOOM_STEP),
  '-': (scene) => zoomed(scene, 1 / ZOOM_STEP),
  '0': atHome,
  p: (scene) => ({ ...scene, isPinned: !scene.isPinned }),
  escape: (scene) => ({ ...scene, isPinned: false }),
};

function changeFor({ key, shiftKey }: KeyboardEvent): Change | undefined {
  const direction = DIRECTIONS[key];
  if (!direction) return COMMANDS[key.toLowerCase()];
  const step = (pixels: number): Position => ({ x: pixels * direction.x, y: pixels * direction.y });
  return (scene) => {
    if (scene.mode === 'graph' && direction.y !== 0) return scene;
    return shiftKey ? withPointMoved(scene, step(POINT_STEP)) : withMotion(scene, step(VIEW_STEP), step(0), 1);
  };
}

/** A box needs every key but Escape, a slider the plain arrows, and a menu those and what is typed to search it. */
function isNeededByControl({ target, key, shiftKey }: KeyboardEvent): boolean {
  const isPlainArrow = key in DIRECTIONS && !shiftKey;
  if (target instanceof HTMLSelectElement) return isPlainArrow || /^\w$/.test(key);
  if (!(target instanceof HTMLInputElement)) return false;
  return target.type === 'text' ? key !== 'Escape' : target.type === 'range' && isPlainArrow;
}

export function listenToKeys(update: Update): void {
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || isNeededByControl(event)) return;
    const change = changeFor(event);
    if (!change) return;
    event.preventDefault();
    update(change, event.key);
  });
}
