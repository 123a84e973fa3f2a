// Every function of the catalogue, in both views, scaled and not, at several orders and zooms.
import { ENTRIES } from '@amos644/catalogue';
import { expect, test } from 'vitest';
import { PHONE, run, startPlayground } from './playground/site.js';

const { open } = await startPlayground();
const DRAWN = ENTRIES.filter(({ display }) => display);

const ORDERS = { nu: ['0', '−2.5', '20'], n: ['0', '3', '20'] };
const ZOOMS = [[], Array(5).fill(['zoom-in']), Array(11).fill(['zoom-out'])];

/** A graph is drawn at every order. The plane costs more, and takes the orders in turn. */
function stepsInView({ order, point, options }, mode, level) {
  const scalings = options.includes('scaled') ? [false, true] : [false];
  const [first, ...rest] = scalings.flatMap((scaled, turn) => {
    if (!order) return [[['scaled', scaled]]];
    const orders = mode === 'graph' ? ORDERS[order] : [ORDERS[order][(level + turn) % ZOOMS.length]];
    return orders.map((text) => [
      ['scaled', scaled],
      ['order', text],
    ]);
  });
  const z = ['5', point === 'z' ? '3 - 4 i' : '1/2', '−7.25'][level];
  return [[[`${mode}-mode`], ['reset'], ...ZOOMS[level], ['point', z], ...first], ...rest];
}

function stepsFor(entry) {
  const { name, order, parameter, point, options } = entry;
  const modes = point === 'z' ? ['graph', 'plane'] : ['graph'];
  const steps = modes.flatMap((mode) => ZOOMS.flatMap((_, level) => stepsInView(entry, mode, level)));
  return [
    [['function', name]],
    ...steps,
    ...(order === 'nu' ? modes.map((mode) => [[`${mode}-mode`], ['reset'], ['order', '4i+3']]) : []),
    ...(parameter ? ['0', '12.5'].map((a) => [['reset'], ['order', '2'], ['point', '5'], ['parameter', a]]) : []),
    ...(options.includes('n')
      ? [
          [
            ['order', '1/2'],
            ['derivative', '3'],
          ],
          [['graph-mode']],
          [['derivative', '1']],
        ]
      : []),
  ];
}

test('the menu lists every function that has an array twin, but the sequences', async () => {
  const page = await open('');
  const names = await page.locator('#function option').evaluateAll((options) => options.map(({ value }) => value));
  const expected = ENTRIES.filter(({ twins, count }) => twins && !count).map(({ name }) => name);
  expect(names.toSorted()).toEqual(expected.toSorted());
});

test.each([...new Set(DRAWN.map(({ display }) => display.group))])('%s', async (group) => {
  const page = await open('', PHONE);
  for (const entry of DRAWN.filter(({ display }) => display.group === group)) {
    const seen = await run(page, stepsFor(entry));
    expect(new Set(seen.map(({ name }) => name))).toEqual(new Set([entry.name]));
    const drawnIn = new Set(seen.filter(({ notice }) => !notice).map(({ mode }) => mode));
    expect(drawnIn.size, `the views of ${entry.name}`).toBe(entry.point === 'z' ? 2 : 1);
  }
});
