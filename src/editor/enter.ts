import { digitsOf } from '../mask/characters.js';
import {
  deleteNext,
  startDraft,
  takeKeyBack,
  typeKey,
  type Draft,
  type FieldAction,
} from '../mask/edit/draft.js';
import { describeReading } from '../mask/edit/meaning.js';
import {
  admit,
  admitInPlace,
  admitUncut,
  atEnd,
  carryCaret,
  paste,
  type Insertion,
} from '../mask/edit/paste.js';
import { isKey, toState } from '../mask/edit/splice.js';
import { editPlainly } from '../mask/no-mask.js';
import type { EditAction, EditResult, EditState, Mask } from '../mask/types.js';
import type { Entry } from './types.js';

/** The mask of a one-time code. A whole code takes the place of any text, wherever the caret is. */
export type CodeMask = Mask & { readonly isCode?: true };

export interface Circumstances {
  /** Whether the text on show is one that was kept because it does not fit. */
  readonly isKept: boolean;
  /** Whether a paste may be cut to what fits. */
  readonly cuts: boolean;
  /** Set for a paste or a drop, also of one character. */
  readonly isPasted: boolean;
}

const isAllSelected = ({ text, start, end }: EditState): boolean => end - start === text.length;

const fromDraft = (typing: Draft, refused?: Entry['refused']): Entry => ({
  ...toState(typing.shown),
  typing,
  doubt: typing.doubt,
  refused,
  source: isAllSelected(typing.from) ? { text: typing.keys, isTyped: true } : undefined,
});

/**
 * An edit as a field makes it. Unlike `mask.edit`, it never leaves a different value that looks
 * fine: the text ends as the value meant, as invalid or in doubt.
 */
export function applyEdit(
  mask: CodeMask,
  entry: Entry,
  action: EditAction,
  { isKept, cuts, isPasted }: Circumstances,
): Entry {
  const text = action.type === 'delete' ? '' : action.text;
  const isWhole = action.type === 'replace' || (text !== '' && !isKey(text));
  const { typing, mending = isKept && !typing?.keys ? entry : undefined } = entry;

  if (isWhole && mask.isCode) {
    const code = admit(mask, text);
    if (mask.parse(code.text).ok) return code;
  }
  if (mending && action.type !== 'replace') {
    const rest = editPlainly(mending, { type: 'insert', text: '' });
    const plain = editPlainly(mending, action);
    if (!plain.text) return plain;
    if (!rest.text) return applyEdit(mask, rest, action, { isKept: false, cuts, isPasted });
    if (isWhole) return admitInPlace(mask, plain);
    // No value is extracted yet: the next keys edit the whole text.
    return { ...toState(carryCaret(plain, admitUncut(mask, plain.text))), mending: plain };
  }

  if (action.type === 'delete' || !(text || isWhole)) return remove(mask, entry, action);
  const draft = typing ?? startDraft(entry, entry.doubt);
  if (isWhole) {
    const result = cuts ? mask.edit(toState(entry), action) : pasteAfterKeys(mask, draft, action);
    const isAlone = action.type === 'replace' || isAllSelected(entry);
    return isAlone && !draft.keys && result.text !== entry.text
      ? { ...result, source: { text } }
      : result;
  }
  const next = typeKey(mask, draft, action);
  if (isPasted && next.shown.isShorthand) {
    // A pasted 5 is five dollars, though at a till a typed 5 is five cents.
    const pasted: FieldAction = { ...action, isPasted };
    return paste(mask, toState(entry), pasted);
  }
  // The last letter of `50 dollars` shows that none of them was a slip.
  const endsWord = next.shown.refused && /\p{L}/u.test(text) && mask.parse(next.keys).ok;
  return fromDraft(next, endsWord ? undefined : next.shown.refused);
}

function remove(mask: Mask, entry: Entry, action: EditAction): Entry {
  const { typing, doubt } = entry;
  const onScreen = (): EditResult => mask.edit(toState(entry), action);
  if (typing?.keys && action.type === 'delete' && (action.length ?? 1) === 1) {
    const isBackspace = action.direction === 'backward';
    if (isBackspace || entry.start === entry.end) {
      const next = (isBackspace ? takeKeyBack : deleteNext)(mask, typing, action);
      const { shown } = next;
      // Inside the text, the caret passes over fillers as for any deletion.
      const { text, start, end } =
        !typing.leftOut && shown.end < shown.text.length ? onScreen() : shown;
      return fromDraft(text === shown.text ? { ...next, shown: { ...shown, start, end } } : next);
    }
  }
  const result = onScreen();
  // What the person meant to delete is still there, as a decimal mark is while digits follow it.
  if (result.refused) {
    return { ...result, doubt: describeReading(editPlainly(entry, action).text, result.text) };
  }
  // A deletion brings back no key that was left out. It ends the doubt only on a later visit.
  return typing && doubt && result.text ? fromDraft(startDraft(result, doubt)) : result;
}

/** A sign, a mark or a country code that was typed just before a paste belongs to it. */
function pasteAfterKeys(mask: Mask, draft: Draft, action: Insertion): Entry {
  const { from, keys, leftOut, shown } = draft;
  let result = paste(mask, toState(shown), action);
  if (action.type === 'replace') return result;
  if (/[+,.-]/.test(keys)) {
    const together = paste(mask, toState(from), { ...action, text: keys + action.text });
    if (/^[+-]/.test(leftOut) || mask.parse(together.text).ok) result = together;
  }
  // After +49, a pasted 49172… has the code too, unless its area happens to start with those digits.
  const [, code] = /^\+(\d+)\W*$/.exec(shown.text) ?? [];
  const once = code && digitsOf(action.text).startsWith(code) && admit(mask, `+${action.text}`);
  if (!once || !mask.parse(once.text).ok) return result;
  const isTwofold =
    mask.parse(result.text).ok && mask.unmask(result.text) !== mask.unmask(once.text);
  const doubt = isTwofold ? describeReading(shown.text + action.text, once.text) : undefined;
  return { ...atEnd(once.text), doubt };
}
