// Whether a twin at one order agrees with its scalar function, in the measure of docs/accuracy.md.
import { callScalar, callTwin, core, pointAt, shown, TWINS, type Twin } from './twins.js';

/** In ε: the bound on the error of either. */
const boundOf = (twin: Twin) => (twin.isApplied && twin.orderName ? 64 : 32);

const SMALLEST_NORMAL = 2 ** -1022;

const sizeOf = (value) => (typeof value === 'number' ? Math.abs(value) : Math.hypot(value.re, value.im));
const asComplex = (z) => (typeof z === 'number' ? { re: z, im: 0 } : z);

/** The local wavelength over 2π. */
function lengthAt(name: string, nu: number, z): number {
  const { re, im } = asComplex(z);
  const r = sizeOf(z);
  if (name.startsWith('airy')) return 1 / Math.sqrt(1 + r);
  const [x, y, order] = [re / r, im / r, nu / r];
  const square = Math.hypot(x * x - y * y + (/[IK]/.test(name) ? 1 : -1) * order * order, 2 * x * y);
  return 1 / Math.hypot(Math.sqrt(square), r ** (-1 / 3), 1 / r) || r / Math.hypot(nu, 1);
}

/** The modulus of the pair, times the angle by which it turns as x changes by its own size. */
function kelvinUnit(name: string, nu: number, x: number): number {
  const pairAt = (at: number) => ['r', 'i'].map((part) => core[name.replace(/(?<=[BK]e)[ri]/, part)](nu, at));
  const [[re, im], [nextRe, nextIm]] = [pairAt(x), pairAt(x * (1 - 2 ** -20))];
  const angle = 2 ** 20 * Math.abs(Math.atan2(nextIm, nextRe) - Math.atan2(im, re));
  return Math.hypot(re, im) * Math.min(1, Math.max(angle, (x * x) / (1 + Math.abs(nu))));
}

/** The applied functions that have zeros. */
const OSCILLATES = /^(struve|jinc|bessel[JY][01]$|besselYIntegral)/;

/** That of an applied function, whose slope is taken from a difference. */
function appliedUnit(twin: Twin, nu: number, x: number, scaled: boolean): number {
  if (twin.name === 'maternCorrelationOrderDerivative') return core.maternCorrelation(nu, x);
  if (!OSCILLATES.test(twin.name)) return 0;
  const length = lengthAt(/^struve[KLM]/.test(twin.name) ? 'I' : 'J', nu, x);
  const [here, beside] = callScalar(twin, nu, [x, x + length / 1024], { scaled });
  return 1024 * Math.abs(beside - here);
}

/** The size that an error is relative to: the value, or beside a zero the amplitude. */
function unitOf(name: string, nu: number, z, scaled: boolean): number {
  const applied = TWINS.find((twin) => twin.name === name && twin.isApplied);
  if (applied) return appliedUnit(applied, nu, z, scaled);
  if (name.startsWith('kelvin')) return kelvinUnit(name, nu, z);
  const size = (fn: string, order = nu, at = z) =>
    sizeOf(core[fn](...(fn.startsWith('airy') ? [] : [order]), at, { scaled }));
  const length = lengthAt(name, nu, z);
  const base = name.replace(/^log(.)/, (_, first) => first.toLowerCase()).replace(/Prime|OrderDerivative|Ratio/, '');
  const valueUnit = (order = nu) => Math.max(size(base, order), size(`${base}Prime`, order) * length);
  /** A factor that is over 1 beside a zero. It is 1 where the function is out of range. */
  const nearness = (order = nu) => Math.max(1, valueUnit(order) / size(base, order) || 1);
  if (name.startsWith('log')) return Math.max(size(name), nearness());
  if (name.endsWith('Ratio')) return size(name) * Math.max(nearness(), nearness(nu + 1));
  if (name.endsWith('Prime'))
    return valueUnit() * (base.startsWith('airy') ? 1 / length : 1 + Math.abs(nu) / sizeOf(z));
  if (name.endsWith('OrderDerivative')) {
    const step = typeof z === 'number' ? z + length / 16 : { re: z.re + length / 16, im: z.im };
    return Math.max(valueUnit(), 16 * Math.abs(size(name, nu, step) - size(name)));
  }
  return valueUnit();
}

/** In ε. It is infinite unless each part that is NaN or infinite is so in both. */
export function distanceOf(name: string, nu: number, z, scaled: boolean, got: number[], expected: number[]): number {
  const gaps = got.map((part, k) => (Object.is(part, expected[k]) ? 0 : Math.abs(part - expected[k])));
  if (!gaps.every(Number.isFinite)) return Infinity;
  const gap = Math.hypot(...gaps);
  if (gap === 0) return 0;
  const size = Math.max(SMALLEST_NORMAL, Math.hypot(...expected.filter(Number.isFinite)));
  const unit = gap <= 4 * Number.EPSILON * size ? size : Math.max(size, unitOf(name, nu, z, scaled) || 0);
  return gap / unit / Number.EPSILON;
}

/** The first few points at which the twin and the scalar function are further apart than the bound, as text. */
export function disagreements(twin: Twin, nu: number, points, scaled: boolean): string[] {
  const results = [callTwin(twin, nu, points, { scaled }), callScalar(twin, nu, points, { scaled })];
  const partsAt = (values, width: number, k: number) => [...values.slice(width * k, width * (k + 1))];
  const found = [];
  for (let k = 0; twin.inputs * k < points.length && found.length < 3; k++) {
    const [got, expected] = results.map((values) => partsAt(values, twin.outputs, k));
    if (distanceOf(twin.name, nu, pointAt(twin, points, k), scaled, got, expected) <= boundOf(twin)) continue;
    const call = `${twin.title}(${shown(nu)}, [${partsAt(points, twin.inputs, k).map(shown)}], { scaled: ${scaled} })`;
    found.push(`${call} is ${got.map(shown)}, not ${expected.map(shown)}`);
  }
  return found;
}
