import type { Complex } from '@amos644/complex';

/** With a true minus sign and ∞; all the digits, unless `digits` is given. */
export function formatReal(x: number, digits?: number): string {
  const isPlain = x === 0 || (Math.abs(x) >= 1e-4 && Math.abs(x) < 1e7);
  const shown = digits === undefined ? x : Number(x.toPrecision(digits));
  const text = isPlain ? String(shown) : shown.toExponential();
  return text.replace('e+', 'e').replace(/^-/, '−').replace('Infinity', '∞');
}

export function formatComplex({ re, im }: Complex): string {
  return `${formatReal(re)} ${im < 0 ? '−' : '+'} ${formatReal(Math.abs(im))}i`;
}

/** Seventeen digits tell any two doubles apart. */
export function formatInFull(value: number | Complex): string {
  const inFull = (x: number): string =>
    x.toPrecision(17).replace('e+', 'e').replace(/^-/, '−').replace('Infinity', '∞');
  if (typeof value === 'number') return inFull(value);
  return `${inFull(value.re)} ${value.im < 0 ? '−' : '+'} ${inFull(Math.abs(value.im))}i`;
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const COMPLEX = new RegExp(`^([+-]?${NUMBER}(?=[+-]|$))?(?:([+-]?)(${NUMBER})?\\*?([ij]))?$`, 'i');

/** Reads such text as 2.5, −i or 3 − 4e-2i. Anything else gives undefined. */
export function parseComplex(text: string): Complex | undefined {
  const [, re, sign, size = '1', unit] =
    COMPLEX.exec(
      text
        .replaceAll('−', '-')
        .replace(/\s*([+-])\s*/g, '$1')
        .trim(),
    ) ?? [];
  return re || unit ? { re: Number(re ?? 0), im: unit ? Number(sign + size) : 0 } : undefined;
}
