// Keeps the picture true to the scene. A drawing is only ever shown under the subject for which it was computed.
import type { Complex } from '@amos644/complex';
import { element } from '../element.js';
import { markOf } from '../state/changes.js';
import type { Reading } from '../state/reading.js';
import { curveCountOf, type Mode, type Scene } from '../state/scene.js';
import { type Position, pixelSize, pointAt, roundedToPixel, type View } from '../state/view.js';
import { Problem } from '../text/parse.js';
import { drawPlaneAxes, freshAxes } from './axes.js';
import { freshContext } from './canvas.js';
import { type Artist, type Drawing, keyOf, type Notice, type Subject } from './drawing.js';
import { drawGraph } from './graph.js';
import { drawMarker } from './marker.js';
import { planeArtist } from './plane.js';

/** Within this many pixels of a zero of the first curve, the pointer picks that zero. */
const SNAP_DISTANCE = 5;

function subjectOf(scene: Scene, { choice }: Reading): Subject | Problem {
  if (choice instanceof Problem) return choice;
  const { mode, isLogarithmic } = scene;
  return { choice, mode, curveCount: curveCountOf(scene), isLogarithmic };
}

export class Picture {
  private readonly artists: Record<Mode, Artist> = { graph: drawGraph, plane: planeArtist() };
  private shown: { scene: Scene; reading: Reading } | undefined;
  private subjectKey = '';
  private viewKey = '';
  private drawing: Drawing | undefined;
  private notice = '';
  private work = new AbortController();
  private frame = 0;

  constructor() {
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.paint());
  }

  show(scene: Scene, reading: Reading): void {
    this.shown = { scene, reading };
    const subject = subjectOf(scene, reading);
    const [subjectKey, viewKey] = [keyOf(subject), JSON.stringify(scene.view)];
    if (subjectKey === this.subjectKey && viewKey === this.viewKey) {
      this.paintAxes();
      return;
    }
    if (subjectKey !== this.subjectKey) this.take({ notice: '' });
    [this.subjectKey, this.viewKey] = [subjectKey, viewKey];
    this.compute(subject, scene.view);
  }

  /** The point that the pointer picks at a position. */
  pointAt(view: View, position: Position): Complex {
    const exact = pointAt(view, position);
    const z = roundedToPixel(view, exact);
    if (this.shown?.scene.mode === 'plane') return z;
    const zero = this.drawing?.zeros.find((x) => Math.abs(x - exact.re) < SNAP_DISTANCE * pixelSize(view));
    return { re: zero ?? z.re, im: 0 };
  }

  private async compute(subject: Subject | Problem, view: View): Promise<void> {
    this.work.abort();
    this.work = new AbortController();
    const { signal } = this.work;
    const deliver = (result: Drawing | Notice): void => {
      if (!signal.aborted) this.take(result);
    };
    element('plot').ariaBusy = 'true';
    this.paintSoon();
    try {
      if (subject instanceof Problem) deliver({ notice: subject.message });
      else await this.artists[subject.mode](subject, view, signal, deliver);
    } catch (error) {
      if (!signal.aborted) reportError(error);
      deliver({ notice: `The picture could not be drawn. ${error}` });
    }
    if (signal.aborted) return;
    // After a failure, a part of the work may still be running.
    this.work.abort();
    element('plot').ariaBusy = 'false';
    this.paint();
  }

  private take(result: Drawing | Notice): void {
    [this.drawing, this.notice] = 'notice' in result ? [undefined, result.notice] : [result, ''];
    this.paintSoon();
  }

  /** Before the browser next shows the page. */
  private paintSoon(): void {
    this.frame ||= requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    if (!this.shown) return;
    const { drawing } = this;
    const context = freshContext(element('picture'));
    drawing?.paint(context, this.shown.scene.view);
    element('legend').replaceChildren();
    drawing?.showLegend(element('legend'));
    const isBusy = element('plot').ariaBusy === 'true';
    element('notice').textContent = drawing ? '' : this.notice || 'Drawing…';
    element('status').textContent = isBusy ? 'Drawing…' : (drawing?.status ?? '');
    this.paintAxes();
  }

  private paintAxes(): void {
    if (!this.shown) return;
    const { scene, reading } = this.shown;
    const context = freshAxes(element('axes'), scene.view, this.drawing?.sideLabels(scene.view) ?? []);
    if (this.notice) return;
    if (scene.mode === 'plane') drawPlaneAxes(context, scene.view);
    const mark = markOf(scene, reading.point);
    if (mark) drawMarker(context, scene, mark);
  }
}
