import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { launchChromium } from '../browser/engines/launch.js';

const { resolve } = createRequire(import.meta.url);
const read = (path: string) => readFile(resolve(path), 'utf8');

test('the layered style sheet beats Tailwind’s reset and loses to its utilities, in either order', async () => {
  const tailwind = (await compile(await read('tailwindcss/index.css'))).build(['rounded-none']);
  const [layered, plain] = await Promise.all(
    ['styles.layer.css', 'styles.css'].map((name) => read(`maskwright/${name}`)),
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const looks = [];
    for (const sheets of [
      [tailwind, layered],
      [layered, tailwind],
      [tailwind, plain],
    ]) {
      await page.setContent(
        `${sheets.map((css) => `<style>${css}</style>`).join('')}<input class="mw-input rounded-none">`,
      );
      looks.push(
        await page.$eval('input', (input) => {
          const { borderTopWidth, borderRadius } = getComputedStyle(input);
          return `${borderTopWidth} ${borderRadius}`;
        }),
      );
    }
    expect(looks).toEqual(['1px 0px', '1px 0px', '1px 8px']);
  } finally {
    await browser.close();
  }
});
