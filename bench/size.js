import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bundle } from '../test/bundle.js';
import { printTable, printTarget } from './report.js';

const IMPORTS = {
  'Maskwright MaskedInput': "{ MaskedInput } from '../dist/input/index.js'",
  'Maskwright MaskedField': "{ MaskedField } from '../dist/input/index.js'",
  'Maskwright CodeField': "{ CodeField } from '../dist/input/index.js'",
  'Maskwright de': "{ de } from '../dist/locales/de.js'",
  'Maskwright regexMask': "{ regexMask } from '../dist/mask/index.js'",
  'Maskwright chooseMask': "{ chooseMask } from '../dist/mask/index.js'",
  'Maskwright compileMask': "{ compileMask } from '../dist/mask/index.js'",
  ...Object.fromEntries(
    [
      'number',
      'date',
      'time',
      'expiry',
      'dateTime',
      'dateRange',
      'duration',
      'card',
      'iban',
      'ipv4',
    ].map((name) => [`Maskwright ${name}Mask`, `{ ${name}Mask } from '../dist/presets/index.js'`]),
  ),
  'Maskwright phoneMask': "{ phoneMask } from '../dist/presets/phone/phone.js'",
  Maskito: "{ useMaskito } from '@maskito/react'",
  'react-imask': "{ IMaskInput } from 'react-imask'",
  'react-number-format': "{ PatternFormat } from 'react-number-format'",
  '@react-input/mask': "{ InputMask } from '@react-input/mask'",
};

/** The kB that `export ${clause}` adds to a bundle. */
export async function measureSize(clause) {
  const entry = fileURLToPath(new URL('entry.js', import.meta.url));
  const { code } = await bundle(entry, `export ${clause};`);
  return gzipSync(code, { level: 9 }).length / 1000;
}

export async function benchSize() {
  const sizes = {};
  for (const [name, clause] of Object.entries(IMPORTS)) sizes[name] = await measureSize(clause);
  printTable('What an import adds, without React', { 'kB min+gzip': sizes }, 1);
  printTarget('MaskedInput, kB', sizes['Maskwright MaskedInput'], 'at most', 12);
}
