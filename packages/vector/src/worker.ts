// What each thread of the pool runs.
import * as complex from './complex.js';
import { type Domain, partsOf } from './parallel/chunk.js';
import { SIGNATURES } from './parallel/functions.generated.js';
import { serveChunks } from './parallel/port.js';
import * as real from './real.js';

type ArrayFunction = (...args: unknown[]) => unknown;

const FUNCTIONS: Record<Domain, Record<string, unknown>> = { complex, real };

serveChunks((chunk) => {
  const { domain, name, order, parameter, count, scaled, shape } = chunk;
  const twin = SIGNATURES[domain][name];
  const { values, primes, points, orders } = partsOf(chunk);
  const options = { scaled, n: parameter, out: values, primes: shape.primes > 0 ? primes : undefined };
  const leading = [
    ...(twin.order ? [shape.orders > 0 ? orders : order] : []),
    ...(twin.parameter ? [parameter] : []),
    points,
    ...(twin.count ? [count] : []),
  ];
  (FUNCTIONS[domain][name] as ArrayFunction)(...leading, options);
});
