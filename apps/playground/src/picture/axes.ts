// Draws over and around the picture: the axes and their ticks.

import { pixelSize, pointAt, positionOf, rounded, ticks, type View } from '../state/view.js';
import { formatNumber, formatReal } from '../text/format.js';
import { freshContext } from './canvas.js';
import type { SideLabel } from './drawing.js';

/** The least distance between ticks, in pixels. */
const TICK_SPACING = 64;
const TICK_LENGTH = 5;
const LABEL_GAP = 9;

export function line(context: CanvasRenderingContext2D, x: number, y: number, dx: number, dy: number): void {
  context.beginPath();
  context.moveTo(Math.floor(x) + 0.5, Math.floor(y) + 0.5);
  context.lineTo(Math.floor(x + dx) + 0.5, Math.floor(y + dy) + 0.5);
  context.stroke();
}

/** Legible on any colour. */
function outlinedText(context: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

function drawTicks(context: CanvasRenderingContext2D, view: View, sideLabels: SideLabel[], margin: number): void {
  const low = pointAt(view, { x: 0, y: view.height });
  const high = pointAt(view, { x: view.width, y: 0 });
  const widest = context.measureText(formatReal(rounded(high.re, TICK_SPACING * pixelSize(view)))).width;
  const leastStep = Math.max(TICK_SPACING, widest + 2 * LABEL_GAP) * pixelSize(view);
  context.textAlign = 'center';
  context.textBaseline = 'top';
  for (const re of ticks(low.re, high.re, leastStep)) {
    const { x } = positionOf(view, { re, im: 0 });
    const label = formatReal(re);
    line(context, x, view.height, 0, TICK_LENGTH);
    if (x + context.measureText(label).width / 2 < view.width) context.fillText(label, x, view.height + LABEL_GAP);
  }
  context.textAlign = 'right';
  context.textBaseline = 'middle';
  for (const { y, text } of sideLabels) {
    line(context, -1, y, -TICK_LENGTH, 0);
    if (y > LABEL_GAP) context.fillText(text, -LABEL_GAP, y, margin - LABEL_GAP);
  }
}

export function drawPlaneAxes(context: CanvasRenderingContext2D, view: View): void {
  const origin = positionOf(view, { re: 0, im: 0 });
  context.strokeStyle = '#0005';
  line(context, 0, origin.y, view.width, 0);
  line(context, origin.x, 0, 0, view.height);
  context.fillStyle = '#fff';
  context.strokeStyle = '#000a';
  context.lineWidth = 3;
  context.lineJoin = 'round';
  context.font = `600 ${context.font}`;
  context.textAlign = 'right';
  outlinedText(context, 'Re z', view.width - LABEL_GAP, origin.y - LABEL_GAP - 2);
  context.textAlign = 'left';
  outlinedText(context, 'Im z', origin.x + LABEL_GAP, LABEL_GAP + 4);
}

/** Draws the ticks, and returns a context that is clipped to the picture, which lies in the top right corner of `canvas`. */
export function freshAxes(canvas: HTMLCanvasElement, view: View, sideLabels: SideLabel[]): CanvasRenderingContext2D {
  const context = freshContext(canvas);
  const { color, fontSize, fontFamily } = getComputedStyle(canvas);
  const margin = canvas.clientWidth - view.width;
  context.translate(margin, 0);
  context.font = `${fontSize} ${fontFamily}`;
  context.fillStyle = context.strokeStyle = color;
  drawTicks(context, view, sideLabels, margin);
  context.beginPath();
  context.rect(0, 0, view.width, view.height);
  context.clip();
  return context;
}

export function imaginaryLabels(view: View): SideLabel[] {
  const [low, high] = [view.height, 0].map((y) => pointAt(view, { x: 0, y }).im);
  return ticks(low, high, TICK_SPACING * pixelSize(view)).map((im) => ({
    y: positionOf(view, { re: 0, im }).y,
    text: formatNumber({ re: 0, im }),
  }));
}
