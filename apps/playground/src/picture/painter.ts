// Draws the function over the plane: a rough picture at once, then a sharp one strip by strip, all computed on the pool.
// Until they are replaced, the last pictures are shown moved to where they now belong.
import { createPool } from '@amos644/vector/parallel';
import { evaluateInPlace } from '../functions/call.js';
import type { Scene } from '../state/scene.js';
import { pixelSize, pointAt, positionOf } from '../state/view.js';
import { contextOf, freshContext, pixelDensity } from './canvas.js';
import { type ColourScale, colourValues, scaleFor } from './colour.js';

interface Picture extends Scene {
  canvas: HTMLCanvasElement;
}

/** Points to a CSS pixel in the rough picture. */
const ROUGH_DENSITY = 1 / 5;

/** The page colours this many points in a few milliseconds, well within a frame. */
const STRIP_POINTS = 40_000;

function blankPicture(scene: Scene, density: number): Picture {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(2, Math.round(scene.view.width * density));
  canvas.height = Math.max(2, Math.round(scene.view.height * density));
  return { ...scene, canvas };
}

/** The centres of the pixels in some rows, interleaved. */
function pointsOf({ view, canvas }: Picture, top: number, rows: number): Float64Array {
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

export class Painter {
  private readonly pool = createPool();
  private scene: Scene | undefined;
  private rough: Picture | undefined;
  private finished: Picture | undefined;
  private growing: Picture | undefined;
  private superseded = new AbortController();
  private working = false;
  private frame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly report: (status: string) => void,
    private readonly showScale: (scale: ColourScale) => void,
  ) {}

  show(scene: Scene): void {
    this.scene = scene;
    this.superseded.abort();
    this.requestFrame();
    if (!this.working) this.work(scene);
  }

  private async work(scene: Scene): Promise<void> {
    this.working = true;
    this.canvas.ariaBusy = 'true';
    this.superseded = new AbortController();
    const { signal } = this.superseded;
    try {
      await this.paint(scene, signal);
    } catch (error) {
      if (!signal.aborted) this.report(String(error));
    }
    this.working = false;
    if (signal.aborted && this.scene) return this.work(this.scene);
    this.compose();
    this.canvas.ariaBusy = 'false';
  }

  private async paint(scene: Scene, signal: AbortSignal): Promise<void> {
    this.report('Drawing…');
    // The rough picture is never cancelled, or nothing new would appear during a drag.
    const rough = blankPicture(scene, ROUGH_DENSITY);
    const values = await evaluateInPlace(this.pool, scene.choice, pointsOf(rough, 0, rough.canvas.height));
    const scale = scaleFor(values);
    contextOf(rough.canvas).putImageData(colourValues(scale, values, rough.canvas.width), 0, 0);
    this.rough = rough;
    this.showScale(scale);
    this.requestFrame();
    signal.throwIfAborted();

    const start = performance.now();
    const sharp = blankPicture(scene, pixelDensity());
    this.growing = sharp;
    await this.fill(sharp, scale, signal);
    this.finished = sharp;
    const points = (sharp.canvas.width * sharp.canvas.height).toLocaleString('en');
    this.report(`${points} values drawn in ${Math.round(performance.now() - start)} ms`);
  }

  private async fill(picture: Picture, scale: ColourScale, signal: AbortSignal): Promise<void> {
    const { width, height } = picture.canvas;
    const stripRows = Math.ceil(STRIP_POINTS / width);
    let nextRow = 0;
    const fillStrips = async (): Promise<void> => {
      while (nextRow < height) {
        const top = nextRow;
        nextRow += stripRows;
        const points = pointsOf(picture, top, Math.min(stripRows, height - top));
        const values = await evaluateInPlace(this.pool, picture.choice, points, signal);
        contextOf(picture.canvas).putImageData(colourValues(scale, values, width), 0, top);
        this.requestFrame();
      }
    };
    // Two at a time: the threads compute one strip while the page colours the other.
    await Promise.all([fillStrips(), fillStrips()]);
  }

  private requestFrame(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.compose());
  }

  private compose(): void {
    if (!this.scene) return;
    const { view } = this.scene;
    const context = freshContext(this.canvas);
    for (const picture of new Set([this.rough, this.finished, this.growing])) {
      if (!picture || picture.choice !== this.rough?.choice) continue;
      const { x, y } = positionOf(view, pointAt(picture.view, { x: 0, y: 0 }));
      const scale = pixelSize(picture.view) / pixelSize(view);
      // Magnified further, an old sharp picture is worse than the rough one.
      if (picture !== this.rough && scale > 1 / ROUGH_DENSITY) continue;
      context.drawImage(picture.canvas, x, y, picture.view.width * scale, picture.view.height * scale);
    }
  }
}
