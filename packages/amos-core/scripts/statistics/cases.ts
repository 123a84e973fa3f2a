// Cases of the statistical functions and of jinc: where they are drawn from, and how an error is measured.
import { anySign, between, logBetween, oneOf, type Random } from '../accuracy/random.js';

export interface Input {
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
function order(u: Random, low: number, high: number): number {
  const nu = logBetween(u, low, high);
  const beside = Math.ceil(2 * nu) / 2 + anySign(u) * logBetween(u, 1e-15, 0.01);
  return Math.min(high, oneOf(u, [Math.ceil(nu), Math.ceil(nu), Math.floor(nu) + 0.5, beside, nu, nu, nu, nu]));
}

type Regions = Record<string, (u: Random) => number[]>;

function withOrder(nu: number, draw: (nu: number) => number): number[] {
  return [nu, draw(nu)];
}

const ratioOrder = (u: Random): number => oneOf(u, [0, logBetween(u, 1e-9, 1), order(u, 0.1, 30), order(u, 1, 1e5)]);

const RATIO_REGIONS: Regions = {
  'slow fraction': (u) => [oneOf(u, [0, u(), 4 * u()]), between(u, 0, 40)],
  middle: (u) => withOrder(ratioOrder(u), (nu) => (nu + 1) * logBetween(u, 0.05, 100)),
  wide: (u) => withOrder(ratioOrder(u), (nu) => (nu + 1) * logBetween(u, 1e-12, 1e12)),
  extreme: (u) => [ratioOrder(u), logBetween(u, 1e-300, 1e140)],
};

const INVERSE_REGIONS: Regions = {
  middle: (u) => [ratioOrder(u), u()],
  'near 0': (u) => [ratioOrder(u), logBetween(u, oneOf(u, [1e-6, 1e-300]), 0.5)],
  'near 1': (u) => [ratioOrder(u), 1 - logBetween(u, 2e-16, 0.5)],
};

const MATERN_REGIONS: Regions = {
  usual: (u) => [order(u, 0.05, 25), between(u, 0, 25)],
  'large order': (u) => withOrder(order(u, 10, 1000), (nu) => Math.sqrt(nu) * between(u, 0, 12)),
  'small x': (u) => [order(u, 0.01, 30), logBetween(u, 1e-10, 3)],
  'tiny x': (u) => [oneOf(u, [u(), order(u, 1e-4, 3)]), logBetween(u, oneOf(u, [1e-14, 1e-300]), 1e-9)],
  'tiny order': (u) => [logBetween(u, oneOf(u, [1e-9, 1e-200]), 0.05), logBetween(u, 1e-12, 100)],
  tail: (u) => withOrder(order(u, 0.05, 1000), (nu) => logBetween(u, 20, 650 + nu)),
};

const LARGEST_MARCUM_ARGUMENT = 200;

/** b is this far from the root of its mean square. */
function aroundMean(nu: number, a: number, distance: number): number[] {
  return [nu, a, Math.min(LARGEST_MARCUM_ARGUMENT, Math.abs(Math.sqrt(a * a + 2 * nu) + distance))];
}

const MARCUM_REGIONS: Regions = {
  small: (u) => [order(u, 0.1, 30), between(u, 0, 8), between(u, 0, 12)],
  middle: (u) => aroundMean(order(u, 0.1, 500), logBetween(u, 0.1, 200), anySign(u) * logBetween(u, 1e-3, 10)),
  tails: (u) => aroundMean(order(u, 0.1, 500), logBetween(u, 1e-3, 200), between(u, -38, 38)),
  border: (u) => {
    const [nu, b] = [order(u, 0.3, 23), logBetween(u, 1, 30)];
    return [nu, (Math.sqrt(24 ** 2 - nu ** 2) * between(u, 0.9, 1.1)) / b, b];
  },
  central: (u) => aroundMean(order(u, 0.01, 500), 0, anySign(u) * logBetween(u, 0.01, 30)),
  'tiny order': (u) => [logBetween(u, oneOf(u, [1e-3, 1e-30]), 1), logBetween(u, 1e-9, 3), logBetween(u, 0.01, 6)],
  'tiny b': (u) => [order(u, 1e-3, 500), logBetween(u, 1e-3, 200), logBetween(u, oneOf(u, [1e-4, 1e-300]), 1)],
  anywhere: (u) => [order(u, 0.1, 500), 200 * u(), 200 * u()],
};

export interface Subject {
  regions: Regions;
  /** The promised range, which a search must not leave. */
  largest: number[];
  /** In ε. */
  bound: number;
}

const RATIO: Subject = { regions: RATIO_REGIONS, largest: [1e5, 1e300], bound: 64 };
const MATERN: Subject = { regions: MATERN_REGIONS, largest: [1000, 1e4], bound: 64 };
const MARCUM: Subject = { regions: MARCUM_REGIONS, largest: [500, 200, 200], bound: 64 };

export const SUBJECTS: Record<string, Subject> = {
  jinc: {
    regions: { near: (u) => [between(u, -40, 40)], wide: (u) => [anySign(u) * logBetween(u, 1e-12, 1e20)] },
    largest: [1e100],
    bound: 12,
  },
  besselIRatioComplement: RATIO,
  besselIRatioPrime: RATIO,
  besselIRatioInverse: { regions: INVERSE_REGIONS, largest: [1e5, 1 - 2 ** -53], bound: 64 },
  maternCorrelation: MATERN,
  maternCorrelationPrime: MATERN,
  maternCorrelationOrderDerivative: MATERN,
  marcumQ: MARCUM,
  marcumP: MARCUM,
  logMarcumQ: MARCUM,
  logMarcumP: MARCUM,
};

export function drawInputs(u: Random, names: string[], countInRegion: number): Input[] {
  return names.flatMap((name) =>
    Object.entries(SUBJECTS[name].regions).flatMap(([region, draw]) =>
      Array.from({ length: countInRegion }, () => ({ name, region, args: draw(u) })),
    ),
  );
}

/** How a function is asked for its value. */
export type Way = (input: Input) => number;

export function scalarWay(library: object): Way {
  return ({ name, args }) => Reflect.get(library, name)(...args);
}

export function arrayWay(library: object): Way {
  return ({ name, args }) => Reflect.get(library, name)(...args.slice(0, -1), args.slice(-1))[0];
}

/** In ε. */
export function errorOf({ value, unit }: Case, result: number): number {
  const error = Math.abs(result - value) / unit / Number.EPSILON;
  return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
}
