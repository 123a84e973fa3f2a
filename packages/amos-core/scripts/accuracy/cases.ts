// A case is an input with its true values: one row of a fixture. It uses nothing of Node, so that a browser can read it.
import type { Complex } from '@amos644/complex';

export const BESSEL = ['J', 'Y', 'I', 'K', 'H1', 'H2'] as const;
export const AIRY = ['Ai', 'Aip', 'Bi', 'Bip'] as const;
export const SPHERICAL = ['j', 'y', 'i', 'k', 'h1', 'h2'] as const;
export const RATIOS = ['Jratio', 'Iratio', 'Kratio'] as const;
export const KELVIN = ['ber', 'bei', 'ker', 'kei'] as const;
export const ORDER_DERIVATIVES = ['Jnu', 'Ynu', 'Inu', 'Knu', 'H1nu', 'H2nu', 'logInu', 'logKnu'] as const;
export const FAMILIES = {
  Bessel: BESSEL,
  Airy: AIRY,
  spherical: SPHERICAL,
  ratio: RATIOS,
  Kelvin: KELVIN,
  'order derivative': ORDER_DERIVATIVES,
};
export const FUNCTIONS = Object.values(FAMILIES).flat();

export type FunctionName = (typeof FUNCTIONS)[number];

/** The name under which each function is exported. */
export const EXPORTED_NAMES = {
  J: 'besselJ',
  Y: 'besselY',
  I: 'besselI',
  K: 'besselK',
  H1: 'hankel1',
  H2: 'hankel2',
  Ai: 'airyAi',
  Aip: 'airyAiPrime',
  Bi: 'airyBi',
  Bip: 'airyBiPrime',
  j: 'sphericalJ',
  y: 'sphericalY',
  i: 'sphericalI',
  k: 'sphericalK',
  h1: 'sphericalH1',
  h2: 'sphericalH2',
  Jratio: 'besselJRatio',
  Iratio: 'besselIRatio',
  Kratio: 'besselKRatio',
  ber: 'kelvinBer',
  bei: 'kelvinBei',
  ker: 'kelvinKer',
  kei: 'kelvinKei',
  Jnu: 'besselJOrderDerivative',
  Ynu: 'besselYOrderDerivative',
  Inu: 'besselIOrderDerivative',
  Knu: 'besselKOrderDerivative',
  H1nu: 'hankel1OrderDerivative',
  H2nu: 'hankel2OrderDerivative',
  logInu: 'logBesselIOrderDerivative',
  logKnu: 'logBesselKOrderDerivative',
} as const;

export interface Input {
  region: string;
  fn: FunctionName;
  nu: number;
  z: Complex;
  scaled: boolean;
}

export interface Case extends Input {
  value: Complex;
  /** What an error in the value is divided by: its modulus, or the local amplitude near a zero. */
  unit: number;
  slope: Complex;
  slopeUnit: number;
  logarithm: Complex;
  /** unit/|value|, which is finite where they are not. */
  nearnessToZero: number;
}

export function isIn(family: readonly FunctionName[], fn: FunctionName): boolean {
  return family.includes(fn);
}

/** Whether the function oscillates along the imaginary axis and not the real one. */
export function isModified(fn: FunctionName): boolean {
  return isIn(['I', 'K', 'i', 'k', 'Iratio', 'Kratio', 'Inu', 'Knu', 'logInu', 'logKnu'], fn);
}

/** The regions whose cases have each part certified on its own. */
export const BESIDE_AXIS = 'beside-axis';
export const VANISHING_PART = 'vanishing-part';

/** The region of the doubles that are nearest to the zeros of J and I. */
export const AT_ZERO = 'at-zero';

export function hasParts({ region }: Input): boolean {
  return region === BESIDE_AXIS || region === VANISHING_PART;
}

/** Columns: region, function, order, re z, im z, scaled, f (re, im), unit, f′ (re, im), ln|f|, arg f, f′'s unit, unit/|f|. */
export function parseCase([region, fn, ...columns]: string[]): Case {
  const [nu, x, y, scaled, re, im, unit, slopeRe, slopeIm, lnAbs, arg, slopeUnit, nearnessToZero] = columns.map(
    (text) => Number(text.replace('inf', 'Infinity')),
  );
  return {
    region,
    fn: fn as FunctionName,
    nu,
    z: { re: x, im: y },
    scaled: scaled === 1,
    value: { re, im },
    unit,
    slope: { re: slopeRe, im: slopeIm },
    slopeUnit,
    logarithm: { re: lnAbs, im: arg },
    nearnessToZero,
  };
}

export function describeInput({ fn, nu, z, scaled }: Input): string {
  return `${fn} nu=${nu} z=(${z.re}, ${z.im})${scaled ? ' scaled' : ''}`;
}
