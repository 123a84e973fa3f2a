// What the other amos644 packages need of this one. It carries no promise: any release may change it.

export * from './airy/kinds.js';
export { lowerOrdersOfJ } from './amos/exact-orders.js';
export { ALL_LOST, HALF_LOST, hasValues, OVERFLOW, SCALED, SUCCESS, UNSCALED } from './amos/flags.js';
export { IN_DOUBLE, type LossLimits } from './amos/precision.js';
export { checkOptions, readDerivativeCount, readScaled } from './api/options.js';
export * from './arguments.js';
export * from './arithmetic/callable.js';
export { modulusOf, naturalLog } from './arithmetic/portable.js';
export { ComplexRegister } from './arithmetic/registers.js';
export type { Family } from './bessel/family.js';
export {
  BESSEL_I,
  BESSEL_J,
  BESSEL_K,
  BESSEL_Y,
  HANKEL_1,
  HANKEL_2,
  SPHERICAL_H1,
  SPHERICAL_H2,
  SPHERICAL_I,
  SPHERICAL_J,
  SPHERICAL_K,
  SPHERICAL_Y,
} from './bessel/kinds.js';
export { roundedLogGamma } from './complex-order/arithmetic/log-gamma.js';
export { ROW_LENGTH } from './fitted/intervals.js';
export * from './fitted/scalar.js';
export * from './quantities/derivative/higher-plan.js';
export * from './quantities/derivative/plan.js';
export * from './quantities/logarithm/plan.js';
export * from './quantities/order-derivative/plan.js';
export * from './quantities/ratio/plan.js';
export { ratioSequence, type SequenceFiller, valueSequence } from './quantities/sequence/fillers.js';
export * from './quantities/sequence/plan.js';
export * from './quantities/value/airy-plan.js';
export * from './quantities/value/plan.js';
export * from './real-line/families.js';
export * from './relatives/integrals/plan.js';
export * from './relatives/kelvin/kelvin.js';
export * from './relatives/kelvin/plan.js';
export * from './relatives/statistics/plan.js';
export * from './relatives/struve/plan.js';
export * from './tables/kernels/fitted.js';
export { type Description, type Kernel, type Plan, Planner, type Stage } from './tables/plan.js';
export { evaluateAtOrders, evaluatePoint, fillForPoint, type Points, runAtPoint } from './tables/points.js';
export { fixedStage } from './tables/stages/fixed-stage.js';
export { DIRECTORY_LENGTH, TABLES_BYTES, Tables } from './tables/stores.js';
