// What can be asked of a function with an order, each as a pair of evaluators. A public function is a quantity and a family.

import type { Evaluator, RealEvaluator } from '../bessel/evaluator.js';
import { complexDerivative } from './derivative/complex.js';
import { realDerivative } from './derivative/real.js';
import { complexLogarithm } from './logarithm/complex.js';
import { realLogarithm } from './logarithm/real.js';
import { complexLogOrderDerivative, complexOrderDerivative } from './order-derivative/complex.js';
import { realLogOrderDerivative, realOrderDerivative } from './order-derivative/real.js';
import { complexRatio } from './ratio/complex.js';
import { realRatio } from './ratio/real.js';
import { complexValue } from './value/complex.js';
import { realValue } from './value/real.js';

export interface Quantity {
  readonly complex: Evaluator;
  readonly real: RealEvaluator;
}

export const VALUE: Quantity = { complex: complexValue, real: realValue };
export const DERIVATIVE: Quantity = { complex: complexDerivative, real: realDerivative };
export const LOGARITHM: Quantity = { complex: complexLogarithm, real: realLogarithm };
export const RATIO: Quantity = { complex: complexRatio, real: realRatio };
export const ORDER_DERIVATIVE: Quantity = { complex: complexOrderDerivative, real: realOrderDerivative };
export const LOG_ORDER_DERIVATIVE: Quantity = { complex: complexLogOrderDerivative, real: realLogOrderDerivative };
