export type { NumberArray } from '@amos644/vector/real';
export type { SphericalOptions } from './arguments.js';
export { type HankelTransformOptions, type HankelTransformResult, hankelTransform } from './hankel-transform.js';
export { createDiscreteHankelTransform, type DiscreteHankelOptions } from './plans/discrete.js';
export { createLogHankelTransform, type LogHankelOptions } from './plans/logarithmic.js';
export type { HankelPlan, SampleTransform } from './plans/plan.js';
