// Writes numbers with a true minus sign and ∞.
import type { Complex } from '@amos644/complex';

const typeset = (text: string): string => text.replace('e+', 'e').replace(/^-/, '−').replace('Infinity', '∞');

function joined({ re, im }: Complex, format: (x: number) => string): string {
  return `${format(re)} ${im < 0 ? '−' : '+'} ${format(Math.abs(im))}i`;
}

/** All the digits, unless `digits` is given. */
export function formatReal(x: number, digits?: number): string {
  const isPlain = x === 0 || (Math.abs(x) >= 1e-4 && Math.abs(x) < 1e7);
  const shown = digits === undefined ? x : Number(x.toPrecision(digits));
  return typeset(isPlain ? String(shown) : shown.toExponential());
}

/** A part that is zero is left out. */
export function formatNumber(z: Complex, digits?: number): string {
  const format = (x: number): string => formatReal(x, digits);
  if (z.im === 0) return format(z.re);
  return z.re === 0 ? `${format(z.im)}i` : joined(z, format);
}

/** Seventeen digits tell any two doubles apart. */
export function formatInFull(value: number | Complex): string {
  const format = (x: number): string => typeset(x.toPrecision(17));
  return typeof value === 'number' ? format(value) : joined(value, format);
}
