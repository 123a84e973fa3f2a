// The roots of the tree of panels. The half line is cut into cells of eight octaves, less a zone on each side of a break.
import { latticePoint, octaveOf, Panel } from './panel.js';

const CELL_OCTAVES = 8;
export const CELL_RATIO = 2 ** CELL_OCTAVES;

/** The cells reach from 2^−1000 to 2^1000. */
export const LAST_CELL = 124;

/** A zone reaches at most this fraction of the way from its break to the origin, where the kernel is singular. */
const ZONE_FRACTION = 1 / 4;

export function cellOf(r: number): number {
  return Math.max(-LAST_CELL, Math.min(Math.floor(octaveOf(r) / CELL_OCTAVES), LAST_CELL));
}

export class Mesh {
  /** Ascending, with a finite `upTo` as the last. */
  readonly breaks: readonly number[];
  private readonly zones: Panel[] = [];
  /** What the zones leave, each as its two ends. */
  private readonly gaps: [number, number][] = [];
  private readonly cells = new Map<number, readonly Panel[]>();

  constructor(
    breaks: readonly number[],
    readonly upTo: number,
  ) {
    const inside = [...new Set(breaks)].filter((r) => r > 0 && r < upTo).sort((a, b) => a - b);
    this.breaks = upTo < Infinity ? [...inside, upTo] : inside;
    const ends = [0, ...inside, upTo];
    for (let i = 1; i < ends.length; i++) this.cover(ends[i - 1], ends[i]);
  }

  private cover(left: number, right: number): void {
    const middle = left + (right - left) / 2;
    // There may be no double between two breaks.
    if (right < Infinity && (middle === left || middle === right)) return;
    const start = Math.min(left + ZONE_FRACTION * left, middle);
    const end = Math.max(right * (1 - ZONE_FRACTION), middle);
    if (left > 0) this.zones.push(new Panel(0, start - left, left, 1));
    if (start < end) this.gaps.push([start, end]);
    if (right < Infinity) this.zones.push(new Panel(0, right - end, right, -1));
  }

  /** Its panels, by ascending r. A zone belongs to the cell in which it starts. */
  cell(index: number): readonly Panel[] {
    let panels = this.cells.get(index);
    if (!panels) {
      const [start, end] = [index, index + 1].map((edge) => latticePoint(CELL_OCTAVES * edge));
      panels = this.gaps
        .filter(([left, right]) => left < end && right > start)
        .map(([left, right]) => new Panel(Math.max(left, start), Math.min(right, end)))
        .concat(this.zones.filter((zone) => zone.start >= start && zone.start < end))
        .sort((a, b) => a.start - b.start);
      this.cells.set(index, panels);
    }
    return panels;
  }
}
