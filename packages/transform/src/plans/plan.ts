// What the two kinds of plan share. Each direction is a real linear map between two sets of weights.
import { checkOptions, outOfRange } from '@amos644/amos-core/internal';
import { apartFrom, checkedArray, checkedOutput, type NumberArray, type OutputArray } from '@amos644/vector/internal';

/**
 * Takes n real samples, or 2n interleaved parts of complex ones, and gives as many on the other grid. `out` receives them and is
 * returned; it may be the input.
 */
export interface SampleTransform {
  (samples: NumberArray, options: { readonly out: Float32Array }): Float32Array;
  (samples: NumberArray, options?: { readonly out?: Float64Array | undefined }): Float64Array;
}

/** A transform between two fixed grids, which can be used any number of times. */
export interface HankelPlan {
  /** The radii at which f is sampled, ascending. */
  readonly r: Float64Array;
  /** The wavenumbers at which F is sampled, ascending. */
  readonly k: Float64Array;
  /** From f at `r` to F at `k`. */
  readonly forward: SampleTransform;
  /** From F at `k` to f at `r`. */
  readonly inverse: SampleTransform;
}

/** A linear map with its own arrays, of which the first n places are used. */
export interface LinearMap {
  readonly input: Float64Array;
  readonly output: Float64Array;
  apply(): void;
}

/** The result is `after`·map(`before`·samples), with the map's output read from the end if it `isReversed`. */
export interface Direction {
  readonly before: Float64Array;
  readonly map: LinearMap;
  readonly after: Float64Array;
  readonly isReversed: boolean;
}

/** Transforms the real or the imaginary parts. All are read before any is written. */
function transformPart(
  out: OutputArray,
  samples: NumberArray,
  part: number,
  stride: number,
  direction: Direction,
): void {
  const { before, map, after, isReversed } = direction;
  const { input, output } = map;
  const n = before.length;
  for (let i = 0; i < n; i++) input[i] = before[i] * samples[stride * i + part];
  map.apply();
  if (isReversed) for (let i = 0; i < n; i++) out[stride * i + part] = after[i] * output[n - 1 - i];
  else for (let i = 0; i < n; i++) out[stride * i + part] = after[i] * output[i];
}

const ARGUMENT_NAMES = { forward: 'f', inverse: 'F' };
const OPTION_NAMES = ['out'];

/** The direction is prepared when it is first used. */
export function sampleTransform(method: 'forward' | 'inverse', n: number, prepare: () => Direction): SampleTransform {
  const name = ARGUMENT_NAMES[method];
  let direction: Direction | undefined;
  const transform = (given: NumberArray, options?: { readonly out?: OutputArray | undefined }): OutputArray => {
    // `rows.map(plan.forward)` passes an index.
    const givenOut =
      options !== undefined && checkOptions(method, OPTION_NAMES, options, true) ? options.out : undefined;
    const samples = apartFrom(checkedArray(name, given));
    const { length } = samples;
    if (length !== n && length !== 2 * n)
      throw outOfRange(`the length of ${name}`, `${n}, or ${2 * n} if complex`, length);
    const out = givenOut === undefined ? new Float64Array(length) : checkedOutput('options.out', givenOut, length);
    direction ??= prepare();
    const input = samples === out ? out : apartFrom(samples, out);
    for (let part = 0; part < length / n; part++) transformPart(out, input, part, length / n, direction);
    return givenOut ?? out;
  };
  return transform as SampleTransform;
}
