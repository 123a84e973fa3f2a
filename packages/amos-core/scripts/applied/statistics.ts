// Where the cases of the statistical functions and of jinc are drawn from.
import { anySign, between, logBetween, oneOf, type Random } from '../accuracy/random.js';
import { type Area, type Chosen, order, type Regions, type Subject, withOrder } from './cases.js';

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

const RATIO: Subject = { regions: RATIO_REGIONS, largest: [1e5, 1e300], bound: 64 };
const MATERN: Subject = { regions: MATERN_REGIONS, largest: [1000, 1e4], bound: 64 };
const MARCUM: Subject = { regions: MARCUM_REGIONS, largest: [500, 200, 200], bound: 64 };

const SUBJECTS: Record<string, Subject> = {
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

const CHOSEN: Chosen[] = [
  [
    'chosen',
    /Ratio(Complement|Prime)/,
    [
      [0, 1e10],
      [0, 19.6],
      [0, 5e-324],
      [1e5, 1e5],
      [2, 1.7e308],
    ],
  ],
  [
    'chosen',
    /Inverse/,
    [
      [0, 1 - 2 ** -53],
      [1e5, 1 - 2 ** -53],
      [0, 5e-324],
      [1e5, 0.5],
    ],
  ],
  [
    'chosen',
    /matern/,
    [
      [0.5, 5e-324],
      [0.3, 5e-324],
      [1, 1e-300],
      [1 + 2 ** -52, 1e-300],
      [0.95, 2 ** -30],
      [0.9501, 2 ** -30],
      [1, 1e-9],
      [0.08, 7e-8],
      [1e-300, 1],
      [2.5, 745],
      [21, 21],
      [1000, 44.69],
      [1000, 44.7],
      [1000, 1800],
    ],
  ],
  [
    'chosen',
    /arcum/,
    [
      [1, 30, 31],
      [1, 10, 1],
      [1, 200, 200],
      [500, 200, 5e-324],
      [1, 0, 38.5],
      [2, 0, 2],
      [32, 6, 10],
      [23.99, 0, 6.9],
      [24, 0, 6.9],
      [1e-300, 0, 1],
      [5e-324, 1e-170, 30],
      [1e-5, 1e-3, 1e-200],
      [0.9, 0, Math.SQRT2],
    ],
  ],
  [
    'beyond',
    /Ratio(Complement|Prime)/,
    [
      [1e12, 1e12],
      [1e300, 1e301],
      [1.7e308, 1.7e308],
    ],
  ],
  [
    'beyond',
    /Inverse/,
    [
      [1e12, 0.3],
      [1e290, 0.999],
    ],
  ],
  [
    'beyond',
    /matern/,
    [
      [5000.5, 3000],
      [1e6 + 0.3, 5000],
      [2 ** 20 + 0.5, 5e4],
      [1e12 + 0.3, 1e7],
    ],
  ],
  [
    'beyond',
    /arcum/,
    [
      [0.5, 1e6, 1e6],
      [0.5, 1e6, 1e6 + 0.3],
      [0.5, 1e6, 1e6 - 30],
      [0.5, 1e6, 1],
      [0.5, 1e-3, 1e6],
      [2, 1e-20, 2e20],
      [2, 1e150, 1e-150],
      [3, 1000, 1003],
      [1e6, 30, 1415],
      [1e9, 5, 44720],
      [1e20, 1, 1],
    ],
  ],
  [
    'last digits',
    /arcum/,
    [
      [0.5, 1e12, 1e12 + 2],
      [0.5, 8.7e12, 8.7e12 - 0.3],
    ],
  ],
];

export const STATISTICS: Area = { name: 'statistics', subjects: SUBJECTS, chosen: CHOSEN };
