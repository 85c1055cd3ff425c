// @vitest-environment node
import { CodeField, LocaleProvider, MaskedField, MaskedInput } from 'maskwright';
import { de } from 'maskwright/locales/de';
import { dateMask } from 'maskwright/presets';
import { numberMask } from 'maskwright/presets';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test('the server renders formatted text, as text', () => {
  expect(renderToString(<MaskedInput mask=">y{9}" value={'"><b>'} />)).toContain(
    'value="&quot;&gt;&lt;B&gt;"',
  );
});

test('and a raw value in the locale of its mask', () => {
  const input = <MaskedInput mask={numberMask({ locale: 'de' })} value="1234.5" />;
  expect(renderToString(input)).toContain('value="1.234,5"');
});

test('a concealed value is hidden from the first paint', () => {
  const html = renderToString(<MaskedField mask="DD-DD" label="PIN" defaultValue="1234" conceal />);
  expect(html).toMatch(/<input[^>]*color:transparent[^>]*value="12-34"/);
});

test('so is one in the input of a design system', () => {
  const field = <MaskedField mask="DD" label="PIN" defaultValue="12" conceal render={<input />} />;
  expect(renderToString(field)).toMatch(/<input[^>]*color:transparent/);
});

test('a code has its boxes, and a length that is none is refused', () => {
  expect(renderToString(<CodeField label="Code" defaultValue="48" />)).toContain('>8</span>');
  expect(() => renderToString(<CodeField label="Code" length={0} />)).toThrow(/from 1/);
});

test('the language holds, and its mere name is refused with the remedy', () => {
  const field = <MaskedField label="Tag" mask={dateMask({ locale: 'de' })} />;
  expect(renderToString(<LocaleProvider locale={de}>{field}</LocaleProvider>)).toContain(
    'TT.MM.JJJJ',
  );
  expect(() => renderToString(<LocaleProvider locale="de" />)).toThrow(/maskwright\/locales\/de/);
});
