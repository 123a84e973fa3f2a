// The key to the picture: the curves of a graph, or the colours of the plane.
import { formulaHtml } from '../functions/choice.js';
import { type Gap, vanishesEverywhere } from '../functions/gaps.js';
import { formatReal } from '../text/format.js';
import { contextOf } from './canvas.js';
import { type ColourScale, colourOf, imageOf } from './colour.js';
import type { Curve, Graph } from './curves.js';
import { prevailingGap, type Subject } from './drawing.js';

const GAP_WORDS: Record<Gap, string> = { zero: 'too small', infinite: 'too large', NaN: 'no value' };
const GAP_COLOURS: Record<Gap, string> = { zero: 'black', infinite: 'white', NaN: 'grey' };

const BAR_PIXELS = 512;

function spans(items: (string | false)[]): string {
  return items.map((item) => (item ? `<span>${item}</span>` : '')).join('');
}

/** Why a curve cannot be seen, if that is so. */
function absence({ choice, traces, gaps }: Curve, { low, high }: Graph): string {
  if (vanishesEverywhere(choice)) return ' is zero';
  const gap = prevailingGap(gaps);
  if (gap) return `: ${GAP_WORDS[gap]}`;
  return traces.some(({ heights }) => heights.some((height) => height > low && height < high)) ? '' : ': off the scale';
}

export function showCurveLegend(legend: HTMLElement, { choice, isLogarithmic }: Subject, graph: Graph): void {
  const { curves } = graph;
  const traces = curves.flatMap((curve) => curve.traces);
  const isComplex = traces.length > curves.length;
  const names = curves.map((curve, index) => {
    const swatch = `<span class="swatch" style="background: var(--curve-${index})"></span>`;
    const name = formulaHtml({ ...choice, scaled: false }, index);
    return `${swatch}<span class="math">${name}</span>${absence(curve, graph)}`;
  });
  // A single sample is a singularity, which needs no word. A curve that is missing altogether has its own.
  const hasStretchOf = (gap: Gap): boolean =>
    curves.some(({ gaps }) => !prevailingGap(gaps) && gaps.some((each, i) => each === gap && gaps[i + 1] === gap));
  legend.innerHTML = spans([
    ...names,
    choice.scaled && 'scaled',
    isComplex && 'dashed: imaginary part',
    traces.some(({ zeros }) => zeros.length > 0) && (isComplex ? '○ zero of a part' : '○ zero'),
    traces.some(({ isCrowded }) => isCrowded) && 'zoom in to see every swing',
    isLogarithmic && 'absolute values',
    hasStretchOf('NaN') && 'blank: no real value',
    hasStretchOf('infinite') && 'blank: too large for a double',
  ]);
}

/** `colour` is given places from −1 to 1, and the width of a pixel. */
function bar(title: string, marks: string[], colour: (place: number, step: number) => number): HTMLElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: BAR_PIXELS, height: 1 });
  const step = 2 / BAR_PIXELS;
  const image = imageOf(BAR_PIXELS, 1, (x) => colour((x + 0.5) * step - 1, step));
  contextOf(canvas).putImageData(image, 0, 0);
  const box = Object.assign(document.createElement('div'), { className: 'colours' });
  box.innerHTML = `<p>${title}</p><p class="marks">${spans(marks)}</p>`;
  box.firstChild?.after(canvas);
  return box;
}

/** `gaps` are those that the picture has. */
export function colourLegend(scale: ColourScale, gaps: Gap[]): HTMLElement[] {
  const { middle, reach, bandWidth } = scale;
  const sizes = [-1, 0, 1].map((place) => formatReal(2 ** (middle + place * reach), 2));
  const notes = Object.assign(document.createElement('p'), { className: 'gaps' });
  notes.innerHTML = spans(gaps.map((gap) => `${GAP_COLOURS[gap]}: ${GAP_WORDS[gap]}`));
  return [
    bar('Phase', ['−π', '0', 'π'], (place) => colourOf(scale, place * Math.PI, middle, Infinity)),
    bar(`Modulus, ×${formatReal(2 ** bandWidth, 3)} a band`, sizes, (place, step) =>
      colourOf(scale, 0, middle + place * reach, step * reach),
    ),
    notes,
  ];
}
