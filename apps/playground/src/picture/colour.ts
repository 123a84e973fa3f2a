// Domain colouring in Oklab (Ottosson 2020), where a turn of the phase keeps the lightness that the eye sees.
import { quantiles } from './quantiles.js';

/** How the level, log₂ of the modulus, becomes a lightness. Most levels are within `reach` of `middle`. */
export interface ColourScale {
  middle: number;
  reach: number;
  /** A power of two. */
  bandWidth: number;
}

const HUES = 720;
const LIGHTNESSES = 256;

/** Red, for positive values. */
const HUE_OF_PHASE_ZERO = 0.45;

/** The step in lightness at the edge of a band. */
const BAND_CONTRAST = 0.075;

/** How gradually a colour meets the edge of sRGB, as a fraction of its luminance. */
const GAMUT_SOFTNESS = 0.2;

const NOT_A_NUMBER = 0xff808080;

/** As a little-endian RGBA pixel. */
function pixelOf(lightness: number, hue: number): number {
  // A little more chroma than sRGB has at its weakest hues.
  const chroma = Math.min(0.145, 0.24 * lightness, 0.62 * (1 - lightness));
  const a = chroma * Math.cos(hue);
  const b = chroma * Math.sin(hue);
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const red = 4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s;
  const green = -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s;
  const blue = -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s;
  // A channel that would be negative approaches zero along a hyperbola: cutting it off would show as a crease.
  const bend = GAMUT_SOFTNESS * lightness ** 3;
  const channel = (linear: number): number => toByte((linear + Math.hypot(linear, bend)) / 2);
  return 0xff000000 | (channel(blue) << 16) | (channel(green) << 8) | channel(red);
}

function toByte(linear: number): number {
  const encoded = linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear;
  return Math.round(255 * Math.min(encoded, 1));
}

const palette = Uint32Array.from({ length: HUES * LIGHTNESSES }, (_, index) =>
  pixelOf(Math.floor(index / HUES) / (LIGHTNESSES - 1), HUE_OF_PHASE_ZERO + (2 * Math.PI * (index % HUES)) / HUES),
);

/** A sawtooth in the level, its edge spread over one pixel. It fades where the bands are too thin to be drawn. */
function band(level: number, slope: number): number {
  const strength = Math.min(1, 2 - 5 * slope);
  if (!(strength > 0)) return 0;
  const within = level - Math.floor(level);
  return strength * (within - 0.5 + (within < slope ? 1 - within / slope : 0));
}

/** `slope` is the change of the level over a pixel. Underflow is black, and overflow white. */
export function colourOf(
  { middle, reach, bandWidth }: ColourScale,
  phase: number,
  level: number,
  slope: number,
): number {
  if (Number.isNaN(level)) return NOT_A_NUMBER;
  if (!Number.isFinite(level)) return level > 0 ? 0xffffffff : 0xff000000;
  const trend = Math.tanh((level - middle) / reach);
  const lightness =
    0.68 + trend * (trend > 0 ? 0.22 : 0.36) + BAND_CONTRAST * band(level / bandWidth, slope / bandWidth);
  const hue = Math.round(HUES * (1 + phase / (2 * Math.PI))) % HUES;
  return palette[Math.round(lightness * (LIGHTNESSES - 1)) * HUES + hue];
}

export function imageOf(width: number, height: number, colour: (x: number, y: number) => number): ImageData {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[y * width + x] = colour(x, y);
  return image;
}

function levelsOf(values: Float64Array): Float64Array {
  const levels = new Float64Array(values.length / 2);
  for (let i = 0; i < levels.length; i++) levels[i] = Math.log2(Math.hypot(values[2 * i], values[2 * i + 1]));
  return levels;
}

/** The scale spans about this many bands. */
const BAND_COUNT = 16;

/** The modulus of a nearly constant function is not stretched further than this many doublings each way. */
const LEAST_REACH = 0.25;

/** The scale that fits these interleaved values, but for a few near zeros and singularities. */
export function scaleFor(values: Float64Array): ColourScale {
  const [low, high] = quantiles(levelsOf(values), [0.01, 0.99]);
  const reach = Math.max(LEAST_REACH, (high - low) / 2);
  return { middle: (low + high) / 2, reach, bandWidth: 2 ** Math.round(Math.log2((2 * reach) / BAND_COUNT)) };
}

/** Colours rows of interleaved values. */
export function colourValues(scale: ColourScale, values: Float64Array, width: number): ImageData {
  const levels = levelsOf(values);
  const height = levels.length / width;
  return imageOf(width, height, (x, y) => {
    const i = y * width + x;
    const across = levels[i] - levels[x > 0 ? i - 1 : i + 1];
    const down = height > 1 ? levels[i] - levels[y > 0 ? i - width : i + width] : 0;
    return colourOf(
      scale,
      Math.atan2(values[2 * i + 1], values[2 * i]),
      levels[i],
      Math.sqrt(across * across + down * down),
    );
  });
}
