// The value at the point, and the code that prints it.
import { element } from '../element.js';
import { argumentFor, codeFor, valueAt } from '../functions/call.js';
import { formulaHtml } from '../functions/choice.js';
import { remarkOn } from '../functions/gaps.js';
import { markOf } from '../state/changes.js';
import type { Reading } from '../state/reading.js';
import type { Scene } from '../state/scene.js';
import { formatInFull } from '../text/format.js';
import { Problem } from '../text/parse.js';

interface Readout {
  /** As HTML. */
  formula: string;
  value: string;
  remark: string;
  code: string;
}

const copy = element<HTMLButtonElement>('copy');
const codeBox = element('code');

const refusal = (remark: string): Readout => ({ formula: '', value: '', remark, code: '' });

function readoutOf(scene: Scene, { choice, point }: Reading): Readout {
  if (choice instanceof Problem) return refusal(choice.message);
  if (point instanceof Problem) return refusal(point.message);
  const argument = argumentFor(choice, point);
  const value = valueAt(choice, argument);
  const place = markOf(scene, point) ? '' : 'The point is not in the picture. Enter, in its box, goes there.';
  return {
    formula: `${formulaHtml(choice)} =`,
    value: formatInFull(value),
    remark: remarkOn(value, choice, point) || place,
    code: codeFor(choice, argument),
  };
}

function showCopying(label: string, advice = ''): void {
  copy.textContent = label;
  element('copy-advice').textContent = advice;
}

export function showReadout(scene: Scene, reading: Reading): void {
  let readout: Readout;
  try {
    readout = readoutOf(scene, reading);
  } catch (error) {
    // Whatever went wrong, the last value must not stay.
    readout = refusal(String(error));
    reportError(error);
  }
  const { formula, value, remark, code } = readout;
  element('formula').innerHTML = formula;
  element('value').textContent = value;
  element('remark').textContent = remark;
  element('remark').classList.toggle('problem', value === '');
  copy.disabled = code === '';
  if (code === codeBox.textContent) return;
  codeBox.textContent = code;
  showCopying('Copy');
}

export function listenToCopy(): void {
  copy.addEventListener('click', async () => {
    try {
      // A page that is not served securely has no clipboard at all.
      await navigator.clipboard.writeText(`${codeBox.textContent}\n`);
      showCopying('Copied');
    } catch {
      getSelection()?.selectAllChildren(codeBox);
      showCopying('Copy', 'The browser refused the clipboard. The code is selected, for you to copy.');
    }
  });
}
