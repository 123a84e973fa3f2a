// The suites by name. Each is imported only by the process that runs it.
import type { Suite } from './suite.js';

export const SUITES: Record<string, () => Promise<Suite>> = {
  jobs: async () => (await import('./suites/jobs.js')).jobs,
  'random-jobs': async () => (await import('./suites/random-jobs.js')).randomJobs,
  'scalar-jobs': async () => (await import('./suites/jobs.js')).scalarJobs,
  'order-derivative': async () => (await import('./suites/order-derivative.js')).orderDerivative,
  alternating: async () => (await import('./suites/alternating.js')).alternating,
  scalar: async () => (await import('./suites/complex.js')).scalar,
  array: async () => (await import('./suites/complex.js')).array,
  'fixed-order': async () => (await import('./suites/complex.js')).fixedOrder,
  real: async () => (await import('./suites/real.js')).real,
  native: async () => (await import('./suites/real.js')).native,
  npm: async () => (await import('./suites/npm.js')).npm,
  statistics: async () => (await import('./suites/statistics.js')).statistics,
  struve: async () => (await import('./suites/struve.js')).struve,
  'scalar-struve': async () => (await import('./suites/struve.js')).scalarStruve,
  'complex-order': async () => (await import('./suites/complex-order.js')).complexOrder,
  transforms: async () => (await import('./suites/transforms.js')).transforms,
  pool: async () => (await import('./suites/pool.js')).pool,
  startup: async () => (await import('./suites/startup.js')).startup,
};

/** The page shows only the summary of these. The command prints their rows. */
export const SUMMARISED = new Set([
  'random-jobs',
  'scalar-jobs',
  'order-derivative',
  'scalar',
  'array',
  'fixed-order',
  'real',
  'native',
  'npm',
  'statistics',
  'struve',
  'scalar-struve',
  'complex-order',
]);
