// The array plans of this folder.

export * from './marcum/plan.js';
export * from './matern/plan.js';
export * from './named-plan.js';
export * from './ratio-plan.js';
