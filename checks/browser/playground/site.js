// The playground, built and served for the tests of one file.
import { join } from 'node:path';
import { startBrowser } from '../../support/chromium.js';
import { ROOT } from '../../support/workspace.js';
import { installObserver } from './observer.js';
import { expectTruthful } from './truth.js';

export const PLAYGROUND = join(ROOT, 'apps/playground');

/** A small picture is quick to compute. */
export const PHONE = { viewport: { width: 360, height: 640 } };

export async function startPlayground() {
  const site = await startBrowser();
  const url = await (await site.build(PLAYGROUND))();
  return { site, url, open: (address, options) => site.open(url + address, options, installObserver) };
}

/** What the page shows once it has settled, which must be true. */
export async function look(page) {
  return expectTruthful(await page.evaluate(() => observer.look()));
}

/** The same after each of the observer's steps. */
export async function run(page, steps) {
  return (await page.evaluate((steps) => observer.run(steps), steps)).map(expectTruthful);
}

/** After many changes the address waits 300 ms for them to rest. A later timer of that length cannot overtake the page's. */
export function addressWritten(page) {
  return page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
}
