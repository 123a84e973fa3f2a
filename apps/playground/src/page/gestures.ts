// Turns the mouse, touches and keys into movements of the picture.
import type { Position } from '../state/view.js';

export interface Gestures {
  move(from: Position, to: Position, magnification: number): void;
  zoom(magnification: number): void;
  hover(position: Position): void;
  tap(position: Position): void;
}

export const ZOOM_STEP = 1.5;

/** A press that travels fewer pixels than this is a tap. */
const TAP_TRAVEL = 5;
const PIXELS_PER_KEY = 60;
const PIXELS_PER_WHEEL_LINE = 30;
const WHEEL_PIXELS_PER_DOUBLING = 400;

const ARROWS: Record<string, Position> = {
  ArrowLeft: { x: PIXELS_PER_KEY, y: 0 },
  ArrowRight: { x: -PIXELS_PER_KEY, y: 0 },
  ArrowUp: { x: 0, y: PIXELS_PER_KEY },
  ArrowDown: { x: 0, y: -PIXELS_PER_KEY },
};

const positionIn = (event: MouseEvent): Position => ({ x: event.offsetX, y: event.offsetY });
const distance = (a: Position, b: Position): number => Math.hypot(a.x - b.x, a.y - b.y);

function listenToPointers(element: HTMLElement, gestures: Gestures): void {
  const pressed = new Map<number, Position>();
  let travel = 0;
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, positionIn(event));
    travel = pressed.size > 1 ? Infinity : 0;
  });
  element.addEventListener('pointermove', (event) => {
    const from = pressed.get(event.pointerId);
    const to = positionIn(event);
    if (!from) return gestures.hover(to);
    pressed.set(event.pointerId, to);
    travel += distance(from, to);
    const other = [...pressed.values()].find((position) => position !== to);
    if (other) gestures.move(other, other, (distance(to, other) + 1) / (distance(from, other) + 1));
    else gestures.move(from, to, 1);
  });
  element.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && travel < TAP_TRAVEL) gestures.tap(positionIn(event));
  });
  element.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId));
}

export function listenToGestures(element: HTMLElement, gestures: Gestures): void {
  listenToPointers(element, gestures);
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    gestures.move(positionIn(event), positionIn(event), 2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING));
  };
  element.addEventListener('wheel', onWheel, { passive: false });
  element.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) gestures.move({ x: 0, y: 0 }, ARROWS[event.key], 1);
    else if (event.key === '+' || event.key === '=') gestures.zoom(ZOOM_STEP);
    else if (event.key === '-') gestures.zoom(1 / ZOOM_STEP);
    else return;
    event.preventDefault();
  });
}
