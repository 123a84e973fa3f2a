// The borders between methods, found by asking the chooser, so that they follow it when it changes.
import { ASYMPTOTIC_RADIUS } from '../../src/airy/asymptotic.js';
import { CELL_SIDE } from '../../src/airy/seeds.generated.js';
import { Order, setOrder } from '../../src/bessel/order.js';
import { QuadrantPoint, setQuadrantPoint } from '../../src/bessel/pair.js';
import { chooseRegion, type Region } from '../../src/methods/chooser.js';
import { AIRY, BESSEL, type Input, isModified, ORDER_DERIVATIVES, RATIOS } from './cases.js';
import { anySign, between, logBetween, oneOf, type Random } from './random.js';
import { inputFor } from './regions.js';

/** An order ν ≥ 0 and a point w of the first quadrant, at which the methods compute I and K. */
export type Place = readonly [nu: number, re: number, im: number];

export const METHOD_NAMES: readonly Region[] = ['series', 'inner middle', 'outer middle', 'Hankel', 'Debye', 'Olver'];

export function argumentsAt([nu, re, im]: Place): [Order, QuadrantPoint] {
  const [order, w] = [new Order(), new QuadrantPoint()];
  setOrder(order, nu, 0);
  setQuadrantPoint(w, re, im);
  return [order, w];
}

/** An index into METHOD_NAMES. */
export function methodAt(place: Place): number {
  return METHOD_NAMES.indexOf(chooseRegion(...argumentsAt(place), 1));
}

/** Two places a rounding error apart, with different methods, between two that have different methods. */
function bisect(from: Place, to: Place): [Place, Place] {
  const method = methodAt(from);
  let [inside, outside] = [from, to];
  for (let step = 0; step < 60; step++) {
    const mean = (i: number): number => 0.5 * (inside[i] + outside[i]);
    const middle: Place = [mean(0), mean(1), mean(2)];
    if (methodAt(middle) === method) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}

/** A short step in the order or in w, from somewhere near the origin, the turning point or Hankel's |w| = ν². */
function anySegment(u: Random): [Place, Place] {
  const anyOrder = oneOf(u, [between(u, 0, 3), between(u, 0, 40), between(u, 0, 130), logBetween(u, 1, 1e6)]);
  const nu = u() < 0.4 ? Math.round(2 * anyOrder) / 2 : anyOrder;
  const angle = oneOf(u, [0, 1, u(), u(), u(), 1 - u() ** 4]) * (Math.PI / 2);
  const at = (r: number): Place => [nu, angle === Math.PI / 2 ? 0 : r * Math.cos(angle), r * Math.sin(angle)];
  const r = oneOf(u, [logBetween(u, 0.01, 100), between(u, 0, 60), nu * nu * between(u, 0.1, 2)]) + 1e-3;
  const reach = 20 * Math.cbrt(nu + 1);
  const [, x, y] = at(r);
  return oneOf<[Place, Place]>(u, [
    [at(r), at(1.5 * r)],
    [at(r), [1.3 * nu, x, y]],
    [
      [nu, 0, nu + 1e-3],
      [nu, at(reach)[1], Math.abs(nu + anySign(u) * at(reach)[2])],
    ],
  ]);
}

/** Up to `count` crossings of each border, under a name such as "Hankel | Debye". */
export function findCrossings(u: Random, count: number): Map<string, [Place, Place][]> {
  const crossings = new Map<string, [Place, Place][]>();
  for (let attempt = 0; attempt < 300 * count; attempt++) {
    const [from, to] = anySegment(u);
    if (methodAt(from) === methodAt(to)) continue;
    const sides = bisect(from, to).sort((a, b) => methodAt(a) - methodAt(b));
    const name = sides.map((side) => METHOD_NAMES[methodAt(side)]).join(' | ');
    const found = crossings.get(name) ?? [];
    if (found.length < count) found.push(sides);
    crossings.set(name, found);
  }
  return crossings;
}

/** Any function, quadrant and sign of the order that is reduced to these places. */
function inputsAt(u: Random, region: string, places: Place[]): Input[] {
  const fn = oneOf(u, oneOf(u, [BESSEL, BESSEL, BESSEL, ORDER_DERIVATIVES, RATIOS]));
  const [orderSign, reSign, imSign] = [u() < 0.35 ? -1 : 1, anySign(u), anySign(u)];
  const scaled = u() < 0.5;
  return places.map(([nu, x, y]) => {
    const [re, im] = isModified(fn) ? [x, y] : [y, x];
    return inputFor(region, fn, [orderSign * nu, reSign * re, imSign * im], scaled);
  });
}

/** Both sides of the circle on which the asymptotic expansions take over, and of the corners of the cells within it. */
function airyBorderInputs(u: Random): Input[] {
  const angle = between(u, -Math.PI, Math.PI);
  const [x, y] = [ASYMPTOTIC_RADIUS * Math.cos(angle), ASYMPTOTIC_RADIUS * Math.sin(angle)];
  const inward = Math.sqrt(u());
  const corner = (part: number): number => (Math.floor((inward * part) / CELL_SIDE) + 0.5) * CELL_SIDE;
  const common = { fn: oneOf(u, AIRY), nu: 0, scaled: u() < 0.3 };
  return [1 - 1e-15, 1 + 1e-15].flatMap((side) => [
    { ...common, region: 'Airy cells | asymptotic', z: { re: side * x, im: side * y } },
    { ...common, region: 'Airy cell corners', z: { re: side * corner(x), im: side * corner(y) } },
  ]);
}

/** Both sides of a corner of a grid whose side is a power of two, as those of the arrays' Taylor cells are. */
function gridCornerInputs(u: Random): Input[] {
  const side = 2 ** -Math.floor(5 * u());
  const nu = oneOf(u, [between(u, 0, 3), between(u, 0, 100), Math.floor(between(u, 0, 30)) / 2]);
  const [r, angle] = [between(u, nu + 4, 2 * nu + 30), oneOf(u, [0, u(), u(), 1]) * (Math.PI / 2)];
  const [x, y] = [Math.cos(angle), Math.sin(angle)].map((part) => (Math.floor(r * part) + 0.5) * side);
  return inputsAt(
    u,
    'array cell corners',
    [1 - 1e-15, 1 + 1e-15].map((factor) => [nu, factor * x, factor * y]),
  );
}

/** Inputs on both sides of up to `count` crossings of each border. */
export function borderInputs(u: Random, count: number): Input[] {
  return [
    ...[...findCrossings(u, count)].flatMap(([name, found]) => found.flatMap((sides) => inputsAt(u, name, sides))),
    ...Array.from({ length: 4 * count }, () => gridCornerInputs(u)).flat(),
    ...Array.from({ length: count }, () => airyBorderInputs(u)).flat(),
  ];
}
