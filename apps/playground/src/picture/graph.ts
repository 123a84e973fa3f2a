// Draws a graph along the real axis.
import { complex } from '@amos644/complex';
import { isSlow, Sampler } from '../functions/sampler.js';
import { positionOf, ticks, type View } from '../state/view.js';
import { formatReal } from '../text/format.js';
import { line } from './axes.js';
import { themeColour } from './canvas.js';
import { type Graph, graphOf, type Trace } from './curves.js';
import {
  type Artist,
  type Drawing,
  type Notice,
  noticeFor,
  prevailingGap,
  type SideLabel,
  type Subject,
} from './drawing.js';
import { fractionOf } from './heights.js';
import { showCurveLegend } from './legend.js';

const LABEL_SPACING = 50;
const ZERO_RADIUS = 4;

const yOf = (view: View, graph: Graph, height: number): number =>
  view.height * ((graph.high / 2 - height / 2) / fractionOf(graph, 1 / 2));
const xOf = (view: View, re: number): number => positionOf(view, complex(re)).x;

function heightLabels(view: View, graph: Graph, isLogarithmic: boolean): SideLabel[] {
  const step = fractionOf(graph, LABEL_SPACING / view.height);
  const isByDecades = isLogarithmic && graph.high - graph.low > 2;
  // Four digits, and more where neighbouring labels would read the same.
  const digits = Math.max(4, Math.ceil(Math.log10((isLogarithmic ? 1 : Math.abs(graph.high)) / step)) + 1);
  const text = (height: number): string =>
    isByDecades ? `1e${height}` : formatReal(isLogarithmic ? 10 ** height : height, Math.min(digits, 17));
  return ticks(graph.low, graph.high, isByDecades ? Math.max(step, 1) : step).map((height) => ({
    y: yOf(view, graph, height),
    text: text(height),
  }));
}

function drawTrace(context: CanvasRenderingContext2D, view: View, graph: Graph, { heights }: Trace): void {
  const { height } = view;
  context.beginPath();
  let before = Number.NaN;
  for (const [i, value] of heights.entries()) {
    const y = Math.max(-height, Math.min(2 * height, yOf(view, graph, value)));
    // A gap is left where there is no value, and across a pole.
    const isJoined = !Number.isNaN(y + before) && !(Math.min(y, before) < 0 && Math.max(y, before) > height);
    if (!Number.isNaN(y)) context[isJoined ? 'lineTo' : 'moveTo'](xOf(view, graph.x[i]), y);
    before = y;
  }
  context.stroke();
}

function drawZeros(context: CanvasRenderingContext2D, view: View, y: number, { zeros }: Trace): void {
  for (const zero of zeros) {
    context.beginPath();
    context.arc(xOf(view, zero), y, ZERO_RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

function paintGraph(context: CanvasRenderingContext2D, view: View, graph: Graph, isLogarithmic: boolean): void {
  context.strokeStyle = themeColour('grid');
  for (const { y } of heightLabels(view, graph, isLogarithmic)) line(context, 0, y, view.width, 0);
  context.strokeStyle = themeColour('axis');
  if (!isLogarithmic) line(context, 0, yOf(view, graph, 0), view.width, 0);
  line(context, xOf(view, 0), 0, 0, view.height);
  Object.assign(context, { lineWidth: 2, lineJoin: 'round', fillStyle: themeColour('panel') });
  const forEachTrace = (draw: (trace: Trace, isImaginary: boolean) => void): void => {
    for (const [index, { traces }] of graph.curves.entries()) {
      context.strokeStyle = themeColour(`curve-${index}`);
      for (const [part, trace] of traces.entries()) draw(trace, part === 1);
    }
  };
  forEachTrace((trace, isImaginary) => {
    context.setLineDash(isImaginary ? [6, 5] : []);
    drawTrace(context, view, graph, trace);
  });
  context.setLineDash([]);
  // On a logarithmic scale the marks are along the lower edge.
  const zeroLine = isLogarithmic ? view.height - 2 * ZERO_RADIUS : yOf(view, graph, 0);
  forEachTrace((trace) => drawZeros(context, view, zeroLine, trace));
}

function drawingOf(subject: Subject, graph: Graph): Drawing | Notice {
  const [first] = graph.curves;
  const isBlank = graph.curves.every(({ gaps }) => prevailingGap(gaps));
  const notice = isBlank && noticeFor(first.choice, first.gaps, (index) => complex(graph.x[index]));
  if (notice) return notice;
  return {
    paint: (context, view) => paintGraph(context, view, graph, subject.isLogarithmic),
    sideLabels: (view) => heightLabels(view, graph, subject.isLogarithmic),
    showLegend: (legend) => showCurveLegend(legend, subject, graph),
    zeros: first.traces[0].zeros,
  };
}

export const drawGraph: Artist = async (subject, view, signal, deliver) => {
  const sampler = new Sampler(signal);
  for (const isRough of isSlow(subject.choice) ? [true, false] : [false]) {
    deliver(drawingOf(subject, await graphOf(subject, view, sampler, isRough)));
  }
};
