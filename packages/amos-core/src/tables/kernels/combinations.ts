// Logarithms and ratios, from the values that other stages give at the same point.

import { binaryExponent, powerOfTwo } from '../../arithmetic/binary.js';
import { LN2_HIGH, LN2_LOW, LOG_ROTATIONS, SINES } from '../../arithmetic/elementary.generated.js';
import { nearestWhole } from '../../arithmetic/exact.js';
import { LARGEST_REDUCIBLE_PHASE, rotateByPhase } from '../../arithmetic/exponential.js';
import { HALF_PI_LOW } from '../../arithmetic/logarithm.js';
import { assign, assignQuotient, ComplexRegister, roughSize, scale } from '../../arithmetic/registers.js';
import { timesSignOf } from '../../arithmetic/signs.js';
import { normalLogarithm } from '../../arithmetic/straight-line.js';
import type { Kernel, Stage } from '../stage.js';
import { largerOf, smallerOf } from './extremes.js';

/** A point, and the values of one or two parts there. A part that has no stage for the point is NaN. */
export class Operands extends ComplexRegister {
  readonly first = new ComplexRegister();
  readonly second = new ComplexRegister();
}

export class Combination {
  /** It serves from this |x| + |y| on, and from this |x|·weightRe + |y|·weightIm. */
  start = Number.NaN;
  weightRe = Number.NaN;
  weightIm = Number.NaN;
  leastGrowth = Number.NaN;
  /** From this |x| + |y| on, a value that is small is beside a zero. */
  firstZero = Number.NaN;
  /** |ν| */
  order = Number.NaN;
  /** The parts are the function times e^(rate·(weightRe·u + weightIm·v) + i·turning·(weightRe·y − weightIm·x)). */
  rate = Number.NaN;
  turning = Number.NaN;
  parts!: readonly Stage[][];
}

/** Between these a value has all its bits, and so has a part of it. */
const SMALLEST_VALUE = 1e-280;
const LARGEST_VALUE = 1e280;

/** A value below this part of its amplitude is left to the scalar function, which tells its sign. */
const BESIDE_ZERO = 2 ** -44;

/** `reach` is |x| + |y|. @inline */
function isUsable(c: Combination, size: number, reach: number): boolean {
  return size > (reach > c.firstZero ? BESIDE_ZERO : SMALLEST_VALUE) && size < LARGEST_VALUE && reach >= c.start;
}

function takeRealLogarithm(c: Combination, { re: x, first }: Operands, out: ComplexRegister): boolean {
  if (!isUsable(c, first.re, x)) return false;
  // The power of two is added to the exponent first, since they may cancel.
  const twos = binaryExponent(first.re);
  out.re = twos * LN2_HIGH - c.rate * x + (normalLogarithm(first.re * powerOfTwo(-twos)) + twos * LN2_LOW);
  return true;
}

function divideReals(c: Combination, { re: x, first, second }: Operands, out: ComplexRegister): boolean {
  if (!(isUsable(c, Math.abs(first.re), Math.abs(x)) && isUsable(c, Math.abs(second.re), Math.abs(x)))) return false;
  out.re = second.re / first.re;
  return true;
}

/** out ← log(value) − exponent. The angle is that of a tabulated slope t, plus the arctangent of what is left, |u| ≤ 1/128. */
function setLogarithm(out: ComplexRegister, { re, im }: ComplexRegister, exponent: number): void {
  const isSteep = Math.abs(re) < Math.abs(im);
  const twos = binaryExponent(largerOf(Math.abs(re), Math.abs(im)));
  const a = largerOf(Math.abs(re), Math.abs(im)) * powerOfTwo(-twos);
  const b = smallerOf(Math.abs(re), Math.abs(im)) * powerOfTwo(-twos);
  const slope = nearestWhole((64 * b) / a);
  const t = slope * (1 / 64);
  const u = (b - t * a) / (a + t * b);
  const square = u * u;
  const rest = u + u * square * (-1 / 3 + square * (1 / 5 - square * (1 / 7)));
  const row = 4 * (slope | 0);
  const octant = LOG_ROTATIONS[row + 2] + (LOG_ROTATIONS[row + 3] + rest);
  const turns = isSteep ? 1 : re < 0 ? 2 : 0;
  const angle =
    turns * (Math.PI / 2) + ((isSteep ? timesSignOf(-octant, re) : timesSignOf(octant, re)) + turns * HALF_PI_LOW);
  // The power of two is added to the exponent first, since they may cancel.
  const small = 0.5 * normalLogarithm(a * a + b * b) + twos * LN2_LOW;
  assign(out, twos * LN2_HIGH - exponent + small, timesSignOf(angle, im));
}

function takeLogarithmOfPair(c: Combination, { re: x, first }: Operands, out: ComplexRegister): boolean {
  if (!isUsable(c, roughSize(first.re, first.im), x)) return false;
  setLogarithm(out, first, 0);
  return true;
}

/** A part of the value that has underflowed is no loss only on an axis, where it is 0. @inline */
function isUsableAt(c: Combination, value: ComplexRegister, z: ComplexRegister): boolean {
  const x = Math.abs(z.re);
  const y = Math.abs(z.im);
  const hasParts = smallerOf(Math.abs(value.re), Math.abs(value.im)) > SMALLEST_VALUE || x === 0 || y === 0;
  const hasGrown = c.weightRe * x + c.weightIm * y >= c.leastGrowth;
  return isUsable(c, roughSize(value.re, value.im), x + y) && hasParts && hasGrown;
}

function takeLogarithm(c: Combination, z: Operands, out: ComplexRegister): boolean {
  if (!isUsableAt(c, z.first, z)) return false;
  setLogarithm(out, z.first, 0);
  return true;
}

const turned = /* @__PURE__ */ new ComplexRegister();

/** Where the factor turns, u and v are x and y. Where it is real they are |x| and |y|. */
function takeScaledLogarithm(c: Combination, z: Operands, out: ComplexRegister): boolean {
  const phase = c.turning * (c.weightRe * z.im - c.weightIm * z.re);
  if (!(isUsableAt(c, z.first, z) && Math.abs(phase) < LARGEST_REDUCIBLE_PHASE)) return false;
  const along = c.weightRe * z.re + c.weightIm * z.im;
  assign(turned, z.first.re, z.first.im);
  rotateByPhase(turned, -phase, 0);
  setLogarithm(out, turned, c.rate * (c.turning === 0 ? Math.abs(along) : along));
  return true;
}

/** Nearer to an axis than this, and than a quarter of the way along it, a part of a ratio may be far below its unit. */
const AXIS_STRIP = 2;

const top = /* @__PURE__ */ new ComplexRegister();
const bottom = /* @__PURE__ */ new ComplexRegister();

/** Beside an axis a part that is under 1/(4·(|z| + |ν| + 1)) of the ratio has too few digits, and gives NaN. */
function divide(c: Combination, z: Operands, out: ComplexRegister): boolean {
  const { first, second } = z;
  if (!(isUsableAt(c, first, z) && isUsableAt(c, second, z))) return false;
  const unit = powerOfTwo(-binaryExponent(roughSize(first.re, first.im)));
  assign(top, second.re * unit, second.im * unit);
  assign(bottom, first.re * unit, first.im * unit);
  assignQuotient(out, top.re, top.im, bottom.re, bottom.im);

  const along = largerOf(Math.abs(z.re), Math.abs(z.im));
  const across = smallerOf(Math.abs(z.re), Math.abs(z.im));
  const isReal = z.im === 0 && first.im === 0 && second.im === 0;
  const keepsParts =
    4 * (along + c.order + 1) * smallerOf(Math.abs(out.re), Math.abs(out.im)) >= roughSize(out.re, out.im);
  scale(out, across >= smallerOf(AXIS_STRIP, 0.25 * along) || isReal || keepsParts ? 1 : Number.NaN);
  out.im += 0;
  return true;
}

export type CombiningKernel = Kernel<Combination, Operands>;

function kernelOf(
  name: string,
  run: CombiningKernel['run'],
  inputs: number,
  outputs: number,
  ...tables: Float64Array[]
): CombiningKernel {
  return { name, run, Constants: Combination, inputs, outputs, tables };
}

export const REAL_LOG = /* @__PURE__ */ kernelOf('realLog', takeRealLogarithm, 1, 1);
export const PAIR_LOG = /* @__PURE__ */ kernelOf('pairLog', takeLogarithmOfPair, 1, 2, LOG_ROTATIONS);
export const LOG = /* @__PURE__ */ kernelOf('log', takeLogarithm, 2, 2, LOG_ROTATIONS);
export const SCALED_LOG = /* @__PURE__ */ kernelOf('scaledLog', takeScaledLogarithm, 2, 2, LOG_ROTATIONS, SINES);
export const REAL_QUOTIENT = /* @__PURE__ */ kernelOf('realQuotient', divideReals, 1, 1);
export const QUOTIENT = /* @__PURE__ */ kernelOf('quotient', divide, 2, 2);
