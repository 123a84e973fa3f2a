/** An estimate of an integral over part of the half line. */
export interface Estimate {
  readonly re: number;
  readonly im: number;
  /** The part of the error that more samples could remove, and the part that they could not. */
  readonly truncation: number;
  readonly rounding: number;
  /** The sum of the sizes of the terms that were added. */
  readonly mass: number;
}

/** Zero, give or take. */
export function doubt(truncation: number): Estimate {
  return { re: 0, im: 0, truncation, rounding: 0, mass: 0 };
}

export const NOTHING = /* @__PURE__ */ doubt(0);

export function plus(a: Estimate, b: Estimate): Estimate {
  return {
    re: a.re + b.re,
    im: a.im + b.im,
    truncation: a.truncation + b.truncation,
    rounding: a.rounding + b.rounding,
    mass: a.mass + b.mass,
  };
}

export function sumOf(estimates: readonly Estimate[]): Estimate {
  return estimates.reduce(plus, NOTHING);
}

export function errorOf({ truncation, rounding }: Estimate): number {
  return truncation + rounding;
}

/** At least |a − b|. */
export function gapBetween(a: Pick<Estimate, 're' | 'im'>, b: Pick<Estimate, 're' | 'im'>): number {
  return Math.abs(a.re - b.re) + Math.abs(a.im - b.im);
}

/** The one with the smaller error, or else the later. */
export function better(earlier: Estimate, later: Estimate): Estimate {
  return errorOf(earlier) < errorOf(later) ? earlier : later;
}
