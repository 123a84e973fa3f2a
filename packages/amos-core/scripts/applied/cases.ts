// Cases of the functions that are built on the Bessel functions: how they are described, and how an error is measured.
import { anySign, logBetween, oneOf, type Random } from '../accuracy/random.js';

export interface Input {
  /** That of the function, followed by `Scaled` for its scaled form. */
  name: string;
  region: string;
  /** The function's arguments. */
  args: number[];
}

export interface Case extends Input {
  value: number;
  /** What an error is divided by. */
  unit: number;
}

/** A quarter are whole, an eighth are halves, and an eighth are beside one of those. */
export function order(u: Random, low: number, high: number): number {
  const nu = logBetween(u, low, high);
  const beside = Math.ceil(2 * nu) / 2 + anySign(u) * logBetween(u, 1e-15, 0.01);
  return Math.min(high, oneOf(u, [Math.ceil(nu), Math.ceil(nu), Math.floor(nu) + 0.5, beside, nu, nu, nu, nu]));
}

export type Regions = Record<string, (u: Random) => number[]>;

export function withOrder(nu: number, draw: (nu: number) => number): number[] {
  return [nu, draw(nu)];
}

export interface Subject {
  regions: Regions;
  /** The promised range, which a search must not leave. */
  largest: number[];
  least?: number[];
  /** In ε. */
  bound: number;
}

/** Cases for a fixture: each of the functions whose names match, at each of the points. */
export type Chosen = [region: string, names: RegExp, points: number[][]];

/** Functions with one oracle, NAME.c, and one fixture, NAME.tsv. */
export interface Area {
  name: string;
  subjects: Record<string, Subject>;
  chosen: Chosen[];
}

export function drawInputs(u: Random, { subjects }: Area, names: string[], countInRegion: number): Input[] {
  return names.flatMap((name) =>
    Object.entries(subjects[name].regions).flatMap(([region, draw]) =>
      Array.from({ length: countInRegion }, () => ({ name, region, args: draw(u) })),
    ),
  );
}

/** How a function is asked for its value. */
export type Way = (input: Input) => number;

function call(library: object, name: string, args: unknown[]): unknown {
  const plain = name.replace(/Scaled$/, '');
  return Reflect.get(library, plain)(...args, ...(plain === name ? [] : [{ scaled: true }]));
}

export function scalarWay(library: object): Way {
  return ({ name, args }) => call(library, name, args) as number;
}

export function arrayWay(library: object): Way {
  return ({ name, args }) => (call(library, name, [...args.slice(0, -1), args.slice(-1)]) as Float64Array)[0];
}

/** In ε. */
export function errorOf({ value, unit }: Case, result: number): number {
  if (result === value) return 0;
  const error = Math.abs(result - value) / unit / Number.EPSILON;
  return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
}
