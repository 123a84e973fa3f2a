// A radar adds the powers of n pulses from a steady target in Gaussian noise, and reports a target if the sum passes a
// threshold. In units of the noise, twice the sum is a noncentral χ² variable with 2n degrees of freedom. So with the
// threshold b²/2, the probability of a false alarm is Q_n(0, b), and that of detection at the signal-to-noise ratio s
// is Q_n(√(2ns), b).
import { logMarcumQ, marcumP, marcumQ } from 'amos644';
import { printTable, scientific } from './table.js';

/** The root of an increasing function between two ends, to the last bit. */
function bisect(f: (x: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return middle;
  return f(middle) < 0 ? bisect(f, middle, high) : bisect(f, low, middle);
}

/** The b at which noise alone gives this probability of an alarm. */
export function threshold(pulses: number, falseAlarm: number): number {
  return bisect((b) => Math.log(falseAlarm) - logMarcumQ(pulses, 0, b), 0, Math.sqrt(2 * pulses) + 40);
}

function amplitude(pulses: number, decibels: number): number {
  return Math.sqrt(2 * pulses * 10 ** (decibels / 10));
}

/** The signal-to-noise ratio of one pulse, in decibels, that gives this probability of detection. */
export function requiredDecibels(pulses: number, falseAlarm: number, detection: number): number {
  const b = threshold(pulses, falseAlarm);
  return bisect((decibels) => marcumQ(pulses, amplitude(pulses, decibels), b) - detection, -60, 60);
}

/** A strong target is missed so rarely that 1 − Q would be 0. P keeps its digits. */
export function missProbability(pulses: number, falseAlarm: number, decibels: number): number {
  return marcumP(pulses, amplitude(pulses, decibels), threshold(pulses, falseAlarm));
}

const FALSE_ALARM = 1e-6;

const rows = [1, 10, 100].map((pulses) => [
  pulses,
  threshold(pulses, FALSE_ALARM).toFixed(4),
  requiredDecibels(pulses, FALSE_ALARM, 0.9).toFixed(2),
  scientific(missProbability(pulses, FALSE_ALARM, 10)),
]);
printTable('Detection with one false alarm in a million', ['pulses', 'b', 'dB for 90%', 'missed at 10 dB'], rows);
