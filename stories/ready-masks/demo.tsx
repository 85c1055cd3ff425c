import { MaskedField, type Mask, type MaskedFieldProps } from 'maskwright';
import { useState } from 'react';

const LOCALES = 'en-US en-GB en-IN de-DE de-CH fr-FR es-ES pt-BR sv-SE ja-JP ko-KR ar-EG'.split(
  ' ',
);

const NAMES = new Intl.DisplayNames('en', { type: 'language' });

interface DemoProps extends Omit<MaskedFieldProps, 'mask' | 'value'> {
  maskFor: (locale: string) => Mask;
  /** A raw value. */
  initial: string;
}

/** One ready mask under a choice of locales. The raw value is stored, so it survives the switch. */
export function Demo({ maskFor, initial, ...props }: DemoProps) {
  const [locale, setLocale] = useState('en-US');
  const [raw, setRaw] = useState(initial);
  const mask = maskFor(locale);
  const result = mask.parse(mask.fromValue(raw));

  return (
    <div className="stack">
      <label className="mw-field">
        <span className="mw-label">Locale</span>
        <select
          className="mw-input"
          value={locale}
          onChange={({ target }) => setLocale(target.value)}
        >
          {LOCALES.map((tag) => (
            <option key={tag} value={tag}>
              {NAMES.of(tag)}
            </option>
          ))}
        </select>
      </label>
      <MaskedField
        {...props}
        mask={mask}
        value={raw}
        onValueChange={(_, details) => setRaw(details.raw)}
      />
      <dl className="facts">
        <dt>Raw value</dt>
        <dd>
          <code>{raw}</code>
        </dd>
        <dt>Valid</dt>
        <dd>{result.ok ? 'yes' : `no, ${result.issue.code}`}</dd>
      </dl>
    </div>
  );
}
