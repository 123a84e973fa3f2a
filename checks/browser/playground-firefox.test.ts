// The playground's main path in Firefox.
import { expect, test } from 'vitest';
import { openInFirefox } from '../support/firefox.js';
import { startServers } from '../support/servers.js';
import { installObserver } from './playground/observer.js';
import { addressWritten, look, PLAYGROUND } from './playground/site.js';

const servers = startServers();

test('a function is chosen, drawn on the pool, read at a point, reloaded and undone', async () => {
  const page = await openInFirefox(await (await servers.build(PLAYGROUND))(), installObserver);
  const type = async (selector, text) => {
    await page.click(selector, { count: 3 });
    await page.keyboard.type(text);
  };

  await page.select('#function', 'hankel1');
  await page.click('#scaled');
  expect((await look(page)).value).toMatch(/^0\.245467\d+ − 0\.257816\d+i$/);

  await type('#order', '2,5');
  await page.click('#plane-mode');
  expect(await look(page)).toMatchObject({ mode: 'plane', notice: '', order: '2,5' });
  expect(await page.evaluate(() => observer.workerReplies())).toBeGreaterThan(1);

  await page.keyboard.press('+');
  await page.click('#plot', { offset: { x: 100, y: 100 } });
  await addressWritten(page);
  expect(await look(page)).toMatchObject({ pinned: true, point: expect.stringMatching(/^−.* \+ .*i$/) });

  await type('#point', '(3-4j)');
  await addressWritten(page);
  const before = await look(page);
  await page.reload();
  expect(await look(page)).toEqual(before);

  await page.select('#function', 'airyAi');
  await look(page);
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => document.getElementById('function').value === 'hankel1');
  expect(await look(page)).toEqual(before);
});
