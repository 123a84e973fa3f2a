// Drives the Chromium that is installed on the machine.
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { executablePath } from './executable.js';
import { type Servers, startServers } from './servers.js';

export interface Site extends Servers {
  /** Opens a page for the current test, which fails if the page throws. `prepare` runs in it before its own scripts. */
  open(url: string, options?: BrowserContextOptions, prepare?: () => void): Promise<Page>;
}

/** Call it at the top of a test file: all that it starts is stopped after that file's tests. */
export async function startBrowser(): Promise<Site> {
  const path = executablePath('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
  const browser = await chromium.launch({ executablePath: path, timeout: 0 });
  const servers = startServers();
  afterAll(() => browser.close());
  return {
    ...servers,
    async open(url, options, prepare) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      const errors: Error[] = [];
      page.setDefaultTimeout(0);
      page.on('pageerror', (error) => errors.push(error));
      onTestFinished(async () => {
        await page.close();
        expect(errors).toEqual([]);
      });
      if (prepare) await page.addInitScript(prepare);
      await page.goto(url);
      return page;
    },
  };
}
