// The two kinds of sequence, at a real or a complex point.

import { assign } from '../../arithmetic/registers.js';
import type { Family } from '../../bessel/family.js';
import { isRealAt, type Kind } from '../../bessel/kinds.js';
import { Order, setOrderOf } from '../../bessel/order.js';
import type { Point } from '../../bessel/point.js';
import { Run } from './blocks.js';
import { fillSequence, type SequenceTarget } from './complex.js';
import { fillRatios } from './ratios.js';
import { fillFromFirst, fillFromKernels } from './real.js';

/** Fills `count` members from the order `at.nu` on, at the indices from `first` on. The point is at.x + i·at.y. */
export type SequenceFiller = (
  family: Family,
  at: Point,
  scaled: boolean,
  count: number,
  target: SequenceTarget,
  first: number,
) => void;

const run = /* @__PURE__ */ new Run();
const order = /* @__PURE__ */ new Order();

function prepare(outRun: Run, outOrder: Order, kind: Kind, at: Point, scaled: boolean): void {
  outRun.kind = kind;
  outRun.scaled = scaled;
  assign(outRun.z, at.x, at.y);
  setOrderOf(outOrder, kind, at.nu);
}

function fillWithNaN({ values, primes }: SequenceTarget, count: number, first: number): void {
  for (let i = first; i < first + count; i++) {
    values[i] = Number.NaN;
    if (primes !== undefined) primes[i] = Number.NaN;
  }
}

export function valueSequence(
  family: Family,
  at: Point,
  scaled: boolean,
  count: number,
  target: SequenceTarget,
  first: number,
): void {
  const { kind } = family;
  if (at.isReal && fillFromKernels(family, at, scaled, count, target, first)) return;
  if (at.isReal && fillFromFirst(family, at, scaled, count, target, first)) return;
  if (target.width === 1 && !isRealAt(kind, at.nu, at.x)) fillWithNaN(target, count, first);
  else {
    prepare(run, order, kind, at, scaled);
    fillSequence(run, order, count, target, first);
  }
}

export function ratioSequence(
  { kind }: Family,
  at: Point,
  _scaled: boolean,
  count: number,
  target: SequenceTarget,
  first: number,
): void {
  if (at.isReal && !kind.isRegular && at.x < 0) fillWithNaN(target, count, first);
  else {
    prepare(run, order, kind, at, false);
    fillRatios(run, order, count, target, first);
  }
}
