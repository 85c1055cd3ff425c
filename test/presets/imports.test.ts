import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundle } from '../bundle.js';

const NAMES = ['number', 'date', 'time', 'card', 'iban', 'ipv4', 'phone'];
const entry = fileURLToPath(new URL('../../src/presets/entry.js', import.meta.url));

test.each(NAMES)('%sMask brings no other mask', async (name) => {
  const from = name === 'phone' ? './phone.ts' : './index.ts';
  const { modules } = await bundle(entry, `export { ${name}Mask } from '${from}';`, {
    resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  });
  const files = Object.keys(modules).filter((file) => modules[file].renderedLength);
  const has = (part: string) => files.some((file) => file.includes(part));
  expect(NAMES.filter((other) => has(`/presets/${other}`))).toEqual([name]);
  expect(has('libphonenumber-js')).toBe(name === 'phone');
});
