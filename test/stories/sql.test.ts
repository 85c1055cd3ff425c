import type { HTTPRequest } from 'puppeteer-core';
import { beforeAll, expect, test } from 'vitest';
import { withStorybook } from './storybook.js';

const { page, visit, textOf, expectText } = withStorybook();

let whileLoading: string;

async function run(sql: string) {
  await page().focus('#sql');
  await page().$eval('#sql', (editor) => (editor as HTMLTextAreaElement).select());
  await page().keyboard.type(sql);
  await page().keyboard.down('Control');
  await page().keyboard.press('Enter');
  await page().keyboard.up('Control');
}

beforeAll(async () => {
  // The database is held back until the page has shown without it.
  const shown = page().waitForSelector('.sql-console output', { timeout: 60_000 });
  const noted = shown.then(async () => (whileLoading = await textOf('.sql-console output')));
  await page().setRequestInterception(true);
  page().on('request', async (request: HTTPRequest) => {
    if (request.url().endsWith('.wasm')) await noted;
    await request.continue();
  });
  await visit('iframe.html?id=sql--console&globals=a11y.manual:!true');
  await page().waitForSelector('.sql-console output::-p-text(Ready)', { timeout: 100_000 });
});

test('the page shows before PostgreSQL has loaded', () => {
  expect(whileLoading).toContain('Loading PostgreSQL');
});

test('a change is counted, and the next result shows it as text', async () => {
  await run(`update product set note = '<b>?</b>' where name = 'Tongs'`);
  await expectText('.sql-console output').toMatch(/^1 row changed/);
  await run(`select name, price, note from product where name = 'Tongs'`);
  await expectText('[role=grid]').toMatch(/name\s+price\s+note\s+Tongs\s+18\.75\s+<b>\?<\/b>/);
});

test('an empty result keeps its headers', async () => {
  await run('select launched from product where false');
  await expectText('.sql-console output').toMatch(/^0 rows/);
  await expectText('[role=columnheader]').toContain('launched');
});

test('an error shows in the grid, and its place is selected', async () => {
  await page().click('button::-p-text(Typo)');
  await expectText('.mw-grid [role=alert]').toMatch(/42703 column "prise".*product\.price/s);
  expect(await page().evaluate(() => String(getSelection()))).toBe('prise');
});

test('a large result is counted in full, and its table can be dropped while it shows', async () => {
  await page().click('button::-p-text("100,000 rows")');
  await expectText('.sql-console output').toMatch(/^100,000 rows/);
  await expectText('[role=grid]').toMatch(/1\s+Bellows\s+2\s+69\.00/);
  await run('drop table product; select count(*) as still_open from pg_cursors');
  await expectText('[role=grid]').toMatch(/still_open\s+0/);
});
