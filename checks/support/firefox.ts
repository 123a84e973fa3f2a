// Drives the Firefox that is installed on the machine, by WebDriver BiDi. Playwright needs a build of its own, so this is Puppeteer.
import { launch, type Page } from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { executablePath } from './executable.js';

/** Opens a page for the current test, which fails if the page throws. `prepare` runs in it before its own scripts. */
export async function openInFirefox(url: string, prepare: () => void): Promise<Page> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: executablePath('FIREFOX', ['firefox-esr', 'firefox']),
    defaultViewport: { width: 1000, height: 700 },
    timeout: 0,
  });
  const errors: unknown[] = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  page.on('pageerror', (error) => errors.push(error));
  await page.evaluateOnNewDocument(prepare);
  await page.goto(url);
  return page;
}
