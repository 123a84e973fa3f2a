// besselI(0, 10, 1) is scaled in MATLAB, and {scale: true} looks right. Such slips are ignored, with a warning.

// The one thing used of the host; Node and browsers both have it.
declare const console: { warn(message: string): void };

/** The names of a function's options. */
export type OptionNames = readonly string[];

const warned = /* @__PURE__ */ new Set<string>();

function slipIn(given: unknown, accepted: OptionNames, mayBeIndex: boolean): string | false {
  if (typeof given !== 'object' || given === null) {
    return (given === true || (typeof given === 'number' && given !== 0 && !mayBeIndex)) && `the argument ${given}`;
  }
  if (Array.isArray(given) || ArrayBuffer.isView(given)) return 'the array after its arguments';
  const options = given as Record<string, unknown>;
  if (options.scale) return 'the option `scale`';
  if (options.derivative) return 'the option `derivative`';
  return !accepted.includes('scaled') && !!options.scaled && 'the option `scaled`';
}

/**
 * Warns, once for each function, if what follows its arguments looks meant to have an effect and has none. A number
 * `mayBeIndex`, as `map` passes, if the function has one variable or if more arguments follow.
 */
export function noteSlip(name: string, accepted: OptionNames, given: unknown, mayBeIndex: boolean): void {
  const slip = slipIn(given, accepted, mayBeIndex);
  if (!slip || warned.has(name)) return;
  warned.add(name);
  const options = accepted.map((option) => (option === 'scaled' ? 'scaled: true' : option)).join(', ');
  console.warn(
    `amos644: ${name} ignores ${slip}. ${options ? `Its options are { ${options} }` : 'It has no options'}.`,
  );
}

const NONE: OptionNames = [];

/** The same for a function that has no options. */
export function noteExtra(name: string, given: unknown, mayBeIndex: boolean): void {
  noteSlip(name, NONE, given, mayBeIndex);
}
