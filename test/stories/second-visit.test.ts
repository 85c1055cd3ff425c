import { expect, test } from 'vitest';
import { ENTRIES, withStorybook } from './storybook.js';

const { page, openStory } = withStorybook();

const FIELDS = '#storybook-root input:is([data-empty], [data-valid], [data-invalid]):read-write';
const KEYS = '12031987';

const stories = ENTRIES.filter(
  ({ type, importPath }) => type === 'story' && !/grid|showcase|sql|xml|record/.test(importPath),
);

async function clear() {
  await page().evaluate('document.activeElement.select()');
  await page().keyboard.press('Backspace');
}

async function type() {
  await page().keyboard.type(KEYS);
  return page().evaluate('document.activeElement.value');
}

// Storybook wraps the `value` of each input that gets the focus.
test.each(stories)(
  'each field of $id takes keys on a second visit as on the first',
  async ({ id }) => {
    await openStory(id);
    const fields = await page().$$(FIELDS);
    expect(fields).not.toEqual([]);
    // Last first, since the playground's first field is the mask of its second.
    for (const field of fields.toReversed()) {
      await field.focus();
      await clear();
      const first = await type();
      await clear();
      await page().keyboard.press('Tab');
      await field.focus();
      expect(await type()).toBe(first);
    }
  },
);

test('a ZIP code that is typed on coming back is the one meant', async () => {
  await openStory('checkout--checkout');
  await page().focus('#storybook-root input');
  await page().keyboard.press('Tab');
  await page().keyboard.press('Tab');
  await page().keyboard.down('Shift');
  await page().keyboard.press('Tab');
  await page().keyboard.up('Shift');
  await page().keyboard.type('94107');
  expect(await page().$eval('[name=zip]', ({ value }) => value)).toBe('94107');
});
