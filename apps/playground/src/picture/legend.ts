// The key to the picture: the curves of a graph, or the colours of the plane.

import { element } from '../element.js';
import { curvesOf, type Scene } from '../state/scene.js';
import { formatReal } from '../text/format.js';
import { contextOf } from './canvas.js';
import { type ColourScale, colourOf, imageOf } from './colour.js';
import type { Graph } from './curves.js';
import { CURVE_COLOURS } from './graph.js';

export function showCurveLegend(scene: Scene, { curves }: Graph): void {
  const names = curvesOf(scene).map(({ entry, order }, index) => {
    const swatch = `<span class="swatch" style="background: ${CURVE_COLOURS[index]}"></span>`;
    return `<span>${swatch}<span class="math">${entry.html(formatReal(order, 12), 'x')}</span></span>`;
  });
  const notes = [
    curves.some(({ zeros }) => zeros.length > 0) && '○ zero',
    curves.some(({ isImaginary }) => isImaginary) && 'dashed: imaginary part',
    scene.isLogarithmic && 'absolute values',
    curves.some(({ heights }) => heights.some(Number.isNaN)) && 'blank: no real value',
  ];
  element('curve-legend').innerHTML = [...names, ...notes.filter(Boolean).map((note) => `<span>${note}</span>`)].join(
    '',
  );
}

/** `colour` is given places from −1 to 1, and the width of a pixel. */
function drawBar(id: string, colour: (place: number, step: number) => number): void {
  const canvas = element<HTMLCanvasElement>(id);
  const step = 2 / canvas.width;
  contextOf(canvas).putImageData(
    imageOf(canvas.width, 1, (x) => colour((x + 0.5) * step - 1, step)),
    0,
    0,
  );
}

export function showColourLegend(scale: ColourScale): void {
  const { middle, reach, bandWidth } = scale;
  drawBar('phase-legend', (place) => colourOf(scale, place * Math.PI, middle, Infinity));
  drawBar('modulus-legend', (place, step) => colourOf(scale, 0, middle + place * reach, step * reach));
  element('modulus-marks').innerHTML = [-1, 0, 1]
    .map((place) => `<span>${formatReal(2 ** (middle + place * reach), 2)}</span>`)
    .join('');
  element('band').textContent = formatReal(2 ** bandWidth, 3);
}
