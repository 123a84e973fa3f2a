// The value at one point, and the line of code that computes it.
import type { Complex } from '@amos644/complex';
import { element } from '../element.js';
import { argumentFor, codeFor, valueAt } from '../functions/call.js';
import type { Choice } from '../state/scene.js';
import { formatInFull } from '../text/format.js';

/** `z` is undefined if what was typed is not a number. */
export function showReadout(choice: Choice, z: Complex | undefined): void {
  const isUsable = z !== undefined && (choice.entry.hasComplexArgument || z.im === 0);
  const copy = element<HTMLButtonElement>('copy');
  copy.textContent = 'Copy';
  copy.disabled = !isUsable;
  element('point').ariaInvalid = String(!isUsable);
  if (!isUsable) {
    element('value').textContent = z ? 'This function takes a real number.' : 'Type a number, such as 2.5 or 3 − 4i.';
    element('code').textContent = '';
    return;
  }
  const argument = argumentFor(choice, z);
  const code = codeFor(choice, argument);
  element('value').textContent = formatInFull(valueAt(choice, argument));
  element('code').textContent = code;
  copy.onclick = async () => {
    await navigator.clipboard.writeText(`import { ${choice.entry.name} } from 'amos644';\n\n${code}\n`);
    copy.textContent = 'Copied';
  };
}
