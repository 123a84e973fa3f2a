/** Beyond two device pixels to a CSS pixel, more points cost time and show nothing new. */
export function pixelDensity(): number {
  return Math.min(devicePixelRatio, 2);
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser has no 2D canvas');
  return context;
}

/** Clears a canvas on the page, and returns a context that draws in CSS pixels. */
export function freshContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  canvas.width = Math.round(canvas.clientWidth * pixelDensity());
  canvas.height = Math.round(canvas.clientHeight * pixelDensity());
  const context = contextOf(canvas);
  context.scale(canvas.width / canvas.clientWidth, canvas.height / canvas.clientHeight);
  return context;
}

/** A colour of the style sheet, in the present scheme. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
