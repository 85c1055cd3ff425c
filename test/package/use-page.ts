import { expect } from 'vitest';
import { launchChromium } from '../browser/engines/launch.js';
import { serveFolder } from '../browser/serve.js';

/** Types into the amount of a built app, and checks its style sheet, its grid and its console. */
export async function expectWorkingPage(folder: string) {
  const [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(server.url);
    await page.waitForSelector('[role=gridcell]::-p-text(008)');
    await page.type('.mw-input', '1234,5');
    await expect.poll(() => page.$eval('input', ({ value }) => value)).toBe('1,234.5');
    expect(await page.$eval('.mw-label', (node) => getComputedStyle(node).fontWeight)).toBe('600');
    expect(errors).toEqual([]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
