// f times the kernel at one k: bounds and integrals by panel, each computed once, within a budget of panels.
import { doubt, type Estimate, NOTHING, plus } from './estimate.js';
import type { Kernel } from './kernel.js';
import type { Panel } from './panel.js';
import { type Extent, integratePanel, type PanelEstimate } from './panel-integral.js';
import { NODE_COUNT, POINT_COUNT, theRule } from './rule.js';
import { CALLS_PER_PANEL, type Sampler, Samples } from './samples.js';

/** A bound from samples is itself an estimate, which this factor makes safe. */
const BOUND_SAFETY = 4;

/** A panel whose bound is this far below the target is not worth the kernel's values. */
const NEGLIGIBLE = 1e-4;

/** With more radians of the kernel than this, only a linear panel can be resolved. */
const MOST_RADIANS = NODE_COUNT;

/** What is known of a panel at this k. */
export interface Reading {
  readonly samples: Samples;
  /** A bound on the integral of the integrand's size. */
  readonly bound: number;
  /** The same with each point's share divided by kr, where that is over 1: the size of the terms once the waves have cancelled. */
  readonly mass: number;
  readonly estimates: Partial<Record<Extent, PanelEstimate>>;
}

export class Integrand {
  /** Whether a panel has been refused for want of evaluations. Such a panel reads as zero. */
  isExhausted = false;
  private readonly readings = new Map<Panel, Reading>();

  /** The budget counts the panels that another k has paid for too, so that a result does not depend on the other k. */
  constructor(
    readonly kernel: Kernel,
    readonly k: number,
    private readonly sampler: Sampler,
    private readonly budget: number,
  ) {}

  read(panel: Panel): Reading {
    let reading = this.readings.get(panel);
    if (reading) return reading;
    const isAffordable = (this.readings.size + 1) * CALLS_PER_PANEL <= this.budget;
    const samples = isAffordable ? this.sampler.samplesOf(panel) : undefined;
    if (!samples) {
      this.isExhausted = true;
      return { samples: new Samples(), bound: 0, mass: 0, estimates: {} };
    }
    const { weights } = theRule();
    let [bound, mass] = [0, 0];
    for (let i = 0; i < POINT_COUNT; i++) {
      const share = this.densityAt(samples, i) * (weights[i] || weights[1]);
      bound += BOUND_SAFETY * share;
      mass += share / Math.max(1, this.k * samples.r[i]);
    }
    reading = { samples, bound, mass, estimates: {} };
    this.readings.set(panel, reading);
    return reading;
  }

  /** A bound on the integrand at a point, for each unit of t. It is 0 where f is not finite. */
  densityAt({ r, height, measure }: Samples, i: number): number {
    return height[i] > 0 && height[i] < Infinity ? height[i] * measure[i] * this.kernel.envelope(this.k * r[i]) : 0;
  }

  /** The integral by the panel's own samples. */
  estimate(panel: Panel, target: number, extent: Extent = 'plain'): PanelEstimate {
    const { samples, bound, estimates } = this.read(panel);
    const isTooWavy = panel.shape !== 'linear' && this.k * panel.width > MOST_RADIANS;
    if (samples.faults === 0 && (isTooWavy || (bound <= NEGLIGIBLE * target && extent !== 'endless'))) {
      return { ...doubt(samples.isClimbing ? Infinity : bound), isSettled: false };
    }
    estimates[extent] ??= integratePanel(this.kernel, this.k, panel, samples, extent);
    const estimate = estimates[extent];
    return samples.isClimbing ? { ...estimate, truncation: Infinity, isSettled: false } : estimate;
  }

  /** Whether the panel can be divided, with the evaluations that are left. */
  canDivide(panel: Panel): boolean {
    return panel.isDivisible && panel.children.every((child) => this.read(child) === this.readings.get(child));
  }

  /** The integral by parts of the panel, each of which meets the target or cannot be improved. */
  refine(panel: Panel, target: number, extent: Extent = 'plain'): Estimate {
    const estimate = this.estimate(panel, target, extent);
    if (estimate.isSettled || !(estimate.truncation > target) || !this.canDivide(panel)) return estimate;
    return panel.children.reduce((sum, child) => plus(sum, this.refine(child, target, extent)), NOTHING);
  }
}
