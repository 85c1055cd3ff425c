import type { Browser, KeyInput } from 'puppeteer-core';
import type { Driver } from './driver.js';

export async function drivePuppeteer(browser: Browser, hasDevtools: boolean): Promise<Driver> {
  const page = await browser.newPage();
  const session = hasDevtools ? await page.createCDPSession() : undefined;
  return {
    open: async (url) => void (await page.goto(url)),
    run: (expression) => page.evaluate(expression) as never,
    async press(chords) {
      for (const chord of chords as KeyInput[][]) {
        for (const key of chord) await page.keyboard.down(key);
        for (const key of new Set(chord.toReversed())) await page.keyboard.up(key);
      }
    },
    click: (x, y) => page.mouse.click(x, y),
    doubleClick: (x, y) => page.mouse.click(x, y, { count: 2 }),
    async mouse(steps) {
      for (const step of steps) {
        await (typeof step === 'string' ? page.mouse[step]() : page.mouse.move(...step));
      }
    },
    async wheel(x, y, deltaY) {
      await page.mouse.move(x, y);
      await page.mouse.wheel({ deltaY });
    },
    devtools: session && ((method, params) => session.send(method as never, params as never)),
    close: () => browser.close(),
  };
}
