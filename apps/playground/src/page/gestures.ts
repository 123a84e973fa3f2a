// Turns the mouse and touches into movements of the picture and of the point.
import type { Complex } from '@amos644/complex';
import { withMotion, withPoint } from '../state/changes.js';
import type { Update } from '../state/store.js';
import type { Position, View } from '../state/view.js';

/** The point that the pointer picks at a position. */
type Picker = (view: View, position: Position) => Complex;

/** A press that travels fewer pixels than this is a tap, and leaves the view alone. */
const TAP_TRAVEL = 5;
const PIXELS_PER_WHEEL_LINE = 30;
const WHEEL_PIXELS_PER_DOUBLING = 400;

const positionIn = (event: MouseEvent): Position => ({ x: event.offsetX, y: event.offsetY });
const distance = (a: Position, b: Position): number => Math.hypot(a.x - b.x, a.y - b.y);

function listenToPointers(element: HTMLElement, update: Update, pick: Picker): void {
  const pressed = new Map<number, Position>();
  let isTap = false;
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, positionIn(event));
    isTap = pressed.size === 1;
  });
  element.addEventListener('pointermove', (event) => {
    const from = pressed.get(event.pointerId);
    const to = positionIn(event);
    if (!from) return update((scene) => (scene.isPinned ? scene : withPoint(scene, pick(scene.view, to), false)));
    if (isTap && distance(from, to) < TAP_TRAVEL) return;
    isTap = false;
    pressed.set(event.pointerId, to);
    const other = [...pressed.values()].find((position) => position !== to);
    const pinch = other ? (distance(to, other) + 1) / (distance(from, other) + 1) : 1;
    update((scene) => withMotion(scene, other ?? from, other ?? to, pinch), 'drag');
  });
  element.addEventListener('pointerup', (event) => {
    if (!pressed.delete(event.pointerId) || !isTap) return;
    update((scene) => withPoint(scene, pick(scene.view, positionIn(event)), true));
  });
  element.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId));
}

export function listenToGestures(element: HTMLElement, update: Update, pick: Picker): void {
  listenToPointers(element, update, pick);
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    const position = positionIn(event);
    update((scene) => withMotion(scene, position, position, 2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING)), 'wheel');
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}
