// The first look at f: which cells matter at this k, and whether the integral can converge at each end.
//
// A cell costs one panel, so the survey can afford to look many decades past where f seems to have died out.
import type { Integrand } from './integrand.js';
import { CELL_RATIO, cellOf, LAST_CELL, type Mesh } from './mesh.js';
import type { Panel } from './panel.js';
import { FAR_EDGE, NEAR_EDGE } from './rule.js';
import { CALLS_PER_PANEL } from './samples.js';

/** It always covers this many cells on each side of the one that holds the kernel's first wave: a factor of 2^24. */
const MARGIN = 3;

/** It gives up on an end after this many more: a factor of 10^77. */
const FURTHEST = 32;

/** The cells from which what lies past an end is extrapolated. */
export const SERIES_LENGTH = 8;

/** An end is left when what lies past it is under this fraction of the whole. */
const NEGLIGIBLE = 1e-16;

/** f may fail past a point where the integrand has fallen to this fraction, as e^(−2r)·I₀(r) does by being 0·∞. */
const DEAD = 1e-20;

/** Where f is zero at every sample, cells are divided this many times, until the samples are 0.4% apart. */
const DEEPEST_SEARCH = 5;

/** The ratio of the sizes of successive cells that counts as falling. Samples of an oscillating f give its size only roughly. */
const FALLING = { smooth: 0.99, oscillating: 0.6 };

/** One panel fits a power of r across a cell to within this fraction. A cell with less of the mass is not looked into. */
const FEATURELESS = 1e-10;

/** With more turns than this, samples tell nothing of f but its size. */
export const MOST_TURNS = 10;

export interface Cell {
  readonly index: number;
  readonly panels: readonly Panel[];
  readonly bound: number;
  readonly mass: number;
}

export interface Survey {
  /** By ascending r. */
  readonly cells: readonly Cell[];
  readonly mass: number;
  /** Bounds on the integral of the integrand's size below the first cell, and above the last. */
  readonly below: number;
  readonly above: number;
  /** Whether those parts can be extrapolated from the cells at each end. */
  readonly isSeries: { readonly below: boolean; readonly above: boolean };
  /** Whether the integrand's amplitude falls at the far end. If not, the integral diverges. */
  readonly isDecaying: boolean;
}

const total = <Item>(items: readonly Item[], sizeOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + sizeOf(item), 0);

const massOf = (cells: readonly Cell[]): number => total(cells, (cell) => cell.mass);

/** The panel's parts after `depth` divisions, and more of them to reach the top of a spike or the place where f fails. */
function explore(integrand: Integrand, panel: Panel, depth: number): Panel[] {
  const { isClimbing, faults } = integrand.read(panel).samples;
  const failsInPart = faults > 0 && faults < CALLS_PER_PANEL && panel.shape === 'logarithmic';
  const isWanted = panel.shape !== 'touching' && (depth > 0 || failsInPart || (isClimbing && faults === 0));
  if (!(isWanted && integrand.canDivide(panel))) return [panel];
  return panel.children.flatMap((child) => explore(integrand, child, depth - 1));
}

function cellWith(integrand: Integrand, index: number, panels: readonly Panel[]): Cell {
  const readings = panels.map((panel) => integrand.read(panel));
  return { index, panels, bound: total(readings, ({ bound }) => bound), mass: total(readings, ({ mass }) => mass) };
}

class Surveyor {
  /** By ascending r. */
  cells: Cell[] = [];

  constructor(
    private readonly integrand: Integrand,
    private readonly mesh: Mesh,
  ) {}

  visit(index: number, depth = 0): Cell {
    const panels = this.mesh.cell(index).flatMap((panel) => explore(this.integrand, panel, depth));
    return cellWith(this.integrand, index, panels);
  }

  /** Adds cells at one end until `isEnough` of the cells, which it is given in the order of the walk. */
  extend(direction: number, isEnough: (cells: readonly Cell[]) => boolean, most = FURTHEST): void {
    const walk = direction > 0 ? this.cells : this.cells.reverse();
    const limit = direction > 0 ? cellOf(this.mesh.upTo) : -LAST_CELL;
    for (let count = 0; count < most && !isEnough(walk); count++) {
      const { index } = walk[walk.length - 1];
      if (direction * index >= direction * limit) break;
      walk.push(this.visit(index + direction));
    }
    if (direction < 0) this.cells.reverse();
  }

  /** Looks ever more closely and widely for a place where f is not zero. */
  search(): void {
    const isFound = (cells: readonly Cell[]): boolean => massOf(cells) > 0 || this.integrand.isExhausted;
    const central = new Set(this.cells.filter((cell) => !this.hasFault(cell)).map(({ index }) => index));
    for (let depth = 1; depth <= DEEPEST_SEARCH && !isFound(this.cells); depth++) {
      this.cells = this.cells.map((cell) => (central.has(cell.index) ? this.visit(cell.index, depth) : cell));
      const reach = depth === 1 ? FURTHEST / 2 : depth === DEEPEST_SEARCH ? 2 * LAST_CELL : 0;
      for (const direction of [-1, 1]) this.extend(direction, isFound, reach);
    }
  }

  /** Divides the heaviest cell, those in which f changes its form, and the next after each: a ring about a core would be there. */
  lookCloser(): void {
    const { integrand, cells } = this;
    const heaviest = cells.reduce((best, cell) => (cell.mass > best.mass ? cell : best));
    const changesForm = (panel: Panel): boolean =>
      panel.shape === 'logarithmic' && integrand.read(panel).samples.roughness > FEATURELESS;
    const isCore = cells.map(
      (cell) =>
        cell === heaviest ||
        (cell.mass > FEATURELESS * heaviest.mass && !this.oscillates(cell) && cell.panels.some(changesForm)),
    );
    this.cells = cells.map((cell, i) => {
      const isWhole = cell.panels.length === this.mesh.cell(cell.index).length;
      return isWhole && (isCore[i] || isCore[i - 1]) ? this.visit(cell.index, 1) : cell;
    });
  }

  private isFaulty(panel: Panel): boolean {
    return this.integrand.read(panel).samples.faults > 0;
  }

  hasFault({ panels }: Cell): boolean {
    return panels.some((panel) => this.isFaulty(panel));
  }

  /** Drops the panels from the first at which f fails, on each side of the heaviest, if the integrand is dead by then. */
  dropDeadFaults(): void {
    const { integrand } = this;
    const panels = this.cells.flatMap((cell) => cell.panels);
    const masses = panels.map((panel) => integrand.read(panel).mass);
    const heaviest = masses.reduce((best, mass, i) => (mass > masses[best] ? i : best), 0);
    const lastAlive = (direction: number): number => {
      let i = heaviest;
      while (panels[i + direction] && !this.isFaulty(panels[i + direction])) i += direction;
      const density = integrand.densityAt(integrand.read(panels[i]).samples, direction > 0 ? FAR_EDGE : NEAR_EDGE);
      const isDead = panels[i].anchor === 0 && density < DEAD * masses[heaviest];
      return isDead ? i : direction > 0 ? panels.length - 1 : 0;
    };
    const alive = new Set(panels.slice(lastAlive(-1), lastAlive(1) + 1));
    const trimmed = ({ index, panels }: Cell): Cell =>
      cellWith(
        integrand,
        index,
        panels.filter((panel) => alive.has(panel)),
      );
    this.cells = this.cells.map(trimmed);
  }

  oscillates({ panels }: Cell): boolean {
    return panels.some((panel) => this.integrand.read(panel).samples.turns > MOST_TURNS);
  }

  /** The greatest ratio of a cell's size to its neighbour's that counts as falling. */
  private fallingFor(cell: Cell): number {
    return this.oscillates(cell) ? FALLING.oscillating : FALLING.smooth;
  }

  /** The sum of the geometric series that continues the bounds of the last two cells. */
  boundPast(cells: readonly Cell[]): number {
    const [before, last] = cells.slice(-2);
    if (last.bound === 0) return 0;
    const ratio = last.bound / before.bound;
    return ratio < this.fallingFor(last) ? (last.bound * ratio) / (1 - ratio) : Infinity;
  }

  /** Whether the last cells, all of them past the one with the index `centre`, fall so that they can be extrapolated. */
  isSeries(cells: readonly Cell[], centre: number): boolean {
    if (Math.abs(cells[cells.length - 1].index - centre) <= SERIES_LENGTH) return false;
    const [before, ...series] = cells.slice(-SERIES_LENGTH - 1);
    return series.every(
      (cell, i) => cell.bound < FALLING.smooth * (series[i - 1] ?? before).bound && !this.oscillates(cell),
    );
  }

  /** Whether the integrand's amplitude, for each unit of r, is less in the last cell than in the one before. */
  isDecaying(cells: readonly Cell[]): boolean {
    const [before, last] = cells.slice(-2);
    if (last.bound === 0) return true;
    return last.bound < this.fallingFor(last) * CELL_RATIO * before.bound;
  }
}

export function survey(integrand: Integrand, mesh: Mesh): Survey {
  const { k, kernel } = integrand;
  const { breaks, upTo } = mesh;
  const scales = [...breaks.slice(0, 1), ...breaks.slice(-1), ...(k > 0 ? [kernel.wavesFrom / k] : [])];
  const indices = scales.length > 0 ? scales.map((r) => Math.max(cellOf(Math.min(r, upTo)), MARGIN - LAST_CELL)) : [0];
  const [first, last] = [Math.min(...indices), Math.max(...indices)];
  const surveyor = new Surveyor(integrand, mesh);
  const never = (): boolean => false;
  surveyor.cells.push(surveyor.visit(first));
  surveyor.extend(-1, never, MARGIN);
  surveyor.extend(1, never, last - first + MARGIN);
  surveyor.search();

  const hasConverged = (cells: readonly Cell[], centre: number): boolean =>
    integrand.isExhausted ||
    surveyor.hasFault(cells[cells.length - 1]) ||
    surveyor.boundPast(cells) <= NEGLIGIBLE * massOf(cells) ||
    surveyor.isSeries(cells, centre);
  const cancels = (cells: readonly Cell[]): boolean =>
    (k > 0 || surveyor.oscillates(cells[cells.length - 1])) && surveyor.isDecaying(cells);
  surveyor.extend(1, (cells) => hasConverged(cells, last) || cancels(cells));
  surveyor.extend(-1, (cells) => hasConverged(cells, first));
  surveyor.lookCloser();
  if (surveyor.cells.some((cell) => surveyor.hasFault(cell))) surveyor.dropDeadFaults();

  const { cells } = surveyor;
  return {
    cells,
    mass: massOf(cells),
    below: surveyor.boundPast([cells[1], cells[0]]),
    above: upTo < Infinity ? 0 : surveyor.boundPast(cells),
    isSeries: { below: surveyor.isSeries([...cells].reverse(), first), above: surveyor.isSeries(cells, last) },
    isDecaying: upTo < Infinity || surveyor.isDecaying(cells),
  };
}
