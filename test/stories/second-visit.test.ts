import { expect, test } from 'vitest';
import { ENTRIES, withStorybook } from './storybook.js';

const { page, openStory, textOf, findViolations } = withStorybook();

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

test('the checkout takes entries that were corrected on the way', async () => {
  await openStory('checkout--checkout');
  await page().focus('#storybook-root input');
  const entries = [
    '415-⌫-555-01322⌫',
    '941e⌫07',
    '11/⌫⌫2/28/2099',
    '1:055⌫p',
    '4242x⌫424242424242',
    '13⌫299',
    '58.444⌫',
    '4815166⌫',
  ];
  for (const key of entries.join('⇥')) {
    await page().keyboard.press({ '⌫': 'Backspace', '⇥': 'Tab' }[key] ?? key);
  }
  await page().click('[type=submit]');
  expect(JSON.parse(await textOf('output'))).toEqual({
    phone: '+14155550132',
    zip: '94107',
    day: '2099-12-28',
    time: '13:05',
    card: '4242424242424242',
    expiry: '2099-12',
    tip: '58.44',
    code: '481516',
  });
});

test.each(['light', 'dark'])('axe finds nothing in the note of a doubt, %s', async (scheme) => {
  await openStory('maskedfield--basic', scheme);
  await page().type('#storybook-root input', '41555501329');
  await page().keyboard.press('Tab');
  expect(await textOf('.mw-note')).toMatch(/“9” was left out.*Keep/s);
  expect(await findViolations()).toEqual([]);
});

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
