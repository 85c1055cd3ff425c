import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { LocaleProvider, MaskedField, MaskedInput } from 'maskwright';
import { RecordForm, ResultGrid } from 'maskwright/grid';
import { de } from 'maskwright/locales/de';
import { fr } from 'maskwright/locales/fr';
import { dateMask } from 'maskwright/presets';
import { expect, test, vi } from 'vitest';
import { cell, COLUMNS, SHOPS } from '../grid/screen.js';
import { textbox } from '../input/textbox.js';

const inGerman = ({ children }) => <LocaleProvider locale={de}>{children}</LocaleProvider>;
const feedback = () => document.querySelector('.mw-feedback').textContent;

test('an input tells the app and the browser in the language', async () => {
  const [onValueChange, onReject, onDoubtChange] = [vi.fn(), vi.fn(), vi.fn()];
  render(<MaskedInput mask="DDd" {...{ onValueChange, onReject, onDoubtChange }} />, {
    wrapper: inGerman,
  });
  await userEvent.type(textbox(), '1');
  expect([textbox().validationMessage, onValueChange.mock.lastCall[1].issue.message]).toEqual(
    Array(2).fill(expect.stringContaining('noch 1 Ziffer')),
  );
  await userEvent.keyboard('234');
  expect(onReject.mock.lastCall[0].message).toContain('kein Platz');
  expect(onDoubtChange.mock.calls).toMatchObject([
    [{ message: '„4“ wurde weggelassen. Prüfen Sie die Eingabe.' }],
  ]);
});

test('a field follows a change of language, with its guide and its text', async () => {
  const field = <MaskedField label="Tag" mask={dateMask({ locale: 'de' })} required />;
  const { rerender } = render(<LocaleProvider locale={de}>{field}</LocaleProvider>);
  await userEvent.type(textbox(), '{Tab}');
  expect(feedback()).toBe('Füllen Sie dieses Feld aus.');
  await userEvent.type(textbox(), '1.2.x{Tab}');
  rerender(<LocaleProvider locale={fr}>{field}</LocaleProvider>);
  expect([textbox().value, document.querySelector('.mw-guide').textContent]).toEqual([
    '01.02.',
    'AAAA',
  ]);
  expect(feedback()).toMatch(/^La date est incomplète.*Impossible de saisir/);
});

test('`messages` and `describeIssue` go before the language', async () => {
  render(
    <>
      <MaskedField label="a" mask="DD" defaultValue="1" messages={{ incomplete: 'Mine.' }} />
      <MaskedInput
        aria-label="b"
        mask="DD"
        defaultValue="1"
        describeIssue={({ key, values }) => `${key} ${values.count}`}
      />
    </>,
    { wrapper: inGerman },
  );
  expect([textbox('a').validationMessage, textbox('b').validationMessage]).toEqual([
    'Mine.',
    'value.missingDigits 1',
  ]);
});

test('the grid and the form', async () => {
  render(
    <>
      <ResultGrid aria-label="Shops" data={SHOPS} columns={COLUMNS} />
      <RecordForm data={SHOPS} columns={COLUMNS} />
    </>,
    { wrapper: inGerman },
  );
  await userEvent.click(cell(0, 2));
  await userEvent.keyboard('415{Enter}');
  expect(screen.getByRole('alert').textContent).toContain('noch 7 Ziffern');
  expect(document.body.textContent).toMatch(/3 Zeilen.*Erste.*1 von 3/);
});
