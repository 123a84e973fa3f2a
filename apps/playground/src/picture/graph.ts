// Draws a graph along the real axis.

import type { Scene } from '../state/scene.js';
import { positionOf, ticks } from '../state/view.js';
import { formatReal } from '../text/format.js';
import { type Axes, freshAxes, line } from './axes.js';
import { freshContext } from './canvas.js';
import type { Curve, Graph } from './curves.js';

/** Okabe and Ito's colours, which differ for colour-blind eyes too. */
export const CURVE_COLOURS = ['#56b4e9', '#e69f00', '#2fc49a', '#f0e442', '#cc79a7', '#f0713a'];

const LABEL_SPACING = 50;
const ZERO_RADIUS = 4;

const yOf = ({ view }: Scene, { low, high }: Graph, height: number): number =>
  view.height * ((high - height) / (high - low));
const xOf = ({ view }: Scene, re: number): number => positionOf(view, { re, im: 0 }).x;

function heightLabels(scene: Scene, graph: Graph): Axes['sideLabels'] {
  const step = (LABEL_SPACING / scene.view.height) * (graph.high - graph.low);
  const isByDecades = scene.isLogarithmic && graph.high - graph.low > 2;
  const text = (height: number): string =>
    isByDecades ? `1e${height}` : formatReal(scene.isLogarithmic ? 10 ** height : height, 4);
  return ticks(graph.low, graph.high, isByDecades ? Math.max(step, 1) : step).map((height) => ({
    y: yOf(scene, graph, height),
    text: text(height),
  }));
}

function drawCurve(context: CanvasRenderingContext2D, scene: Scene, graph: Graph, curve: Curve): void {
  const { height } = scene.view;
  context.strokeStyle = CURVE_COLOURS[curve.index];
  context.setLineDash(curve.isImaginary ? [6, 5] : []);
  context.beginPath();
  let before = Number.NaN;
  for (const [i, value] of curve.heights.entries()) {
    const y = Math.max(-height, Math.min(2 * height, yOf(scene, graph, value)));
    // A gap is left where there is no value, and across a pole.
    const isJoined = !Number.isNaN(y + before) && !(Math.min(y, before) < 0 && Math.max(y, before) > height);
    if (!Number.isNaN(y)) context[isJoined ? 'lineTo' : 'moveTo'](xOf(scene, graph.x[i]), y);
    before = y;
  }
  context.stroke();
}

/** On a logarithmic scale the marks are along the lower edge. */
function drawZeros(context: CanvasRenderingContext2D, scene: Scene, graph: Graph, { index, zeros }: Curve): void {
  const y = scene.isLogarithmic ? scene.view.height - 2 * ZERO_RADIUS : yOf(scene, graph, 0);
  context.setLineDash([]);
  context.strokeStyle = CURVE_COLOURS[index];
  for (const zero of zeros) {
    context.beginPath();
    context.arc(xOf(scene, zero), y, ZERO_RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

export function drawGraph(canvas: HTMLCanvasElement, scene: Scene, graph: Graph): void {
  const context = freshContext(canvas);
  context.strokeStyle = '#ffffff14';
  for (const { y } of heightLabels(scene, graph)) line(context, 0, y, scene.view.width, 0);
  context.strokeStyle = '#fff6';
  if (!scene.isLogarithmic) line(context, 0, yOf(scene, graph, 0), scene.view.width, 0);
  line(context, xOf(scene, 0), 0, 0, scene.view.height);
  context.lineWidth = 2;
  context.lineJoin = 'round';
  context.fillStyle = getComputedStyle(canvas).backgroundColor;
  for (const curve of graph.curves) drawCurve(context, scene, graph, curve);
  for (const curve of graph.curves) drawZeros(context, scene, graph, curve);
}

/** The ticks, and a line at the x that is read out. */
export function drawGraphAxes(canvas: HTMLCanvasElement, scene: Scene, graph: Graph, x: number): void {
  const context = freshAxes(canvas, { view: scene.view, sideLabels: heightLabels(scene, graph) });
  context.setLineDash([2, 4]);
  line(context, xOf(scene, x), 0, 0, scene.view.height);
}
