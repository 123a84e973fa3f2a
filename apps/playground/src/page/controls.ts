// The page's controls: what they show of a scene, and the changes that they ask for.

import { element } from '../element.js';
import { CATALOGUE } from '../functions/entries.js';
import { accepted, type Choice, homeOf, MOST_CURVES, type Scene } from '../state/scene.js';
import { formatReal } from '../text/format.js';

const menu = element<HTMLSelectElement>('function');
const curveMenu = element<HTMLSelectElement>('curves');
const [orderBox, orderSlider, scaledBox, logBox] = ['order', 'order-slider', 'scaled', 'log'].map(
  element<HTMLInputElement>,
);
const modeButtons = (['graph', 'plane'] as const).map((mode) => ({
  mode,
  button: element<HTMLButtonElement>(`${mode}-mode`),
}));

export function showControls({ choice: { entry, order, scaled }, mode, curveCount, isLogarithmic }: Scene): void {
  const isWhole = entry.orders === 'whole';
  document.body.dataset.mode = mode;
  menu.value = entry.name;
  for (const each of modeButtons) each.button.ariaPressed = String(each.mode === mode);
  element<HTMLButtonElement>('plane-mode').disabled = !entry.hasComplexArgument;
  for (const control of [orderBox, orderSlider, curveMenu]) control.disabled = entry.orders === 'none';
  Object.assign(orderSlider, { min: isWhole ? 0 : -20, step: isWhole ? 1 : 0.1, value: order });
  Object.assign(orderBox, { min: isWhole ? 0 : '', step: isWhole ? 1 : 'any' });
  // Text that is being typed, such as "1.", is left as it is.
  if (orderBox.valueAsNumber !== order) orderBox.valueAsNumber = order;
  Object.assign(scaledBox, { checked: scaled, disabled: entry.exponent === undefined });
  curveMenu.value = String(curveCount);
  logBox.checked = isLogarithmic;
  const factor = entry.exponent ? `exp(${entry.exponent})` : '';
  const isSeveral = mode === 'graph' && curveCount > 1;
  const symbol = entry.html(
    isSeveral ? `<i>${isWhole ? 'n' : 'ν'}</i>` : formatReal(order),
    mode === 'graph' ? 'x' : 'z',
  );
  element('factor').innerHTML = factor;
  element('title').innerHTML = `${symbol} ${scaled ? factor : ''}`;
}

/** Another function or mode starts from its own interval, unless that is the same. */
function changed(scene: Scene, change: Partial<Choice>, wanted = scene.mode): Scene {
  const choice = accepted({ ...scene.choice, ...change });
  const mode = choice.entry.hasComplexArgument ? wanted : 'graph';
  const home = homeOf(choice.entry, mode);
  const isSameHome = JSON.stringify(home) === JSON.stringify(homeOf(scene.choice.entry, scene.mode));
  return { ...scene, choice, mode, view: isSameHome ? scene.view : { ...scene.view, ...home } };
}

export function listenToControls(update: (change: (scene: Scene) => Scene) => void): void {
  for (const label of new Set(CATALOGUE.map(({ group }) => group))) {
    const group = Object.assign(document.createElement('optgroup'), { label });
    group.append(
      ...CATALOGUE.filter((entry) => entry.group === label).map((entry) => new Option(entry.label, entry.name)),
    );
    menu.append(group);
  }
  for (let count = 1; count <= MOST_CURVES; count++) curveMenu.append(new Option(String(count)));

  const choose = (change: Partial<Choice>): void => update((scene) => changed(scene, change));
  menu.addEventListener('change', () => choose({ entry: CATALOGUE[menu.selectedIndex] }));
  scaledBox.addEventListener('change', () => choose({ scaled: scaledBox.checked }));
  for (const input of [orderBox, orderSlider]) {
    input.addEventListener('input', () => input.validity.valid && choose({ order: input.valueAsNumber }));
  }
  for (const { mode, button } of modeButtons)
    button.addEventListener('click', () => update((scene) => changed(scene, {}, mode)));
  curveMenu.addEventListener('change', () => update((scene) => ({ ...scene, curveCount: Number(curveMenu.value) })));
  logBox.addEventListener('change', () => update((scene) => ({ ...scene, isLogarithmic: logBox.checked })));
}
