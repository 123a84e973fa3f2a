// Marks the point that is read out: with a ring or a dotted line while it is free, and with a pin once it is pinned.
import type { Scene } from '../state/scene.js';
import type { Position } from '../state/view.js';
import { line } from './axes.js';
import { themeColour } from './canvas.js';

const RING_RADIUS = 6;
const HEAD_RADIUS = 7;
const PIN_LENGTH = 17;

/** White on black, which is legible on any colour. */
function outline(context: CanvasRenderingContext2D): void {
  for (const [strokeStyle, lineWidth] of [['#000a', 4] as const, ['#fff', 2] as const]) {
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: 'round' }).stroke();
  }
}

/** Its tip is at the position. */
function drawPin(context: CanvasRenderingContext2D, { x, y }: Position): void {
  const tangent = Math.asin(HEAD_RADIUS / PIN_LENGTH);
  context.beginPath();
  context.moveTo(x, y);
  context.arc(x, y - PIN_LENGTH, HEAD_RADIUS, Math.PI - tangent, tangent);
  context.closePath();
  context.fillStyle = themeColour('pin');
  context.fill();
  outline(context);
}

export function drawMarker(context: CanvasRenderingContext2D, { mode, view, isPinned }: Scene, at: Position): void {
  if (mode === 'graph') {
    context.strokeStyle = themeColour(isPinned ? 'pin' : 'quiet');
    context.setLineDash(isPinned ? [] : [2, 4]);
    line(context, at.x, 0, 0, view.height);
    if (isPinned) drawPin(context, { x: Math.floor(at.x) + 0.5, y: PIN_LENGTH + HEAD_RADIUS + 3 });
  } else if (isPinned) drawPin(context, at);
  else {
    context.beginPath();
    context.arc(at.x, at.y, RING_RADIUS, 0, 2 * Math.PI);
    outline(context);
  }
}
