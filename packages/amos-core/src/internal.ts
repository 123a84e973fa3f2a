// What the other amos644 packages need of this one. It carries no promise: any release may change it.

export * from './airy/kinds.js';
export { lowerOrdersOfJ } from './amos/exact-orders.js';
export { ALL_LOST, HALF_LOST, hasValues, OVERFLOW, SCALED, SUCCESS, UNSCALED } from './amos/flags.js';
export { IN_DOUBLE, type LossLimits } from './amos/precision.js';
export * from './arguments.js';
export type { Family } from './bessel/family.js';
export { ROW_LENGTH } from './fitted/intervals.js';
export * from './fitted/scalar.js';
export { COMPLEX_DERIVATIVE, REAL_DERIVATIVE } from './quantities/derivative/plan.js';
export { COMPLEX_LOGARITHM, REAL_LOGARITHM } from './quantities/logarithm/plan.js';
export * from './quantities/order-derivative/plan.js';
export { COMPLEX_RATIO, REAL_RATIO } from './quantities/ratio/plan.js';
export { ratioSequence, type SequenceFiller, valueSequence } from './quantities/sequence/fillers.js';
export { evaluateSequences } from './quantities/sequence/plan.js';
export {
  COMPLEX_AIRY,
  KERNEL_OF_AI,
  KERNEL_OF_AI_PRIME,
  KERNEL_OF_BI,
  KERNEL_OF_BI_PRIME,
  REAL_AIRY,
} from './quantities/value/airy-plan.js';
export {
  COMPLEX_VALUE,
  KERNELS_OF_I,
  KERNELS_OF_J,
  KERNELS_OF_K,
  KERNELS_OF_Y,
  REAL_BESSEL,
  REAL_VALUE,
} from './quantities/value/plan.js';
export * from './real-line/families.js';
export * from './relatives/kelvin/plan.js';
export { noteNumberAsOptions } from './slip.js';
export * from './tables/kernels/fitted.js';
export { type Description, type Kernel, type Plan, Planner, type Stage } from './tables/plan.js';
export { evaluateAtOrders, evaluatePoint, fillForPoint, type Points } from './tables/points.js';
export { fixedStage } from './tables/stages/fixed-stage.js';
export { DIRECTORY_LENGTH, TABLES_BYTES, Tables } from './tables/stores.js';
