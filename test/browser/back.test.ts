import { fileURLToPath } from 'node:url';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import config from '../../vite.config.js';
import type { Driver } from './engines/driver.js';
import { startEngine, wantedEngines } from './engines/index.js';
import { servePage } from './serve.js';
import { form } from './served-page/form.js';
import { keys } from './steps.js';

let page: Awaited<ReturnType<typeof servePage>>;

beforeAll(async () => {
  const transformIndexHtml = (html) => html.replace('<!-- form -->', renderToString(form));
  page = await servePage({
    root: fileURLToPath(new URL('served-page', import.meta.url)),
    resolve: config.resolve,
    plugins: [{ name: 'render', transformIndexHtml }],
  });
});
afterAll(() => page?.close());

describe.each(wantedEngines)('%s', (engine) => {
  let driver: Driver;
  beforeAll(async () => void (driver = await startEngine(engine)));
  afterAll(() => driver?.close());

  const settles = (expression: string) =>
    expect.poll(() => driver.run(expression).catch(() => undefined), { timeout: 5000 });

  /** Types into the form, goes to another page, and comes back. */
  async function typeAndReturn(query: string, text: string) {
    await driver.open(page.url + query);
    await settles('window.isHydrated').toBe(true);
    await driver.run('document.querySelector("input").focus()');
    await keys(text)(driver);
    await driver.open(`${page.url}?elsewhere`);
    await driver.run('void setTimeout(() => history.back())');
    await settles(`location.search === '${query}' && window.isHydrated`).toBe(true);
  }

  test.each(['early', 'late'])(
    'Back brings back what was typed, if hydration is %s',
    async (when) => {
      await typeAndReturn(`?${when}`, 'abc{Tab}4155550132{Tab}{Control+a}1234,5{Tab}');
      await settles('Array.from(document.forms[0].elements, ({ value }) => value)').toEqual([
        'abc',
        '(415) 555-0132',
        '4155550132',
        '1.234,5',
        '1234.5',
      ]);
    },
  );

  test('a value that was in doubt does not come back as a good one', async () => {
    await typeAndReturn('?doubt', 'abc{Tab}44155550132{Tab}');
    await settles(
      '[document.forms[0].plain.value, document.forms[0].phone.validity.valid]',
    ).toEqual(['abc', false]);
  });
});
