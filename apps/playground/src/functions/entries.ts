// The functions on offer: those of the catalogue that say how they are drawn.
import { type Display, ENTRIES, type NamedEntry } from '@amos644/catalogue';

export interface Entry extends NamedEntry {
  readonly point: NonNullable<NamedEntry['point']>;
  readonly display: Display;
}

export const MENU = ENTRIES.filter((entry): entry is Entry => Boolean(entry.display && entry.point));

export function entryNamed(name: string | null): Entry | undefined {
  return MENU.find((entry) => entry.name === name);
}

export function takesComplexPoint({ point }: Entry): boolean {
  return point === 'z';
}

export function isScalable({ options }: Entry): boolean {
  return options.includes('scaled');
}

export function orderLetter({ order }: Entry): string {
  return order === 'n' ? 'n' : 'ν';
}

/** The middle of the textbook's interval, which is within the function's domain. */
export function typicalPoint({ display: { interval } }: Entry): number {
  return (interval[0] + interval[1]) / 2;
}
