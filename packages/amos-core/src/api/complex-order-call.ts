// What the functions of a complex order share: check the arguments, and send a real order to the main entry.
//
// A getter of the caller's may call the library too. So everything is read before any reused object is written.

import type { Complex } from '@amos644/complex';
import { type DerivativeOptions, notComplex } from '../arguments.js';
import { assign, assignWide, ComplexRegister } from '../arithmetic/registers.js';
import type { Kind } from '../bessel/kinds.js';
import { Request } from '../complex-order/evaluate.js';
import type { Quantity } from '../complex-order/limits.js';
import { logarithmAtComplexOrder, valueAtComplexOrder } from '../complex-order/quantities.js';
import { checkOptions, readDerivativeCount, readScaled } from './options.js';
import type { OptionNames } from './slip.js';

/** The main entry's function of the same name. */
type AtRealOrder = (nu: number, z: number | Complex, options?: DerivativeOptions) => number | Complex;

/** Reads each part once. */
function readComplex(name: string, value: number | Complex): Complex {
  if (typeof value === 'number') return { re: value, im: 0 };
  if (value === null || value === undefined) throw notComplex(name, value);
  const { re, im } = value;
  if (typeof re !== 'number' || typeof im !== 'number') throw notComplex(name, value);
  return { re, im };
}

/** A number z has the bits of the real function, unless the value is not real. */
function callAtRealOrder(
  f: AtRealOrder,
  nu: number,
  z: Complex,
  isReal: boolean,
  options?: DerivativeOptions,
): Complex {
  const value = f(nu, isReal ? z.re : z, options);
  if (typeof value !== 'number') return value;
  return Number.isNaN(value) ? (f(nu, z, options) as Complex) : { re: value, im: 0 };
}

const request = /* @__PURE__ */ new Request();
const result = /* @__PURE__ */ new ComplexRegister();

function call(
  quantity: Quantity,
  atRealOrder: AtRealOrder,
  kind: Kind,
  nu: number | Complex,
  z: number | Complex,
  scaled: boolean,
  derivative: number,
): Complex {
  const order = readComplex('nu', nu);
  const point = readComplex('z', z);
  if (order.im === 0) {
    const options = derivative > 1 ? { scaled, n: derivative } : scaled ? { scaled } : undefined;
    return callAtRealOrder(atRealOrder, order.re, point, typeof z === 'number', options);
  }
  assignWide(request.nu, order.re, 0, order.im, 0);
  assign(request.z, point.re, point.im);
  request.scaled = scaled;
  request.derivative = derivative;
  quantity(result, kind, request);
  return { re: result.re, im: result.im };
}

export function valueCall(
  f: AtRealOrder,
  kind: Kind,
  nu: number | Complex,
  z: number | Complex,
  scaled: boolean,
): Complex {
  return call(valueAtComplexOrder, f, kind, nu, z, scaled, 0);
}

export function logarithmCall(f: AtRealOrder, kind: Kind, nu: number | Complex, z: number | Complex): Complex {
  return call(logarithmAtComplexOrder, f, kind, nu, z, false, 0);
}

const DERIVATIVE_OPTIONS: OptionNames = ['scaled', 'n'];
const NO_OPTIONS: DerivativeOptions = {};

/** The options of the function `name`, or none where something else stands in their place. */
export function derivativeOptions(
  name: string,
  options: DerivativeOptions | undefined,
  mayBeIndex: boolean,
): DerivativeOptions {
  return options !== undefined && checkOptions(name, DERIVATIVE_OPTIONS, options, mayBeIndex) ? options : NO_OPTIONS;
}

export function derivativeCall(
  f: AtRealOrder,
  kind: Kind,
  nu: number | Complex,
  z: number | Complex,
  options: DerivativeOptions,
): Complex {
  return call(valueAtComplexOrder, f, kind, nu, z, readScaled(options), readDerivativeCount(options));
}
