// A function with all its arguments but the point, and how it is written.
import type { Complex } from '@amos644/complex';
import { formatNumber } from '../text/format.js';
import { htmlOf } from '../text/markup.js';
import type { Entry } from './entries.js';

export interface Choice {
  readonly entry: Entry;
  /** 0 if the function has none, and so is `parameter`. */
  readonly order: Complex;
  readonly parameter: number;
  /** The option `n`, and 1 if the function has none. */
  readonly derivative: number;
  readonly scaled: boolean;
}

/** Fewer digits than a double has hide the rounding of −0.9 + 1. */
const DIGITS_OF_RAISED_ORDER = 15;

export function raised(choice: Choice, step: number): Choice {
  return { ...choice, order: { re: choice.order.re + step, im: choice.order.im } };
}

export function factorHtml({ display: { exponent } }: Entry): string {
  return exponent ? htmlOf(`exp(${exponent})`) : '';
}

/**
 * The function as HTML, at the order raised by `step`, or with a letter if there is no order. The factor comes first, since
 * a derivative does not act on it.
 */
export function formulaHtml(choice: Pick<Choice, 'entry'> & Partial<Choice>, step = 0): string {
  const { entry, order, derivative = 1, scaled } = choice;
  const { notation } = entry.display;
  const written = derivative > 1 ? `d^{${derivative}}/dz^{${derivative}} ${notation.replace('′', '')}` : notation;
  const writeOrder =
    order &&
    ((more: number): string =>
      formatNumber({ ...order, re: order.re + step + more }, step + more > 0 ? DIGITS_OF_RAISED_ORDER : undefined));
  return `${scaled ? `${factorHtml(entry)} ` : ''}${htmlOf(written, writeOrder)}`;
}
