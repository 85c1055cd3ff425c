import { maskitoDate, maskitoNumber, maskitoTime } from '@maskito/kit';
import { useMaskito } from '@maskito/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { IMask, IMaskInput } from 'react-imask';
import { NumericFormat, PatternFormat } from 'react-number-format';
import { MaskedInput } from '../../dist/input/index.js';
import { dateMask, numberMask, timeMask } from '../../dist/presets/index.js';

function MaskitoInput({ options }) {
  return <input ref={useMaskito({ options })} />;
}

const range = (from: number, to: number) => ({ mask: IMask.MaskedRange, from, to });

const digits = (format: string) => ({
  Maskwright: <MaskedInput mask={format.replaceAll('#', 'D')} />,
  imask: <IMaskInput mask={format.replaceAll('#', '0')} />,
  Maskito: (
    <MaskitoInput options={{ mask: Array.from(format, (char) => (char === '#' ? /\d/ : char)) }} />
  ),
  'react-number-format': <PatternFormat format={format} />,
});

const amount = (locale: string, decimal: string, group: string) => ({
  Maskwright: <MaskedInput mask={numberMask({ locale })} />,
  imask: (
    <IMaskInput
      mask={Number}
      scale={2}
      radix={decimal}
      thousandsSeparator={group}
      mapToRadix={[]}
    />
  ),
  Maskito: (
    <MaskitoInput
      options={maskitoNumber({
        decimalSeparator: decimal,
        thousandSeparator: group,
        maximumFractionDigits: 2,
        minusSign: '-',
      })}
    />
  ),
  'react-number-format': (
    <NumericFormat
      decimalScale={2}
      decimalSeparator={decimal}
      thousandSeparator={group}
      allowedDecimalSeparators={[decimal]}
    />
  ),
});

const FIELDS = {
  phone: digits('(###) ###-####'),
  zip: digits('#####'),
  amount: amount('en-US', '.', ','),
  'German amount': amount('de-DE', ',', '.'),
  date: {
    ...digits('##/##/####'),
    Maskwright: <MaskedInput mask={dateMask()} />,
    imask: (
      <IMaskInput
        mask="m/`d/`Y"
        blocks={{ m: range(1, 12), d: range(1, 31), Y: range(1900, 9999) }}
      />
    ),
    Maskito: <MaskitoInput options={maskitoDate({ mode: 'mm/dd/yyyy', separator: '/' })} />,
  },
  time: {
    ...digits('##:##'),
    Maskwright: <MaskedInput mask={timeMask()} />,
    imask: <IMaskInput mask="H:`M" blocks={{ H: range(0, 23), M: range(0, 59) }} />,
    Maskito: <MaskitoInput options={maskitoTime({ mode: 'HH:MM' })} />,
  },
};

const root = createRoot(document.getElementById('root'));
let mounts = 0;

/** Resolves once a new field has the focus, and its effects have run. */
async function mount(kind: string, library: string) {
  flushSync(() => root.render(<form key={++mounts}>{FIELDS[kind][library]}</form>));
  await new Promise((done) => setTimeout(done, 20));
  const input = document.querySelector('input');
  input.focus();
  Object.assign(window, { harness: { input } });
}

Object.assign(window, { mount });
