import type { Complex } from 'amos644/complex';

type Row = (string | number)[];

/** Prints a title, then the rows under their headings in columns aligned to the right. */
export function printTable(title: string, headings: string[], rows: Row[]): void {
  const cells = [headings, ...rows].map((row) => row.map(String));
  const widths = headings.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const lines = cells.map((row) => row.map((cell, column) => cell.padStart(widths[column] + 3)).join(''));
  console.log([title, '', ...lines, ''].join('\n'));
}

/** Like C's %.3e, which has at least two digits in the exponent. */
export function scientific(x: number, decimals = 3): string {
  return x.toExponential(decimals).replace(/(?<=e[+-])\d$/, '0$&');
}

export function fixedPair({ re, im }: Complex, decimals: number): string {
  const part = (x: number): string => x.toFixed(decimals).padStart(decimals + 4);
  return `(${part(re)}, ${part(im)})`;
}

export function scientificPair({ re, im }: Complex, decimals: number): string {
  const part = (x: number): string => scientific(x, decimals).padStart(decimals + 7);
  return `(${part(re)}, ${part(im)})`;
}
