import { expect } from 'vitest';
import { launchChromium } from '../browser/engines/launch.js';
import { serveFolder } from '../browser/serve.js';

/** Types and corrects the amount of a built app, and checks its style sheet, its grid and its console. */
export async function expectWorkingPage(folder: string) {
  const [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(server.url);
    await page.waitForSelector('[role=gridcell]::-p-text(008)');
    await page.type('.mw-input', '12w');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('34,,');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('5');
    await expect.poll(() => page.$eval('input', ({ value }) => value)).toBe('1,234.5');
    expect(await page.$eval('.mw-label', (node) => getComputedStyle(node).fontWeight)).toBe('600');
    expect(errors).toEqual([]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
