// The playground, one use at a time. `look` checks that the title, picture, value and code agree with the controls.
import { describe, expect, test } from 'vitest';
import { installObserver } from './playground/observer.js';
import { addressWritten, look, PHONE, PLAYGROUND, run, startPlayground } from './playground/site.js';
import { NONSENSE } from './playground/truth.js';

const { site, open } = await startPlayground();

const fieldOf = ({ address }, key) => Number(new URLSearchParams(address.slice(1)).get(key));

test('the development server draws both views', async () => {
  const page = await site.open(await site.develop(PLAYGROUND), PHONE, installObserver);
  const seen = await run(page, [[['zoom-in']], [['plane-mode']]]);
  expect(seen.map(({ notice }) => notice)).toEqual(['', '']);
});

describe('values', () => {
  test('a Hankel graph takes Scaled, and a view in which a part has no zero', async () => {
    const page = await open('');
    await page.selectOption('#function', 'hankel1');
    await page.check('#scaled');
    // From mpmath: 0.24546755… − 0.25781663…i.
    expect((await look(page)).value).toMatch(/^0\.245467\d+ − 0\.257816\d+i$/);
    await run(page, [[['order', '20']], ...Array(5).fill([['zoom-in']])]);
  });

  test('a typed point gives 17 digits', async () => {
    const page = await open('#name=besselKOrderDerivative&mode=graph');
    await page.fill('#order', '1.3');
    await page.fill('#point', '2');
    // From Arb: 0.084115825495907677.
    expect((await look(page)).value).toMatch(/^0\.084115825495907\d{3}$/);
  });

  test.each([
    ['1/2', '0.5'],
    ['2,5', '2.5'],
    ['−1', '-1'],
  ])('the order %s is %s', async (text, order) => {
    const page = await open('', PHONE);
    await page.locator('#order').clear();
    await page.locator('#order').pressSequentially(text);
    expect(await look(page)).toMatchObject({ order: text, code: expect.stringContaining(`besselJ(${order}, 5)`) });
  });

  test('text that is no order or no point gives a message and no value', async () => {
    const page = await open('#name=sphericalJ&mode=graph', PHONE);
    for (const text of [...NONSENSE, '2.5', '−1']) {
      await page.fill('#order', text);
      const { value, remark, notice } = await look(page);
      expect({ value, notice }).toEqual({ value: '', notice: remark });
      expect(await page.getAttribute('#order', 'aria-invalid')).toBe('true');
    }
    const [seen] = await run(page, [
      [
        ['order', '2'],
        ['point', '1e400'],
      ],
    ]);
    expect(seen).toMatchObject({ value: '', remark: '1e400 is too large for a double.', notice: '' });
    expect(await page.isDisabled('#copy')).toBe(true);
  });

  test('a complex order is drawn, read and copied, and the slider moves its real part', async () => {
    const page = await open('#name=besselK&mode=graph&z=2', PHONE);
    await page.fill('#order', '3i');
    // From mpmath: 0.0142380407555832.
    expect(await look(page)).toMatchObject({
      value: expect.stringMatching(/^0\.01423804075558\d+ \+ 0\.0+i$/),
      code: expect.stringContaining("from 'amos644/complex-order'"),
    });
    await page.press('#order-slider', 'ArrowRight');
    await page.click('#plane-mode');
    expect(await look(page)).toMatchObject({ order: '0.1 + 3i', notice: '' });
  });

  test('the page answers while a slow picture is being drawn', async () => {
    const page = await open('#name=besselYPrime&order=30+40i&n=100&span=200');
    await page.fill('#point', '7');
    expect(await page.textContent('#code')).toContain('}, 7, { n: 100 }');
    // The picture takes a minute or so.
    expect(await page.getAttribute('#plot', 'aria-busy')).toBe('true');
    await page.selectOption('#function', 'airyAi');
    await look(page);
  });

  test('the slider and the box of the order move together', async () => {
    const page = await open('', PHONE);
    await page.fill('#order', '2,5');
    await page.press('#order-slider', 'ArrowRight');
    expect((await look(page)).order).toBe('2.6');
  });
});

describe('reasons', () => {
  test.each([
    ['name=besselKOrderDerivative&order=0', /zero everywhere/],
    ['name=besselK&re=800', /too small.*Tick Scaled/],
    ['name=besselI&mode=graph&re=1000', /too large.*Tick Scaled/],
    ['name=besselJ&order=1000&mode=graph', /too small.*logBesselJ/],
    ['name=besselY&mode=graph&re=-50', /not real.*Complex plane/],
  ])('the blank picture at %s says why', async (address, reason) => {
    expect((await look(await open(`#${address}`, PHONE))).notice).toMatch(reason);
  });

  test('a Kelvin function says why it has no plane, and why a value is NaN', async () => {
    const seen = await look(await open('#name=kelvinKer&z=-1', PHONE));
    expect(seen).toMatchObject({ value: 'NaN', remark: 'kelvinKer has no real value at a negative x.' });
    expect(seen['mode-hint']).toMatch(/only a real x/);
  });
});

describe('the address', () => {
  test('keeps the point', async () => {
    const page = await open('#mode=plane', PHONE);
    await page.fill('#point', '3 − 4i');
    const before = await look(page);
    await page.reload();
    expect(await look(page)).toEqual(before);
  });

  test('lets Back undo each change of function, order and view, and Forward redo it', async () => {
    const page = await open('#name=besselJ&mode=graph&z=2', PHONE);
    const changes = [
      () => page.selectOption('#function', 'besselY'),
      () => page.fill('#order', '3'),
      () => page.click('#plane-mode'),
      () => page.click('#zoom-in'),
    ];
    const pages = [await look(page)];
    for (const change of changes) {
      await change();
      pages.push(await look(page));
    }
    for (const earlier of pages.slice(0, -1).reverse()) {
      await page.goBack();
      expect(await look(page)).toEqual(earlier);
    }
    await page.goForward();
    expect(await look(page)).toEqual(pages[1]);
  });

  test('catches up after more changes than a browser lets a page write', async () => {
    const page = await open('#mode=graph', PHONE);
    await page.evaluate(() => {
      history.pushState = () => {
        delete history.pushState;
        throw new DOMException('Too many calls', 'SecurityError');
      };
    });
    await page.selectOption('#function', 'airyBi');
    await page.waitForURL(/name=airyBi/);
    await page.goBack();
    expect((await look(page)).name).toBe('besselJ');
  });
});

describe('copying', () => {
  test('gives a program that prints the value', async () => {
    const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.click('#copy');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const program = "import { besselJ } from 'amos644';\nconsole.log(besselJ(0, 5));\n";
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(program);
  });

  test('to a clipboard that is refused says so, and selects the code', async () => {
    const page = await open('');
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    });
    await page.click('#copy');
    await page.getByText('The browser refused the clipboard').waitFor();
    expect(await page.evaluate(() => String(getSelection()))).toBe(await page.textContent('#code'));
  });
});

describe('the pointer and the keys', () => {
  const axes = (page) => page.locator('#axes').evaluate((canvas) => canvas.toDataURL());

  test.each(['graph', 'plane'])('every click pins the point of the %s, which then looks pinned', async (mode) => {
    const page = await open(`#mode=${mode}`);
    const points = new Set();
    for (const x of [100, 200, 300]) {
      await page.click('#plot', { position: { x, y: 100 } });
      const { point } = await look(page);
      await page.hover('#plot', { position: { x: 500, y: 300 } });
      expect(await look(page)).toMatchObject({ point, pinned: true });
      points.add(point);
    }
    const pinned = await axes(page);
    await page.click('#pin');
    expect((await axes(page)) === pinned).toBe(false);
    await page.hover('#plot', { position: { x: 500, y: 300 } });
    expect(points.add((await look(page)).point).size).toBe(4);
  });

  test('dragging pans, and the wheel zooms', async () => {
    const page = await open('#mode=plane&span=16');
    const { x, y, width } = await page.locator('#plot').boundingBox();
    await page.mouse.move(x + width / 2, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + width / 4, y + 100, { steps: 4 });
    await page.mouse.up();
    await addressWritten(page);
    expect(fieldOf(await look(page), 're')).toBeCloseTo(4, 1);
    await page.mouse.wheel(0, -400);
    await page.waitForURL(/span=8$/);
    await look(page);
  });

  test('the keys pan, zoom, move the point and pin it, before anything has the focus', async () => {
    const page = await open('#mode=plane&span=30', PHONE);
    const press = async (key) => {
      await page.keyboard.press(key);
      return look(page);
    };
    expect(await press('p')).toMatchObject({ point: '5', pinned: true });
    expect((await press('Shift+ArrowUp')).point).toMatch(/^5 \+ 0\.\d+i$/);
    expect((await press('Shift+ArrowLeft')).point).toMatch(/^4\.\d+ \+ 0\.\d+i$/);
    expect((await press('Escape')).pinned).toBe(false);
    expect(fieldOf(await press('+'), 'span')).toBe(20);
    expect(fieldOf(await press('ArrowRight'), 're')).toBeGreaterThan(1);
    expect(fieldOf(await press('0'), 're')).toBe(0);
  });

  test('a box keeps its keys, and the menu only those that it needs', async () => {
    const page = await open('#mode=plane&span=30', PHONE);
    await page.locator('#order').clear();
    await page.keyboard.type('-10');
    await page.press('#function', '+');
    const seen = await look(page);
    expect([seen.order, fieldOf(seen, 'span')]).toEqual(['-10', 20]);
  });

  test('a finger pins the point', async () => {
    const page = await open('#mode=plane', { ...PHONE, hasTouch: true, isMobile: true });
    await page.tap('#plot', { position: { x: 40, y: 40 } });
    expect(await look(page)).toMatchObject({ pinned: true, point: expect.stringMatching(/^−.* \+ .*i$/) });
  });

  test('Enter takes the view to a typed point', async () => {
    const page = await open('', PHONE);
    await page.fill('#point', '300 + 2i');
    expect((await look(page)).remark).toMatch(/not in the picture/);
    await page.press('#point', 'Enter');
    expect(await look(page)).toMatchObject({ mode: 'plane', remark: '' });
  });
});

describe('the look', () => {
  test('the count of orders and the logarithmic scale change the graph', async () => {
    const page = await open('#name=besselK&mode=graph', PHONE);
    const [plain, logarithmic] = await run(page, [[['curves', '5']], [['log', true]]]);
    expect(plain.legend).toBe('K0(z)K1(z)K2(z)K3(z)K4(z)');
    expect(logarithmic.picture.fingerprint).not.toBe(plain.picture.fingerprint);
  });

  test('the page and the graph follow the colour scheme', async () => {
    const page = await open('#mode=graph', { ...PHONE, colorScheme: 'light' });
    const redness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    const graph = await page.evaluate(async () => (await observer.look()).picture.fingerprint);
    expect(await redness()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await redness()).toBeLessThan(50);
    await expect.poll(async () => (await look(page)).picture.fingerprint, { timeout: 60_000 }).not.toBe(graph);
  });

  /** The boxes of what can be pressed. A checkbox is pressed by its label. */
  const targets = (page) =>
    page.locator('button:visible, input:visible, select:visible, #plot').evaluateAll((controls) =>
      controls.map((control) => {
        const target = control.type === 'checkbox' ? control.parentElement : control;
        return { id: control.id, ...target.getBoundingClientRect().toJSON() };
      }),
    );

  test.each(['graph', 'plane'])('on a phone every control of the %s is on the screen', async (mode) => {
    const page = await open(`#mode=${mode}`, PHONE);
    await look(page);
    const boxes = await targets(page);
    expect(boxes.filter((box) => box.left < 0 || box.top < 0 || box.right > 360 || box.bottom > 640)).toEqual([]);
    expect((await page.locator('#plot').boundingBox()).height).toBeGreaterThan(180);
  });

  test('at 320 px no name or title is cut, and every target fits a finger', async () => {
    const page = await open('#scaled=true&order=12&curves=1', { viewport: { width: 320, height: 568 } });
    expect((await targets(page)).filter(({ width, height }) => Math.min(width, height) < 44)).toEqual([]);
    const cut = await page.evaluate(async () => {
      const [menu, title] = ['function', 'title'].map((id) => document.getElementById(id));
      const context = Object.assign(document.createElement('canvas').getContext('2d'), {
        font: getComputedStyle(menu).font,
      });
      const paddingAndArrow = 40;
      const names = [];
      for (const { value, text } of menu.options) {
        await observer.run([
          [
            ['function', value],
            ['scaled', true],
          ],
        ]);
        const isNameCut = context.measureText(text).width + paddingAndArrow > menu.clientWidth;
        if (isNameCut || title.scrollWidth > title.clientWidth || document.body.scrollWidth > 320) names.push(value);
      }
      return names;
    });
    expect(cut).toEqual([]);
  });
});
