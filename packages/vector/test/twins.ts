// Every array twin of the catalogue, beside its scalar function.
import * as coreModule from '@amos644/amos-core';
import { type TwinEntry, twinsOf } from '@amos644/catalogue';
import * as complexModule from '../src/complex.js';
import * as realModule from '../src/real.js';

export const core = { ...coreModule };

function twinOf({ domain, name, inputs, outputs, point, order, parameter, count, options, twins }: TwinEntry) {
  return {
    title: `${domain}.${name}`,
    domain,
    name,
    inputs,
    outputs,
    pointName: point,
    orderName: order,
    parameterName: parameter,
    isSequence: count !== undefined,
    isScalable: options.includes('scaled'),
    /** Whether it is one of the functions that are built on the Bessel functions. */
    isApplied: !twins.complex && !name.startsWith('kelvin'),
  };
}

export type Twin = ReturnType<typeof twinOf>;

export const TWINS = [...twinsOf('real'), ...twinsOf('complex')].map(twinOf);

export const LIBRARY = { real: { ...realModule }, complex: { ...complexModule } };

/** The members of each sequence, where a test does not say. */
export const MEMBERS = 3;

/** Marcum's a, where a test does not say. */
export const PARAMETER = 7.5;

/** How many numbers the result has for each point. */
export const widthOf = (twin: Twin) => twin.outputs * (twin.isSequence ? MEMBERS : 1);

export const scalingsOf = (twin: Twin) => (twin.isScalable ? [false, true] : [false]);

/** Those of the orders that the function takes. A function without one is called once. */
export function ordersOf(twin: Twin, orders: number[]) {
  if (twin.orderName === 'n') return orders.filter((n) => Number.isInteger(n) && n >= 0);
  return twin.orderName ? orders : [0];
}

/** The arguments before the options. */
export const argumentsOf = (twin: Twin, nu, points, count = MEMBERS) => [
  ...(twin.orderName ? [nu] : []),
  ...(twin.parameterName ? [PARAMETER] : []),
  points,
  ...(twin.isSequence ? [count] : []),
];

export function callTwin(twin: Twin, nu, points, options?, library = LIBRARY) {
  return library[twin.domain][twin.name](...argumentsOf(twin, nu, points), options);
}

export const pointAt = (twin: Twin, points, k: number) =>
  twin.inputs === 1 ? points[k] : { re: points[2 * k], im: points[2 * k + 1] };

/** What a loop over the scalar function gives, laid out as the twin's result. */
export function callScalar(twin: Twin, nu, points, options?) {
  const width = widthOf(twin);
  const values = new Float64Array((points.length / twin.inputs) * width);
  for (let k = 0; k * width < values.length; k++) {
    const value = core[twin.name](...argumentsOf(twin, nu[k] ?? nu, pointAt(twin, points, k)), options);
    values.set(twin.isSequence ? value : width === 1 ? [value] : [value.re, value.im], k * width);
  }
  return values;
}

/** The first few places at which two results differ in their bits, as text. Any NaN is the same as any other. */
export function differences(got, expected) {
  const found = got.length === expected.length ? [] : [`the length is ${got.length}, not ${expected.length}`];
  for (let i = 0; i < got.length && found.length < 3; i++) {
    if (!Object.is(got[i], expected[i])) found.push(`[${i}] is ${shown(got[i])}, not ${shown(expected[i])}`);
  }
  return found;
}

export const shown = (x: number) => (Object.is(x, -0) ? '-0' : String(x));
