// The two forms that every quantity has.

import type { ComplexRegister } from '../arithmetic/registers.js';
import type { Family } from './family.js';
import type { Kind } from './kinds.js';
import type { Order } from './order.js';
import type { Point } from './point.js';

/** Sets out.re, to NaN where the value is not real, or for a Hankel function both parts. */
export type RealEvaluator = (family: Family, at: Point, scaled: boolean, out: ComplexRegister) => void;

/** Sets `out` to some function of a point, such as the value or the derivative, for any order and z at all. */
export type Evaluator = (kind: Kind, order: Order, z: ComplexRegister, scaled: boolean, out: ComplexRegister) => void;
