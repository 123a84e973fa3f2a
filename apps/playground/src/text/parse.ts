// Reads numbers as people type them: 1/2, 2,5, −1, 3 - 4 i, 4i+3, (3-4j), π/2.
import type { Complex } from '@amos644/complex';

/** Why some text gives no value, in words for the person who typed it. */
export class Problem {
  constructor(readonly message: string) {}
}

const DECIMAL = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?`;

/** A sign, a number, π and a divisor, each optional. The imaginary unit has been taken out. */
const TERM = new RegExp(`^([+-]?)(${DECIMAL})?(\\*?π)?(?:/(${DECIMAL}))?$`);

/** The unit is a factor that comes first (i*4), last (4i) or before the divisor (3i/4). */
const IMAGINARY_UNIT = /(?<=^[+-]?)[ij]\*(?=.)|(?:(?<=[\d.π])\*)?[ij](?=$|\/)/;

/** Digits with a space between them are two numbers. */
const TWO_NUMBERS = /[\d.,e]\s+[\d.,e]/;

/** In (3,4) the comma may part two coordinates. */
const PAIR = /^\([+-]?\d+,\d+\)$/;

/** In 1,000 it may part the thousands. */
const THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

function parseDecimal(text: string): number | Problem {
  if (THOUSANDS.test(text)) {
    return new Problem(`${text} is ambiguous: type ${text.replace(',', '')} or ${text.replace(',', '.')}.`);
  }
  const value = Number(text.replace(',', '.'));
  return value === 0 && /^[^e]*[1-9]/.test(text) ? new Problem(`${text} is too small for a double.`) : value;
}

function parseTerm(text: string, unreadable: Problem): { part: keyof Complex; value: number } | Problem {
  const real = text.replace(IMAGINARY_UNIT, '');
  const part = real === text ? 're' : 'im';
  const match = TERM.exec(real);
  if (!match) return unreadable;
  const [, sign, size, pi, divisor] = match;
  if (!size && pi !== 'π' && (pi || part === 're')) return unreadable;
  const [above, below] = [parseDecimal(size ?? '1'), parseDecimal(divisor ?? '1')];
  if (above instanceof Problem) return above;
  if (below instanceof Problem) return below;
  if (below === 0) return new Problem(`${text} divides by zero.`);
  const value = (above * (pi ? Math.PI : 1)) / below;
  if (!Number.isFinite(value)) return new Problem(`${text} is too large for a double.`);
  if (value === 0 && above !== 0) return new Problem(`${text} is too small for a double.`);
  return { part, value: sign === '-' ? 0 - value : value };
}

/** `advice` is the message for text that is no number at all. */
export function parseNumber(text: string, advice: string): Complex | Problem {
  const unreadable = new Problem(advice);
  const spaced = text.toLowerCase().replace(/[−–]/g, '-').replaceAll('pi', 'π');
  const compact = spaced.replace(/\s/g, '').replace('+-', '-');
  if (TWO_NUMBERS.test(spaced) || PAIR.test(compact)) return unreadable;
  const parts: Partial<Complex> = {};
  for (const each of compact.replace(/^\((.*)\)$/, '$1').split(/(?<!e)(?=[+-])/)) {
    const term = parseTerm(each, unreadable);
    if (term instanceof Problem) return term;
    if (term.part in parts) return unreadable;
    parts[term.part] = term.value;
  }
  return { re: 0, im: 0, ...parts };
}
