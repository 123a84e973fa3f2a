// What a graph and a picture of the plane have in common.
import type { Complex } from '@amos644/complex';
import type { Choice } from '../functions/choice.js';
import { explainGap, type Gap } from '../functions/gaps.js';
import type { Mode } from '../state/scene.js';
import type { View } from '../state/view.js';

/** What a picture is of, wherever it is seen from. */
export interface Subject {
  readonly choice: Choice;
  readonly mode: Mode;
  readonly curveCount: number;
  readonly isLogarithmic: boolean;
}

/** Equal for equal subjects. */
export function keyOf(subject: object): string {
  return JSON.stringify(subject, (key, value) => (key === 'entry' ? value.name : value));
}

export interface SideLabel {
  readonly y: number;
  readonly text: string;
}

/** It was computed for one view, and can be painted in another until that has its own. */
export interface Drawing {
  paint(context: CanvasRenderingContext2D, view: View): void;
  sideLabels(view: View): SideLabel[];
  /** Fills the legend's element. */
  showLegend(legend: HTMLElement): void;
  /** The places on the real axis to which the pointer snaps. */
  readonly zeros: readonly number[];
  readonly status?: string;
}

/** Why there is nothing to draw. */
export interface Notice {
  readonly notice: string;
}

/** Computes ever better drawings, and hands over each. It is rejected once `signal` is aborted. */
export type Artist = (
  subject: Subject,
  view: View,
  signal: AbortSignal,
  deliver: (drawing: Drawing | Notice) => void,
) => Promise<void>;

/** The gap that most of the samples have, if all have one. */
export function prevailingGap(gaps: readonly (Gap | undefined)[]): Gap | undefined {
  if (gaps.includes(undefined)) return undefined;
  return gaps.slice().sort()[gaps.length >> 1];
}

/** The notice for samples of which none can be drawn, if that is so. `pointOf` gives the place of a sample. */
export function noticeFor(
  choice: Choice,
  gaps: readonly (Gap | undefined)[],
  pointOf: (index: number) => Complex,
): Notice | undefined {
  const gap = prevailingGap(gaps);
  if (!gap) return undefined;
  const indices = [...gaps.keys()].filter((index) => gaps[index] === gap);
  return { notice: explainGap(gap, choice, pointOf(indices[indices.length >> 1])) };
}
