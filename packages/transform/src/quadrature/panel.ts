// The intervals on which f is sampled. They form a tree that does not depend on k, so one set of samples serves every k.
import { floorOfLog2, naturalExp, naturalLog, twoToThe } from '@amos644/amos-core/internal';

/** Panels end at this number times a power of two. It is exact in few bits, yet no place where f is likely to be singular. */
const LATTICE_UNIT = 1163 / 1024;

/** A panel narrower than this fraction of its r has about as many doubles in it as nodes. */
const NARROWEST = 2 ** -46;

export function latticePoint(octave: number): number {
  return LATTICE_UNIT * twoToThe(octave);
}

/** The last octave that starts at or below r. */
export function octaveOf(r: number): number {
  return floorOfLog2(r / LATTICE_UNIT);
}

/**
 * How t in [−1, 1] is mapped to the distance d from the anchor.
 * - `linear`, within an octave. Only this shape can take any number of the kernel's waves.
 * - `logarithmic`, over more. A power of d is then an entire function of t.
 * - `touching` a break, with d ∝ (1 + t)². That makes d^(±½) as smooth as a jump.
 */
export type Shape = 'linear' | 'logarithmic' | 'touching';

/** The r = anchor + direction·d for d from `near` to `far`. The anchor is a break, or the origin. */
export class Panel {
  readonly shape: Shape;
  readonly width: number;
  /** The least and the greatest r. */
  readonly start: number;
  readonly end: number;
  /** ln(far/near), if the shape is logarithmic. */
  private readonly span: number;
  private parts: readonly Panel[] | undefined;

  constructor(
    readonly near: number,
    readonly far: number,
    readonly anchor = 0,
    readonly direction = 1,
    readonly parent?: Panel,
  ) {
    this.shape = near === 0 ? 'touching' : far > 2 * near ? 'logarithmic' : 'linear';
    this.width = far - near;
    this.start = direction > 0 ? anchor + near : anchor - far;
    this.end = direction > 0 ? anchor + far : anchor - near;
    this.span = this.shape === 'logarithmic' ? naturalLog(far / near) : 0;
  }

  distanceAt(t: number): number {
    const u = (1 + t) / 2;
    if (u === 1) return this.far;
    if (this.shape === 'linear') return this.near + this.width * u;
    return this.shape === 'touching' ? this.far * u * u : this.near * naturalExp(this.span * u);
  }

  /** The inverse of `distanceAt`. */
  coordinateAt(d: number): number {
    if (this.shape === 'linear') return (2 * (d - this.near)) / this.width - 1;
    return 2 * (this.shape === 'touching' ? Math.sqrt(d / this.far) : naturalLog(d / this.near) / this.span) - 1;
  }

  /** dd/dt at the distance d. */
  stretchAt(d: number): number {
    if (this.shape === 'linear') return this.width / 2;
    return this.shape === 'touching' ? this.far * Math.sqrt(d / this.far) : (d * this.span) / 2;
  }

  get isDivisible(): boolean {
    return this.width > NARROWEST * this.end;
  }

  /** From near to far. */
  get children(): readonly Panel[] {
    if (!this.parts) {
      const edges = [this.near, ...this.cuts(), this.far];
      this.parts = edges.slice(1).map((far, i) => new Panel(edges[i], far, this.anchor, this.direction, this));
    }
    return this.parts;
  }

  private cuts(): number[] {
    if (this.shape === 'linear') return [this.near + this.width / 2];
    if (this.shape === 'touching') return [this.far / 4];
    if (this.anchor > 0) return [this.far / 2];
    const step = this.far > 4 * this.near ? 2 : 1;
    const cuts: number[] = [];
    for (let octave = step * Math.floor(octaveOf(this.near) / step); latticePoint(octave) < this.far; octave += step) {
      if (latticePoint(octave) > this.near) cuts.push(latticePoint(octave));
    }
    return cuts;
  }
}
