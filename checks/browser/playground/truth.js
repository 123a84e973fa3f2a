// Judges what the observer saw by the library alone. It shares no code with the playground.
import * as core from '@amos644/amos-core';
import * as complexOrder from '@amos644/amos-core/complex-order';
import { CATALOGUE } from '@amos644/catalogue';
import { expect } from 'vitest';

/** Text that the tests type, and the parts of the number that it means. */
export const TYPED = new Map([
  ['1/2', [0.5, 0]],
  ['2,5', [2.5, 0]],
  ['3 - 4 i', [3, -4]],
  ['4i+3', [3, 4]],
  ['(3-4j)', [3, -4]],
]);
export const NONSENSE = ['', 'abc', '1e400', '2 +', '1/0'];

/** Reads the texts above, and numbers as the page writes them. */
function numberIn(text) {
  if (NONSENSE.includes(text)) return undefined;
  const plain = text.replaceAll('−', '-').replaceAll('∞', 'Infinity');
  const [first, sign, second] = plain.replace(/i$/, '').split(' ');
  const written = sign ? [first, sign + second] : plain.endsWith('i') ? [0, first] : [first, 0];
  const [re, im] = TYPED.get(text) ?? written.map(Number);
  return { re, im };
}

const isWhole = (z, least, most) => z?.im === 0 && Number.isInteger(z.re) && z.re >= least && z.re <= most;

/** The function of a point that the controls show, unless one of them is wrong for it. */
function functionShown({ name, order, parameter, derivative, scaled }) {
  const [nu, a, n] = [order ?? '0', parameter ?? '0', derivative ?? '1'].map(numberIn);
  const isOrder =
    CATALOGUE[name].order === 'n' ? isWhole(nu, 0, Infinity) : nu?.im === 0 || (nu && name in complexOrder);
  if (!isOrder || a?.im !== 0 || a.re < 0 || !isWhole(n, 1, 100)) return undefined;
  const leading = [order !== undefined && [nu.im ? nu : nu.re], parameter !== undefined && [a.re]].flatMap(
    (x) => x || [],
  );
  const options = { ...(scaled && { scaled }), ...(n.re > 1 && { n: n.re }) };
  return (z) => (nu.im ? complexOrder : core)[name](...leading, z, options);
}

/** Adding 0 makes −0 into 0, which is how the page writes it. */
const partsOf = (value) => (typeof value === 'number' ? [value + 0, 0] : [value.re + 0, value.im + 0]);

function printedBy(code) {
  const [, name, path, rest] = /^import \{ (\w+) \} from '(.*)';\n(.*)$/.exec(code);
  const printed = [];
  const library = { amos644: core, 'amos644/complex-order': complexOrder }[path];
  new Function(name, 'console', rest)(library[name], { log: (value) => printed.push(partsOf(value)) });
  return printed;
}

function expectValue(seen, f) {
  const z = numberIn(seen.point);
  const isComplex = CATALOGUE[seen.name].point === 'z';
  if (!f || !z || (z.im !== 0 && !isComplex)) {
    expect(seen).toMatchObject({ value: '', code: '', formula: '', remark: expect.stringMatching(/\w+\.$/) });
    return;
  }
  const value = partsOf(isComplex && (z.im !== 0 || Number.isNaN(f(z.re))) ? f(z) : f(z.re));
  expect(partsOf(numberIn(seen.value)), 'the value').toEqual(value);
  expect(printedBy(seen.code), 'the code').toEqual([value]);
  if (!value.every(Number.isFinite)) expect(seen.remark, 'the reason').not.toMatch(/^$|^The point is not/);
}

function expectTitle(seen, f) {
  const { notation, exponent } = CATALOGUE[seen.name].display;
  // Of two scripts, the page has the upper one first.
  const plain = (markup) => markup.replace(/_(\{[^}]*\})\^(\{[^}]*\})/g, '$2$1').replace(/[_^{}]/g, '');
  const nu = f && seen.order !== undefined && !(seen.curves > 1) && numberIn(seen.order);
  const factor = seen.scaled ? `exp(${plain(exponent)}) ` : '';
  expect(seen.title.startsWith(factor), 'the factor in the title').toBe(true);
  const title = seen.title.slice(factor.length);
  if (f && seen.derivative > 1) expect(title).toContain(`d${seen.derivative}/dz`);
  else if (!nu) expect(title).toBe(plain(notation));
  else {
    const [before, after] = notation.split(/_\{[νn]\}/).map((part) => plain(part).replace(/[()|+]/g, '\\$&'));
    const [, order] = new RegExp(`^${before.replace('ν\\+1', '.+')}(.+)${after}$`).exec(title);
    expect(numberIn(order), 'the order in the title').toEqual(nu);
  }
}

function viewIn({ address, picture: { width, height } }) {
  const [re, im, span] = ['re', 'im', 'span'].map((key) => Number(new URLSearchParams(address.slice(1)).get(key)));
  return (x, y) => ({ re: re + ((x - width / 2) * span) / width, im: im - ((y - height / 2) * span) / width });
}

/** The height of the first curve is a falling linear function of the value, or of its logarithm. */
function expectGraph(seen, f) {
  const pointAt = viewIn(seen);
  const heightOf = ([re]) => (seen.log ? Math.log(Math.abs(re)) : re);
  const corners = seen.picture.corners.map(([x, y]) => ({ y, height: heightOf(partsOf(f(pointAt(x, 0).re))) }));
  if (corners.length === 0) {
    expect(seen.legend, 'the reason for a missing curve').toMatch(/: (too|no|off)|blank/);
    return;
  }
  const [low, high] = [0, -1].map((index) => corners.toSorted((a, b) => a.height - b.height).at(index));
  const yOf = (height) => low.y + (high.y - low.y) * ((height - low.height) / (high.height - low.height) || 0);
  expect(high.y, 'the direction of the curve').toBeLessThan(low.y + 0.5);
  for (const { y, height } of corners) expect(y, 'the curve').toBeCloseTo(yOf(height), 0);
}

/** The hue of a pixel in Oklab (Ottosson 2020). */
function hueOf(colour) {
  const linear = (byte) => (byte > 10 ? ((byte / 255 + 0.055) / 1.055) ** 2.4 : byte / 255 / 12.92);
  const [r, g, b] = [0, 8, 16].map((shift) => linear((colour >> shift) & 255));
  const l = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const m = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const s = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  return Math.atan2(
    0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
    1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
  );
}

const RED = 0.45;

/** In radians. Bringing a colour within sRGB turns it a little. */
const HUE_TOLERANCE = 0.25;

function expectPlane(seen, f) {
  const pointAt = viewIn(seen);
  for (const { x, y, colour } of seen.picture.pixels) {
    const z = pointAt(x + 0.5, y + 0.5);
    const { re, im } = f(z);
    const size = Math.hypot(re, im);
    // On a cut, the rounding of the pixel's place decides its side.
    if (2 * y + 1 === seen.picture.height) continue;
    if (size > 0 && size < Infinity) {
      expect(Math.cos(hueOf(colour) - RED - Math.atan2(im, re)), 'the hue').toBeGreaterThan(Math.cos(HUE_TOLERANCE));
    } else expect(colour, 'the colour of a gap').toBe(size === 0 ? 0xff000000 : size > 0 ? 0xffffffff : 0xff808080);
  }
}

/** A picture is missing only with a reason, and where the function has nothing to draw. */
function expectPicture(seen, f) {
  if (!seen.notice) return (seen.mode === 'graph' ? expectGraph : expectPlane)(seen, f);
  expect(seen).toMatchObject({ legend: '', picture: { isEmpty: true } });
  const z = viewIn(seen)(seen.picture.width / 3, seen.picture.height / 3);
  const size = f ? Math.hypot(...partsOf(f(seen.mode === 'graph' ? z.re : z))) : 0;
  expect(size > 0 && size < Infinity, 'a value behind the notice').toBe(false);
}

/** The title, picture, value and code are those of the function, order and point that the controls show. */
export function expectTruthful(seen) {
  try {
    expect(seen.errors).toEqual([]);
    const f = functionShown(seen);
    expectValue(seen, f);
    expectTitle(seen, f);
    expectPicture(seen, f);
  } catch (error) {
    error.message += `\nThe page showed ${JSON.stringify({ ...seen, picture: undefined })}`;
    throw error;
  }
  return seen;
}
