// Joins the page's controls to the picture.
import type { Complex } from '@amos644/complex';
import { element } from './element.js';
import { listenToControls, showControls } from './page/controls.js';
import { listenToGestures, ZOOM_STEP } from './page/gestures.js';
import { showReadout } from './page/readout.js';
import { drawPlaneAxes } from './picture/axes.js';
import { type Graph, graphOf } from './picture/curves.js';
import { drawGraph, drawGraphAxes } from './picture/graph.js';
import { showColourLegend, showCurveLegend } from './picture/legend.js';
import { Painter } from './picture/painter.js';
import { addressOf, sceneAt } from './state/address.js';
import { homeOf, type Scene } from './state/scene.js';
import { moved, type Position, pixelSize, pointAt, rounded, type View } from './state/view.js';
import { formatComplex, formatReal, parseComplex } from './text/format.js';

/** Browsers limit how often the address may change, so it waits this many milliseconds for a gesture to end. */
const ADDRESS_DELAY = 300;

/** Within this many pixels of a zero of the first curve, the pointer picks that zero. */
const SNAP_DISTANCE = 5;

const plot = element('plot');
const pointBox = element<HTMLInputElement>('point');
const painter = new Painter(element('plane'), (status) => element('status').replaceChildren(status), showColourLegend);

let scene: Scene = sceneAt(location.hash, plot.clientWidth, plot.clientHeight);
let graph: Graph | undefined;
let pinned = false;
let addressTimer = 0;

function showPoint(): void {
  const point = parseComplex(pointBox.value);
  const marked = point ?? { re: Number.NaN, im: Number.NaN };
  showReadout(scene.choice, point);
  if (graph) drawGraphAxes(element('axes'), scene, graph, marked.re);
  else drawPlaneAxes(element('axes'), scene.view, marked, pinned);
}

function show(next: Scene): void {
  scene = next;
  showControls(scene);
  graph = scene.mode === 'graph' ? graphOf(scene) : undefined;
  if (graph) {
    drawGraph(element('graph'), scene, graph);
    showCurveLegend(scene, graph);
  } else painter.show(scene);
  showPoint();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, '', addressOf(scene)), ADDRESS_DELAY);
}

function look(change: Partial<View>): void {
  show({ ...scene, view: { ...scene.view, ...change } });
}

function zoom(magnification: number): void {
  const middle = { x: scene.view.width / 2, y: scene.view.height / 2 };
  look(moved(scene.view, middle, middle, magnification));
}

/** The point is rounded to the size of a pixel, so that the line of code is short. */
function readAt(position: Position): void {
  const size = pixelSize(scene.view);
  const { re, im }: Complex = pointAt(scene.view, position);
  const zero = graph?.curves[0].zeros.find((x) => Math.abs(x - re) < SNAP_DISTANCE * size);
  pointBox.value = graph
    ? formatReal(zero ?? rounded(re, size))
    : formatComplex({ re: rounded(re, size), im: rounded(im, size) });
  showPoint();
}

listenToControls((change) => show(change(scene)));
element('zoom-in').addEventListener('click', () => zoom(ZOOM_STEP));
element('zoom-out').addEventListener('click', () => zoom(1 / ZOOM_STEP));
element('reset').addEventListener('click', () => look(homeOf(scene.choice.entry, scene.mode)));
pointBox.addEventListener('input', () => {
  pinned = true;
  showPoint();
});

listenToGestures(plot, {
  move: (from, to, magnification) => look(moved(scene.view, from, to, magnification)),
  zoom,
  hover: (position) => {
    if (!pinned) readAt(position);
  },
  tap: (position) => {
    pinned = !pinned;
    readAt(position);
  },
});

addEventListener('hashchange', () => show(sceneAt(location.hash, plot.clientWidth, plot.clientHeight)));
// The observer also reports the first size, which starts the first drawing.
showControls(scene);
new ResizeObserver(() => look({ width: plot.clientWidth, height: plot.clientHeight })).observe(plot);
