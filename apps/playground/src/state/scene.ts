// All that the page knows. The controls, title, picture, value, code and address are each drawn from a scene alone.
import { type Entry, takesComplexPoint, typicalPoint } from '../functions/entries.js';
import type { View } from './view.js';

/** The boxes that take a number. */
export const FIELDS = ['order', 'parameter', 'derivative', 'point'] as const;
export type Field = (typeof FIELDS)[number];

export type Mode = 'graph' | 'plane';

export interface Scene {
  readonly entry: Entry;
  /** As they were typed. No number is kept beside them, so none can outlive its text. */
  readonly texts: Readonly<Record<Field, string>>;
  readonly scaled: boolean;
  readonly mode: Mode;
  /** A graph along the real axis uses only the view's real interval. */
  readonly view: View;
  /** How many orders a graph shows, from the chosen one upwards. */
  readonly curveCount: number;
  readonly isLogarithmic: boolean;
  /** A point that is not pinned follows the pointer. */
  readonly isPinned: boolean;
}

export const MOST_CURVES = 6;

const PLANE_SPAN = 28;

export function homeOf(entry: Entry, mode: Mode): Pick<View, 'centre' | 'span'> {
  if (mode === 'plane') return { centre: { re: 0, im: 0 }, span: PLANE_SPAN };
  const [from, to] = entry.display.interval;
  return { centre: { re: typicalPoint(entry), im: 0 }, span: to - from };
}

export function usableMode(entry: Entry, wanted: Mode): Mode {
  return takesComplexPoint(entry) ? wanted : 'graph';
}

export function hasField(entry: Entry, field: Field): boolean {
  if (field === 'derivative') return entry.options.includes('n');
  return entry[field] !== undefined;
}

/** How many orders the picture shows. */
export function curveCountOf({ entry, mode, curveCount }: Scene): number {
  return mode === 'graph' && entry.order ? curveCount : 1;
}
