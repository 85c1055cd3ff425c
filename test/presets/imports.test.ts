import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundle } from '../bundle.js';

const NAMES = ['number', 'date', 'time', 'card', 'iban', 'ipv4', 'phone'];
const entry = fileURLToPath(new URL('../../src/presets/entry.js', import.meta.url));

test('the inputs bring no language, no mask of one’s own and no warning', async () => {
  const { code } = await bundle(entry, `export { MaskedField } from '../input/index.ts';`, {
    resolve: { extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } },
  });
  expect(code).toContain('value.missingDigits');
  expect(code).not.toMatch(/Ziffer|date\.noMonth|value\.unfinished|one-time-code|Did you mean/);
});

test.each(NAMES)('%sMask brings no other mask', async (name) => {
  const from = name === 'phone' ? './phone/phone.ts' : './index.ts';
  const { modules } = await bundle(entry, `export { ${name}Mask } from '${from}';`, {
    resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  });
  const files = Object.keys(modules).filter((file) => modules[file].renderedLength);
  const has = (part: string) => files.some((file) => file.includes(part));
  expect(NAMES.filter((other) => has(`/presets/${other}`))).toEqual([name]);
  expect(has('libphonenumber-js')).toBe(name === 'phone');
});
