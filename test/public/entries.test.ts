import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createField } from '../editor/field.js';
import { KINDS } from '../typists/kinds.js';

// How the second release ended entries that have no correction, many with a slip. See record-entries.js.
const recorded = readFileSync(new URL('entries-2.txt', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

function endOf([name, text, start, end, way, keys]: string[]) {
  const field = createField(KINDS[name].mask, { text, start: Number(start), end: Number(end) });
  for (const step of way === 'type' ? keys : [{ paste: keys }]) field.take(step);
  field.submit();
  const { entry, details } = field.state;
  return [entry.text, details.valid ? (entry.doubt ? 'doubt' : 'valid') : 'invalid'];
}

// Each of these is of a kind that docs/upgrading.md lists.
const CHANGED = [
  'a list, ‹› type 73000 w897: 73000 valid → 73000-897 invalid',
  'a list, ‹› type 28025 6e44: 28025 valid → 28025-644 invalid',
  'cents, $64‹›.34 paste u: $64u .34 invalid → $64u.34 invalid',
];

test('entries without a correction end as in the second release', () => {
  const changed = recorded.flatMap((row) => {
    const [name, text, start, end, way, keys, ...was] = row;
    const now = endOf(row);
    const screen = `${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`;
    const story = `${name}, ${screen} ${way} ${keys}: ${was.join(' ')} → ${now.join(' ')}`;
    return now.join() === was.join() ? [] : story.replace(/[\u00a0\u202f]/g, ' ');
  });
  expect([recorded.length > 1500, changed]).toEqual([true, CHANGED]);
});
