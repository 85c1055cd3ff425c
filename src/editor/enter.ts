import { toRefusal, valueIssue } from '../mask/issues.js';
import { editPlainly } from '../mask/no-mask.js';
import type { EditAction, Mask, Refusal } from '../mask/types.js';
import { admitInPlace, paste, type Insertion } from '../mask/edit/paste.js';
import { editInRun, runOf, type Run, type Typed } from '../mask/edit/run.js';
import { isKey } from '../mask/edit/splice.js';

/** What a person has entered into a field. */
export interface Entry extends Typed {
  /** Why the text, if it is valid, may not be the value that was typed. */
  readonly doubt?: Refusal | undefined;
}

export interface EntryOptions {
  /** Whether the text is one that was kept because it does not fit. */
  readonly isKept: boolean;
  /** Whether a paste may be cut to what fits. */
  readonly cuts: boolean;
  /** False for a paste or a drop, also of one character. */
  readonly isTyped: boolean;
}

/**
 * An edit as the inputs make it. Unlike `mask.edit`, it never leaves a different value that looks
 * fine: the text ends as the value meant, as invalid or in doubt.
 */
export function enter(
  mask: Mask,
  state: Entry,
  action: EditAction,
  { isKept, cuts, isTyped }: EntryOptions,
): Entry {
  const isWhole =
    action.type === 'replace' ||
    (action.type === 'insert' && action.text !== '' && !isKey(action.text));
  if (action.type !== 'replace' && isKept) {
    const { refused, ...result } = admitInPlace(mask, editPlainly(state, action));
    // A key in a text that is kept is not refused.
    return refused && (isWhole || result.text !== refused.text) ? { ...result, refused } : result;
  }
  if (isWhole && !cuts) return pasteAfterKeys(mask, state, action);

  const result = editInRun(mask, mask.edit, state, action);
  const { run } = result;
  // A mask takes one character for a key, and at a till the key 5 is 0.05.
  if (result.isShorthand && !isTyped && action.type === 'insert') {
    return paste(mask, state, { ...action, text: `${action.text} ` });
  }
  if (run?.isDisputed) return { ...result, doubt: describeDoubt(run) };
  // A key that changes nothing does not settle the doubt of an earlier run.
  const isUnsettled = result.text === state.text && result.text === (run?.from.text ?? state.text);
  return isUnsettled ? { ...result, doubt: state.doubt } : result;
}

/** A sign or a mark that was typed just before a paste belongs to it, also if it was left out. */
function pasteAfterKeys(mask: Mask, state: Entry, action: Insertion): Entry {
  const { from, keys, leftOut, hasStrayed } = runOf(state);
  if (action.type === 'insert' && !hasStrayed && /[+,.-]/.test(keys)) {
    const together = paste(mask, from, { ...action, text: keys + action.text });
    if (/^[+-]/.test(leftOut) || mask.parse(together.text).ok) return together;
  }
  return paste(mask, state, action);
}

function describeDoubt({ keys, leftOut, to, hasStrayed }: Run): Refusal {
  const text = hasStrayed ? '' : leftOut.trim() || leftOut;
  const doubt = text
    ? valueIssue('ambiguous', 0, 'doubt.leftOut', { text })
    : valueIssue('ambiguous', 0, 'doubt.readAs', { keys, text: to.text });
  return toRefusal(doubt, text);
}
