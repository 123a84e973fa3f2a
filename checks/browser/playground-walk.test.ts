// A seeded random walk over the controls, with a real mouse and keyboard.
import { ENTRIES } from '@amos644/catalogue';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressWritten, look, PHONE, startPlayground } from './playground/site.js';
import { NONSENSE, TYPED } from './playground/truth.js';

const { open, url } = await startPlayground();

const SEED = Number(process.env.SEED ?? 644);
const STEPS = 200;

/** After this many steps the page is compared with a new tab at its address. */
const STEPS_TO_NEW_TAB = 10;

const NAMES = ENTRIES.filter(({ display }) => display).map(({ name }) => name);
const KEYS = ['+', '-', '0', 'p', 'Escape', 'ArrowLeft', 'ArrowUp', 'Shift+ArrowRight', 'Shift+ArrowDown'];
const BUTTONS = ['graph-mode', 'plane-mode', 'plane-mode', 'scaled', 'log', 'zoom-in', 'zoom-out', 'reset', 'pin'];

const fraction = fc.integer({ min: 5, max: 95 }).map((percent) => percent / 100);
const place = fc.tuple(fraction, fraction);
const text = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('0', '1', '2', '7', '−1', '0.3', '150', '1000', ...TYPED.keys()) },
  { weight: 1, arbitrary: fc.constantFrom(...NONSENSE) },
);

async function ifUsable(page, id, use) {
  const control = page.locator(`#${id}`);
  if ((await control.isVisible()) && (await control.isEnabled())) await use(control);
}

async function moveTo(page, [across, down]) {
  await page.locator('#plot').scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator('#plot').boundingBox();
  await page.mouse.move(x + across * width, y + down * height, { steps: 2 });
}

/** Each has its weight, what it is given, and what it does. */
const ACTIONS = {
  choose: [4, fc.constantFrom(...NAMES), (page, name) => page.selectOption('#function', name)],
  press: [6, fc.constantFrom(...BUTTONS), (page, id) => ifUsable(page, id, (button) => button.click())],
  type: [
    5,
    fc.tuple(fc.constantFrom('order', 'order', 'point', 'point', 'parameter', 'derivative'), text),
    (page, [id, typed]) => ifUsable(page, id, (box) => box.fill(typed)),
  ],
  slide: [
    2,
    fraction,
    (page, at) => ifUsable(page, 'order-slider', (slider) => slider.click({ position: { x: 150 * at, y: 20 } })),
  ],
  count: [
    1,
    fc.constantFrom('1', '2', '6'),
    (page, count) => ifUsable(page, 'curves', (menu) => menu.selectOption(count)),
  ],
  key: [3, fc.constantFrom(...KEYS), (page, key) => page.press('#plot', key)],
  enter: [1, fc.constant(), (page) => page.press('#point', 'Enter')],
  hover: [1, place, moveTo],
  drag: [
    2,
    fc.tuple(place, fc.option(place, { freq: 2 })),
    async (page, [from, to]) => {
      await moveTo(page, from);
      await page.mouse.down();
      if (to) await moveTo(page, to);
      await page.mouse.up();
    },
  ],
  wheel: [
    1,
    fc.integer({ min: -3000, max: 3000 }),
    async (page, pixels) => {
      await moveTo(page, [0.3, 0.6]);
      await page.mouse.wheel(0, pixels);
    },
  ],
  back: [1, fc.constant(), (page) => page.goBack()],
  reload: [1, fc.constant(), (page) => page.reload()],
};

const step = fc.oneof(
  ...Object.entries(ACTIONS).map(([name, [weight, given]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), given),
  })),
);

test(`the page is true after each of ${STEPS} steps from seed ${SEED}, and a new tab shows the same`, async () => {
  const page = await open('', PHONE);
  const tab = await open('', PHONE);
  for (const [index, [name, given]] of fc.sample(step, { seed: SEED, numRuns: STEPS, unbiased: true }).entries()) {
    await ACTIONS[name][2](page, given);
    // Back has left the site if there was nothing to undo.
    if (!page.url().startsWith(url)) await page.goForward();
    await addressWritten(page);
    const seen = await look(page);
    if (index % STEPS_TO_NEW_TAB > 0) continue;
    await tab.goto('about:blank');
    await tab.goto(url + seen.address);
    expect(await look(tab), `after step ${index}`).toEqual(seen);
  }
});
