import type { EditAction, EditMode, EditResult, Mask } from 'maskwright/mask';
import { expect, test } from 'vitest';
import { fromScreen, toScreen } from '../screen.js';

/** Shows the spaces that `Intl` writes as plain ones, so that the tables can be read. */
export const plain = (text: string) => text.replace(/[\u00a0\u202f]/g, ' ');

function toAction(key: string, mode?: EditMode): EditAction {
  if (key.length > 1) return { type: 'insert', text: key.slice(1, -1), mode };
  if (!'⌫⌦'.includes(key)) return { type: 'insert', text: key, mode };
  return { type: 'delete', direction: key === '⌫' ? 'backward' : 'forward', mode };
}

/**
 * Presses each key in turn: `⌫` is Backspace, `⌦` Delete, and `«text»` a paste. The result is the
 * screen, followed by the code of each refusal.
 */
export function press(mask: Mask, screen: string, keys: string, mode?: EditMode) {
  let state: EditResult = fromScreen(screen);
  const refusals: string[] = [];
  for (const [key] of keys.matchAll(/«.*?»|./gs)) {
    const { refused, ...next } = mask.edit(state, toAction(key, mode));
    if (refused) refusals.push(` !${refused.code}`);
    state = next;
  }
  return plain(toScreen(state)) + refusals.join('');
}

export function typing(mask: Mask, rows: [string, string, string][], mode?: EditMode) {
  test.each(rows)('%s + %s → %s', (before, keys, after) => {
    expect(press(mask, before, keys, mode)).toBe(after);
  });
}

/** The raw value, or `!code`. */
export function outcome(mask: Mask, text: string) {
  const result = mask.parse(text);
  return result.ok ? result.raw : `!${result.issue.code}`;
}

export function parsing(mask: Mask, rows: [string, string][]) {
  test.each(rows)('parse %j → %s', (text, expected) => {
    expect(outcome(mask, text)).toBe(expected);
  });
}

export function messageOf(mask: Mask, text: string) {
  const result = mask.parse(text);
  return result.ok ? undefined : result.issue.message;
}

/** What an input shows for a stored value. */
export const shown = (mask: Mask, value: string | number) =>
  plain(mask.format(mask.fromValue(value)));
