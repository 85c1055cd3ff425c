import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ElementHandle } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { withStorybook } from './storybook.js';

const { page, openStory, expectText, textOf, findViolations } = withStorybook({
  width: 1280,
  height: 1000,
});

const GRID = '[role=grid]';
const STATUS = '.register > [role=status]';

const press = (name: string) => page().locator(`button::-p-text(${name})`).click();

async function editCell(text: string, keys: string) {
  await page().click(`[role=gridcell]::-p-text("${text}")`);
  await page().keyboard.type(`${keys}\n`);
}

async function retype(within: string, label: string, keys: string) {
  await page().click(`${within} label::-p-text(${label})`);
  await page().evaluate(() => (document.activeElement as HTMLInputElement).select());
  await page().keyboard.type(`${keys}\n`);
}

async function upload(folder: string, xml: string) {
  const file = join(folder, 'new.xml');
  await writeFile(file, xml);
  const input = await page().waitForSelector('input[type=file]:enabled');
  await (input as ElementHandle<HTMLInputElement>).uploadFile(file);
}

test('from key press to database row and back', { timeout: 180_000 }, async () => {
  const folder = await mkdtemp(join(tmpdir(), 'maskwright-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await openStory('showcase--customers');
  await expectText('.mw-grid').toMatch(/BL-1001.*200 rows so far/s);

  // One edit in the grid, and one in the form that breaks a constraint.
  await editCell('(212) 555-0101', '+442079460958');
  await page().click('[role=gridcell]::-p-text(Summit Bakery 2)');
  await retype('.mw-record', 'Credit limit', '250,000.5');
  await press('Save');
  await expectText(STATUS).toMatch(/^Nothing was saved/);
  expect(await textOf('.mw-grid')).toMatch(
    /\+44 20 7946 0958.*\$250,000\.50.*Row 2, Credit limit\s+A credit limit is at most/s,
  );
  expect(await findViolations()).toEqual([]);

  // The first update was rolled back with the second.
  await press('Discard');
  await retype('[role=search]', 'Code', 'bl1001');
  await expectText('.mw-grid').toMatch(/BL-1001.*\(212\) 555-0101.*\b1 row\b/s);

  await editCell('(212) 555-0101', '+442079460958');
  await retype('.mw-record', 'Customer since', '2/29/2020');
  await editCell('$1,979.75', '250000');
  await press('Save');
  await expectText(STATUS).toMatch(/^Nothing was saved/);
  await editCell('$250,000.00', '2,5');
  await press('Save');
  await expectText(STATUS).toMatch(/^Saved 1 customer/);

  const sample = await page().$eval('a[download]', async ({ href }) => (await fetch(href)).text());
  await upload(folder, sample.replace('&amp;', '&'));
  await expectText('.mw-grid [role=alert]').toMatch(/line 4/i);
  await upload(folder, sample);
  await expectText(STATUS).toMatch(/^Imported 2 customers/);
  expect(await textOf('.register-import')).toMatch(
    /9\sCustomer since\sFebruary 2023 has 28 days.*10\sCode\sAnother customer.*no place for: fax/s,
  );

  // Another spelling of the number finds the saved row and an imported one.
  await press('Show all');
  await expectText('.mw-grid').toContain('200 rows so far');
  await retype('[role=search]', 'Phone', '011 44 20 7946 0958');
  await expectText(GRID).toMatch(/BL-1001.*ZZ-0001/s);

  const session = await page().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await press('Export CSV');
  await expect
    .poll(() => readFile(join(folder, 'customers.csv'), 'utf8'), { timeout: 30_000 })
    .toBe(
      [
        '\ufeffCode,Name,Phone,Customer since,Credit limit',
        "BL-1001,Harbour Haulage 1,'+44 20 7946 0958,02/29/2020,$2.50",
        'ZZ-0001,Ørsund Rope & Twine,\'+44 20 7946 0958,02/29/2024,"$1,250.50"',
        '',
      ].join('\r\n'),
    );
});
