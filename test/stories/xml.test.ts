import { beforeEach, expect, test } from 'vitest';
import { withStorybook } from './storybook.js';
import { declare, latin1, utf16be } from '../xml/read.js';

const { page, openStory, expectText } = withStorybook({ width: 1280, height: 1000 });

beforeEach(async () => {
  await openStory('xml--reader');
  await page().waitForSelector('.xml-records [role=grid]');
});

async function enter(xml: string) {
  await page().focus('#xml');
  await page().$eval('#xml', (editor) => (editor as HTMLTextAreaElement).select());
  await page().keyboard.sendCharacter(xml);
}

function drop(bytes: Uint8Array) {
  return page().$eval(
    '#xml',
    (target, list) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(list)], 'prices.xml'));
      target.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    [...bytes],
  );
}

test('the sample shows as tokens and as records', async () => {
  await expectText('.xml-tokens').toMatch(/1:38\s+StartDocument\s+1.0 UTF-8/);
  await expectText('.xml-records').toMatch(
    /3 × \/export\/orders\/order.*\/export\/header.*007\s+Müller & Söhne.*<Northwind>/s,
  );
});

test('the row element can be chosen', async () => {
  await page().type('#row', 'phone');
  await expectText('.xml-records output').toContain('3 × /export/orders/order/phone');
});

test('bad XML shows its line, column and cause, and no records', async () => {
  await enter('<a>\n  <b>Smith & Sons</b>\n</a>');
  await expectText('.xml-records').toMatch(/line 2, column 11: A bare "&"/);
  await expectText('.xml-records mark').toBe('&');
  await expectText('.xml-tokens').toContain('Invalid');
  expect(await page().$('.xml-records [role=grid]')).toBeNull();
});

test('a dropped file is decoded by its own encoding', async () => {
  await drop(latin1(`${declare('windows-1252')}<a><b>5 \x80</b><b>caf\xe9</b></a>`));
  await expectText('.xml-records').toMatch(/prices\.xml.*5 €\s+café/s);
  await drop(utf16be('\uFEFF<a><b>名前</b><b>😀</b></a>'));
  await expectText('.xml-records').toMatch(/名前\s+😀/);
  await drop(latin1('<a>\n<b>caf\xe9</b></a>'));
  await expectText('.xml-records').toMatch(/line 2, column 6: .*not valid.*UTF-8/);
});
