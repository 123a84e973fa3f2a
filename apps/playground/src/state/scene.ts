// All that the page shows.
import type { Entry } from '../functions/entries.js';
import type { View } from './view.js';

export interface Choice {
  entry: Entry;
  order: number;
  scaled: boolean;
}

export interface Scene {
  choice: Choice;
  /** A graph along the real axis uses only the view's real interval. */
  mode: 'graph' | 'plane';
  view: View;
  /** How many orders a graph shows, from the chosen one upwards. */
  curveCount: number;
  isLogarithmic: boolean;
}

export const MOST_CURVES = 6;

const PLANE_SPAN = 28;

export function homeOf(entry: Entry, mode: Scene['mode']): Pick<View, 'centre' | 'span'> {
  if (mode === 'plane') return { centre: { re: 0, im: 0 }, span: PLANE_SPAN };
  const [from, to] = entry.interval;
  return { centre: { re: (from + to) / 2, im: 0 }, span: to - from };
}

/** The nearest choice that the function accepts. */
export function accepted({ entry, order, scaled }: Choice): Choice {
  const isWhole = entry.orders === 'whole';
  return {
    entry,
    order: isWhole ? Math.max(0, Math.round(order)) : order,
    scaled: scaled && entry.exponent !== undefined,
  };
}

/** The choice of each curve of a graph. */
export function curvesOf({ choice, curveCount }: Scene): Choice[] {
  const length = choice.entry.orders === 'none' ? 1 : curveCount;
  return Array.from({ length }, (_, k) => ({ ...choice, order: choice.order + k }));
}
