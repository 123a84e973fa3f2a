// The part of the complex plane that is on the screen. Positions are in CSS pixels from the top left corner.
import { abs, type Complex, sub } from '@amos644/complex';

export interface View {
  centre: Complex;
  /** The length of the real interval that is shown. */
  span: number;
  width: number;
  height: number;
}

export interface Position {
  x: number;
  y: number;
}

/** Much further in, neighbouring pixels would be the same double. */
const LEAST_RELATIVE_SPAN = 1e-10;
const GREATEST_SPAN = 1e9;

/** Further out the edges of the view would overflow. */
const FURTHEST = 1e300;

export function pixelSize({ span, width }: View): number {
  return span / width;
}

export function pointAt(view: View, { x, y }: Position): Complex {
  const size = pixelSize(view);
  return { re: view.centre.re + (x - view.width / 2) * size, im: view.centre.im - (y - view.height / 2) * size };
}

export function positionOf(view: View, { re, im }: Complex): Position {
  const size = pixelSize(view);
  return { x: view.width / 2 + (re - view.centre.re) / size, y: view.height / 2 - (im - view.centre.im) / size };
}

export function middleOf({ width, height }: View): Position {
  return { x: width / 2, y: height / 2 };
}

/** Half a pixel is allowed for, so that rounding does not put a point of the edge outside. */
export function isWithin({ width, height }: View, { x, y }: Position): boolean {
  return x >= -0.5 && x <= width + 0.5 && y >= -0.5 && y <= height + 0.5;
}

/** The span that is nearest to this one among those that can be drawn around the point. */
function usableSpan(span: number, around: Complex): number {
  return Math.max(Math.min(span, GREATEST_SPAN), LEAST_RELATIVE_SPAN * Math.max(1, abs(around)));
}

/** The nearest view that can be drawn. */
export function usable({ centre: { re, im }, span, width, height }: View): View {
  const clamped = (x: number): number => Math.max(-FURTHEST, Math.min(x, FURTHEST));
  const centre = { re: clamped(re), im: clamped(im) };
  return { centre, span: usableSpan(span, centre), width: Math.max(1, width), height: Math.max(1, height) };
}

/** Magnifies the view, and takes the point that was at `from` to `to`. */
export function moved(view: View, from: Position, to: Position, magnification: number): View {
  const held = pointAt(view, from);
  const span = usableSpan(view.span / magnification, held);
  return { ...view, span, centre: sub(held, pointAt({ ...view, span, centre: { re: 0, im: 0 } }, to)) };
}

/** The most that `toFixed` accepts. */
const MOST_FIXED_PLACES = 100;

/** Rounds to the decimal place of `resolution`. Adding zero turns −0 into 0. */
export function rounded(x: number, resolution: number): number {
  const places = Math.max(0, -Math.floor(Math.log10(resolution)));
  return Number(places > MOST_FIXED_PLACES ? x.toPrecision(12) : x.toFixed(places)) + 0;
}

/** Drops the digits that the picture cannot resolve, so that the line of code is short. */
export function roundedToPixel(view: View, { re, im }: Complex): Complex {
  return { re: rounded(re, pixelSize(view)), im: rounded(im, pixelSize(view)) };
}

/** The multiples between `low` and `high` of the smallest step 1, 2 or 5 × 10ⁿ that is at least `leastStep`. */
export function ticks(low: number, high: number, leastStep: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(leastStep));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= leastStep) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => rounded((first + k) * step, decade));
}
