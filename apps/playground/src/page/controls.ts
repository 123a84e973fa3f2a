// The page's controls and its title: what they show of a scene, and the changes that they ask for.
import { element } from '../element.js';
import { factorHtml, formulaHtml } from '../functions/choice.js';
import { entryNamed, isScalable, MENU, orderLetter, takesComplexPoint } from '../functions/entries.js';
import {
  atHome,
  showingPoint,
  withEntry,
  withMode,
  withRealOrder,
  withText,
  ZOOM_STEP,
  zoomed,
} from '../state/changes.js';
import { type Reading, readField, ruleFor } from '../state/reading.js';
import { curveCountOf, FIELDS, hasField, MOST_CURVES, type Scene } from '../state/scene.js';
import type { Change, Update } from '../state/store.js';
import { Problem } from '../text/parse.js';

const MODES = ['graph', 'plane'] as const;

/** The slider's ends. The box takes any order. */
const SLIDER_REACH = 20;

const [menu, curveMenu] = ['function', 'curves'].map(element<HTMLSelectElement>);
const [slider, scaledBox, logBox] = ['order-slider', 'scaled', 'log'].map(element<HTMLInputElement>);

export function fillMenus(): void {
  for (const label of new Set(MENU.map(({ display }) => display.group))) {
    const group = Object.assign(document.createElement('optgroup'), { label });
    group.append(...MENU.filter(({ display }) => display.group === label).map(({ name }) => new Option(name, name)));
    menu.append(group);
  }
  for (let count = 1; count <= MOST_CURVES; count++) curveMenu.append(new Option(String(count)));
}

function showFields(scene: Scene, { badFields }: Reading): void {
  const { entry, texts } = scene;
  for (const field of FIELDS) {
    const box = element<HTMLInputElement>(field);
    // Setting the same text again could move the caret.
    if (box.value !== texts[field]) box.value = texts[field];
    box.ariaInvalid = String(badFields.includes(field));
    element(`${field}-field`).hidden = !hasField(entry, field);
  }
  element('order-letter').textContent = orderLetter(entry);
  element('order-hint').textContent = ruleFor(entry, 'order').kind.replace(/^a/, 'A');
  element('parameter-letter').textContent = entry.parameter ?? '';
  element('point-letter').textContent = entry.point;
  element('point').ariaLabel = `The point ${entry.point}`;

  const isWhole = entry.order === 'n';
  const order = readField(scene, 'order');
  Object.assign(slider, { min: isWhole ? 0 : -SLIDER_REACH, max: SLIDER_REACH, step: isWhole ? 1 : 0.1 });
  slider.valueAsNumber = order instanceof Problem ? 0 : order.re;
}

/** The title has a letter for the order where the picture is not of one order. */
function showTitle(scene: Scene, { choice }: Reading): void {
  const { entry, scaled } = scene;
  const title = element('title');
  if (choice instanceof Problem) title.innerHTML = formulaHtml({ entry, scaled });
  else title.innerHTML = formulaHtml(curveCountOf(scene) > 1 ? { ...choice, order: undefined } : choice);
  document.title = `${entry.name} – amos644 playground`;
}

export function showControls(scene: Scene, reading: Reading): void {
  const { entry, scaled, mode, curveCount, isLogarithmic, isPinned } = scene;
  document.body.dataset.mode = mode;
  menu.value = entry.name;
  for (const each of MODES) element(`${each}-mode`).ariaPressed = String(each === mode);
  element<HTMLButtonElement>('plane-mode').disabled = !takesComplexPoint(entry);
  element('mode-hint').textContent = takesComplexPoint(entry) ? '' : `This function takes only a real ${entry.point}.`;
  Object.assign(scaledBox, { checked: scaled, disabled: !isScalable(entry) });
  element('factor').innerHTML = factorHtml(entry);
  curveMenu.value = String(curveCount);
  element('curves-field').hidden = !hasField(entry, 'order');
  logBox.checked = isLogarithmic;
  element('pin').ariaPressed = String(isPinned);
  element('pin').textContent = isPinned ? 'Pinned' : 'Pin';
  showFields(scene, reading);
  showTitle(scene, reading);
}

export function listenToControls(update: Update): void {
  const on = (id: string, type: string, change: Change): void =>
    element(id).addEventListener(type, () => update(change, type === 'input' ? id : undefined));
  on('function', 'change', (scene) => withEntry(scene, entryNamed(menu.value) ?? scene.entry));
  for (const mode of MODES) on(`${mode}-mode`, 'click', (scene) => withMode(scene, mode));
  for (const field of FIELDS) {
    on(field, 'input', (scene) => withText(scene, field, element<HTMLInputElement>(field).value));
  }
  on('order-slider', 'input', (scene) => withRealOrder(scene, slider.valueAsNumber));
  on('scaled', 'change', (scene) => ({ ...scene, scaled: scaledBox.checked }));
  on('curves', 'change', (scene) => ({ ...scene, curveCount: Number(curveMenu.value) }));
  on('log', 'change', (scene) => ({ ...scene, isLogarithmic: logBox.checked }));
  on('zoom-in', 'click', (scene) => zoomed(scene, ZOOM_STEP));
  on('zoom-out', 'click', (scene) => zoomed(scene, 1 / ZOOM_STEP));
  on('reset', 'click', atHome);
  on('pin', 'click', (scene) => ({ ...scene, isPinned: !scene.isPinned }));
  element('point').addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') update(showingPoint);
  });
}
