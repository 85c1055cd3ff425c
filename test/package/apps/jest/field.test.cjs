/** @jest-environment jsdom */
const { expect, test } = require('@jest/globals');
const { render } = require('@testing-library/react');
const { default: userEvent } = require('@testing-library/user-event');
const { LocaleProvider, MaskedField } = require('maskwright');
const { de } = require('maskwright/locales/de');
const { numberMask } = require('maskwright/presets');
const { createElement: h } = require('react');

test('a field takes keys', async () => {
  const field = h(MaskedField, { label: 'Preis', mask: numberMask({ locale: 'de', max: 1000 }) });
  const input = render(h(LocaleProvider, { locale: de }, field)).getByLabelText('Preis');
  await userEvent.type(input, '1234,5');
  expect([input.value, input.validationMessage]).toEqual([
    '1.234,5',
    expect.stringContaining('zu groß'),
  ]);
});
