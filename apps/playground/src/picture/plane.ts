// Draws the function over the plane: a rough picture at once, then sharper ones strip by strip.
import { complex } from '@amos644/complex';
import { createPool } from '@amos644/vector/parallel';
import { call, hasComplexOrder } from '../functions/call.js';
import { gapOf } from '../functions/gaps.js';
import { isSlow, Sampler } from '../functions/sampler.js';
import { pixelSize, pointAt, positionOf, type View } from '../state/view.js';
import { imaginaryLabels } from './axes.js';
import { contextOf, pixelDensity } from './canvas.js';
import { type ColourScale, colourValues, scaleFor } from './colour.js';
import { type Artist, type Drawing, keyOf, noticeFor } from './drawing.js';
import { colourLegend } from './legend.js';

/** The function as an image of one view. */
interface Layer {
  readonly view: View;
  readonly canvas: HTMLCanvasElement;
}

/** Points to a CSS pixel in the first picture. */
const ROUGH_DENSITY = 1 / 5;

/** A slow function starts rougher, and ends less sharp. */
const SLOW_DENSITIES = [1 / 16, 1 / 4, 1];

/** The page colours this many points in a few milliseconds, well within a frame. */
const STRIP_POINTS = 40_000;

function blankLayer(view: View, density: number): Layer {
  const [width, height] = [view.width, view.height].map((pixels) => Math.max(2, Math.round(pixels * density)));
  return { view, canvas: Object.assign(document.createElement('canvas'), { width, height }) };
}

/** The centres of the pixels in some rows, interleaved. */
function pointsOf({ view, canvas }: Layer, top: number, rows: number): Float64Array {
  const corner = pointAt(view, { x: 0, y: 0 });
  const across = view.span / canvas.width;
  const down = (view.height * pixelSize(view)) / canvas.height;
  const points = new Float64Array(2 * canvas.width * rows);
  for (let y = 0, i = 0; y < rows; y++) {
    for (let x = 0; x < canvas.width; x++) {
      points[i++] = corner.re + (x + 0.5) * across;
      points[i++] = corner.im - (top + y + 0.5) * down;
    }
  }
  return points;
}

function colourRows({ canvas }: Layer, top: number, scale: ColourScale, values: Float64Array): void {
  contextOf(canvas).putImageData(colourValues(scale, values, canvas.width), 0, top);
}

/** Hands `fillStrip` the points of each strip and its first row, `lanes` strips at a time. */
async function byStrips(
  layer: Layer,
  lanes: number,
  fillStrip: (points: Float64Array, top: number) => Promise<void>,
): Promise<void> {
  const { width, height } = layer.canvas;
  const stripRows = Math.ceil(STRIP_POINTS / width);
  let nextRow = 0;
  const fillStrips = async (): Promise<void> => {
    while (nextRow < height) {
      const top = nextRow;
      nextRow += stripRows;
      await fillStrip(pointsOf(layer, top, Math.min(stripRows, height - top)), top);
    }
  };
  await Promise.all(Array.from({ length: lanes }, fillStrips));
}

/** Each layer is moved to where it belongs in `view`. */
function paintLayers(context: CanvasRenderingContext2D, view: View, layers: Layer[]): void {
  for (const layer of layers) {
    const { x, y } = positionOf(view, pointAt(layer.view, { x: 0, y: 0 }));
    const scale = pixelSize(layer.view) / pixelSize(view);
    context.drawImage(layer.canvas, x, y, layer.view.width * scale, layer.view.height * scale);
  }
}

export function planeArtist(): Artist {
  const pool = createPool();
  let finished: { key: string; layer: Layer } | undefined;

  /** The last sharp picture of this subject, unless it would be so magnified that the rough one is better. */
  const reusable = (key: string, view: View): Layer[] =>
    finished?.key === key && pixelSize(finished.layer.view) * ROUGH_DENSITY < pixelSize(view) ? [finished.layer] : [];

  return async (subject, view, signal, deliver) => {
    const { choice } = subject;
    const start = performance.now();
    const sampler = new Sampler(signal);
    const isPooled = !hasComplexOrder(choice);
    const [roughDensity, ...densities] = isSlow(choice) ? SLOW_DENSITIES : [ROUGH_DENSITY, pixelDensity()];

    let layer = blankLayer(view, roughDensity);
    const points = pointsOf(layer, 0, layer.canvas.height);
    const values = await sampler.valuesOver(choice, points);
    const gaps = Array.from({ length: values.length / 2 }, (_, i) => gapOf(values[2 * i], values[2 * i + 1]));
    const notice = noticeFor(choice, gaps, (i) => complex(points[2 * i], points[2 * i + 1]));
    if (notice) return deliver(notice);
    const scale = scaleFor(values);
    colourRows(layer, 0, scale, values);

    // A single sample is a zero or a singularity, which needs no word.
    const stretches = gaps.flatMap((gap, i) => (gap && gap === gaps[i + 1] ? gap : []));
    const legend = colourLegend(scale, [...new Set(stretches)]);
    const drawingOf = (layers: Layer[], status?: string): Drawing => ({
      paint: (context, seen) => paintLayers(context, seen, layers),
      sideLabels: imaginaryLabels,
      showLegend: (element) => element.replaceChildren(...legend),
      zeros: [],
      status,
    });
    const evaluate = (strip: Float64Array): Promise<Float64Array> =>
      isPooled ? call(pool.complex, choice, strip, { out: strip, signal }) : sampler.valuesOver(choice, strip);

    for (const density of densities) {
      const growing = blankLayer(view, density);
      const drawing = drawingOf([layer, ...reusable(keyOf(subject), view), growing]);
      deliver(drawing);
      // With two lanes the threads compute one strip while the page colours the other.
      await byStrips(growing, isPooled ? 2 : 1, async (strip, top) => {
        colourRows(growing, top, scale, await evaluate(strip));
        deliver(drawing);
      });
      layer = growing;
    }
    finished = { key: keyOf(subject), layer };
    const count = (layer.canvas.width * layer.canvas.height).toLocaleString('en');
    deliver(drawingOf([layer], `${count} values drawn in ${Math.round(performance.now() - start)} ms`));
  };
}
