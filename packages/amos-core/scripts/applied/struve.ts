// Where the cases of the Struve functions and of the integrals are drawn from.
import { struveH, struveL, struveM } from '../../src/api/struve.js';
import { asymptoticBorder } from '../../src/relatives/struve/asymptotic.js';
import { anySign, between, logBetween, oneOf, type Random } from '../accuracy/random.js';
import { type Area, type Chosen, order, type Regions, type Subject, withOrder } from './cases.js';

const tinyArgument = (u: Random): number => logBetween(u, oneOf(u, [1e-20, 1e-320]), 1e-4);
const farArgument = (u: Random): number => logBetween(u, 40, oneOf(u, [1e3, 1e6, 1e308]));

const anyOrder = (u: Random): number =>
  oneOf(u, [between(u, -1, 1), order(u, 0.01, 10), order(u, 1, 200), -order(u, 0.01, 40), -order(u, 1, 40)]);

const STRUVE_REGIONS: Regions = {
  'small order': (u) => [oneOf(u, [0, 1, between(u, -2, 3), between(u, -1, 1)]), between(u, 0, 50)],
  'large order': (u) => withOrder(order(u, 3, 200), (nu) => between(u, 0, 50 + 1.5 * nu)),
  'negative order': (u) => withOrder(-order(u, 0.3, 40), (nu) => between(u, 0, 50 - 1.5 * nu)),
  'small x': (u) => [anyOrder(u), logBetween(u, 1e-4, 10)],
  'tiny x': (u) => [oneOf(u, [anyOrder(u), between(u, -2, 1)]), tinyArgument(u)],
  border: (u) => withOrder(anyOrder(u), (nu) => asymptoticBorder(nu) * between(u, 0.97, 1.03)),
  far: (u) => [anyOrder(u), farArgument(u)],
};

/** Beside the double zeros of H at the order ½. */
function trough(u: Random): number[] {
  const turns = Math.ceil(oneOf(u, [7 * u(), 7 * u(), logBetween(u, 1, 1e9)]));
  return [0.5 + anySign(u) * logBetween(u, 1e-17, 0.3), 2 * Math.PI * turns + anySign(u) * logBetween(u, 1e-16, 1)];
}

/** Beside a zero at a negative order. The function under test serves only to find the place. */
function besideZero(u: Random, f: (nu: number, x: number) => number): number[] {
  const nu = -order(u, 0.3, 40);
  let x = logBetween(u, oneOf(u, [1e-16, 0.01, 1]), 100);
  const sign = Math.sign(f(nu, x));
  if (sign * f(nu, 2 * x) >= 0) return besideZero(u, f);
  for (let step = 0.5 * x; step > 1e-9 * x; step *= 0.5) if (sign * f(nu, x + step) > 0) x += step;
  return [nu, x * (1 + anySign(u) * logBetween(u, 1e-6, 0.5))];
}

const positiveOrder = (u: Random): number =>
  oneOf(u, [0, 1, 5 / 3, order(u, 0.01, 10), order(u, 0.1, 4), order(u, 1, 200)]);

const INTEGRAL_REGIONS: Regions = {
  'small order': (u) => [oneOf(u, [0, 1, between(u, 0, 3), order(u, 0.1, 10)]), between(u, 0, 50)],
  'large order': (u) => withOrder(order(u, 3, 200), (nu) => between(u, 0, 50 + 1.5 * nu)),
  turning: (u) => withOrder(order(u, 10, 200), (nu) => nu + Math.cbrt(nu) * between(u, -4, 10)),
  'small x': (u) => [positiveOrder(u), logBetween(u, 1e-4, 10)],
  'tiny x': (u) => [oneOf(u, [positiveOrder(u), 2 * u()]), tinyArgument(u)],
  far: (u) => [positiveOrder(u), farArgument(u)],
};

function struve(more: Regions): Subject {
  return { regions: { ...STRUVE_REGIONS, ...more }, least: [-40, 0], largest: [200, Number.MAX_VALUE], bound: 64 };
}

const MODIFIED = struve({ zeros: (u) => besideZero(u, struveL) });
const INTEGRAL: Subject = { regions: INTEGRAL_REGIONS, largest: [200, Number.MAX_VALUE], bound: 64 };

const CHOSEN: Chosen[] = [
  [
    'chosen',
    /struve/,
    [
      [1, 40],
      [0, 25.765353],
      [0, 713.9],
      [0.5 + 2 ** -53, 4 * Math.PI],
      [0.5 - 1e-10, 8 * Math.PI],
      [0.5000000635099158, 25.13274122871809],
      [0.50002, 8 * Math.PI],
      [126.016, 142.2466],
      [0.5 + 1e-9, 10 * Math.PI],
      [-0.5 - 1e-13, 2e-12],
      [-3.4999999999996536, 0.000238426031822611],
      [-3, 1e-20],
      [-6, 1.0056282326832489],
      [-31.7, 25],
      [200, 177],
      [200, 200],
      [200, 3.5],
      [-0.4, 4.4e307],
    ],
  ],
  [
    'chosen',
    /Integral/,
    [
      [5 / 3, 1e-4],
      [0, 5e-324],
      [1, 5e-324],
      [0.76, 1e-300],
      [1 + 2 ** -52, 0.5],
      [2, 1e-300],
      [3.1, 0.4],
      [16.9, 0.5],
      [189.5, 215.2],
      [200, 4.2],
      [0, 713.9],
      [0, 740],
    ],
  ],
  [
    'beyond',
    /struve/,
    [
      [1000.3, 700],
      [2500.5, 1850],
      [-358, 234.7],
      [-508.50001, 280.9],
      [-1000.3, 1000],
    ],
  ],
  [
    'beyond',
    /Integral/,
    [
      [1000.3, 700],
      [1000.3, 1000],
      [2999, 3050],
      [2999, 3100],
    ],
  ],
];

export const STRUVE: Area = {
  name: 'struve',
  subjects: {
    struveH: struve({ troughs: trough, zeros: (u) => besideZero(u, struveH) }),
    struveK: struve({}),
    struveL: MODIFIED,
    struveLScaled: MODIFIED,
    struveM: struve({ zeros: (u) => besideZero(u, struveM) }),
    besselJIntegral: INTEGRAL,
    besselYIntegral: INTEGRAL,
    besselIIntegral: INTEGRAL,
    besselIIntegralScaled: INTEGRAL,
    besselKIntegral: INTEGRAL,
    besselKIntegralScaled: INTEGRAL,
  },
  chosen: CHOSEN,
};
